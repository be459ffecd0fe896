import { measure } from '../../../harness/measure.ts';
import type { Problem } from '../../../harness/problem.ts';
import type { Level } from '../../../harness/result.ts';
import type { Solver } from '../../../harness/solver.ts';
import { memoizedBy } from '../../memoized.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { HERMITE_FLUXES } from '../../solvers/hermite-difference.ts';

export type Name = keyof typeof HERMITE_FLUXES;
export const NAMES = Object.keys(HERMITE_FLUXES) as Name[];

export const asPrinted = (name: Name): Solver => solverNamed(`hweno5-${name.toLowerCase()}`);
export const safeguarded = (name: Name): Solver => solverNamed(`hweno5-${name.toLowerCase()}-positive`);

/** One after another, so that a time belongs to one run. */
export async function eachOf<T, R>(items: readonly T[], run: (item: T) => Promise<R>): Promise<R[]> {
  const results: R[] = [];
  for (const item of items) results.push(await run(item));
  return results;
}

export const laxTube = (): Problem => problemNamed('lax', { domain: [-5, 5], jump: 0, time: 1.3 });

/**
 * Section 3.1. The paper gives no step; with C h^(5/3) over the largest speed, the error of ssprk3 is of fifth order too.
 * C is 0.2. From 160 cells on it is 0.6, to save time: ssprk3 then errs by 0.018 h⁵, about 1% of the least printed error.
 */
export async function smoothWave(solver: Solver, cells: number): Promise<Level> {
  const problem = problemNamed('density-wave', { domain: [0, 2], time: 2, amplitude: 0.2 });
  const courant = (cells < 160 ? 0.2 : 0.6) * (2 / cells) ** (2 / 3);
  return (await measure(solver, problem, { cells, courant })).level;
}

/** Of the scheme as printed. */
export const levelOf = memoizedBy(
  (name, cells) => `${name}/${cells}`,
  (name: Name, cells: number): Promise<Level> => smoothWave(asPrinted(name), cells),
);

export const l1 = ({ errors }: Level): number => errors.density.l1;
