// Tables 2 to 29, by the replica and with correct stages.
import type { Comparison, Figure } from '../../../harness/result.ts';
import { type ErrorTable, TABLES } from '../../../references/published/wang-2005-zephyr.ts';
import { compare, equal, not, type Tolerance, withinFactor, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { COLUMNS, courantOf, reading, trial } from './experiment.ts';
import type { Variant } from './solvers.ts';

export const PRINT = withinPercent(1, 'Three printed digits round by up to 0.5%.');
const STABILITY = equal('Unstable means a density or pressure that is not positive, with no floors.');
const OTHER_STAGES = withinPercent(
  20,
  'The print has a frozen pressure, worth up to 15% at Courant numbers up to 1.',
);
const UNKNOWN_SLOPES = 'The report does not describe its reconstruction';
const MINMOD = withinFactor(1.5, `${UNKNOWN_SLOPES}; minmod is the nearest classical one.`);
const fit = (percent: number): Tolerance =>
  withinPercent(percent, `${UNKNOWN_SLOPES}; the replica's is a fit.`);

const SLIP = {
  ...{ theta: 1, name: 'velocity', tolerance: withinPercent(5, 'One digit is misprinted.') },
  erratum: 'At theta 1 the velocity error 6.56e-2 is a misprint, probably for 6.26e-2.',
};

const MISPRINTS: Readonly<Record<number, typeof SLIP | undefined>> = {
  10: SLIP,
  19: SLIP,
  28: {
    ...{ theta: 4, name: 'density', tolerance: not(withinFactor(5, 'The exponent is misprinted.')) },
    erratum: 'At theta 4 the density error 1.50e-3 is a misprint for 1.50e-2.',
  },
};

/** None for a row that is only shown. */
function toleranceOf(variant: Variant, table: ErrorTable, theta: number): Tolerance | undefined {
  const { number, r, m } = table;
  const courant = courantOf(table, theta);
  // The printed errors of this row show a run on the brink of blowing up, and ours does.
  if (number === 13 && theta === 4) return undefined;
  if (variant === 'as-written' && m === '2T') return undefined;
  if (r === 1) return variant === 'replica' ? PRINT : courant <= 1 ? OTHER_STAGES : undefined;
  // Longer steps depend on the limiter too much for a substitute to say anything.
  if (courant > 0.5 && !(m === '6' && theta === 0.5)) return undefined;
  return variant === 'replica' ? fit(number === 29 ? 35 : 25) : MINMOD;
}

async function errorCells(variant: Variant, table: ErrorTable, suffix = ''): Promise<Comparison[]> {
  const cells: Comparison[] = [];
  const misprint = variant === 'replica' ? MISPRINTS[table.number] : undefined;
  for (const [theta, ...printed] of table.rows) {
    const found = await trial(variant, table, theta);
    for (const [k, name] of COLUMNS.entries()) {
      const misprinted = misprint?.theta === theta && misprint.name === name;
      const tolerance = misprinted ? misprint.tolerance : toleranceOf(variant, table, theta);
      cells.push(
        compare(
          `Table ${table.number}, theta ${theta}, ${name}${suffix}`,
          printed[k],
          reading(found, k),
          tolerance,
        ),
      );
    }
  }
  return cells;
}

function unstableRows(variant: Variant, table: ErrorTable, suffix = ''): Promise<Comparison[]> {
  return Promise.all(
    table.unstable.map(async (theta) => {
      const computed = reading(await trial(variant, table, theta), 0);
      return compare(`Table ${table.number}, theta ${theta}${suffix}`, 'unstable', computed, STABILITY);
    }),
  );
}

function errorFigure({ rows }: ErrorTable, cells: readonly Comparison[]): Figure {
  const computed = rows.flatMap(([theta], j): [number, number][] => {
    const error = cells[COLUMNS.length * j + 1].computed;
    return typeof error === 'number' ? [[theta, error]] : [];
  });
  return {
    caption: 'density',
    x: { label: 'theta' },
    y: { label: 'relative L2 error' },
    series: [
      { name: 'printed', draw: 'dots', points: rows.map(([theta, , density]) => [theta, density]) },
      { name: 'computed', draw: 'line', points: computed },
    ],
  };
}

async function wholeTable(variant: Variant, table: ErrorTable, erratum = ''): Promise<Evidence> {
  const { number, problem, cells, r, m } = table;
  const errors = await errorCells(variant, table);
  // What is printed as 2T is forward Euler, so a true Heun step is only shown beside it.
  const asEuler =
    variant === 'as-written' && m === '2T'
      ? await errorCells(variant, { ...table, m: '1' }, ', by forward Euler')
      : [];
  const comparisons = [...errors, ...(await unstableRows(variant, table)), ...asEuler];
  const asserted = comparisons.filter((comparison) => comparison.asserted).length;
  const how = variant === 'replica' ? 'by the replica' : 'with correct stages';
  const heading = `Table ${number} (problem ${problem}, J = ${cells}, r = ${r}, m = ${m}) ${how}`;
  return {
    message: erratum
      ? `${heading}. ${erratum}`
      : `${heading} agrees in the ${asserted} of ${comparisons.length} entries that are asserted.`,
    comparisons,
    figures: [errorFigure(table, errors)],
  };
}

/** Small tables that touch the frozen pressure and the fitted slopes. */
const QUICK = [23, 26];

function tableClaim(variant: Variant, table: ErrorTable): Claim {
  const erratum = variant === 'replica' ? MISPRINTS[table.number]?.erratum : undefined;
  return (erratum ? corrected : reproduced)(
    `${variant}/table-${String(table.number).padStart(2, '0')}`,
    () => wholeTable(variant, table, erratum),
    variant === 'replica' && QUICK.includes(table.number) ? 'quick' : 'full',
  );
}

const VARIANTS: readonly Variant[] = ['replica', 'as-written'];

/** All 150 but the misprinted cell, which is printed twice, and the three of Table 13 at theta 4. */
const MATCHES = 145;

export const TABLE_CLAIMS: readonly Claim[] = [
  reproduced('first-order-cells', async () => {
    const firstOrder = TABLES.filter(({ r }) => r === 1);
    const cells = (await Promise.all(firstOrder.map((table) => errorCells('replica', table)))).flat();
    const misses = cells.filter(({ printed, computed }) => !PRINT.holds(printed, computed));
    const matches = cells.length - misses.length;
    return {
      message: `The replica matches ${matches} of the ${cells.length} first-order errors ${PRINT.rule}.`,
      criteria: [
        criterion('number of matches', matches >= MATCHES, `is ${matches}, and must be at least ${MATCHES}`),
      ],
      comparisons: misses.map(({ label, printed, computed }) => compare(label, printed, computed)),
    };
  }),
  reproduced('unstable-rows', async () => {
    const rows = VARIANTS.flatMap((variant) =>
      TABLES.map((table) => unstableRows(variant, table, `, ${variant}`)),
    );
    const comparisons = (await Promise.all(rows)).flat();
    const count = comparisons.length / VARIANTS.length;
    return {
      message: `All ${count} rows printed as unstable are so, in the replica and with correct stages.`,
      comparisons,
    };
  }),
  ...VARIANTS.flatMap((variant) => TABLES.map((table) => tableClaim(variant, table))),
];
