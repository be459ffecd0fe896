// The solvers on which the battery itself is measured.
import type { Cause } from '../../harness/result.ts';
import type { Run, Solver } from '../../harness/solver.ts';
import { variant } from '../solvers/catalogue.ts';
import type { Scheme } from '../solvers/core.ts';
import { subjectOf } from '../verify/battery.ts';
import type { Claims } from '../verify/claims.ts';

export interface Specimen {
  /** EQUATION/NAME. */
  readonly id: string;
  readonly solver: Solver;
  readonly claims: Claims;
}

/** A solver that breaks its claims through one mistake. */
export interface Fault extends Specimen {
  /** One sentence. */
  readonly mistake: string;
  /** What a numerical analyst would name, knowing the mistake. It is never taken from the battery's answer. */
  readonly cause: Cause;
}

export function specimen(name: string, claims: Claims, solver: Solver): Specimen {
  const id = `${subjectOf(claims)}/${name}`;
  return { id, claims, solver: { ...solver, id } };
}

export function fault(name: string, cause: Cause, mistake: string, claims: Claims, solver: Solver): Fault {
  return { ...specimen(name, claims, solver), mistake, cause };
}

export type Change = (scheme: Scheme, run: Run) => Partial<Scheme>;

/** The core solver `id` with some of its parts replaced, by parts that may depend on the run. */
export function altered(id: string, change: Change): Solver {
  return {
    id,
    values: 'averages',
    solve: (run) => variant(id, id, (scheme) => change(scheme, run)).solve(run),
  };
}

/** The solver, given another run than the one that was asked for. */
export function misreading(solver: Solver, change: (run: Run) => Partial<Run>): Solver {
  return {
    ...solver,
    extensions: undefined,
    solvePlane: undefined,
    solve: (run) => solver.solve({ ...run, ...change(run) }),
  };
}
