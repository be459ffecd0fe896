// Advection u_t + a u_x + b u_y = 0 with periodic ends, at second order:
// upwind fluxes of limited slopes (van Leer 1979) along each line of cells, and Heun's method in time.
import type { Feature, PlaneInput, SolverOutput } from 'fluxcheck';

export const features: Feature[] = ['dt', 'speed', 'speed_y', 'source'];

/** Of both axes together. */
const COURANT = 0.4;

/** The monotonized central limiter, of the differences on either side of a cell. */
const slope = (a: number, b: number): number =>
  a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a + b) / 2, 2 * Math.abs(a), 2 * Math.abs(b)) : 0;

/** Takes the flux differences from a line of n cells, `stride` apart, at a Courant number c of either sign. */
function sweep(
  u: Float64Array,
  next: Float64Array,
  first: number,
  stride: number,
  n: number,
  c: number,
): void {
  const last = first + stride * (n - 1);
  for (let cell = first; cell <= last; cell += stride) {
    const before = cell === first ? last : cell - stride;
    const after = cell === last ? first : cell + stride;
    const outflow = Math.abs(c) * u[cell] + (c * slope(u[cell] - u[before], u[after] - u[cell])) / 2;
    next[cell] -= outflow;
    next[c > 0 ? after : before] += outflow;
  }
}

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
  const rate = Math.abs(a) / dx + Math.abs(b) / dy;
  const steps = dt > 0 ? Math.round(time / dt) : Math.max(1, Math.ceil((time * rate) / COURANT));
  const k = time / steps;

  /** One forward Euler step from time t. Cell (i, j) is entry i + nx j. */
  function euler(u: Float64Array, t: number): Float64Array {
    const forcing = source(t).u;
    const next = new Float64Array(nx * ny);
    for (let cell = 0; cell < next.length; cell++) next[cell] = u[cell] + k * forcing[cell];
    for (let j = 0; j < ny; j++) sweep(u, next, nx * j, 1, nx, (a * k) / dx);
    for (let i = 0; i < nx; i++) sweep(u, next, i, nx, ny, (b * k) / dy);
    return next;
  }

  const { u } = initial;
  for (let n = 0; n < steps; n++) {
    const twice = euler(euler(u, n * k), (n + 1) * k);
    for (let cell = 0; cell < u.length; cell++) u[cell] = (u[cell] + twice[cell]) / 2;
  }
  return { u };
}
