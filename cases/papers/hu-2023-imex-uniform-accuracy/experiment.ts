// The experiment of section 6: one unit of time from the exact solution, measured mode by mode.
import { fittedSlope, type Point } from '../../../harness/analysis/slopes.ts';
import type { Curve, Figure } from '../../../harness/result.ts';
import { expSineModes } from '../../../references/exact/exp-sine.ts';
import { type Mode, propagate } from '../../../references/exact/relaxation.ts';
import { fourierGalerkin } from '../../../src/schemes/fourier-relaxation.ts';
import { compensated } from '../../../src/time/compensated.ts';
import { march } from '../../../src/time/march.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import type { Tableau } from '../../../src/time/tableau.ts';

export const B = 0.6;
export const MODES = 40;
export const PERIOD = 2 * Math.PI;
export const STEPS = [400, 800, 1600, 3200, 6400];

/** Higher modes of exp(sin x) are below 1e-19, so dense sweeps leave them out. */
export const VISIBLE_MODES = 16;

export interface Experiment {
  /** The highest mode of the scheme. */
  readonly modes?: number;
  /** Modes 0, 1, ... at t = 0. */
  readonly data?: readonly Mode[];
  /** When the scheme takes over from the exact solution. */
  readonly start?: number;
}

/** From 1 down to 1e-7. */
export function epsilons(perDecade: number): number[] {
  return Array.from({ length: 7 * perDecade + 1 }, (_, j) => 10 ** (-j / perDecade));
}

/** The L2 errors of u and v, as plain integrals over the period. Modes that the scheme lacks count in full. */
export function errors(
  tableau: Tableau,
  epsilon: number,
  steps: number,
  experiment: Experiment = {},
): number[] {
  const { modes = MODES, data = expSineModes(modes, B), start = 1 } = experiment;
  const [before, after] = [start, start + 1].map((t) => data.map((mode) => propagate(mode, epsilon, B, t)));
  const kept = before.slice(0, modes + 1);
  const state = Float64Array.from([...kept.flatMap(({ u }) => u), ...kept.flatMap(({ v }) => v)]);
  // Thousands of plain additions would spoil the smallest errors, which are below 1e-13.
  const integrator = steps > 1000 ? compensated(rungeKutta(tableau)) : rungeKutta(tableau);
  march(fourierGalerkin(modes, PERIOD, epsilon, B), integrator, state, {
    time: 1,
    dt: 1 / steps,
    courant: 0,
  });
  return (['u', 'v'] as const).map((name, j) => {
    const spectrum = state.subarray(2 * j * kept.length, 2 * (j + 1) * kept.length);
    const squares = after.map(({ k, [name]: [re, im] }) => {
      const distance = Math.hypot(re - (spectrum[2 * k] ?? 0), im - (spectrum[2 * k + 1] ?? 0));
      return (k === 0 ? PERIOD : PERIOD / 2) * distance ** 2;
    });
    return Math.sqrt(squares.reduce((sum, square) => sum + square));
  });
}

/** The paper's measure, ‖u - U‖ + ‖v - V‖. */
export function error(...run: Parameters<typeof errors>): number {
  const [u, v] = errors(...run);
  return u + v;
}

export function refinement(steps: readonly number[], errorAt: (steps: number) => number): Point[] {
  return steps.map((count) => ({ h: 1 / count, error: errorAt(count) }));
}

/** The worst error of each step. */
export function envelope(sweep: readonly (readonly Point[])[]): Point[] {
  return sweep[0].map(({ h }, j) => ({ h, error: Math.max(...sweep.map((points) => points[j].error)) }));
}

export function curve(name: string, points: readonly Point[]): Curve {
  return {
    name: `${name}, order ${fittedSlope(points).toFixed(2)}`,
    points: points.map(({ h, error }) => [h, error]),
  };
}

export function againstStep(caption: string, series: readonly Curve[], slope?: number): Figure {
  return { caption, x: { label: 'dt', log: true }, y: { label: 'error', log: true }, series, slope };
}
