// The paper prints figures alone, so its words are held to bounds on the error and on the total variation.
import type { Criterion } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { criterion } from '../paper.ts';
import type { Trial } from './experiment.ts';

const of = ({ name, time }: Trial): string => `at t = ${time} (${name})`;

export const accurate = (trial: Trial, most: number): Criterion =>
  criterion(`error ${of(trial)}`, trial.error <= most, `is ${short(trial.error)}, and may be ${most}`);

function variation(trial: Trial, passed: boolean, bound: string): Criterion {
  return criterion(
    `variation ${of(trial)}`,
    passed,
    `is ${trial.variation.toFixed(2)} times the exact one, and ${bound}`,
  );
}

export const clean = (trial: Trial, most: number): Criterion =>
  variation(trial, trial.variation <= most, `may be ${most}`);

export const oscillating = (trial: Trial, least = 2): Criterion =>
  variation(trial, trial.variation > least, `must exceed ${least}`);

export function falling(name: string, values: readonly number[]): Criterion {
  const falls = values.every((value, j) => j === 0 || value < values[j - 1]);
  return criterion(name, falls, `falls: ${values.map((value) => short(value)).join(', ')}`);
}

export const converging = (trials: readonly Trial[]): Criterion =>
  falling(
    `adaptive error at t = ${trials[0].time}`,
    trials.map(({ error }) => error),
  );

export function growing(name: string, trials: readonly Trial[]): Criterion {
  const grows = trials.every((trial, j) => j === 0 || trial.variation > trials[j - 1].variation);
  return criterion(
    name,
    grows,
    `grows: ${trials.map((trial) => trial.variation.toFixed(1)).join(', ')} times the exact one`,
  );
}
