# The order of a course. A folder whose files are not numbered has an order of its own.
order:
  - words/
  - automata/
  - dfa-design/
  - nfa-design/
  - patterns/
  - regex/
  - posix/
  - laws/
  - conversions/
  - closure/
  - grammars/
  - classes/
  - output/
  - nonregular/
  - proofs/
