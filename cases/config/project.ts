// From a config's data to what it asks for.
import { dirname } from 'node:path';
import type { Problem } from '../../harness/problem.ts';
import { InputError, lookUp, unknownName } from '../../references/input-error.ts';
import { PROBLEMS } from '../problems/catalogue.ts';
import { batteryEquation, type Claims } from '../verify/claims.ts';
import { vetCheck } from './checks.ts';
import type { NamedProblem, OwnCheck, OwnSolver, OwnTiming, Project } from './entries.ts';
import { at, refuse } from './place.ts';
import { problemOf, vetProblem } from './problem.ts';
import { type CheckEntry, CONFIG, type Config, type SolverEntry } from './schema.ts';
import { claimsOf, specOf } from './subject.ts';

export function projectOf(data: unknown, file: string): Project {
  const config = validated(data, file);
  const each = <Entry, T>(
    key: string,
    entries: Record<string, Entry> | undefined,
    make: (entry: Entry, name: string) => T,
  ): T[] =>
    Object.entries(entries ?? {}).map(([name, entry]) =>
      at(`${file}, ${key}.${name}`, () => make(entry, name)),
    );

  const solvers = each('solvers', config.solvers, (entry, name) =>
    ownSolver({ ...entry, timeout: entry.timeout ?? config.budgets?.timeout }, name, file),
  );
  if (solvers.length === 0)
    throw new InputError(`${file}, solvers: Expected one solver or more, each under its name.`);
  const problems = [
    ...each('problems', config.problems, (entry, name): NamedProblem => {
      vetProblem({ ...entry, name });
      return { ...entry, name };
    }),
    ...PROBLEMS.map(({ id }) => ({ name: id, builtIn: id })),
  ];

  const problemCalled = (name: string): NamedProblem =>
    at('.problem', () => lookUp('problem', name, problems, (problem) => problem.name));
  function solverFor({ id, equation }: Problem, key: string, name: string): OwnSolver {
    const solver = solvers.find(({ spec }) => spec.name === name);
    if (!solver) refuse(key, unknownName('solver', name, Object.keys(config.solvers)).message);
    const own = config.solvers[name].equation;
    if (own !== equation) refuse(key, `${name} solves ${own}, but ${id} is a problem of ${equation}.`);
    return solver;
  }

  const checks = each('checks', config.checks, (entry, name): OwnCheck => {
    const named = problemCalled(entry.problem);
    const problem = problemOf(named);
    const solver = solverFor(problem, 'solver', entry.solver);
    const { budgets, grids, tier, timeOrder } = entry;
    const { timeout } = budgets ?? {};
    const finest = budgets?.finest ?? (grids ? undefined : config.budgets?.finest);
    const check: OwnCheck = {
      ...{ name, grids, tier, timeOrder, problem: named },
      solver: timeout ? { ...solver, spec: { ...solver.spec, timeout } } : solver,
      claims: claimsOn(problem, config.solvers[entry.solver], entry),
      budgets: { ...budgets, finest },
    };
    vetCheck(check, problem);
    return check;
  });
  const timings = each('timings', config.timings, (entry, name): OwnTiming => {
    const named = problemCalled(entry.problem);
    const problem = problemOf(named);
    const reference = solverFor(problem, 'reference', entry.reference);
    return {
      ...entry,
      name,
      problem: named,
      reference,
      candidate: solverFor(problem, 'candidate', entry.candidate),
    };
  });
  return { file, solvers, checks, timings };
}

function validated(data: unknown, file: string): Config {
  const parsed = CONFIG.safeParse(data);
  if (parsed.success) return parsed.data;
  // A misspelt key also leaves the right one missing, and is the better thing to say.
  const { issues } = parsed.error;
  const { path, message } = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  throw new InputError(
    `${file}${path.length > 0 ? `, ${path.join('.')}` : ''}: ${message.replace(/\.?$/, '.')}`,
  );
}

function ownSolver(entry: SolverEntry, name: string, file: string): OwnSolver {
  const { battery = true, claims = [] } = entry;
  if (!battery && claims.length > 0)
    refuse('claims', 'Only the battery judges these. Remove them, or battery: false.');
  if (battery) batteryEquation(claimsOf(entry));
  return {
    spec: { ...specOf(entry, dirname(file)), name },
    claims: battery ? claimsOf(entry) : undefined,
    origin: `${file}, solvers.${name}`,
  };
}

function claimsOn({ equation, riemann }: Problem, solver: SolverEntry, check: CheckEntry): Claims {
  const stated = (['order', 'timeOrder'] as const).find((key) => check[key] !== undefined);
  if (riemann && stated)
    refuse(
      stated,
      'A Riemann problem is judged by its waves, on which no scheme shows its order. Leave this key out.',
    );
  const order =
    check.order ??
    solver.order ??
    (riemann ? 1 : refuse('order', 'Give the order that the solver should have in space.'));
  return { equation, order, timeOrder: check.timeOrder ?? solver.timeOrder, maxCourant: solver.maxCourant };
}
