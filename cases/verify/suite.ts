import type { Check } from '../../harness/check.ts';
import type { Suite } from '../../harness/run/suite.ts';
import { InputError } from '../../references/input-error.ts';
import { inputsOf } from '../solvers/fingerprint.ts';
import { type SolverSpec, solverOf } from '../solvers/spec.ts';
import { batteryOf, type Keep } from './battery.ts';
import type { Claims } from './claims.ts';
import { keepRun } from './keep.ts';

/** A solver and what is said of it. */
export interface Subject {
  readonly spec: SolverSpec;
  readonly claims: Claims;
  /** Where it was stated, for errors: a config and its key. */
  readonly origin?: string;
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

async function checksOfSubject({ spec, claims, origin }: Subject, out?: string): Promise<Check[]> {
  const solver = await solverOf(spec).catch((error: unknown) => {
    throw origin && error instanceof InputError ? new InputError(`${origin}: ${error.message}`) : error;
  });
  const named = (id: string): string => (spec.name === undefined ? id : `${id}/${spec.name}`);
  const keep: Keep | undefined = out
    ? async (run, id) => keepRun(spec, solver, run, named(id), out)
    : undefined;
  const inputs = inputsOf(spec, claims);
  return batteryOf(solver, claims, keep).map((check) => ({ ...check, id: named(check.id), inputs }));
}
