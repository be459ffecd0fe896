solvers:
  imex:
    module: solver.ts
    equation: relaxation
    order: 2
    claims: [asymptotic-preserving]
