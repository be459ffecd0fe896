// What an entry of `checks` is judged by: the study that fits its problem, and its budgets.
import { type Check, check } from '../../harness/check.ts';
import { variablesOf } from '../../harness/files/names.ts';
import type { Problem } from '../../harness/problem.ts';
import type { Solver } from '../../harness/solver.ts';
import { errorBudget, workBudget } from '../../harness/studies/budget.ts';
import { claimedOrder, spaceOrder } from '../../harness/studies/order.ts';
import { type Ladder, ladderFor } from '../../harness/studies/refine.ts';
import { RIEMANN_LADDER, riemannStudy } from '../../harness/studies/riemann.ts';
import { timeOrder } from '../../harness/studies/time-order.ts';
import { truthOfProblem } from '../../harness/truth.ts';
import { unknownName } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { fullClaim } from '../verify/battery.ts';
import { type Trial, timeOrderAtInflow, withAnyEnds } from '../verify/trials.ts';
import type { OwnCheck } from './entries.ts';
import { refuse } from './place.ts';

export function vetCheck({ grids, budgets = {}, timeOrder }: OwnCheck, problem: Problem): void {
  const { id, exact, riemann, equation, boundary } = problem;
  if (!exact) refuse('problem', `${id} has no exact solution to measure errors against.`);
  if (problem.time === 0) refuse('problem', `${id} ends at time 0, which leaves nothing to solve.`);
  if (!riemann && truthOfProblem(problem).roughness)
    refuse('problem', `${id} has a jump, and so shows no order. Choose a smooth or a Riemann problem.`);
  if (timeOrder && boundary === 'prescribed')
    refuse('timeOrder', 'Prescribed ends cost a correct method order in time. Judge it with other ends.');
  if (grids?.some((cells, j) => cells !== grids[0] * 2 ** j))
    refuse('grids', 'Each grid must have twice the cells of the one before, as in [64, 128, 256].');
  const { cells, error, work, finest = Infinity } = budgets;
  if (grids?.some((count) => count > finest))
    refuse('budgets.finest', 'This is coarser than the last of grids.');
  const spends = error !== undefined || work !== undefined;
  if (spends && !cells) refuse('budgets.cells', 'Give the grid on which error and work are measured.');
  if (cells && !spends) refuse('budgets', 'Give the most error or work on these cells.');
  if (typeof error !== 'object') return;
  const known = variablesOf(equation);
  if (Object.keys(error).length === 0)
    refuse('budgets.error', `Give a number for one or more of: ${known.join(', ')}.`);
  const stray = Object.keys(error).find((name) => !known.includes(name));
  if (stray !== undefined) refuse('budgets.error', unknownName('variable', stray, known).message);
}

/** The user's grids; or the usual ones, moved down as far as it takes to have three within the budget. */
export function ladderOf({ grids, budgets }: Pick<OwnCheck, 'grids' | 'budgets'>, usual: Ladder): Ladder {
  const enough = grids?.at(-1);
  if (grids && enough) return { first: grids[0], enough, most: budgets?.finest ?? enough };
  const most = budgets?.finest ?? usual.most;
  if (most < 4 * usual.first) {
    const first = Math.floor(most / 4);
    return { first, enough: 4 * first, most };
  }
  const last = usual.first * 2 ** Math.floor(Math.log2(most / usual.first));
  return { first: usual.first, enough: Math.min(usual.enough, last), most };
}

/** The user asked for each by name, so one that cannot run is inconclusive and not merely skipped. */
export function trialsOf(own: OwnCheck, problem: Problem): Trial[] {
  const shared = { label: `config/${own.name}`, problem: () => problem, decides: own.name };
  if (problem.riemann) {
    const ladder = ladderOf(own, RIEMANN_LADDER);
    return [
      {
        ...shared,
        kind: 'riemann',
        run: (solver) => riemannStudy(withAnyEnds(solver, problem), problem, ladder),
      },
    ];
  }
  const full = fullClaim(own.claims);
  const claim = {
    ...full,
    timeOrder: problem.boundary === 'prescribed' ? timeOrderAtInflow(full) : full.timeOrder,
    ladder: ladderOf(own, ladderFor(full.order)),
  };
  // Only fixed steps can show an order in space above that in time.
  const study = full.timeOrder < full.order ? spaceOrder : claimedOrder;
  const kind = problem.source ? 'manufactured' : 'order';
  const inSpace: Trial = { ...shared, kind, run: (solver) => study(solver, problem, claim) };
  if (own.timeOrder === undefined) return [inSpace];
  const inTime = { ...full, ladder: ladderOf(own, ladderFor(full.timeOrder + 2)) };
  return [
    inSpace,
    { ...inSpace, label: `${shared.label}/time`, run: (solver) => timeOrder(solver, problem, inTime) },
  ];
}

export function budgetChecks({ name, budgets = {} }: OwnCheck, solver: Solver, problem: Problem): Check[] {
  const { cells, error, work } = budgets;
  if (!cells) return [];
  const path = `${problem.equation}/config/${name}`;
  const most =
    typeof error === 'number'
      ? Object.fromEntries(LAWS[problem.equation].conserved.map((key) => [key, error]))
      : error;
  const able = problem.riemann ? withAnyEnds(solver, problem) : solver;
  return [
    ...(most ? [check('efficiency', `${path}/error`, () => errorBudget(able, problem, cells, most))] : []),
    ...(work ? [check('efficiency', `${path}/work`, () => workBudget(able, problem, cells, work))] : []),
  ];
}
