// Section 4: Table 1 and both figures.
import { fittedSlope, slope } from '../../../harness/analysis/slopes.ts';
import type { Comparison, Figure } from '../../../harness/result.ts';
import {
  CELLS,
  type Column,
  TABLE_1,
} from '../../../references/published/cavalli-relaxed-convection-diffusion.ts';
import { ENO2, FIRST_ORDER, ONE_GHOST } from '../../models/diffusive-relaxation-schemes.ts';
import { compare, type Tolerance, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { errorCurve, errorFigure, type Run, run, wave } from './experiment.ts';

const FINE = withinPercent(2, 'The step is not given; from 0.1 h² to 0.5 h² the errors stay within 2%.');
const COARSE: Readonly<Record<number, Tolerance>> = {
  20: withinPercent(
    10,
    'The unstated step and boundary weigh most here, and the jump lies on a cell centre.',
  ),
  40: withinPercent(6, 'The unstated step and boundary still matter on this grid.'),
};
const FIT = withinDistance(0.05, 'The tolerances of the six errors allow the fitted slope to move so far.');

const STAND_INS =
  'Stand-ins: point values at cell centres, the step h²/4, and boundary data from the exact solution.';

const SIGN = ', once the convection speed in (4.1) is V - W';
const erratum = (W: number): string => (W === 1 ? '' : SIGN);

function errorRows({ name, errors }: Column, runs: readonly Run[]): Comparison[] {
  return runs.map(({ u: { length }, error }) =>
    compare(
      `Table 1, ${name}, ${length} cells`,
      errors[CELLS.indexOf(length)],
      error,
      COARSE[length] ?? FINE,
    ),
  );
}

function table(column: Column): Evidence {
  const { name, W, rates, averageRate } = column;
  const runs = CELLS.map((cells) => run(wave(W), ENO2, cells));
  return {
    message: `The ENO2 errors for ${name} and their fitted rate agree with Table 1${erratum(W)}.`,
    comparisons: [
      ...errorRows(column, runs),
      ...rates.map((rate, j) =>
        compare(`Table 1, ${name}, rate at ${CELLS[j + 1]} cells`, rate, slope(runs[j], runs[j + 1])),
      ),
      compare(`Table 1, ${name}, average rate`, averageRate, fittedSlope(runs), FIT),
    ],
    notes: [STAND_INS, 'The printed "average rate" is the least-squares slope, not the mean of the rates.'],
  };
}

/** Where u passes 1/2. */
function front({ u, mesh: { x, h } }: Run): number {
  const i = u.findIndex((value) => value > 0.5);
  return x[i] - (h * (u[i] - 0.5)) / (u[i] - u[i - 1]);
}

function profiles(caption: string, W: number, runs: readonly Run[], [from, to]: readonly number[]): Figure {
  const { u: exact, time } = wave(W);
  const fine = Array.from({ length: 401 }, (_, i) => from + ((to - from) * i) / 400);
  const series = runs.map(({ u, mesh }) => ({
    name: `${u.length} cells`,
    points: Array.from(mesh.x, (x, i) => [x, u[i]] as const).filter(([x]) => from <= x && x <= to),
  }));
  const truth = {
    name: 'exact',
    draw: 'line',
    points: fine.map((x) => [x, exact(x, time)] as const),
  } as const;
  return { caption, x: { label: 'x' }, y: { label: 'u' }, series: [truth, ...series] };
}

function jump(W: number, figure: string): Evidence {
  const runs = [40, 80, 160, 320].map((cells) => run(wave(W), ENO2, cells));
  const at = -W / 2;
  return {
    message: `The jump tends to x = ${at}${erratum(W)}.`,
    comparisons: runs.map((one) =>
      compare(
        `${figure}, where u = 1/2, ${one.u.length} cells`,
        at,
        front(one),
        withinDistance(one.h, 'One cell.'),
      ),
    ),
    figures: [
      ...(W === 1 ? [profiles('Figure 1, left: the Stefan problem at t = 0.5', W, [runs[1]], [-2, 2])] : []),
      profiles(`${figure}: around the jump`, W, runs, [at - 0.4, at + 0.4]),
    ],
  };
}

function bothOrders(): Evidence {
  const cases = TABLE_1.map(({ name, W }) => {
    const [first, second] = [FIRST_ORDER, ENO2].map((scheme) =>
      CELLS.map((cells) => run(wave(W), scheme, cells)),
    );
    return { name, first, second };
  });
  const near = withinDistance(
    0.25,
    'The figure has only a guide line, and the rates of Table 1 scatter by more.',
  );
  const series = cases.flatMap(({ name, first, second }) => [
    errorCurve(`first order, ${name}`, first),
    errorCurve(`ENO2, ${name}`, second),
  ]);
  return {
    message: `The first-order errors fall at a rate near 1, and are more than twice those of ENO2${SIGN}.`,
    comparisons: cases.map(({ name, first }) =>
      compare(`Figure 2, first-order rate, ${name}`, 1, fittedSlope(first), near),
    ),
    criteria: cases.map(({ name, first, second }) => {
      const least = Math.min(...first.map(({ error }, j) => error / second[j].error));
      return criterion(`gain of ENO2 for ${name}`, least > 2, `is at least a factor ${least.toFixed(1)}`);
    }),
    figures: [errorFigure('Figure 2, right: both schemes and both cases', series, 1)],
  };
}

function oneGhost(): Evidence {
  return {
    message: `One extrapolated ghost point (section 2.2) also gives the errors of Table 1${SIGN}.`,
    comparisons: TABLE_1.flatMap((column) =>
      errorRows(
        column,
        CELLS.slice(0, 5).map((cells) => run(wave(column.W), ONE_GHOST, cells)),
      ),
    ),
    notes: ['Stand-in: the ghost value lies on the parabola through the exact boundary value and two cells.'],
  };
}

export const STEFAN_CLAIMS: readonly Claim[] = [
  reproduced('table-1/stefan', () => table(TABLE_1[0])),
  corrected('table-1/convection', () => table(TABLE_1[1])),
  corrected('table-1/one-ghost-point', oneGhost),
  reproduced('figure-1', () => jump(1, 'Figure 1, right')),
  corrected('figure-2/jump', () => jump(-1, 'Figure 2, left')),
  corrected('figure-2/errors', bothOrders),
];
