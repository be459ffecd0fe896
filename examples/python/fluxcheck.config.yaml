solvers:
  burgers:
    command: [python3, solver.py, "{xmin}", "{xmax}", "{time}", "{dt}", "{boundary}", "{initial}", "{output}"]
    equation: burgers
    order: 2
    claims: [tvd]
