// Long-time accuracy: on one grid, does the error fall like t^-rate? A scheme with the wrong diffusion or drift in the
// long-time limit converges under refinement like any other, and shows its fault only here.
import { slope } from '../analysis/slopes.ts';
import type { Finding } from '../result.ts';
import { short } from '../words.ts';

export interface Sample {
  readonly t: number;
  readonly error: number;
}

/** error = constant t^-rate, through two samples. */
export function decayFit(early: Sample, late: Sample): { rate: number; constant: number } {
  const rate = slope({ h: 1 / early.t, error: early.error }, { h: 1 / late.t, error: late.error });
  return { rate, constant: late.error * late.t ** rate };
}

/** The rates of diffusion waves differ by halves; this leaves room for the next term, and none for the next rate. */
const SLACK = 0.15;

/**
 * Judges errors at increasing times, one-sidedly. The rate must hold both over the whole span and over its last
 * interval, since a fast transient can hide a slow tail. Errors up to `floor` are round-off.
 */
export function decayStudy(samples: readonly Sample[], claimed: number, floor = 0): Finding {
  const broken = samples.find(({ error }) => !Number.isFinite(error));
  if (broken)
    return { verdict: 'fail', cause: 'crash', message: `The error is not finite at t = ${broken.t}.` };
  if (samples.some(({ t }, j) => !(t > (samples[j - 1]?.t ?? 0)))) {
    throw new RangeError('the times of a decay study must be positive and increase');
  }
  const usable = samples.filter(({ error }) => error > floor);
  const [first, last] = [usable[0], usable[usable.length - 1]];
  if (usable.length < 3 || last.t < 4 * first.t) {
    const message =
      'A decay rate needs errors above round-off at three times or more, which span a factor 4.';
    return { verdict: 'inconclusive', claimed, message };
  }
  const observed = decayFit(first, last).rate;
  const latest = decayFit(usable[usable.length - 2], last).rate;
  const [overall, atEnd] = [observed, latest].map((rate) => rate >= claimed - SLACK);
  const measured = `The error decays at the rate ${short(observed)} from t = ${short(first.t)} to ${short(last.t)}, and ${short(latest)} at the end, against ${claimed} claimed.`;
  const evidence: Omit<Finding, 'verdict' | 'message'> = {
    claimed,
    observed,
    figures: [
      {
        caption: 'The error against time',
        x: { label: 't', log: true },
        y: { label: 'error', log: true },
        series: [{ name: 'error', points: usable.map(({ t, error }) => [t, error]) }],
        slope: -claimed,
      },
    ],
  };
  if (overall && atEnd) return { ...evidence, verdict: 'pass', message: measured };
  if (!overall && !atEnd) return { ...evidence, verdict: 'fail', cause: 'stiff-limit', message: measured };
  return {
    ...evidence,
    verdict: 'inconclusive',
    message: `${measured} The rate still drifts: run for longer.`,
  };
}
