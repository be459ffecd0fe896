// Flows with shocks: runs, a fine run to measure them by where there is no exact solution, and what can be read from them.
import { errorNorms, integral, roundOff } from '../../harness/analysis/norms.ts';
import { SolverFailure } from '../../harness/check.ts';
import type { Measurement } from '../../harness/measure.ts';
import { type Mesh, sampleFields } from '../../harness/mesh.ts';
import type { Problem } from '../../harness/problem.ts';
import type { Criterion, Figure } from '../../harness/result.ts';
import { type Resolution, simulate } from '../../harness/simulate.ts';
import type { Fields, Solver, Values } from '../../harness/solver.ts';
import { allVariables } from '../../harness/variables.ts';
import { short } from '../../harness/words.ts';
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { withinPercent } from './compare.ts';
import { criterion } from './paper.ts';

export const INDEPENDENT = withinPercent(
  10,
  'The paper prints no errors. These come from another code, with its own unstated choices.',
);
export const ALIKE = withinPercent(10, 'A difference of this size cannot be seen in a figure.');

export const PRIMITIVES = ['density', 'velocity', 'pressure'] as const;

export interface Drawn {
  readonly name: string;
  readonly x: Float64Array;
  readonly fields: Fields;
}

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

export async function fateOf(run: Promise<unknown>): Promise<'runs' | 'breaks down'> {
  try {
    await run;
    return 'runs';
  } catch (error) {
    if (error instanceof SolverFailure) return 'breaks down';
    throw error;
  }
}

/** Limited slopes, so that the fine run shares no reconstruction with the WENO schemes that it judges. */
export const FINE = 'mc+hllc+ssprk2';

const fineRuns = new Map<string, Promise<ShockRun>>();

/** Made once in a thread. Problems are told apart by id, time, domain and parameters: vary no other setting. */
export function fineRun(problem: Problem, cells: number): Promise<ShockRun> {
  const key = JSON.stringify([problem.id, problem.time, problem.domain, problem.parameters, cells]);
  const run = fineRuns.get(key) ?? shockRun('fine run', solverNamed(FINE), problem, { cells });
  fineRuns.set(key, run);
  return run;
}

/** Fine averages on a grid whose count divides theirs: the mean over each cell, or over the fine cells at its centre. */
export function coarsen(fine: Float64Array, cells: number, values: Values = 'averages'): Float64Array {
  const ratio = fine.length / cells;
  if (!Number.isInteger(ratio)) throw new RangeError(`${cells} cells do not divide ${fine.length}`);
  const margin = values === 'points' ? Math.floor((ratio - 1) / 2) : 0;
  return Float64Array.from({ length: cells }, (_, i) => {
    const part = fine.subarray(i * ratio + margin, (i + 1) * ratio - margin);
    return part.reduce((sum, value) => sum + value / part.length, 0);
  });
}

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

/** A fine run on fewer cells, to keep a figure small. */
export function outline({ name, x, fields }: Drawn, cells: number): Drawn {
  const columns = Object.entries(fields).map(([variable, column]) => [variable, coarsen(column, cells)]);
  return { name, x: coarsen(x, cells), fields: Object.fromEntries(columns) };
}

/** The reference as a line, and the runs as dots. */
export function profileFigure(
  caption: string,
  variable: string,
  reference: Drawn,
  runs: readonly Drawn[],
): Figure {
  return {
    caption,
    x: { label: 'x' },
    y: { label: variable },
    series: [reference, ...runs].map(({ name, x, fields }, j) => ({
      name,
      draw: j === 0 ? 'line' : 'dots',
      points: Array.from(
        x,
        (at, i) => [Number(at.toPrecision(6)), Number(fields[variable][i].toPrecision(5))] as const,
      ),
    })),
  };
}

/** A figure for each of density, velocity and pressure, under the paper's `numbers`. */
export function primitiveFigures(
  numbers: readonly (number | string)[],
  what: string,
  reference: Drawn,
  runs: readonly Drawn[],
): Figure[] {
  return PRIMITIVES.map((variable, k) =>
    profileFigure(`Figure ${numbers[k]}: ${variable} of ${what}`, variable, reference, runs),
  );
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
