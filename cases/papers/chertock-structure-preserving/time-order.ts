// The order in time, from the differences between runs on one grid whose steps halve.
import { fittedSlope } from '../../../harness/analysis/slopes.ts';
import { planeNorms } from '../../../harness/plane/mesh.ts';
import type { VortexScheme } from '../../models/rotating-vortex.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { between, type Changes, run } from './measure.ts';

const STEPS = [16, 32, 64, 128];
const FIELDS = { depth: 'computed', discharge: 'discharge' } as const;

type Expected = readonly [scheme: VortexScheme, order: number];

function timeOrders(
  message: string,
  changes: Changes & { time: number },
  expected: readonly Expected[],
): Evidence {
  const series = expected.flatMap(([scheme, order]) => {
    const runs = STEPS.map((steps) => run(scheme, 20, { ...changes, dt: changes.time / steps }));
    return (['depth', 'discharge'] as const).map((variable) => ({
      name: `${variable} under ${scheme}`,
      order,
      points: runs.slice(1).map((fine, j) => ({
        h: changes.time / STEPS[j],
        error: planeNorms(runs[j][FIELDS[variable]], fine[FIELDS[variable]], fine.mesh).l1,
      })),
    }));
  });
  return {
    message,
    criteria: series.map(({ name, order, points }) =>
      between(`order of the ${name}`, fittedSlope(points), order - 0.25, order + 0.25),
    ),
    figures: [
      {
        caption: `The change on halving the step, at ε = ${changes.epsilon}`,
        ...{ x: { label: 'Δt', log: true }, y: { label: 'L1 difference', log: true }, slope: 2 },
        series: series.map(({ name, points }) => ({
          name,
          points: points.map(({ h, error }) => [h, error]),
        })),
      },
    ],
  };
}

export const TIME_ORDER_CLAIMS: readonly Claim[] = [
  reproduced('time-order/resolved', () =>
    timeOrders(
      'With steps that resolve the gravity waves, the two schemes have orders 1 and 2 in time.',
      { epsilon: 0.1, drift: [1, 1], time: 0.02 },
      [
        ['ap-ars111', 1],
        ['ap-ars222', 2],
      ],
    ),
  ),
  corrected('time-order/stiff', () =>
    timeOrders(
      'With steps far above ε and copied ghost cells, ARS(2,2,2) is of first order in time, not second.',
      { epsilon: 1e-5, swirl: 1e5, time: 0.1 },
      [['ap-ars222', 1]],
    ),
  ),
];
