order:
  - trace-parity
  - count-modulo-4
  - even-0s-even-1s
  - extended-transitions
  - trace-rising-digits
  - rising-digits-nfa
  - double-symbol-nfa
  - double-symbol-minimal
