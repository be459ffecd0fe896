import type { Check } from '../../harness/check.ts';
import type { Suite } from '../../harness/run/suite.ts';
import type { Solver } from '../../harness/solver.ts';
import { inputsOf } from '../solvers/fingerprint.ts';
import { type SolverSpec, solverOf } from '../solvers/spec.ts';
import { batteryOf, type Keep } from './battery.ts';
import type { Claims } from './claims.ts';
import { keepRun } from './keep.ts';

/** A solver and what is said of it. */
export interface Subject {
  readonly spec: SolverSpec;
  readonly claims: Claims;
}

interface Options {
  readonly subjects: readonly Subject[];
  /** The absolute path of the folder below which failing runs are kept. */
  readonly out?: string;
}

export function verifySuite(options: Options): Suite {
  return { module: import.meta.url, options };
}

export async function checksOf({ subjects, out }: Options): Promise<Check[]> {
  return (await Promise.all(subjects.map((subject) => checksOfSubject(subject, out)))).flat();
}

async function checksOfSubject({ spec, claims }: Subject, out?: string): Promise<Check[]> {
  const solver = await solverOf(spec);
  return checksAbout(spec, claims, batteryOf(solver, claims, keeper(spec, solver, out)));
}

const named = ({ name }: SolverSpec, id: string): string => (name === undefined ? id : `${id}/${name}`);

/** Ends each id in the solver's name, and keys each check by the solver and by all else that `decides` it. */
export function checksAbout(spec: SolverSpec, decides: unknown, checks: readonly Check[]): Check[] {
  const inputs = inputsOf(spec, decides);
  return checks.map((check) => ({ ...check, id: named(spec, check.id), inputs }));
}

export function keeper(spec: SolverSpec, solver: Solver, out?: string): Keep | undefined {
  return out ? async (run, id) => keepRun(spec, solver, run, named(spec, id), out) : undefined;
}
