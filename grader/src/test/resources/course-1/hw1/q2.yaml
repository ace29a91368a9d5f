title: An even number of 0s
kind: dfa
alphabet: [0, 1]
points: 4
target: {regex: '(1+01*0)*'}
