title: A proof
kind: manual
points: 2
