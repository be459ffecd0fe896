// The choices that the paper leaves open, and the studies that it leaves to future work.
import { fieldMap } from '../../../harness/plane/maps.ts';
import { planeIntegral } from '../../../harness/plane/mesh.ts';
import type { Criterion, Table } from '../../../harness/result.ts';
import { percent, short } from '../../../harness/words.ts';
import { INDEPENDENT, RUNS, STEP } from '../../../references/published/mungkasi-2016-adaptive-triangles.ts';
import { surviving } from '../common/breakdown.ts';
import { compare, compareIndependent, equal, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { COUNT } from './dam-breaks.ts';
import { breakDam, type DamName, type Measured, measureDam, NAMES, type Variation } from './experiment.ts';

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

const SAME_MESH = equal('The method is the same.');
const SAME_ERROR = withinPercent(0.5, 'Three digits round by up to 0.5%.');

function blowsUp(variation: Variation): boolean {
  return !surviving(() => breakDam('radial', variation));
}

function levels(): Evidence {
  const rows = INDEPENDENT.map(({ levels }) => both(levels.join(' to '), { levels }));
  const fitting = rows.filter((row) => NAMES.every((name) => COUNT.holds(RUNS[name].cells, row[name].cells)));
  return {
    message:
      'The place of the eight levels decides the counts of cells, and the fixed step bounds the finest level.',
    tables: [tableOf('Ranges of levels, counted from the initial mesh', 'levels', rows)],
    comparisons: rows.flatMap((row, j) =>
      NAMES.flatMap((name) => {
        const [cells, error] = INDEPENDENT[j][name];
        const label = `${row.label} (independent run)`;
        // The radial errors of the two implementations are measured against different computed references.
        const tolerance = name === 'planar' ? SAME_ERROR : undefined;
        return [
          compareIndependent(`${name} cells, ${label}`, cells, row[name].cells, SAME_MESH),
          compareIndependent(`${name} error, ${label}`, error, row[name].error, tolerance),
        ];
      }),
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
  const [low, high] = [rows.slice(0, 3), rows.slice(3)];
  return {
    message: 'As Remark 3 expects, a low threshold costs work and a high one accuracy.',
    tables: [tableOf('Thresholds, as shares of max|E|', 'threshold', rows)],
    criteria: NAMES.flatMap((name) => [
      criterion(`${name} work`, rises(rows.map((row) => -row[name].updates)), 'falls as the threshold rises'),
      criterion(
        `${name} error`,
        high.every((top) => rises([...low, top].map((row) => row[name].error))),
        'rises up to 0.25, and is larger at both 0.5 and 0.9',
      ),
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
    comparisons: rows.flatMap((row) =>
      NAMES.map((name) => compare(`${name} cells, ${row.label}`, RUNS[name].cells, row[name].cells)),
    ),
  };
}

function gain(name: DamName, row: Row, fixed: Row): Criterion {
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

const SIDES = [16, 32, 64];

/** On the two finest meshes. */
const orderOf = ([, coarse, fine]: readonly number[]): number => Math.log2(coarse / fine);

/** The planar error on the side of the dam where the fan is. */
const fanError = ({ planar: { errors, mesh } }: Row): number =>
  planeIntegral(
    errors.map((error, i) => (mesh.x[i] < 0 ? Math.abs(error) : 0)),
    mesh,
  );

function convergence(): Evidence {
  const ladders = [
    { name: 'fixed', variation: { method: 'fixed' } },
    { name: 'threshold 0.25', variation: {} },
    { name: 'threshold 0.01', variation: { threshold: 0.01 } },
  ].map(({ name, variation }) => ({
    name,
    rows: SIDES.map((side) =>
      both(`${name}, ${2 * side ** 2}`, { ...variation, side, dt: (32 * STEP) / side }),
    ),
  }));
  const order = (name: DamName, j: number): number => orderOf(ladders[j].rows.map((row) => row[name].error));
  const fan = ladders.map(({ rows }) => orderOf(rows.map(fanError)));
  return {
    message: `Errors fall as the initial mesh is refined, but a threshold of 0.25 neglects the fan: the planar order is ${short(order('planar', 1))}, against ${short(order('planar', 0))} on fixed meshes.`,
    tables: [
      tableOf(
        'The step shrinks with the mesh',
        'run, initial cells',
        ladders.flatMap(({ rows }) => rows),
      ),
    ],
    figures: NAMES.map((name) => ({
      caption: `Error against work, ${name}`,
      x: { label: 'cell updates', log: true },
      y: { label: '∫|error of h|', log: true },
      series: ladders.map(({ name: label, rows }) => ({
        name: label,
        points: rows.map((row) => [row[name].updates, row[name].error] as const),
      })),
    })),
    criteria: [
      ...NAMES.flatMap((name) =>
        ladders.map(({ name: label, rows }, j) =>
          criterion(
            `${name} error (${label})`,
            rises(rows.map((row) => -row[name].error)),
            `falls, at last with order ${short(order(name, j))}`,
          ),
        ),
      ),
      criterion(
        'order in the planar fan',
        fan[1] < Math.min(fan[0], fan[2]) / 2,
        `is ${short(fan[1])}: under half of ${short(fan[0])} on fixed meshes, and of ${short(fan[2])} at a threshold of 0.01`,
      ),
    ],
  };
}

export const VARIATION_CLAIMS: readonly Claim[] = [
  reproduced('choices/levels', levels),
  reproduced('choices/methods', methods),
  reproduced('choices/irregular-roots', irregularRoots),
  reproduced('remark-3/thresholds', thresholds),
  reproduced('convergence', convergence),
];
