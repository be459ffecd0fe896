// The cost of the schemes in the plane, and the cells that a step reads.
import type { Curve } from '../../../harness/result.ts';
import { euler } from '../../../src/equations/euler.ts';
import { cartesianGrid } from '../../../src/grids/cartesian.ts';
import { weighted } from '../../../src/reconstruction/hermite/blend.ts';
import { type CompactPlaneScheme, compactPlane } from '../../../src/schemes/hermite/compact-plane/system.ts';
import { STEPPINGS, twoDerivativeStep } from '../../../src/time/two-derivative.ts';
import { compare, equal, numeric } from '../compare.ts';
import { type Claim, criterion, refuted, reproduced } from '../paper.ts';
import { PLANE_EXAMPLES, planeRun, planeScheme } from './plane-examples.ts';

/** The largest error against the cell updates of the whole square. */
async function costCurve(name: string, grids: readonly number[]): Promise<Curve> {
  const points: [number, number][] = [];
  for (const cells of grids) {
    const { steps, linf } = await planeRun(planeScheme(name), PLANE_EXAMPLES['4.2'], { cells, courant: 0.5 });
    points.push([cells ** 2 * steps, linf]);
  }
  return { name, points };
}

/** A corner's indicator and Gauss points take 36 × 59 multiplications at order 8 and 10 × 21 at order 4. */
const DEARER = (36 * 59) / (10 * 21);

const efficiency = reproduced('plane/efficiency', async () => {
  const pairs: [Curve, Curve][] = [];
  for (const kind of ['WHC', 'HHC'])
    pairs.push([await costCurve(`${kind}-4`, [10, 20, 40, 80]), await costCurve(`${kind}-8`, [10, 14, 20])]);
  const criteria = pairs.map(([low, high]) => {
    const [[lowWork, lowError], [highWork, highError]] = [low, high].map(
      ({ points }) => points[points.length - 1],
    );
    return criterion(
      `scheme ${high.name}`,
      highError < lowError && DEARER * highWork < lowWork,
      `reaches ${highError.toExponential(1)} in ${highWork} cell updates, where ${low.name} reaches ${lowError.toExponential(1)} in ${lowWork}`,
    );
  });
  return {
    message:
      'In the plane, order 8 reaches a small error with less work than order 4, even at ten times the arithmetic a cell.',
    criteria,
    figures: [
      {
        caption: 'Figure 4.12, with counted work in place of time',
        x: { label: 'cell updates', log: true },
        y: { label: 'largest error of the density', log: true },
        series: pairs.flat(),
      },
    ],
  };
});

const SIDE = 11;

/** The cells whose density changes in one step when the middle cell's does. By symmetry, as many are read. */
function cellsReached(scheme: CompactPlaneScheme): number {
  const grid = cartesianGrid([SIDE, SIDE], [0.01, 0.01]);
  const sides = grid.axes.map(() => ['periodic', 'periodic'] as const);
  const system = compactPlane({ grid, equations: [euler(1.4, 2), euler(1.4, 2)], sides }, scheme);
  const step = twoDerivativeStep(system, STEPPINGS.improved);
  const reached = new Set<number>();
  // Rough subsonic data, in several draws so that each argument of the limiter has its turn.
  for (let draw = 1; draw <= 12; draw++) {
    const base = [1, 0, 0, 2.5];
    const state = Float64Array.from(
      { length: system.size },
      (_, n) => (base[Math.floor(n / grid.cells)] ?? 0) + 0.02 * Math.sin(draw * n * n),
    );
    const disturbed = state.with((grid.cells - 1) / 2, 1.03);
    for (const start of [state, disturbed]) step(start, 0, 2e-3);
    for (let n = 0; n < grid.cells; n++) if (state[n] !== disturbed[n]) reached.add(n);
  }
  return reached.size;
}

const compactness = refuted('plane/compactness', () => {
  const reason = 'Cells are counted by disturbing one and comparing every bit after a step.';
  return {
    message:
      'A step of WHC-4 in the plane reads more than the 25 cells of section 4.3.4, because its limiter reads both neighbours. Only HC-4 keeps to 25.',
    comparisons: [
      compare('Cells, HC-4', 25, cellsReached({ k: 2 }), equal(reason)),
      compare(
        'Cells, WHC-4, at least',
        25,
        cellsReached({ k: 2, blend: weighted(2) }),
        numeric('more', reason, (a, b) => b > a),
      ),
    ],
  };
});

export const PLANE_PROPERTY_CLAIMS: readonly Claim[] = [efficiency, compactness];
