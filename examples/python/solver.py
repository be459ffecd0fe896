"""Burgers' equation at second order: van Leer's slopes, Godunov's flux, and Heun's method in time."""

import sys

COURANT = 0.4


def slope(a, b):
    return 2 * a * b / (a + b) if a * b > 0 else 0.0


def godunov(left, right):
    return max(left, -right, 0.0) ** 2 / 2


def euler_step(u, dt, dx, boundary):
    w = u[-2:] + u + u[:2] if boundary == "periodic" else 2 * u[:1] + u + 2 * u[-1:]
    cells = [(c, slope(c - west, east - c) / 2) for west, c, east in zip(w, w[1:], w[2:])]
    f = [godunov(a + da, b - db) for (a, da), (b, db) in zip(cells, cells[1:])]
    return [c - dt / dx * (east - west) for c, west, east in zip(u, f, f[1:])]


def solve(u, dx, time, fixed_dt, boundary):
    t = 0.0
    # A sum of steps misses the final time by round-off, which must not cost a further step.
    while t < time * (1 - 1e-11):
        dt = min(fixed_dt or COURANT * dx / max(1e-300, *map(abs, u)), time - t)
        stage = euler_step(euler_step(u, dt, dx, boundary), dt, dx, boundary)
        u = [(a + b) / 2 for a, b in zip(u, stage)]
        t += dt
    return u


def main(xmin, xmax, time, dt, boundary, initial, output):
    with open(initial) as file:
        x, u = zip(*(map(float, line.split()) for line in file))
    dx = (float(xmax) - float(xmin)) / len(x)
    u = solve(list(u), dx, float(time), float(dt), boundary)
    with open(output, "w") as file:
        file.writelines(f"{centre!r} {value!r}\n" for centre, value in zip(x, u))


if __name__ == "__main__":
    main(*sys.argv[1:])
