# Build with: gfortran -O2 -o solver solver.f90
solvers:
  water:
    command:
      [
        ./solver,
        "{cells}",
        "{xmin}",
        "{xmax}",
        "{time}",
        "{dt}",
        "{boundary}",
        "{gravity}",
        "{initial}",
        "{source}",
        "{output}",
      ]
    equation: shallow-water
    order: 2
    claims: [well-balanced]
