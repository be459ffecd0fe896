// The paper claims third order and has no smooth test. This one carries sin 2πx through one period.
import { measure } from '../../../harness/measure.ts';
import { COURANT, SMOOTH } from '../../../references/published/hu-central-upwind-weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { compareIndependent, withinDistance } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { PAIR, scheme } from './schemes.ts';

const ORDER = withinDistance(0.15, 'An order from two grids carries a share of the next term.');

/** On coarser grids the indicators at the extrema outweigh ε, and the weights are far from the linear ones. */
const RESOLVED = 160;

async function order(name: (typeof PAIR)[number]): Promise<Evidence> {
  const problem = problemNamed('advection-wave', { time: 1, speed: 1, amplitude: 1 });
  const runs = await Promise.all(
    SMOOTH.cells.map((cells) => measure(scheme(name), problem, { cells, courant: COURANT })),
  );
  const levels = runs.map(({ level }) => level);
  const steps = levels.slice(1).map((fine, j) => ({
    cells: levels[j].cells,
    label: `order from ${levels[j].cells} to ${fine.cells} cells`,
    observed: Math.log2(levels[j].errors.u.l1 / fine.errors.u.l1),
  }));
  return {
    message: `${name} is of third order or more from ${RESOLVED} cells a wavelength, and nearer to second on coarser grids.`,
    levels,
    comparisons: steps.map(({ label, observed }, j) =>
      compareIndependent(`${name}, ${label}, independent run`, SMOOTH.orders[name][j], observed, ORDER),
    ),
    criteria: steps
      .filter(({ cells }) => cells >= RESOLVED)
      .map(({ label, observed }) => criterion(label, observed >= 2.8, `is ${observed.toFixed(2)}`)),
  };
}

export const ORDER_CLAIMS: readonly Claim[] = PAIR.map((name) =>
  reproduced(`order/${name.toLowerCase()}`, () => order(name)),
);
