// Derived variables whose errors are too small to say anything about the order.
import { ABOVE_FLOOR, judgeOrder } from '../analysis/order.ts';
import { slope } from '../analysis/slopes.ts';
import type { Measured } from '../measure.ts';
import type { Truth } from '../truth.ts';
import { scaleOf } from './series-errors.ts';

const FAR_UNDER = 0.1;

/**
 * Where the errors of the conserved variables cancel in a derived one, as in a constant velocity, the remnant can have
 * a lower order: WENO's ε leaves ε h³. It is negligible if the conserved variables meet the claim, it lies far under
 * their error, and at the present slopes it meets its floor before it overtakes them. No grid could then show it in them.
 */
export function negligibleVariables(
  runs: readonly Measured[],
  variables: readonly string[],
  truth: Pick<Truth, 'physics'>,
  claim: number,
): string[] {
  const conserved = truth.physics?.law.conserved;
  const levels = runs.map(({ level }) => level);
  if (!conserved?.every((name) => levels.every(({ errors }) => name in errors))) return [];
  const { verdict, observed } = judgeOrder(levels, conserved, claim).finding;
  if (verdict !== 'pass' || observed === undefined) return [];

  const { level: finest, reference } = runs[runs.length - 1];
  const relative = (name: string): number[] => {
    const scale = scaleOf(name, truth, reference);
    return levels.slice(-3).map(({ errors }) => errors[name].l1 / scale);
  };
  const explained = [0, 1, 2].map((j) => Math.max(...conserved.map((name) => relative(name)[j])));
  return variables.filter((name) => {
    if (conserved.includes(name) || judgeOrder(levels, [name], claim).finding.verdict === 'pass')
      return false;
    const own = relative(name);
    const [before, last] = levels.slice(-2).map(({ h, errors }) => ({ h, error: errors[name].l1 }));
    const order = slope(before, last);
    const toFloor = Math.max(1, last.error / (ABOVE_FLOOR * (finest.errors[name].floor ?? 0)));
    // How much it gains on the conserved variables while h shrinks by toFloor^(1/order).
    const gain = toFloor ** (Math.max(observed, claim) / order - 1);
    return (
      order > 0 && own.every((size, j) => size <= FAR_UNDER * explained[j]) && own[2] * gain <= explained[2]
    );
  });
}
