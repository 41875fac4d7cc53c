# `cfgrade validate assignment.yaml` finds mistakes here and shows how each grammar was read.
# Students can read this file. If you add a `solution`, keep your copy elsewhere and
# put here what `cfgrade handout` makes of it; that also writes a matching answers.txt.
title: Homework 1

defaults:            # any exercise key, for every exercise that takes it
  points: 10
  hints: locate      # witness, locate or repair: how much feedback tells

exercises:
  - id: 1            # students write their answer under "## 1"
    type: cnf
    grammar: |       # capitals are variables; ε may be typed as eps
      S -> aSc | B
      B -> bB | b

  - id: 2
    type: derive
    grammar: E -> E + E | ( E ) | id
    alphabet: [id, +, (, )]   # needed when a terminal is longer than a character
    word: ( id + id )
    order: leftmost

  - id: 3
    type: design
    prompt: Your own words go here.
    language: "a^n b^m : n > m"
