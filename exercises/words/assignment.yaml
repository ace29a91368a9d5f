order:
  - which-are-in
  - in-and-out
  - square-of-a-language
  - river-crossing
