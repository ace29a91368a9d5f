title: Ends in 01
prompt: Give an expression for the words that end in 01.
alphabet: [0, 1]
points: 4
feedback: hints
target: {regex: '(1+00*1)*00*1'}
