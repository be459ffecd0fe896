import { frontSpeed } from '../../../references/exact/allen-cahn.ts';
import { type Scheme, STEP, start, stepData } from '../../models/allen-cahn.ts';

export type Changes = Partial<typeof STEP>;

/** The speed (3.1), times the missing dx: the mass lost in unit time over the final `span`, by default one step. */
export function measuredSpeed(scheme: Scheme, changes: Changes, cells = 400, span?: number): number {
  const setup = { ...STEP, ...changes };
  const { widths, advance } = start(scheme, setup, cells, stepData(setup));
  const last = span ?? setup.dt;
  const before = advance(setup.time - last);
  return advance(last).reduce((lost, u, i) => lost + widths[i] * (before[i] - u), 0) / last;
}

export function trueSpeed(changes: Changes): number {
  return frontSpeed({ ...STEP, ...changes });
}
