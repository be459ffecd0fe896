import { timingGate } from '../../harness/bench/timing-gate.ts';
import { type Check, check } from '../../harness/check.ts';
import type { Suite } from '../../harness/run/suite.ts';
import type { Solver } from '../../harness/solver.ts';
import { InputError } from '../../references/input-error.ts';
import { solverOf } from '../solvers/spec.ts';
import { batteryOf, examiner } from '../verify/battery.ts';
import { checksAbout, keeper } from '../verify/suite.ts';
import { budgetChecks, trialsOf } from './checks.ts';
import type { OwnCheck, OwnSolver, OwnTiming, Project } from './entries.ts';
import { placed } from './place.ts';
import { problemOf } from './problem.ts';

interface Options {
  readonly project: Project;
  /** The absolute path of the folder below which failing runs are kept. */
  readonly out?: string;
}

export function configSuite(options: Options): Suite {
  return { module: import.meta.url, options };
}

export async function checksOf({ project, out }: Options): Promise<Check[]> {
  const groups = await Promise.all([
    ...project.solvers.map((solver) => battery(solver, out)),
    ...project.checks.map((own) => ownChecks(own, out)),
    ...project.timings.map(timing),
  ]);
  const checks = groups.flat();
  if (checks.length === 0)
    throw new InputError(
      `${project.file}: There is nothing to check. Add checks or timings, or remove battery: false.`,
    );
  return checks;
}

function open({ spec, origin }: OwnSolver): Promise<Solver> {
  return solverOf(spec).catch((error: unknown) => {
    throw placed(origin, error);
  });
}

async function battery(own: OwnSolver, out?: string): Promise<Check[]> {
  const { spec, claims } = own;
  const solver = await open(own);
  return claims ? checksAbout(spec, claims, batteryOf(solver, claims, keeper(spec, solver, out))) : [];
}

async function ownChecks(own: OwnCheck, out?: string): Promise<Check[]> {
  const {
    solver: { spec },
    ...decides
  } = own;
  const solver = await open(own.solver);
  const problem = problemOf(own.problem);
  const studies = trialsOf(own, problem).map(examiner(solver, own.claims, keeper(spec, solver, out)));
  const checks = [...studies, ...budgetChecks(own, solver, problem)].map((made) => ({
    ...made,
    tier: own.tier,
  }));
  return checksAbout(spec, decides, checks);
}

/** It has no inputs, and so is never cached: seconds depend on the machine as it is now. */
async function timing(own: OwnTiming): Promise<Check> {
  const { name, cells, effect, tier } = own;
  const [reference, candidate] = await Promise.all([own.reference, own.candidate].map(open));
  const run: Check['run'] = () => timingGate(reference, candidate, problemOf(own.problem), { cells, effect });
  return { ...check('efficiency', `timing/${name}/${candidate.id}`, run, tier), exclusive: true };
}
