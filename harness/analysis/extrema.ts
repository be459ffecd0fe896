import type { Measurement } from '../measure.ts';
import type { Finding, Level } from '../result.ts';
import { errorNorms } from './norms.ts';
import { allowance, judgeOrder } from './order.ts';

/** The share of the domain left out on each side of an extremum. */
export const MARGIN = 1 / 8;
/** Below this order, a loss at extrema is a limiter's clipping, and the lower order is the true one. */
const LEAST_CLAIM = 5;

/**
 * Nonlinear weights lose an order at critical points (Henrick, Aslam and Powers 2005), and Lax-Friedrichs splitting
 * makes a degenerate one where the speed peaks. A WENO scheme that is at most one order short on a periodic wave is
 * therefore judged again without the surroundings of the wave's two extrema.
 */
export function awayFromExtrema(runs: readonly Measurement[], finding: Finding): Finding | undefined {
  return judgeMasked(runs, finding, masked);
}

/** The same for any grid. `mask` gives the errors of a run away from its extrema. */
export function judgeMasked<Run>(
  runs: readonly Run[],
  finding: Finding,
  mask: (run: Run, variables: readonly string[]) => Level,
): Finding | undefined {
  const { verdict, claimed = 0, observed = 0, variables = [] } = finding;
  if (verdict === 'pass' || claimed < LEAST_CLAIM || observed < claimed - 1 - allowance(claimed))
    return undefined;
  const second = judgeOrder(
    runs.map((run) => mask(run, variables)),
    variables,
    claimed,
  ).finding;
  if (second.observed === undefined) return undefined;
  const note = `Over the whole domain the L1 order is ${observed.toFixed(2)}: the scheme loses order at critical points, as WENO schemes with a small epsilon do.`;
  return { ...second, message: `Away from extrema: ${second.message}`, notes: [note] };
}

function masked({ level, mesh, computed, reference }: Measurement, variables: readonly string[]): Level {
  const wave = reference[variables[0]];
  const { cells } = level;
  const extrema = [Math.min, Math.max].map((pick) => wave.indexOf(wave.reduce((a, b) => pick(a, b))));
  const near = (i: number): boolean =>
    extrema.some((j) => Math.min(Math.abs(i - j), cells - Math.abs(i - j)) < MARGIN * cells);
  const errors = variables.map((name) => {
    const kept = computed[name].map((value, i) => (near(i) ? reference[name][i] : value));
    return [name, { ...level.errors[name], ...errorNorms(kept, reference[name], mesh) }];
  });
  return { ...level, errors: Object.fromEntries(errors) };
}
