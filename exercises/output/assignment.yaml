order:
  - remainder-trace
  - remainder-moore
  - delay-by-one
  - add-one
  - remainder-to-mealy
  - changes-to-moore
