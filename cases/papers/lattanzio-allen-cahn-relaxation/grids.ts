// Section 2.1: the order survives on a grid whose widths vary at random, though the truncation error loses it.
import { SCHEMES, type Scheme } from '../../models/allen-cahn.ts';
import { compare, withinDistance } from '../compare.ts';
import { type Claim, type Evidence, reproduced } from '../paper.ts';
import { measuredSpeed, trueSpeed } from './speed.ts';

const ORDER = withinDistance(0.25, 'Each grid is a random draw of its own, which scatters the errors.');

function orderOnRandomGrids(scheme: Scheme, order: number, grids: readonly number[]): Evidence {
  const exact = trueSpeed({});
  // One step's speed depends on the cells that the front is in, so it is averaged over ten units of time.
  const errors = grids.map((cells) =>
    Math.abs(measuredSpeed(scheme, { jitter: 0.5, dt: 4 / cells }, cells, 10) - exact),
  );
  const last = grids.length - 1;
  const measured = Math.log(errors[0] / errors[last]) / Math.log(grids[last] / grids[0]);
  return {
    message: `With widths changed at random by 50%, the speed of case A converges at order ${measured.toFixed(2)}.`,
    comparisons: [compare('order', order, measured, ORDER)],
    figures: [
      {
        caption: 'The error in speed on random grids, against shooting.',
        x: { label: 'cells', log: true },
        y: { label: 'error', log: true },
        series: [{ name: scheme.description, points: grids.map((cells, k) => [cells, errors[k]]) }],
        slope: -order,
      },
    ],
  };
}

export const GRID_CLAIMS: readonly Claim[] = [
  reproduced('random-grid/first-order', () => orderOnRandomGrids(SCHEMES.kinetic1, 1, [400, 800, 1600])),
  // IMEX Euler's own error would hide the second order in space.
  reproduced('random-grid/second-order', () =>
    orderOnRandomGrids(SCHEMES['kinetic2-ars222'], 2, [200, 400, 800]),
  ),
];
