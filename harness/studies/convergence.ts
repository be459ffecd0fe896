// Convergence to an exact solution with jumps, kinks or shores, at which no scheme shows its order.
import { LAWS } from '../../references/laws.ts';
import { judgeConvergence } from '../analysis/convergence.ts';
import { offsetInLimit } from '../analysis/limit.ts';
import { type Measured, type Measurement, measure, pictures, unlessTooCoarse } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { short } from '../words.ts';
import type { Ladder, View } from './refine.ts';

const ROUGH_LADDER: Ladder = { first: 100, enough: 400, most: 1600 };

/** The L1 error must fall at least as fast as that of a monotone scheme, and towards zero. */
export function converges(solver: Solver, problem: Problem, ladder = ROUGH_LADDER): Promise<Finding> {
  const variables = LAWS[problem.equation].conserved;
  return convergesWith<Measurement>(
    { draw: (runs) => ({ profiles: pictures(runs[0], variables) }) },
    ladder,
    variables,
    (cells) => measure(solver, problem, { cells }),
  );
}

/** The same in any dimension. The ladder counts the cells along x. */
export async function convergesWith<Run extends Measured>(
  view: View<Run>,
  ladder: Ladder,
  variables: readonly string[],
  measureOn: (cells: number) => Promise<Run>,
): Promise<Finding> {
  const runs: Run[] = [];
  for (let cells = ladder.first; ; cells *= 2) {
    const finest = await measureOn(cells);
    runs.push(finest);
    const last = 2 * cells > ladder.most;
    if (cells < ladder.enough && !last) continue;

    const levels = runs.map(({ level }) => level);
    const finding = {
      ...judgeConvergence(levels, variables, 'jump'),
      ...view.draw(runs),
    };
    const offset = offsetInLimit(runs, variables, 1);
    if (finding.verdict === 'pass' && !offset) return unlessTooCoarse(finding, finest);
    // The place of a jump in its cell scatters the errors, so only the finest grids may condemn a solver.
    if (!last) continue;
    if (!offset) return finding.verdict === 'fail' ? { ...finding, cause: 'wrong-equation' } : finding;
    const message = `The error of ${offset.variable} tends to ${short(offset.size)} in L1, not to 0: the solver converges to another solution.`;
    return { ...finding, verdict: 'fail', cause: 'wrong-equation', message };
  }
}
