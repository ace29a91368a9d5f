kind: subset-construction
vary: {states: 3}
