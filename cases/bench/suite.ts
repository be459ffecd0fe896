// A user's benchmark as one check, since its solvers are timed in turns.
import { comparison, solverFinding } from '../../harness/bench/findings.ts';
import { sweep } from '../../harness/bench/sweep.ts';
import type { Check } from '../../harness/check.ts';
import type { Problem } from '../../harness/problem.ts';
import type { CheckResult, Finding } from '../../harness/result.ts';
import type { Suite } from '../../harness/run/suite.ts';
import { featuresOf, mendsFor } from '../../harness/simulate.ts';
import type { Solver } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { problemNamed } from '../problems/catalogue.ts';
import type { Settings } from '../problems/family.ts';
import { type SolverSpec, solverOf } from '../solvers/spec.ts';

interface Options {
  readonly problem: string;
  readonly set?: Settings;
  readonly specs: readonly SolverSpec[];
  readonly cells: readonly number[];
  readonly courant?: readonly number[];
  readonly error?: number;
  readonly variable?: string;
}

/** The comparison, carrying each solver's own result back from the thread. */
export interface BenchFinding extends Finding {
  readonly parts?: readonly CheckResult[];
}

const ROUNDS = 7;

export function benchSuite(options: Options): Suite {
  return { module: import.meta.url, options };
}

export async function checksOf(options: Options): Promise<Check[]> {
  const { cells, courant, error } = options;
  const problem = problemNamed(options.problem, options.set);
  if (!problem.exact)
    throw new InputError(`${options.problem} has no exact solution to measure errors by. Choose another.`);
  const { conserved, primitive } = LAWS[problem.equation];
  const names = [...new Set([...conserved, ...primitive])];
  const variable = lookUp('variable', options.variable ?? names[0], names, String);
  const solvers = await solversFor(options.problem, problem, options.specs);

  const id = `efficiency/${options.problem}`;
  const run = async (): Promise<BenchFinding> => {
    const entrants = solvers.map((solver) => ({ solver, cells, courant }));
    const sweeps = await sweep(problem, entrants, ROUNDS);
    const parts = sweeps.map(
      (one): CheckResult => ({
        id: `${id}/${one.solver.id}`,
        kind: 'efficiency',
        ...solverFinding(one, variable),
        seconds: one.levels.reduce((sum, { seconds = 0 }) => sum + seconds, 0),
      }),
    );
    return { ...comparison(sweeps, variable, error), parts };
  };
  return [{ id, kind: 'efficiency', exclusive: true, run }];
}

/** Refuses a solver that lacks what the problem needs. */
export async function solversFor(
  name: string,
  problem: Problem,
  specs: readonly SolverSpec[],
): Promise<Solver[]> {
  const solvers = await Promise.all(specs.map(solverOf));
  for (const solver of solvers) {
    const mends = mendsFor(solver, featuresOf(problem));
    if (mends.length > 0) throw new InputError(`${solver.id} cannot run ${name}: ${mends.join(' and ')}.`);
  }
  return solvers;
}
