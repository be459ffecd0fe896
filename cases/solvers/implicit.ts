// Implicit schemes on cubic B-splines, for periodic problems: relaxation by each splitting, and Crank-Nicolson.
import { Unsupported } from '../../harness/check.ts';
import type { Run, Solution } from '../../harness/solver.ts';
import { LAWS } from '../../references/laws.ts';
import type { Line } from '../../src/grids/line.ts';
import type { Setup } from '../../src/schemes/finite-volume.ts';
import {
  type Balance,
  type Source,
  type SplineScheme,
  Splines,
} from '../../src/schemes/implicit-relaxation/balance.ts';
import { implicitRelaxation } from '../../src/schemes/implicit-relaxation/line.ts';
import { SPLITTINGS, type Splitting } from '../../src/schemes/implicit-relaxation/splitting.ts';
import { galerkinCrankNicolson } from '../../src/schemes/implicit-relaxation/unrelaxed.ts';
import { ITERATIONS } from '../../src/time/crank-nicolson.ts';
import { type Schedule, stepThrough } from '../../src/time/march.ts';
import { setupOf } from './core.ts';
import type { NamedSolver } from './ids.ts';

/** Accuracy sets the step, not stability. This one is ten times that of the explicit schemes. */
export const IMPLICIT_COURANT = 4;

export interface ImplicitMethod {
  readonly id: string;
  readonly description: string;
  /** It has an α, for which 0 follows the fastest wave. */
  readonly relaxes?: boolean;
  start(balance: Balance, splines: Splines, U: Line, alpha: number): SplineScheme;
}

function relaxationBy(splitting: Splitting): ImplicitMethod {
  return {
    id: `implicit-${splitting.name}`,
    description: `implicit relaxation of order ${splitting.order} on cubic B-splines, for periodic ends`,
    relaxes: true,
    start: (balance, splines, U, alpha) => implicitRelaxation(balance, splines, U, splitting, alpha),
  };
}

export const IMPLICIT_METHODS: readonly ImplicitMethod[] = [
  ...SPLITTINGS.map(relaxationBy),
  ...ITERATIONS.map(
    (iteration): ImplicitMethod => ({
      id: `crank-nicolson-${iteration}`,
      description: `Crank-Nicolson (${iteration}) on cubic B-splines, for periodic ends`,
      start: (balance, splines, U) => galerkinCrankNicolson(balance, splines, U, iteration),
    }),
  ),
];

export interface ImplicitRun extends Schedule, Pick<Run, 'x' | 'initial'> {
  readonly variables: readonly string[];
  readonly h: number;
  readonly alpha: number;
}

export interface ImplicitSolution extends Solution {
  readonly steps: number;
  readonly factorisations: number;
}

/** From point values at `x`, to point values there. */
export function solveImplicitly(
  method: ImplicitMethod,
  balance: Balance,
  run: ImplicitRun,
): ImplicitSolution {
  const splines = new Splines(run.x, run.h);
  const U = run.variables.map((name) => Float64Array.from(run.initial[name]));
  for (const values of U) splines.interpolate(values);
  const scheme = method.start(balance, splines, U, run.alpha);
  const steps = stepThrough(run, scheme);
  const fields = Object.fromEntries(run.variables.map((name, k) => [name, splines.atKnots(scheme.U[k])]));
  return { fields, steps, factorisations: scheme.factorisations() };
}

/** Forcing is known at the knots, and a spline carries it to the Gauss points. */
function interpolated(forcing: NonNullable<Setup['forcing']>, size: number, splines: Splines): Source {
  const rate = new Float64Array(size * splines.size);
  const rows = Array.from({ length: size }, (_, k) =>
    rate.subarray(k * splines.size, (k + 1) * splines.size),
  );
  return (_q, t, g) => {
    forcing(t, rate.fill(0));
    for (const row of rows) splines.interpolate(row);
    splines.evaluateAll(rows, g);
  };
}

function implicitSolver(method: ImplicitMethod): NamedSolver {
  const { id, description } = method;
  const unfit = (reason: string): Unsupported =>
    new Unsupported(`${id} is for periodic conservation laws, and ${reason}. Try the problem density-wave.`);
  const solve = (run: Run): Solution => {
    const { equation: law, h, bed, forcing } = setupOf(run);
    if (run.boundary !== 'periodic') throw unfit('this problem is not periodic');
    if (law.stiff) throw unfit(`the equation ${run.equation} has a stiff source of its own`);
    if (bed?.some((z) => z !== bed[0])) throw unfit('this problem has a bed that is not flat');
    const source = forcing && ((splines: Splines) => interpolated(forcing, law.size, splines));
    const { courant = IMPLICIT_COURANT } = run;
    const variables = LAWS[run.equation].conserved;
    const { fields, steps } = solveImplicitly(
      method,
      { law, source },
      { ...run, courant, variables, h, alpha: 0 },
    );
    return { fields, steps };
  };
  return { id, description, values: 'points', solve };
}

export const IMPLICIT_SOLVERS = IMPLICIT_METHODS.map(implicitSolver);
