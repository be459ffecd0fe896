import type { Solver } from '../../../harness/solver.ts';
import { fillGhosts } from '../../../src/grids/boundary.ts';
import { newLine } from '../../../src/grids/line.ts';
import { oneStep } from './one-step.ts';

/** The lines of the scheme that concern dry land and the ends. */
export interface Lines {
  velocity(depth: number, discharge: number): number;
  /** The depth at a face, from the height of the surface above the higher bed. */
  clip(height: number): number;
  fillBed(z: Float64Array, periodic: boolean): void;
}

const RIGHT: Lines = {
  velocity: (depth, discharge) => (depth > 1e-12 ? discharge / depth : 0),
  clip: (height) => Math.max(0, height),
  fillBed: (z, periodic) => fillGhosts([z], periodic ? 'periodic' : 'wall', [1], 0),
};

/** First-order hydrostatic reconstruction (Audusse et al. 2004) with Rusanov's flux, in a single loop over faces. */
export function audusse(changes: Partial<Lines> = {}): Solver {
  const { velocity, clip, fillBed } = { ...RIGHT, ...changes };
  return oneStep(({ run, length, from, to }) => {
    const g = run.parameters.gravity;
    const [z, u, speed, mass, westward, eastward] = newLine(6, length);
    if (run.bed) z.set(run.bed.cells, from);
    fillBed(z, run.boundary === 'periodic');
    return ([h, hu], ratio) => {
      for (let i = from - 1; i <= to; i++) {
        u[i] = velocity(h[i], hu[i]);
        speed[i] = Math.abs(u[i]) + Math.sqrt(g * Math.max(h[i], 0));
      }
      for (let i = from; i <= to; i++) {
        const top = Math.max(z[i - 1], z[i]);
        const hL = clip(h[i - 1] + (z[i - 1] - top));
        const hR = clip(h[i] + (z[i] - top));
        const mL = hL * u[i - 1];
        const mR = hR * u[i];
        const a = Math.max(speed[i - 1], speed[i]);
        const momentum = 0.5 * (mL * u[i - 1] + mR * u[i] + 0.5 * g * (hL * hL + hR * hR) - a * (mR - mL));
        mass[i] = 0.5 * (mL + mR - a * (hR - hL));
        westward[i] = momentum + 0.5 * g * (h[i - 1] ** 2 - hL * hL);
        eastward[i] = momentum + 0.5 * g * (h[i] ** 2 - hR * hR);
      }
      for (let i = from; i < to; i++) {
        h[i] -= ratio * (mass[i + 1] - mass[i]);
        hu[i] -= ratio * (westward[i + 1] - eastward[i]);
      }
    };
  }, 0.45);
}
