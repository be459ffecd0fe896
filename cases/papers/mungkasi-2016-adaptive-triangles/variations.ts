// The choices that the paper leaves open, and the studies that it leaves to future work.
import { fieldMap } from '../../../harness/plane/maps.ts';
import type { Table } from '../../../harness/result.ts';
import { percent, short } from '../../../harness/words.ts';
import { INDEPENDENT, RUNS } from '../../../references/published/mungkasi-2016-adaptive-triangles.ts';
import { Breakdown } from '../../../src/time/march.ts';
import { compare, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { COUNT } from './dam-breaks.ts';
import { breakDam, type Measured, measureDam, NAMES, type Variation } from './experiment.ts';

interface Row {
  readonly label: string;
  readonly planar: Measured;
  readonly radial: Measured;
}

function both(label: string, variation: Variation): Row {
  return { label, planar: measureDam('planar', variation), radial: measureDam('radial', variation) };
}

function tableOf(caption: string, varied: string, rows: readonly Row[]): Table {
  return {
    caption,
    head: [varied, ...NAMES.flatMap((name) => [`${name} cells`, 'cell updates', '∫|error|'])],
    rows: rows.map((row) => [
      row.label,
      ...NAMES.flatMap((name) => [
        String(row[name].cells),
        String(row[name].updates),
        short(row[name].error),
      ]),
    ]),
  };
}

const SAME_METHOD = withinPercent(
  2,
  'Three digits are given, and round-off can move a mark across the tolerance.',
);

function blowsUp(variation: Variation): boolean {
  try {
    breakDam('radial', variation);
    return false;
  } catch (error) {
    if (error instanceof Breakdown) return true;
    throw error;
  }
}

function levels(): Evidence {
  const rows = INDEPENDENT.map(({ levels }) => both(levels.join(' to '), { levels }));
  const fitting = rows.filter((row) => NAMES.every((name) => COUNT.holds(RUNS[name].cells, row[name].cells)));
  return {
    message:
      'The place of the eight levels decides the counts of cells, and the fixed step bounds the finest level.',
    tables: [tableOf('Ranges of levels, counted from the initial mesh', 'levels', rows)],
    comparisons: rows.flatMap((row, j) =>
      NAMES.flatMap((name) =>
        (['cells', 'error'] as const).map((what, k) =>
          compare(
            `${name} ${what}, ${row.label} (independent run)`,
            INDEPENDENT[j][name][k],
            row[name][what],
            SAME_METHOD,
          ),
        ),
      ),
    ),
    criteria: [
      criterion(
        'printed counts',
        fitting.length === 1,
        `fit only ${fitting.map(({ label }) => label).join(', ')}`,
      ),
      criterion(
        'radial run on levels -4 to 4',
        blowsUp({ levels: [-4, 4] }),
        'blows up with the printed step',
      ),
      criterion('same run', !blowsUp({ levels: [-4, 4], dt: 0 }), 'is stable when the step follows the mesh'),
    ],
  };
}

const rises = (values: readonly number[]): boolean =>
  values.every((value, j) => j === 0 || value > values[j - 1]);

function thresholds(): Evidence {
  const rows = [0.01, 0.05, 0.25, 0.5, 0.9].map((threshold) => both(String(threshold), { threshold }));
  return {
    message: 'As Remark 3 expects, a higher threshold saves work and costs accuracy.',
    tables: [tableOf('Thresholds, as shares of max|E|', 'threshold', rows)],
    criteria: NAMES.flatMap((name) => [
      criterion(`${name} error`, rises(rows.map((row) => row[name].error)), 'rises with the threshold'),
      criterion(`${name} work`, rises(rows.map((row) => -row[name].updates)), 'falls with it'),
    ]),
  };
}

function methods(): Evidence {
  const [fixed, ...rows] = [
    'fixed',
    'adaptive',
    'adaptive-redo',
    'adaptive-rusanov-entropy',
    'adaptive-mean-entropy',
  ].map((method) => both(method, { method }));
  return {
    message:
      'The gain over the fixed mesh rests neither on the entropy flux nor on whether a step is redone.',
    tables: [tableOf('Choices that the paper does not state', 'solver', [fixed, ...rows])],
    criteria: rows.flatMap((row) => NAMES.map((name) => gain(name, row, fixed))),
  };
}

function gain(name: (typeof NAMES)[number], row: Row, fixed: Row): ReturnType<typeof criterion> {
  const share = row[name].error / fixed[name].error;
  return criterion(
    `${name} error of ${row.label}`,
    share < 1,
    `is ${percent(share)} of that on the fixed mesh`,
  );
}

function irregularRoots(): Evidence {
  const pairs = [1, 2, 3].map((irregular) =>
    ['adaptive', 'fixed'].map((method) => both(`${method}, seed ${irregular}`, { method, irregular, dt: 0 })),
  );
  const { mesh, end } = pairs[0][0].radial;
  return {
    message: 'Adaptation gains on irregular root meshes too, with steps that follow the mesh.',
    tables: [tableOf('Roots with moved vertices and random diagonals', 'run', pairs.flat())],
    criteria: pairs.flatMap(([row, fixed]) => NAMES.map((name) => gain(name, row, fixed))),
    maps: [fieldMap('The radial dam break from an irregular root', mesh, end.q[0], { edges: true })],
  };
}

function convergence(): Evidence {
  const sides = [16, 32, 64];
  const ladder = (method: string, threshold = 0.25): Row[] =>
    sides.map((side) =>
      both(`${method}, ${2 * side ** 2}, ${threshold}`, { method, side, threshold, dt: 0.064 / side }),
    );
  const ladders = { fixed: ladder('fixed'), adaptive: ladder('adaptive'), low: ladder('adaptive', 0.01) };
  const rate = (rows: readonly Row[], name: (typeof NAMES)[number]): number =>
    Math.log2(rows[1][name].error / rows[2][name].error);
  return {
    message: NAMES.flatMap((n) => Object.values(ladders).map((l) => short(rate(l, n)))).join(),
    tables: [tableOf('Refining the initial mesh and the step', 'run', Object.values(ladders).flat())],
  };
}

export const VARIATION_CLAIMS: readonly Claim[] = [
  reproduced('choices/levels', levels),
  reproduced('choices/methods', methods),
  reproduced('choices/irregular-roots', irregularRoots),
  reproduced('remark-3/thresholds', thresholds),
  reproduced('convergence', convergence),
];
