# Build with: gcc -O2 -o solver solver.c -lm
solvers:
  gas:
    command:
      [
        ./solver,
        "{nx}",
        "{ny}",
        "{xmin}",
        "{xmax}",
        "{ymin}",
        "{ymax}",
        "{boundary_x}",
        "{boundary_y}",
        "{time}",
        "{dt}",
        "{gamma}",
        "{initial}",
        "{source}",
        "{output}",
      ]
    equation: euler
    dimensions: 2
    order: 2
