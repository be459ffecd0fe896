// The frame of a solver of the plane as its users write one: one padded array, its ghost cells, and a loop over time.
import type { PlaneRun, Solution, Solver } from '../../../harness/solver.ts';
import { PLANE_LAWS } from '../../../references/plane/laws.ts';

const G = 3;

/** Writes the flux along `axis` of the conserved state `q` to `f`, and returns the fastest wave's speed. */
export type PointFlux = (q: Float64Array, axis: number, f: Float64Array) => number;

export interface Sheet {
  /** The variables of a cell, which stand side by side. */
  readonly size: number;
  /** Of an array over the cells and their ghosts. */
  readonly length: number;
  /** By axis: from a cell to the next, and the width of a cell. */
  readonly strides: readonly number[];
  readonly h: readonly number[];
  readonly flux: PointFlux;
  /** Where each cell begins, with this many layers of ghosts to the west and east, and to the south and north. */
  cells(layers?: readonly number[]): Int32Array;
  fillGhosts(q: Float64Array): void;
}

/** Advances `q` by step number `n`. */
export type Step = (q: Float64Array, dt: number, n: number) => void;

export interface Slips {
  readonly flux?: (right: PointFlux, run: PlaneRun) => PointFlux;
  /** The ghost cells in the corners are copied from the nearest cell. */
  readonly copiedCorners?: boolean;
  /** A wall reverses both momenta. */
  readonly stickyWalls?: boolean;
}

function pointFlux({ equation, parameters: { speed, speed_y, gamma, gravity } }: PlaneRun): PointFlux {
  if (equation === 'advection' || equation === 'burgers') {
    return (q, axis, f) => {
      const a = equation === 'burgers' ? q[0] : axis ? speed_y : speed;
      f[0] = equation === 'burgers' ? (a * a) / 2 : a * q[0];
      return Math.abs(a);
    };
  }
  const gas = equation === 'euler';
  return (q, axis, f) => {
    const u = q[1 + axis] / q[0];
    const p = gas
      ? (gamma - 1) * (q[3] - (q[1] * q[1] + q[2] * q[2]) / (2 * q[0]))
      : (gravity * q[0] * q[0]) / 2;
    f[0] = q[1 + axis];
    f[1] = u * q[1];
    f[2] = u * q[2];
    f[1 + axis] += p;
    if (gas) f[3] = u * (q[3] + p);
    return Math.abs(u) + Math.sqrt(((gas ? gamma : 2) * p) / q[0]);
  };
}

function sheetOf(run: PlaneRun, slips: Slips): Sheet {
  const { shape, domain, boundary } = run;
  const [nx, ny] = shape;
  const size = PLANE_LAWS[run.equation].conserved.length;
  const strides = [size, size * (nx + 2 * G)];
  const at = (i: number, j: number): number => (G + i) * strides[0] + (G + j) * strides[1];

  function imageOf(i: number, axis: number): number {
    const n = shape[axis];
    if (boundary[axis] === 'periodic') return (i + n) % n;
    if (boundary[axis] === 'outflow') return Math.min(n - 1, Math.max(0, i));
    return i < 0 ? -1 - i : i < n ? i : 2 * n - 1 - i;
  }
  function fillGhost(q: Float64Array, i: number, j: number): void {
    const [outX, outY] = [i < 0 || i >= nx, j < 0 || j >= ny];
    const to = at(i, j);
    const from =
      slips.copiedCorners && outX && outY
        ? at(i < 0 ? 0 : nx - 1, j < 0 ? 0 : ny - 1)
        : at(imageOf(i, 0), imageOf(j, 1));
    for (let k = 0; k < size; k++) q[to + k] = q[from + k];
    for (let axis = 0; axis < 2; axis++) {
      if (size === 1 || boundary[axis] !== 'wall' || !(axis ? outY : outX)) continue;
      q[to + 1 + axis] *= -1;
      if (slips.stickyWalls) q[to + 2 - axis] *= -1;
    }
  }

  return {
    ...{ size, strides, length: strides[1] * (ny + 2 * G) },
    h: [(domain[1] - domain[0]) / nx, (domain[3] - domain[2]) / ny],
    flux: slips.flux?.(pointFlux(run), run) ?? pointFlux(run),
    cells([a, b] = [0, 0]) {
      const wide = nx + 2 * a;
      return new Int32Array(wide * (ny + 2 * b)).map((_, n) => at((n % wide) - a, Math.floor(n / wide) - b));
    },
    fillGhosts(q) {
      for (let j = -G; j < ny + G; j++)
        for (let i = -G; i < nx + G; i = i === -1 && j >= 0 && j < ny ? nx : i + 1) fillGhost(q, i, j);
    },
  };
}

/** ∂b/∂x and ∂b/∂y in each cell, from the bed at its corners; no cells, if there is no bed. */
export function bedSlopes({ bed, shape: [nx, ny], domain }: PlaneRun): [number, number][] {
  if (!bed) return [];
  const [z, dx, dy] = [bed.corners, (domain[1] - domain[0]) / nx, (domain[3] - domain[2]) / ny];
  return Array.from({ length: nx * ny }, (_, n) => {
    const south = n + Math.floor(n / nx);
    const north = south + nx + 1;
    return [
      (z[south + 1] + z[north + 1] - z[south] - z[north]) / (2 * dx),
      (z[north] + z[north + 1] - z[south] - z[south + 1]) / (2 * dy),
    ];
  });
}

/** It takes no source, and a bed by Strang splitting. Its own steps keep the sum of the two Courant numbers at 0.8. */
export function planeScheme(prepare: (sheet: Sheet) => Step, slips: Slips = {}): Solver {
  function solvePlane(run: PlaneRun): Solution {
    const names = PLANE_LAWS[run.equation].conserved;
    const sheet = sheetOf(run, slips);
    const { size, flux, h } = sheet;
    const [q, state, f] = [sheet.length, size, size].map((length) => new Float64Array(length));
    const [cells, step, slopes] = [sheet.cells(), prepare(sheet), bedSlopes(run)];
    for (const [k, name] of names.entries())
      for (const [n, c] of cells.entries()) q[c + k] = run.initial[name][n];

    /** Solves (h u)_t = -g h ∇b over dt. That is exact, since the depth does not change meanwhile. */
    function push(dt: number): void {
      for (const [n, [bx, by]] of slopes.entries()) {
        const c = cells[n];
        const weight = dt * run.parameters.gravity * q[c];
        q[c + 1] -= weight * bx;
        q[c + 2] -= weight * by;
      }
    }

    function stableStep(): number {
      let rate = 0;
      for (const c of cells) {
        for (let k = 0; k < size; k++) state[k] = q[c + k];
        rate = Math.max(rate, flux(state, 0, f) / h[0] + flux(state, 1, f) / h[1]);
      }
      return 0.8 / rate;
    }

    let steps = 0;
    for (let t = 0; t < run.time * (1 - 1e-14); ) {
      const dt = Math.min(run.dt || stableStep(), run.time - t);
      if (!(dt > 1e-15 * run.time) || steps > 1e5) throw new Error(`the step collapsed at t = ${t}`);
      push(dt / 2);
      step(q, dt, steps++);
      push(dt / 2);
      t = run.dt ? steps * run.dt : t + dt;
    }
    const field = (k: number): Float64Array => run.x.map((_, n) => q[cells[n] + k]);
    return { fields: Object.fromEntries(names.map((name, k) => [name, field(k)])), steps };
  }
  return {
    ...{ id: 'plane', values: 'averages', solvePlane },
    lacks: (feature) => (feature === 'source' ? 'add {source}' : undefined),
    solve() {
      throw new Error('it solves in two dimensions only');
    },
  };
}
