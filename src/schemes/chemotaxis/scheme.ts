// Relaxed schemes for chemotaxis on a periodic grid in any dimension (Cavalli et al. 2007).
import { soundSpeed } from '../../equations/chemotaxis.ts';
import { PARTS } from '../../threads/board.ts';
import { sharedArray, team } from '../../threads/team.ts';
import type { Stepper } from '../../time/march.ts';
import {
  ADVANCE,
  AVERAGE,
  DIFFUSE,
  DT,
  type Memory,
  type Setup,
  STAGE,
  SURVEY,
  SWEEP,
  workOn,
} from './passes.ts';

export interface Options {
  /**
   * 1 is one flux-limited Lax-Wendroff step at the relaxation speed max |v|, with implicit Euler for c.
   * 2 keeps whole slopes, adds the sound speed, and takes the two stages of ROS2 (Verwer et al. 1999) with γ = 1. That
   * is Heun's method for n and p, and is of second order although the implicit operator is factored by axes.
   */
  readonly order: 1 | 2;
  /** The step is chosen as if some cell were this fast, since a fluid at rest sets no limit. */
  readonly leastSpeed: number;
  /** Adds the sound speed to the relaxation speed, as order 2 does by default. Without it fine grids can ripple. */
  readonly acoustic?: boolean;
  readonly threads?: number;
  /** Adds to the rate. */
  readonly forcing?: (t: number, rate: Float64Array) => void;
}

export interface ChemotaxisScheme extends Stepper {
  /** n, each component of p, and c; zero until the caller fills it. */
  readonly state: Float64Array;
  /** Ends the threads. */
  close(): void;
}

const PASSES = new URL(import.meta.url.replace(/scheme(\.[jt]s)$/, 'passes$1')).href;

export function chemotaxisScheme(setup: Setup, options: Options): ChemotaxisScheme {
  const { law, shape, spacings } = setup;
  const { order, leastSpeed, acoustic = order === 2, threads = 1, forcing } = options;
  const dimensions = shape.length;
  const cells = shape.reduce((a, b) => a * b);
  const newState = (): Float64Array => sharedArray((dimensions + 2) * cells);
  const memory: Memory = {
    ...setup,
    states: Array.from({ length: order }, newState),
    rate: newState(),
    phi: sharedArray(cells),
    peaks: sharedArray(PARTS * (dimensions + 1)),
    clock: sharedArray(2),
    speeds: sharedArray(dimensions),
    weights: sharedArray(dimensions),
  };
  const { peaks, clock, speeds, weights } = memory;
  const { run, close } = team(threads, workOn(memory), PASSES, memory);
  // `unitStep` does the first pass of the step that follows it.
  let surveyed = false;

  function peak(k: number): number {
    let most = 0;
    for (let i = k; i < peaks.length; i += dimensions + 1) most = Math.max(most, peaks[i]);
    return most;
  }

  function survey(stage: number): void {
    clock[STAGE] = stage;
    run(SURVEY);
  }

  function completeRate(t: number): void {
    for (let j = 0; j < dimensions; j++) {
      speeds[j] = peak(1 + j) + (acoustic ? soundSpeed(law, peak(0)) : 0);
      weights[j] = order === 2 ? 1 : 1 - (speeds[j] * clock[DT]) / spacings[j];
    }
    for (let j = 0; j < dimensions; j++) run(SWEEP + j);
    forcing?.(t, memory.rate);
    for (let j = 0; j < dimensions; j++) run(DIFFUSE + j);
  }

  return {
    state: memory.states[0],
    carried: [memory.states[0]],
    close,
    step(t, dt): void {
      clock[DT] = dt;
      if (!surveyed) survey(0);
      surveyed = false;
      completeRate(t);
      run(ADVANCE);
      if (order === 1) return;
      survey(1);
      completeRate(t + dt);
      run(AVERAGE);
    },
    unitStep(): number {
      survey(0);
      surveyed = true;
      if (!Number.isFinite(peak(0))) return NaN;
      const sound = soundSpeed(law, peak(0));
      let crossings = 0;
      for (let j = 0; j < dimensions; j++)
        crossings += Math.max(leastSpeed, peak(1 + j) + sound) / spacings[j];
      // Friction is explicit, and its switch doubles it.
      return 1 / Math.max(crossings, law.beta * (1 + law.switches[2]));
    },
  };
}
