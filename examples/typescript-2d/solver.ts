// Advection u_t + a u_x + b u_y = 0 with periodic ends, at second order:
// Fromm's upwind scheme along each axis, and Heun's method in time.
import type { Feature, PlaneInput, SolverOutput } from 'fluxcheck';

export const features: Feature[] = ['dt', 'speed', 'speed_y', 'source'];

/** Of both axes together. */
const COURANT = 0.4;

/** The weights of Fromm's derivative, from one cell downwind to two upwind. */
const WEIGHTS = [1 / 4, 3 / 4, -5 / 4, 1 / 4];

export function solvePlane({
  nx,
  ny,
  dx,
  dy,
  time,
  dt,
  parameters,
  initial,
  source,
}: PlaneInput): SolverOutput {
  const { speed: a, speed_y: b } = parameters;
  const [rateX, rateY] = [Math.abs(a) / dx, Math.abs(b) / dy];
  const steps = dt > 0 ? Math.round(time / dt) : Math.max(1, Math.ceil((time * (rateX + rateY)) / COURANT));
  const k = time / steps;

  /** One forward Euler step from time t. Cell (i, j) is entry i + nx j. */
  function euler(u: Float64Array, t: number): Float64Array {
    const forcing = source(t).u;
    const next = new Float64Array(nx * ny);
    for (let j = 0; j < ny; j++) {
      for (let i = 0; i < nx; i++) {
        let rate = forcing[i + nx * j];
        for (let m = 0; m < WEIGHTS.length; m++) {
          const column = (i + (a > 0 ? 1 - m : m - 1) + nx) % nx;
          const row = (j + (b > 0 ? 1 - m : m - 1) + ny) % ny;
          rate -= WEIGHTS[m] * (rateX * u[column + nx * j] + rateY * u[i + nx * row]);
        }
        next[i + nx * j] = u[i + nx * j] + k * rate;
      }
    }
    return next;
  }

  const { u } = initial;
  for (let n = 0; n < steps; n++) {
    const twice = euler(euler(u, n * k), (n + 1) * k);
    for (let cell = 0; cell < u.length; cell++) u[cell] = (u[cell] + twice[cell]) / 2;
  }
  return { u };
}
