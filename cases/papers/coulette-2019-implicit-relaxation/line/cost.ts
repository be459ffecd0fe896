// The timing tables, as work against precision. The paper's solvers are iterative and these are direct, so times are only shown.
import { short } from '../../../../harness/words.ts';
import {
  TABLE_2,
  TABLE_4,
  TABLE_5,
  type Timing,
} from '../../../../references/published/coulette-2019-implicit-relaxation.ts';
import type { Flow, FlowSettings } from '../../../models/implicit-flow-model.ts';
import { acousticPulse, burgersPulse } from '../../../models/implicit-flows.ts';
import { compare } from '../../compare.ts';
import { type Claim, type Evidence, reproduced } from '../../paper.ts';
import { bounded, distance, errorFigure, LINEARISED, NEWTON, run, STRANG } from './runs.ts';

function workPrecision<Own extends FlowSettings>(
  table: readonly Timing[],
  flow: Flow<Own>,
  changes: Partial<Own>,
  cells: number,
): Evidence {
  // Not the AP splitting: nothing damps it, and at some Courant numbers ripples grow on the scale of the grid.
  const reference = flow.exact
    ? undefined
    : run(flow, LINEARISED, cells, { ...changes, dt: table[0].dt / 4 }).u;
  const series = [STRANG, LINEARISED, NEWTON].map((method) =>
    table.map(({ dt }) => {
      const one = run(flow, method, cells, { ...changes, dt });
      return { ...one, error: distance(one.u, reference ?? one.truth, one.h) };
    }),
  );
  const [relaxed, cn] = series;
  return {
    message:
      'Relaxation factors one scalar matrix in a run, and Crank-Nicolson a coupled one in every step, for errors of the same size.',
    comparisons: table.map((row, j) =>
      compare(
        `seconds of relaxation over Crank-Nicolson, Δt = ${row.dt} (printed for 5000 cells)`,
        Number(short(row.relaxation[0] / Number(row.cn[0]))),
        relaxed[j].seconds / cn[j].seconds,
      ),
    ),
    criteria: relaxed.flatMap(({ dt, factorisations, error }, j) => [
      bounded(`count of relaxation's factorisations at Δt = ${dt}`, factorisations, 1, 1),
      bounded(`count of Crank-Nicolson's in a step at Δt = ${dt}`, cn[j].factorisations / cn[j].steps, 1, 1),
      bounded(`ratio of their errors at Δt = ${dt}`, error / cn[j].error, 0.1, 10),
    ]),
    tables: [
      {
        caption: `On ${cells} cells, against ${reference ? 'Crank-Nicolson at a quarter of the least step' : 'the exact solution'}.`,
        head: ['run', 'steps', 'factorisations', 'seconds', 'L2 error'],
        rows: series
          .flat()
          .map((one) => [one.name, ...[one.steps, one.factorisations, one.seconds, one.error].map(short)]),
      },
    ],
    figures: [errorFigure('Work against precision', series, 'seconds')],
  };
}

export const LINE_COST_CLAIMS: readonly Claim[] = (
  [
    [300, 'full'],
    [5000, 'long'],
  ] as const
).flatMap(([cells, tier]) => [
  reproduced(`line/table-2/${cells}`, () => workPrecision(TABLE_2, burgersPulse, {}, cells), tier),
  reproduced(`line/table-4/${cells}`, () => workPrecision(TABLE_4, acousticPulse, {}, cells), tier),
  reproduced(
    `line/table-5/${cells}`,
    () => workPrecision(TABLE_5, acousticPulse, { speed: 0.5, alpha: 1.5 }, cells),
    tier,
  ),
]);
