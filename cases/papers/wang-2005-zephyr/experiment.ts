// One row of one of the report's tables, computed.
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Reading } from '../../../harness/result.ts';
import { runOf } from '../../../harness/simulate.ts';
import type { Fields, Solver } from '../../../harness/solver.ts';
import { allVariables } from '../../../harness/variables.ts';
import { type ErrorTable, type Row, SIGMA, TABLES } from '../../../references/published/wang-2005-zephyr.ts';
import { Breakdown } from '../../../src/time/march.ts';
import { memoizedBy } from '../../memoized.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { FINE_SOLUTIONS } from './fine-solutions.ts';
import { C, type Variant, zephyr } from './solvers.ts';

/** In the order of the printed columns. */
export const COLUMNS = ['pressure', 'density', 'velocity'] as const;

export interface Trial {
  /** By column; absent if the run broke down. */
  readonly errors?: readonly number[];
  readonly evaluations: number;
}

export const table = (number: number): ErrorTable => TABLES[number - TABLES[0].number];

export function printedRow({ number, rows }: ErrorTable, theta: number): Row {
  const row = rows.find(([own]) => own === theta);
  if (!row) throw new Error(`table ${number} prints no numbers at theta ${theta}`);
  return row;
}

/** The printed CPU time of one table over that of another, to the three digits that they warrant. */
export function secondsRatio(above: number, below: number, theta: number): number {
  const [a, b] = [above, below].map((number) => printedRow(table(number), theta)[4]);
  return Number((a / b).toPrecision(3));
}

export const courantOf = ({ r, m }: ErrorTable, theta: number): number => theta * SIGMA[r][m] * C;

export const reading = ({ errors }: Trial, column: number): Reading => errors?.[column] ?? 'unstable';

/** NaN if the run broke down, so that no inequality holds. */
export const errorOf = ({ errors }: Trial, column: number): number => errors?.[column] ?? Number.NaN;

/** The values at the centres of `cells` cells, which an odd ratio of the grids makes centres of `fine` too. */
export function atCentres(fine: ArrayLike<number>, cells: number): Float64Array {
  const stride = fine.length / cells;
  return Float64Array.from({ length: cells }, (_, i) => fine[i * stride + (stride - 1) / 2]);
}

/** The report's reference solution, from 50000 cells. */
export function reference(problem: 1 | 2, cells: number): Fields {
  const unpacked = (text: string): number[] =>
    text.split(' ').flatMap((run) => {
      const [value, count = 1] = run.split('*').map(Number);
      return Array(count).fill(value);
    });
  return Object.fromEntries(
    COLUMNS.map((name) => [name, atCentres(unpacked(FINE_SOLUTIONS[problem][name]), cells)]),
  );
}

/** The relative L2 errors of section 5.1, by column. */
export function relativeErrors(computed: Fields, truth: Fields): number[] {
  return COLUMNS.map(
    (name) =>
      Math.hypot(...truth[name].map((value, i) => computed[name][i] - value)) / Math.hypot(...truth[name]),
  );
}

export async function solution(
  solver: Solver,
  number: 1 | 2,
  cells: number,
  courant: number,
): Promise<{ fields: Fields; evaluations: number }> {
  const problem = problemNamed(`zephyr${number}`);
  const { fields, evaluations = Number.NaN } = await solver.solve(
    runOf(problem, { cells, courant }, 'averages'),
  );
  return {
    fields: allVariables(problem, fields, uniformMesh(problem.domain, cells), 'averages'),
    evaluations,
  };
}

/** Only a breakdown counts as unstable: any other error is a fault, and must not confirm a printed "unstable". */
export async function trialOf(solver: Solver, setting: ErrorTable, theta: number): Promise<Trial> {
  const { problem, cells } = setting;
  try {
    const { fields, evaluations } = await solution(solver, problem, cells, courantOf(setting, theta));
    return { errors: relativeErrors(fields, reference(problem, cells)), evaluations };
  } catch (error) {
    if (error instanceof Breakdown) return { evaluations: Number.NaN };
    throw error;
  }
}

/** Tables, errata and conclusions rest on the same runs, which each thread makes once. */
const trialOnce = memoizedBy(
  (solver, { problem, cells }, theta) => [solver.id, problem, cells, theta].join(),
  trialOf,
);

export function trial(variant: Variant, setting: ErrorTable, theta: number): Promise<Trial> {
  return trialOnce(zephyr(variant, setting.r, setting.m), setting, theta);
}
