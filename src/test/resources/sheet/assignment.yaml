title: Sheet
exercises:
  - {id: 1a, type: design, language: 0^n 1^n}
  - {id: 1b, type: remove-left-recursion, grammar: S -> S0 | 1}
  - {id: 2, type: cnf, grammar: S -> 0S | 1}
  - {id: 3, type: parse-tree, grammar: S -> 0S1 | ε, word: 01}
