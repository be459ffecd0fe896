// Two-derivative stepping for cell averages of u and of its gradient (Li 2024, chapter 2), in any dimension. Values
// advance by a flux averaged over the stage. Gradients have no equation: they are differences of advanced face values.

import { type Schedule, stepThrough, type Work } from './march.ts';
import type { Step } from './system.ts';

/** The solution on every face at one time, as face means. The system chooses the layout, which is the same in all. */
export interface FaceSample {
  readonly u: Float64Array;
  readonly ut: Float64Array;
  /** The normal flux. */
  readonly f: Float64Array;
  readonly ft: Float64Array;
}

/** All that the stepping knows of a discretisation in space. */
export interface FaceSystem {
  /** The length of a state. */
  readonly size: number;
  /** The length of each array of a sample. */
  readonly faceSize: number;
  /** Reconstructs, and solves the generalised Riemann problems. Writes u_tt as well, if given a place for it. */
  sample(state: Float64Array, t: number, faces: FaceSample, utt?: Float64Array): void;
  /**
   * Writes the state at t + dt: the values of `start` less dt times the divergence of `flux`, and the differences of
   * `value` for gradients. It may change `flux` and `value`, and `end` may be `start`.
   */
  advance(
    start: Float64Array,
    t: number,
    dt: number,
    flux: Float64Array,
    value: Float64Array,
    end: Float64Array,
  ): void;
  /** The step at Courant number 1; NaN if the state is not admissible. */
  unitStep(state: Float64Array): number;
}

/**
 * From t to t + reach τ, with the flux f + τ Σ ft[j] f_t and the face value u + τ Σ ut[j] u_t + utt τ² u_tt. Sample 0
 * is at the start of the step, and sample j at the end of stage j - 1.
 */
interface Stage {
  readonly reach: number;
  readonly ft: readonly number[];
  readonly ut: readonly number[];
  readonly utt?: number;
}

export type Stepping = readonly Stage[];

const HALF: Stage = { reach: 1 / 2, ft: [1 / 4], ut: [1 / 2] };
const WHOLE: Stage = { reach: 1, ft: [1 / 6, 1 / 3], ut: [0, 1] };

export const STEPPINGS = {
  /** (2-3) to (2-12). Third order with a Hermite reconstruction: the gradients at the half step are only second order. */
  original: [HALF, WHOLE],
  /** (2-49) to (2-52). */
  improved: [{ ...HALF, utt: 1 / 8 }, WHOLE],
  /** (2-114) to (2-119): the midpoint rule in place of u_tt, at the price of a wider stencil. */
  'three-stage': [
    { reach: 1 / 4, ft: [1 / 8], ut: [1 / 4] },
    { reach: 1 / 2, ft: [1 / 4, 0], ut: [0, 1 / 2] },
    { reach: 1, ft: [1 / 6, 0, 1 / 3], ut: [0, 0, 1] },
  ],
} as const satisfies Record<string, Stepping>;

/** Allocates the stages once. A step takes one sample a stage. */
export function twoDerivativeStep(system: FaceSystem, stages: Stepping): Step {
  const onFaces = (): Float64Array => new Float64Array(system.faceSize);
  const samples = stages.map(
    (): FaceSample => ({ u: onFaces(), ut: onFaces(), f: onFaces(), ft: onFaces() }),
  );
  const utt = stages.some((stage) => stage.utt) ? onFaces() : undefined;
  const [flux, value] = [onFaces(), onFaces()];
  const between = new Float64Array(system.size);
  return (state, t, tau) => {
    system.sample(state, t, samples[0], utt);
    for (let s = 0; s < stages.length; s++) {
      const stage = stages[s];
      if (s > 0) system.sample(between, t + stages[s - 1].reach * tau, samples[s]);
      flux.set(samples[0].f);
      value.set(samples[0].u);
      for (let j = 0; j <= s; j++) {
        add(flux, tau * stage.ft[j], samples[j].ft);
        add(value, tau * stage.ut[j], samples[j].ut);
      }
      if (utt && stage.utt) add(value, tau * tau * stage.utt, utt);
      system.advance(state, t, stage.reach * tau, flux, value, s === stages.length - 1 ? state : between);
    }
  };
}

function add(sum: Float64Array, weight: number, term: Float64Array): void {
  if (weight !== 0) for (let i = 0; i < sum.length; i++) sum[i] += weight * term[i];
}

/** Advances `state` in place from 0 to the schedule's time. */
export function marchFaces(
  system: FaceSystem,
  stages: Stepping,
  state: Float64Array,
  schedule: Schedule,
): Work {
  const step = twoDerivativeStep(system, stages);
  const steps = stepThrough(schedule, {
    step: (t, dt) => step(state, t, dt),
    unitStep: () => system.unitStep(state),
    carried: [state],
  });
  return { steps, evaluations: steps * stages.length };
}
