// Flows with shocks: runs, a fine run to measure them by where there is no exact solution, and what can be read from them.
import { errorNorms, integral, roundOff } from '../../../harness/analysis/norms.ts';
import type { Measurement } from '../../../harness/measure.ts';
import { type Mesh, sampleFields } from '../../../harness/mesh.ts';
import type { Problem } from '../../../harness/problem.ts';
import type { Criterion } from '../../../harness/result.ts';
import { type Resolution, simulate } from '../../../harness/simulate.ts';
import type { Fields, Solver, Values } from '../../../harness/solver.ts';
import { allVariables } from '../../../harness/variables.ts';
import { short } from '../../../harness/words.ts';
import { LAWS } from '../../../references/laws.ts';
import { profileOf } from '../../../references/profile.ts';
import { memoizedBy } from '../../memoized.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { withinPercent } from '../compare.ts';
import { criterion } from '../paper.ts';
import { coarsen, type Drawn, PRIMITIVES } from './profiles.ts';

export const INDEPENDENT = withinPercent(
  10,
  'The paper prints no errors. These come from another code, with its own unstated choices.',
);
export const ALIKE = withinPercent(10, 'A difference of this size cannot be seen in a figure.');

/** Its fields include velocity and pressure. */
export interface ShockRun extends Drawn {
  readonly mesh: Mesh;
  readonly values: Values;
  readonly initial: Fields;
  readonly steps?: number;
  readonly evaluations?: number;
  readonly seconds: number;
}

export async function shockRun(
  name: string,
  solver: Solver,
  problem: Problem,
  resolution: Resolution,
): Promise<ShockRun> {
  const { mesh, fields, run, steps, evaluations, seconds } = await simulate(solver, problem, resolution);
  const { values } = solver;
  return {
    ...{ name, mesh, values, steps, evaluations, seconds },
    x: mesh.x,
    initial: run.initial,
    fields: allVariables(problem, fields, mesh, values),
  };
}

/** Limited slopes, so that the fine run shares no reconstruction with the WENO schemes that it judges. */
export const FINE = 'mc+hllc+ssprk2';

/** Made once in a thread. Problems are told apart by id, time, domain and parameters: vary no other setting. */
export const fineRun = memoizedBy(
  ({ id, time, domain, parameters }, cells) => JSON.stringify([id, time, domain, parameters, cells]),
  (problem: Problem, cells: number): Promise<ShockRun> =>
    shockRun('fine run', solverNamed(FINE), problem, { cells }),
);

/** The mean absolute difference in density. */
export function distance({ fields, mesh, values }: ShockRun, fine: ShockRun): number {
  return errorNorms(fields.density, coarsen(fine.fields.density, mesh.x.length, values), mesh).l1;
}

/** The centre of the first or the last cell whose pressure is above `level`, within an interval; NaN if none is. */
export function shockPlace(
  { x, fields }: Drawn,
  level: number,
  which: 'first' | 'last',
  [from, to]: readonly number[] = [-Infinity, Infinity],
): number {
  const behind = x.filter((at, i) => from <= at && at < to && fields.pressure[i] > level);
  return behind.at(which === 'first' ? 0 : -1) ?? NaN;
}

/** The largest density, and where it is. */
export function peakOf({ x, fields }: Drawn): { readonly density: number; readonly at: number } {
  const i = fields.density.reduce((top, value, j, all) => (value > all[top] ? j : top), 0);
  return { density: fields.density[i], at: x[i] };
}

/** Positivity, and the conservation of mass and energy between walls. */
export function soundness({ name, fields, initial, mesh, steps }: ShockRun): Criterion[] {
  const least = Math.min(...fields.density, ...fields.pressure);
  const drift = Math.max(
    ...['density', 'energy'].map((k) => Math.abs(integral(fields[k], mesh) / integral(initial[k], mesh) - 1)),
  );
  return [
    criterion(`least density or pressure of ${name}`, least > 0, `is ${short(least)}`),
    criterion(`drift in mass and energy of ${name}`, drift <= roundOff(1, steps), `is ${short(drift)}`),
  ];
}

/**
 * L1 errors against the averages of the exact density, velocity and pressure. The harness divides the averages of
 * momentum and density instead, which differs in the cell of a shock by a tenth of the whole error in velocity.
 */
export function primitiveErrors(
  { exact, initial, time, parameters }: Problem,
  { computed, mesh }: Measurement,
): number[] {
  const { at } = exact?.(time) ?? initial;
  const primitive = profileOf((x) => LAWS.euler.toPrimitive(at(x), parameters));
  const reference = sampleFields(primitive, PRIMITIVES, mesh, 'averages');
  return PRIMITIVES.map((name) => errorNorms(computed[name], reference[name], mesh).l1);
}
