# Build with: gcc -O2 -o solver solver.c -lm
solvers:
  gas:
    command:
      [
        ./solver,
        "{cells}",
        "{xmin}",
        "{xmax}",
        "{time}",
        "{dt}",
        "{boundary}",
        "{gamma}",
        "{initial}",
        "{source}",
        "{output}",
      ]
    equation: euler
    order: 2
