import type { Axis, Criterion, Curve, Figure } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { criterion } from '../paper.ts';

export const linear = (label: string): Axis => ({ label });
export const log = (label: string): Axis => ({ label, log: true });

export const figure = (caption: string, x: Axis, y: Axis, series: Curve[]): Figure => ({
  caption,
  x,
  y,
  series,
});

/** The eight output times of the paper's figures. */
export const eighths = (time: number): number[] => [1, 2, 3, 4, 5, 6, 7, 8].map((j) => (j * time) / 8);

export function curve(name: string, x: ArrayLike<number>, y: ArrayLike<number>, draw?: Curve['draw']): Curve {
  const points = Array.from(x, (at, i): [number, number] => [at, y[i]]);
  return { name, points: points.filter((_, i) => i % Math.ceil(x.length / 150) === 0), draw };
}

/** That the errors grow in the order given. */
export function ranking(name: string, ids: readonly string[], errors: readonly number[]): Criterion {
  const ranked = errors.every((error, j) => j === 0 || errors[j - 1] < error);
  return criterion(name, ranked, `is ${ids.map((id, j) => `${id} ${short(errors[j])}`).join(', ')}`);
}
