// Budgets on one grid, with steps of the solver's own choice. Seconds belong to a machine, and have none.
import { measure } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Finding } from '../result.ts';
import type { Solver } from '../solver.ts';
import { short } from '../words.ts';

/** `most` is the L1 error allowed in each variable that it names. */
export async function errorBudget(
  solver: Solver,
  problem: Problem,
  cells: number,
  most: Readonly<Record<string, number>>,
): Promise<Finding> {
  const { level } = await measure(solver, problem, { cells });
  const variables = Object.keys(most);
  const criteria = variables.map((name) => {
    const { l1 } = level.errors[name];
    const passed = l1 <= most[name];
    const detail = `is ${short(l1)}, ${passed ? 'within' : 'over'} its budget of ${most[name]}`;
    return { name: `L1 error of ${name}`, passed, detail };
  });
  const { name, passed, detail } = criteria.find((criterion) => !criterion.passed) ?? criteria[0];
  const message = `On ${cells} cells the ${name} ${detail}.`;
  return { verdict: passed ? 'pass' : 'fail', message, variables, criteria, levels: [level] };
}

/** `most` counts evaluations of the right-hand side. */
export async function workBudget(
  solver: Solver,
  problem: Problem,
  cells: number,
  most: number,
): Promise<Finding> {
  const { level } = await measure(solver, problem, { cells });
  if (!level.evaluations)
    return {
      verdict: 'skipped',
      message: 'The solver counts no evaluations of its right-hand side, so its work is unknown.',
    };
  const passed = level.evaluations <= most;
  const message = `On ${cells} cells the solver takes ${level.evaluations} evaluations, ${passed ? 'within' : 'over'} its budget of ${most}.`;
  return { verdict: passed ? 'pass' : 'fail', message, levels: [level] };
}
