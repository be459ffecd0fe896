solvers:
  upwind:
    module: solver.ts
    equation: advection
    dimensions: 2
    order: 2
