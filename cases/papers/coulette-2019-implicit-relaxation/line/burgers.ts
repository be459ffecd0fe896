import { pulseSlope } from '../../../../references/exact/pulses.ts';
import { TABLE_1 } from '../../../../references/published/coulette-2019-implicit-relaxation.ts';
import { burgersPulse, growth, heldPulse, viscousSine } from '../../../models/implicit-flows.ts';
import { compare, numeric, withinPercent } from '../../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../../paper.ts';
import {
  AP,
  blowsUp,
  bounded,
  errorFigure,
  LIE,
  LINEARISED,
  NEWTON,
  orderOf,
  profiles,
  run,
  STRANG,
} from './runs.ts';

const PRINT = withinPercent(5, 'Two printed digits round by up to 4%.');
const FIRST = numeric(
  '0.65 to 1.05 of it',
  'The first-order scheme as described has less error than the table, here and in an independent code.',
  (a, b) => b >= 0.65 * a && b <= 1.05 * a,
);

function table1(cells: number, rows: number): Evidence {
  const columns = (
    [
      [LIE, TABLE_1.lie, 1],
      [STRANG, TABLE_1.strang, 2],
      [AP, TABLE_1.ap, 2],
    ] as const
  ).map(([method, printed, order]) => ({
    ...{ method, printed, order },
    runs: TABLE_1.dt.slice(0, rows).map((dt) => run(heldPulse, method, cells, { dt })),
  }));
  const source = growth((x) => 10 * pulseSlope(heldPulse.defaults, x));
  const asPrinted = run(
    { ...heldPulse, balance: (s) => ({ ...heldPulse.balance(s), source }) },
    STRANG,
    200,
    { dt: 0.01 },
  );
  return {
    message:
      'Table 1 holds once g has the amplitude 0.1 of the pulse. The first-order errors are up to 30% below the printed ones.',
    comparisons: columns.flatMap(({ printed, order, runs }) =>
      runs.map(({ name, error }, j) =>
        compare(`Table 1, ${name}`, printed[j], error, order === 1 ? FIRST : PRINT),
      ),
    ),
    criteria: [
      ...(rows < TABLE_1.dt.length ? [] : columns).map(({ method, order, runs }) =>
        bounded(`last order of ${method.id}`, orderOf(runs.slice(-2)), order - 0.1, order + 0.1),
      ),
      bounded('error with g as printed', asPrinted.error, 0.1, 1),
    ],
    figures: [
      errorFigure(
        `Table 1, on ${cells} cells`,
        columns.map(({ runs }) => runs),
      ),
    ],
  };
}

function shock(cells: number): Evidence {
  const [fine, coarse] = [0.001, 0.005].map((dt) =>
    [LIE, STRANG, AP].map((method) => run(viscousSine, method, cells, { dt })),
  );
  const largest = run(viscousSine, LIE, cells, { dt: 0.01 });
  return {
    message:
      'At Δt = 0.001 all three splittings capture the shock. The second order overshoots at 0.005, and is unstable at 0.01.',
    criteria: [
      ...fine.map(({ name, l1 }, j) => bounded(`L1 error of ${name}`, l1, 0, j === 0 ? 1e-2 : 1.5e-3)),
      bounded(`peak of ${coarse[1].name}`, Math.max(...coarse[1].u), 1, 2),
      bounded(`peak of ${largest.name}`, Math.max(...largest.u), 0.5, 1),
      criterion(
        'second order at Δt = 0.01',
        blowsUp(() => run(viscousSine, STRANG, cells, { dt: 0.01 })),
        'must blow up',
      ),
    ],
    figures: [
      profiles('Figure 1', fine[0].truth, fine, 0.4, 0.6),
      profiles('Figure 2', fine[0].truth, [...coarse, largest], 0.4, 0.6),
    ],
  };
}

function modelError(): Evidence {
  const thick = [0.01, 0.002, 0.001].map((dt) => run(viscousSine, STRANG, 500, { dt, viscosity: 1e-2 }));
  const first = run(viscousSine, LIE, 500, { dt: 0.01, viscosity: 1e-2 });
  const thin = run(viscousSine, STRANG, 1000, { dt: 0.0004, viscosity: 2.5e-3 });
  const baseline = run(viscousSine, NEWTON, 500, { dt: 0.002, viscosity: 1e-2 });
  return {
    message:
      'With a shock the error of the relaxation model is O(ν) in L1, not O(ν²). At ν = 0.01 the second order is stable, and stalls near 0.01.',
    criteria: [
      ...thick.map(({ name, l1 }) => bounded(`L1 error of ${name}`, l1, 0.008, 0.012)),
      bounded('order in ν', Math.log(thick[2].l1 / thin.l1) / Math.log(4), 0.8, 1.3),
      bounded('L1 error of Crank-Nicolson, which has no model error', baseline.l1, 0, 1e-4),
    ],
    figures: [profiles('Figure 3', first.truth, [first, ...thick], 0, 1)],
  };
}

function pulse(): Evidence {
  const series = [STRANG, LINEARISED, NEWTON].map((method) =>
    [0.002, 0.005, 0.01].map((dt) => run(burgersPulse, method, 500, { dt })),
  );
  return {
    message: 'Relaxation and both Crank-Nicolson schemes carry the pulse at second order.',
    criteria: [
      ...series.map((runs) => bounded(`order from ${runs[0].name}`, orderOf(runs), 1.9, 2.1)),
      bounded('L2 error of relaxation at Δt = 0.01', series[0][2].error, 0, 1.2e-3),
    ],
    figures: [0, 1, 2].map((j) =>
      profiles(`Figure ${4 + j}`, series[0][0].truth, [series[0][j], series[1][j]], 0.2, 0.8),
    ),
  };
}

export const BURGERS_CLAIMS: readonly Claim[] = [
  corrected('line/table-1/first-row', () => table1(200, 1), 'quick'),
  corrected('line/table-1/1000', () => table1(1000, 5)),
  corrected('line/table-1/10000', () => table1(10000, 5), 'long'),
  reproduced('line/burgers-shock/2000', () => shock(2000)),
  refuted('line/model-error-at-a-shock', modelError),
  reproduced('line/burgers-pulse', pulse),
];
