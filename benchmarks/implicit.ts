import { problemNamed } from '../cases/problems/catalogue.ts';
import { runOf } from '../harness/simulate.ts';
import { type Goal, leastOf, timeCore } from './measure.ts';

const CELLS = [1e3, 1e4, 1e5];

/** Cells times steps: the same on every grid, so that compilation weighs on none more than another. */
const WORK = 2e6;

/** Each grid takes the same step, so the Courant number grows with the cells. */
const DT = 0.01;

async function seconds(cells: number, steps: number): Promise<number> {
  const run = runOf(problemNamed('advection-wave'), { cells }, 'points');
  return (await timeCore('implicit-strang', { ...run, dt: DT, time: steps * DT })).seconds;
}

/** In ns a cell. A run of one step is taken off: it holds the factorisations, which only the large grid would feel. */
async function stepCost(cells: number): Promise<number> {
  const [first, all] = await leastOf(3, [() => seconds(cells, 1), () => seconds(cells, 1 + WORK / cells)]);
  return (1e9 * (all - first)) / WORK;
}

export async function implicitGrowth(): Promise<Goal[]> {
  const costs: number[] = [];
  for (const cells of CELLS) costs.push(await stepCost(cells));
  const [small, ...larger] = costs;
  return larger.map((cost, j) => ({
    name: `implicit-strang: cost per cell, 1e${j + 4} over 1e3 cells`,
    value: cost / small,
    limit: 2,
    detail: `${cost.toFixed(0)} ns and ${small.toFixed(0)} ns a step`,
  }));
}
