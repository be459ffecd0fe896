// Figures 12 to 15 and Table 7.
import { fieldMap } from '../../../../harness/plane/maps.ts';
import type { Criterion, Curve } from '../../../../harness/result.ts';
import {
  TABLE_7,
  TABLE_7_CELLS,
} from '../../../../references/published/coulette-2019-implicit-relaxation.ts';
import { PULSE } from '../../../models/implicit-plane.ts';
import { compare, compareTheory, withinDistance } from '../../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../../paper.ts';
import { asymmetry, type PulseRun, pulse, referenceDensity, unroundness } from './pulse-runs.ts';
import { type Method, NAME } from './runs.ts';

/** The fewest cells on which the error of the splines stays well below that of the shortest step. */
const CELLS = 64;
const LONGEST = 0.1;
const DRAWN: readonly Method[] = ['cn', 'newton', 'strang'];
const TIMED: readonly Method[] = [...DRAWN, 'ap'];

/** GMRES leaves 1e-6 of a step's change, and all the steps change the density by about 0.1. */
const SOLVER_TOLERANCE = 1e-7;

const ORDER = withinDistance(
  0.15,
  'The pulse is ten of these steps wide, so the next term of the error still shows.',
);

const atMost = (name: string, value: number, bound: number): Criterion =>
  criterion(name, value <= bound, `is ${value.toExponential(1)}, and may be ${bound.toExponential(1)}`);

function maps(cells: number): Evidence {
  const runs = [0.01, 0.05, LONGEST].flatMap((dt, n) =>
    DRAWN.map((method) => ({
      caption: `Figure ${12 + n}: density at Δt = ${dt}, ${NAME[method]}`,
      ...pulse(method, cells, dt),
    })),
  );
  const order = (method: Method): number =>
    Math.log2(pulse(method, cells, 0.02).error / pulse(method, cells, 0.01).error);
  return {
    message: `On ${cells} × ${cells} cells the three methods keep mass and symmetry, and converge at order 2 to the ring that is computed on the radius alone.`,
    criteria: [
      atMost('largest drift of mass', Math.max(...runs.map((run) => run.massDrift)), 1e-12),
      atMost('largest asymmetry', Math.max(...runs.map(asymmetry)), SOLVER_TOLERANCE),
    ],
    comparisons: DRAWN.map((method) =>
      compare(`Order from Δt = 0.02 to 0.01, ${NAME[method]}`, 2, order(method), ORDER),
    ),
    maps: runs.map(({ caption, mesh, fields }) =>
      fieldMap(caption, mesh, fields.density, { range: [0.98, 1.02] }),
    ),
  };
}

function symmetry(): Evidence {
  const [coarse, linearised] = [CELLS, 2 * CELLS].map((cells) => pulse('cn', cells, LONGEST));
  return {
    message:
      'Linearising Crank-Nicolson does not break the symmetry of the pulse: with the full Jacobian the ring is round up to the error of the splines, even at Δt = 0.1. The paper gives no formulas, and the loss that it saw must come from its own linearisation or solver.',
    criteria: [
      atMost('asymmetry of the linearised scheme', asymmetry(linearised), SOLVER_TOLERANCE),
      // What is left is the error of the splines, of order 4, if halving the cells divides it by more than 2³.
      atMost(
        `spread of its density round a circle, against an eighth of that on ${CELLS}² cells,`,
        unroundness(linearised),
        unroundness(coarse) / 8,
      ),
    ],
  };
}

/** Along the diagonal, on which cells have their centres. */
function cut(name: string, { mesh, fields }: PulseRun): Curve {
  const [n] = mesh.shape;
  const cells = Array.from({ length: n }, (_, i) => i * (n + 1)).filter(
    (at) => mesh.x[at] > 0 && mesh.x[at] < Math.SQRT1_2,
  );
  return { name, points: cells.map((at) => [Math.SQRT2 * mesh.x[at], fields.density[at]]) };
}

/** Just above the fastest wave of the run. */
const TIGHT_ALPHA = 1.1;

function dispersion(): Evidence {
  const ratio = (dt: number, alpha: number): number =>
    pulse('strang', CELLS, dt, alpha).error / pulse('newton', CELLS, dt).error;
  const radii = Array.from({ length: 201 }, (_, n) => n / 200);
  return {
    message: `The splitting (19) is less dispersive than Crank-Nicolson only if α, which the paper does not give, is close to the speed of sound. Its phase error is (9α²/c² - 8)/4 times as large, which is below 1 for α < 1.15 c: it wins narrowly at α = ${TIGHT_ALPHA} and loses at α = ${PULSE.alpha}.`,
    criteria: [0.05, LONGEST].flatMap((dt) =>
      [TIGHT_ALPHA, PULSE.alpha].map((alpha) =>
        criterion(
          `error at Δt = ${dt} and α = ${alpha}`,
          ratio(dt, alpha) < 1 === (alpha === TIGHT_ALPHA),
          `is ${ratio(dt, alpha).toFixed(2)} times Crank-Nicolson’s`,
        ),
      ),
    ),
    comparisons: [
      compareTheory(
        `(9α²/c² - 8)/4 against the ratio of errors at Δt = 0.01, α = ${PULSE.alpha}`,
        (9 * PULSE.alpha ** 2 - 8) / 4,
        ratio(0.01, PULSE.alpha),
        withinDistance(
          0.3,
          'The formula is the leading term for a linear wave: a tenth is left for the rest.',
        ),
      ),
    ],
    figures: [
      {
        caption: `Figure 15: a cut at Δt = ${LONGEST}`,
        x: { label: 'radius' },
        y: { label: 'density' },
        series: [
          { name: 'reference', points: radii.map((r) => [r, referenceDensity(r)]), draw: 'line' },
          ...(['cn', 'newton'] as const).map((method) => cut(NAME[method], pulse(method, CELLS, LONGEST))),
          ...[TIGHT_ALPHA, PULSE.alpha].map((alpha) =>
            cut(`relaxation, α = ${alpha}`, pulse('strang', CELLS, LONGEST, alpha)),
          ),
        ],
      },
    ],
  };
}

const rounded = (ratio: number): number => Number(ratio.toFixed(2));

/** `column` is that of the printed times to show. */
function cost(cells: number, column: number): Evidence {
  const runsOf = (method: Method): PulseRun[] => TABLE_7.map(({ dt }) => pulse(method, cells, dt));
  const [cn, newton, strang, ap] = TIMED.map(runsOf);
  const beaten = [...cn, ...newton].filter((run) =>
    [...strang, ...ap].some(({ error, passes }) => error < run.error && passes < run.passes),
  );
  return {
    message:
      'At the same step relaxation is the cheapest and Newton’s method the dearest, as in Table 7; at the same error relaxation is still cheaper. Work is counted in passes over the Gauss points, and depends on the linear solver, so the printed ratios are only shown.',
    criteria: [
      ...TABLE_7.map(({ dt }, n) =>
        criterion(
          `work at Δt = ${dt}`,
          strang[n].passes < cn[n].passes && cn[n].passes < newton[n].passes,
          `is ${strang[n].passes} passes by relaxation, ${cn[n].passes} linearised and ${newton[n].passes} by Newton`,
        ),
      ),
      criterion(
        'number of Crank-Nicolson runs that a relaxation run beats in both work and error',
        beaten.length === 2 * TABLE_7.length,
        `is ${beaten.length} of ${2 * TABLE_7.length}`,
      ),
    ],
    comparisons: TABLE_7.flatMap((row, n) => {
      const place = `Table 7, ${TABLE_7_CELLS[column]}², Δt = ${row.dt}`;
      return [
        compare(
          `${place}, linearised over relaxation`,
          rounded(row.cn[column] / row.relaxation[column]),
          cn[n].passes / strang[n].passes,
        ),
        compare(
          `${place}, Newton over linearised`,
          rounded(row.newton[column] / row.cn[column]),
          newton[n].passes / cn[n].passes,
        ),
      ];
    }),
    tables: [
      {
        caption: `The pulse on ${cells} × ${cells} cells`,
        head: ['method', 'Δt', 'L2 error of density', 'passes', 'seconds'],
        rows: TIMED.flatMap((method) =>
          runsOf(method).map(({ error, passes, seconds }, n) => [
            NAME[method],
            `${TABLE_7[n].dt}`,
            error.toExponential(2),
            `${passes}`,
            seconds.toFixed(2),
          ]),
        ),
      },
    ],
    figures: [
      {
        caption: `Table 7 as work against precision, on ${cells} × ${cells} cells`,
        x: { label: 'passes over the Gauss points', log: true },
        y: { label: 'L2 error of density', log: true },
        series: TIMED.map((method) => ({
          name: NAME[method],
          points: runsOf(method).map(({ passes, error }) => [passes, error]),
        })),
        slope: -2,
      },
    ],
  };
}

export const PULSE_CLAIMS: readonly Claim[] = [
  reproduced('plane/figures-12-14', () => maps(CELLS)),
  refuted('plane/linearised-symmetry', symmetry),
  corrected('plane/figure-15', dispersion),
  reproduced('plane/table-7', () => cost(CELLS, 0)),
  reproduced('plane/figures-12-14-on-400', () => maps(400), 'long'),
  ...TABLE_7_CELLS.map((cells, column) =>
    reproduced(`plane/table-7-on-${cells}`, () => cost(cells, column), 'long'),
  ),
];
