// The well-balanced, positivity-preserving central-upwind scheme for shallow water (Kurganov and Petrova 2007), with
// the velocity reconstructed in place of the discharge. The bed is continuous, and linear in each cell.
import { DRY } from '../../equations/shallow-water.ts';
import { centralUpwind } from '../../fluxes/central-upwind.ts';
import { type Boundary, fillGhosts, GHOSTS } from '../../grids/boundary.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { generalisedMinmod } from '../../reconstruction/limited.ts';
import type { System } from '../../time/system.ts';
import type { Setup } from '../finite-volume.ts';

/** Made once, so that V8 sees one limiter and can inline it. */
const { kernel } = generalisedMinmod(1.3);

/** Thinner water is taken to be at rest. */
const THIN = 1e-9;

/** A state holds the depths over the linear bed, then the discharges. `rate` is `reconstruct`, then `balance`. */
export interface EdgeScheme extends System {
  /** Finds the depth and velocity at both edges of each cell. */
  reconstruct(state: Float64Array, t: number): void;
  /** Advances the edges from t to t + dt, each cell by its own fluxes alone. */
  predict(t: number, dt: number): void;
  /** Writes the rate that the edges give. */
  balance(t: number, rate: Float64Array): void;
  /** The greatest speed at an edge, of the water or of its waves, in cells a unit of time. */
  fastest(of: 'water' | 'waves'): number;
  /** The calls of `balance` so far. */
  evaluations(): number;
}

const velocity = (h: number, q: number): number => (h >= THIN ? q / h : 0);

/** The positivity correction: half the change of depth across a cell, cut so that neither edge is below the bed. */
const corrected = (tilt: number, h: number): number => Math.max(-h, Math.min(h, tilt));

/** `bedFaces` is the bed at the faces, one more than the cells. */
export function kurganovPetrova(setup: Setup, bedFaces: Float64Array): EdgeScheme {
  const { equation, cells, h: dx, boundary, forcing } = setup;
  if (equation.name !== 'shallow-water') throw new Error('Kurganov-Petrova solves only shallow water');
  const g = equation.gravity;
  const length = cells + 2 * GHOSTS;
  const [first, end] = [GHOSTS, GHOSTS + cells];
  const B = withGhostFaces(bedFaces, boundary);
  const conserved = newLine(2, length);
  const [h, q] = conserved;
  const [surface, u] = newLine(2, length);
  // Cell i has its west edge at right[i] and its east edge at left[i + 1].
  const [left, right, F] = [0, 1, 2].map(() => newLine(2, length + 1));
  const [[hEast, uEast], [hWest, uWest]] = [left, right];
  const forced = newLine(2, length);
  const forcedRate = new Float64Array(2 * cells);
  const flux = centralUpwind.prepare(equation, length + 1);
  let [evaluations, latest] = [0, 0];

  function spread(flat: Float64Array, line: Line, ends: Boundary, t: number): void {
    for (const k of line.keys()) line[k].set(flat.subarray(k * cells, (k + 1) * cells), first);
    fillGhosts(line, ends, equation.parity, t);
  }

  function reconstruct(state: Float64Array, t: number): void {
    latest = t;
    spread(state, conserved, boundary, t);
    for (let i = 0; i < length; i++) {
      surface[i] = h[i] + 0.5 * (B[i] + B[i + 1]);
      u[i] = velocity(h[i], q[i]);
    }
    kernel(u, uEast, uWest, first - 1, end + 1);
    kernel(surface, hEast, hWest, first - 1, end + 1);
    // Only the slope is taken from the surface, so that round-off in a high bed cannot make a depth negative.
    for (let i = first - 1; i <= end; i++) {
      const mean = Math.max(h[i], 0);
      const tilt = corrected(0.5 * (hEast[i + 1] - hWest[i] - (B[i + 1] - B[i])), mean);
      hWest[i] = mean - tilt;
      hEast[i + 1] = mean + tilt;
    }
  }

  function predict(t: number, dt: number): void {
    if (forcing) {
      forcing(t, forcedRate.fill(0));
      spread(forcedRate, forced, typeof boundary === 'string' ? boundary : 'outflow', t);
    }
    const lambda = dt / dx;
    const [massSource, momentumSource] = forced;
    for (let i = first - 1; i <= end; i++) {
      const hW = hWest[i];
      const hE = hEast[i + 1];
      const qW = hW * uWest[i];
      const qE = hE * uEast[i + 1];
      // The pressures and the bed's slope together are g h times the change of the surface.
      const push = 0.5 * g * (hE + hW) * (hE - hW + (B[i + 1] - B[i]));
      const dq = dt * momentumSource[i] - lambda * (qE * uEast[i + 1] - qW * uWest[i] + push);
      const mean = Math.max(0, 0.5 * (hE + hW) + dt * massSource[i] - lambda * (qE - qW));
      const tilt = corrected(0.5 * (hE - hW), mean);
      hWest[i] = mean - tilt;
      hEast[i + 1] = mean + tilt;
      uWest[i] = velocity(mean - tilt, qW + dq);
      uEast[i + 1] = velocity(mean + tilt, qE + dq);
    }
  }

  function balance(t: number, rate: Float64Array): void {
    evaluations++;
    flux(left, right, F, first, end + 1);
    const [mass, momentum] = F;
    for (let i = first; i < end; i++) {
      const slope = 0.5 * g * (hWest[i] + hEast[i + 1]) * (B[i + 1] - B[i]);
      rate[i - first] = (mass[i] - mass[i + 1]) / dx;
      rate[cells + i - first] = (momentum[i] - momentum[i + 1] - slope) / dx;
    }
    forcing?.(t, rate);
  }

  function fastest(of: 'water' | 'waves'): number {
    const gravity = of === 'waves' ? g : 0;
    let most = 0;
    for (let i = first; i <= end; i++) {
      const west = Math.abs(uEast[i]) + Math.sqrt(gravity * hEast[i]);
      most = Math.max(most, west, Math.abs(uWest[i]) + Math.sqrt(gravity * hWest[i]));
    }
    return most / dx;
  }

  return {
    ...{ size: 2 * cells, reconstruct, predict, balance, fastest },
    evaluations: () => evaluations,
    rate(state, t, rate): void {
      reconstruct(state, t);
      balance(t, rate);
    },
    unitStep(state): number {
      for (let i = 0; i < cells; i++) if (!(state[i] >= -DRY)) return NaN;
      reconstruct(state, latest);
      return 1 / fastest('waves');
    },
  };
}

/** The bed beyond each end, such that the ghost cells of a lake at rest have its surface. */
function withGhostFaces(faces: Float64Array, boundary: Boundary): Float64Array {
  const n = faces.length - 1;
  const B = new Float64Array(faces.length + 2 * GHOSTS);
  B.set(faces, GHOSTS);
  const [west, east] = [GHOSTS, GHOSTS + n];
  if (boundary === 'periodic') B[east] = B[west];
  for (let k = 1; k <= GHOSTS; k++) {
    for (const [edge, out] of [
      [west, -1],
      [east, 1],
    ]) {
      const i = edge + out * k;
      if (boundary === 'periodic') B[i] = B[i - out * n];
      else if (boundary === 'wall') B[i] = B[edge - out * k];
      else if (boundary === 'outflow') B[i] = B[i - 2 * out];
      else B[i] = 2 * B[i - out] - B[i - 2 * out];
    }
  }
  return B;
}
