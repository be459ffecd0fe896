// An ideal gas in a box, on equal cells with one ring of ghosts.
import type { Grid } from '../../grids/cartesian.ts';

export interface Gas {
  readonly gamma: number;
  /** R/M, in p = ρ (R/M) T. */
  readonly gasConstant: number;
  readonly gravity: number;
  /** μ, in the term μ ΔV of the momentum equations. */
  readonly viscosity: number;
  /** B, in the viscous pressure q = -B c ρ Δu. */
  readonly artificial: number;
}

/** The upward velocity at each face of the floor and the ceiling, and the temperature of what flows in. */
export interface Vents {
  readonly floor: Float64Array;
  readonly ceiling: Float64Array;
  readonly temperature: number;
}

/** What a particle carries, per mass. E is the total energy. */
export interface Carried {
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly E: Float64Array;
}

/** A pass runs from `first` to `last` in one loop. What it leaves in the ghosts between the rows is never used. */
export interface Cells extends Carried {
  readonly nx: number;
  readonly ny: number;
  readonly dx: number;
  readonly dy: number;
  /** From a cell to the one above. */
  readonly row: number;
  readonly first: number;
  readonly last: number;
  readonly rho: Float64Array;
  readonly p: Float64Array;
}

export const paddedSize = ({ shape: [nx, ny] }: Grid): number => (nx + 2) * (ny + 2);

/** `storage` holds ρ, u, v and E. */
export function cellsIn(storage: Float64Array, grid: Grid): Cells {
  const [{ cells: nx, h: dx }, { cells: ny, h: dy }] = grid.axes;
  const [size, row] = [paddedSize(grid), nx + 2];
  const [rho, u, v, E] = [0, 1, 2, 3].map((k) => storage.subarray(k * size, (k + 1) * size));
  return {
    nx,
    ny,
    dx,
    dy,
    row,
    first: row + 1,
    last: ny * row + nx,
    rho,
    u,
    v,
    E,
    p: new Float64Array(size),
  };
}

export function temperatureAt({ u, v, E }: Carried, n: number, { gamma, gasConstant }: Gas): number {
  return ((gamma - 1) * (E[n] - 0.5 * (u[n] * u[n] + v[n] * v[n]))) / gasConstant;
}

export function setTemperature({ u, v, E }: Carried, n: number, gas: Gas, temperature: number): void {
  E[n] = (gas.gasConstant * temperature) / (gas.gamma - 1) + 0.5 * (u[n] * u[n] + v[n] * v[n]);
}

/** The pressure is extrapolated to the ghosts, so that a column at rest keeps its weight. */
export function findPressure(cells: Cells, { gamma }: Gas): void {
  const { nx, row, first, last, rho, u, v, E, p } = cells;
  for (let n = first; n <= last; n++)
    p[n] = (gamma - 1) * rho[n] * (E[n] - 0.5 * (u[n] * u[n] + v[n] * v[n]));
  for (let n = first; n <= last; n += row) {
    extend(cells, n, -1);
    extend(cells, n + nx - 1, 1);
  }
  for (let i = 0; i < nx; i++) {
    extend(cells, first + i, -row);
    extend(cells, last - i, row);
  }
}

function extend({ rho, p }: Cells, n: number, outward: number): void {
  rho[n + outward] = rho[n];
  p[n + outward] = 2 * p[n] - p[n - outward];
}

/** Slip walls: the normal velocity averages to that of the face, and the tangential one is copied. */
export function reflect({ nx, row, first, last }: Cells, { u, v }: Carried, { floor, ceiling }: Vents): void {
  for (let west = first, east = first + nx - 1; west <= last; west += row, east += row) {
    u[west - 1] = -u[west];
    v[west - 1] = v[west];
    u[east + 1] = -u[east];
    v[east + 1] = v[east];
  }
  for (let i = 0, low = first, high = last - nx + 1; i < nx; i++, low++, high++) {
    u[low - row] = u[low];
    v[low - row] = 2 * floor[i] - v[low];
    u[high + row] = u[high];
    v[high + row] = 2 * ceiling[i] - v[high];
  }
}
