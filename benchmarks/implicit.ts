import { problemNamed } from '../cases/problems/catalogue.ts';
import { runOf } from '../harness/simulate.ts';
import { type Goal, leastOf, timeCore } from './measure.ts';

const CELLS = [1e3, 1e4, 1e5];

/** Cells times steps: the same on every grid, so that compilation weighs on none more than another. */
const WORK = 5e5;

/** Each grid takes the same step, so the Courant number grows with the cells. Set-up is included. */
export async function implicitGrowth(id = 'implicit-strang'): Promise<Goal[]> {
  const dt = 0.01;
  const [small, ...larger] = await leastOf(
    2,
    CELLS.map((cells) => {
      const steps = WORK / cells;
      const run = { ...runOf(problemNamed('advection-wave'), { cells }, 'points'), dt, time: steps * dt };
      return async () => (1e9 * (await timeCore(id, run)).seconds) / (cells * steps);
    }),
  );
  return larger.map((cost, j) => ({
    name: `${id}: cost per cell, 1e${j + 4} over 1e3 cells`,
    value: cost / small,
    limit: 2,
    detail: `${cost.toFixed(0)} ns and ${small.toFixed(0)} ns a step`,
  }));
}
