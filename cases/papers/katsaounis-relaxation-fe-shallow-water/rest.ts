// Section 4.1: the flow at rest over a bump.
import { trajectories } from '../../../harness/histories.ts';
import type { Comparison, Figure, Table } from '../../../harness/result.ts';
import { REST, REST_ERRORS } from '../../../references/published/katsaounis-relaxation-fe-shallow-water.ts';
import { compareIndependent, compareTheory, withinPercent } from '../compare.ts';
import { type Claim, corrected, refuted, reproduced } from '../paper.ts';
import {
  atLeast,
  atMost,
  brief,
  type Choices,
  curve,
  type Flow,
  flow,
  lake,
  SCHEME,
  SOURCES,
} from './runs.ts';

type Source = (typeof SOURCES)[number];

const { epsilon, c, elements, level } = REST;

/** So small that only the discretisation is left. */
const RELAXED = 1e-12;

/** What (19) may leave of a lake then: a hundred times ε. */
const BALANCED = 1e-10;

const INDEPENDENT = withinPercent(5, 'The independent run is given to two digits, which round by up to 5%.');

const rest = (choices: Partial<Choices>, time?: number): Flow =>
  flow(lake(time), { epsilon, c, elements, ...choices });

function againstIndependent(row: (typeof REST_ERRORS)[number], source: Source, run: Flow): Comparison[] {
  return ['level', 'discharge'].map((name, k) =>
    compareIndependent(
      `Independent run: ${SCHEME[source]}, ε = ${row.epsilon}, ${name}`,
      row[source][k],
      run.peaks[k],
      INDEPENDENT,
    ),
  );
}

function figures(runs: readonly Flow[], when: string): Figure[] {
  const plot = (caption: string, label: string, y: (run: Flow, i: number) => number): Figure => ({
    caption: `${caption}, ${when}`,
    x: { label: 'x' },
    y: { label },
    series: runs.map((run, k) => curve(SCHEME[SOURCES[k]], run.x, (i) => y(run, i))),
  });
  return [
    plot('Figure 1: the level', 'h + Z - 2', (run, i) => run.depth[i] + run.bed[i] - level),
    plot('Figure 2: the discharge', 'Q', (run, i) => run.discharge[i]),
  ];
}

function peakTable(caption: string, runs: readonly (readonly [string, Flow])[]): Table {
  return {
    caption,
    head: ['run', 'level', 'discharge', 'change in volume'],
    rows: runs.map(([name, { peaks, gain }]) => [name, ...[...peaks, gain].map(brief)]),
  };
}

const levelOf = (source: Source): Claim =>
  reproduced(`rest/${source}-source`, () => {
    const run = rest({ source });
    const slope = 0.1;
    return {
      message: `Scheme ${SCHEME[source]} keeps the level to ${(run.peaks[0] / epsilon).toFixed(1)} ε, and the discharge settles at -ε c² Z'.`,
      comparisons: [
        ...againstIndependent(REST_ERRORS[0], source, run),
        compareTheory(
          "Theory: Q = -ε c² Z' at x = 9",
          -epsilon * c ** 2 * slope,
          run.space.sample(run.discharge, Float64Array.of(9))[0],
          withinPercent(10, 'The waves of the start still cross the channel.'),
        ),
      ],
      criteria: [
        atMost('error of the level', run.peaks[0], 2 * epsilon),
        atMost('discharge', run.peaks[1], 10 * epsilon),
        atMost('change in volume', Math.abs(run.gain), 1e-12),
      ],
    };
  });

const sameDischarge = refuted('rest/figures-1-2', () => {
  const runs = SOURCES.map((source) => rest({ source }));
  const [direct, integrated] = runs.map(({ peaks }) => peaks[1]);
  return {
    message: `At the paper's ε, (19) is not clearly better than (18) in the discharge: both reach ${brief(direct)}, because they share the term ε c² Z'. It only lacks the small ripples of (18).`,
    criteria: [atMost('relative difference of their largest Q', Math.abs(integrated / direct - 1), 0.02)],
    figures: figures(runs, `ε = ${epsilon}`),
  };
});

const stiffLimit = corrected('rest/stiff-limit', () => {
  const runs = REST_ERRORS.map((row) => SOURCES.map((source) => rest({ source, epsilon: row.epsilon })));
  const [coarse, fine, [direct, integrated]] = runs;
  return {
    message: `(19) beats (18) only as ε → 0: it is then well balanced, while the level of (18) keeps an error of ${brief(direct.peaks[0])}.`,
    comparisons: REST_ERRORS.flatMap((row, r) =>
      SOURCES.flatMap((source, k) => againstIndependent(row, source, runs[r][k])),
    ),
    criteria: [
      ...['level', 'discharge'].map((name, k) =>
        atLeast(
          `fall of the ${name} error of (19) with a tenth of ε`,
          coarse[1].peaks[k] / fine[1].peaks[k],
          9,
        ),
      ),
      atMost('error of (19) at ε = 1e-12', Math.max(...integrated.peaks), BALANCED),
      atLeast('error of (18) there', Math.min(...direct.peaks), 5e-5),
    ],
    figures: figures(runs[2], `ε = ${RELAXED}`),
  };
});

const higherDegrees = reproduced('rest/higher-degrees', () => {
  // On 20 elements the kinks of the bump lie on faces, so from degree 2 on the space holds the bed exactly.
  const runs = [2, 3, 4].flatMap((degree) =>
    SOURCES.map((source) => ({
      name: `${SCHEME[source]}, degree ${degree}`,
      // g h²/2 is of degree 4 over the bump, and only then can w hold it and balance a direct source.
      balanced: source === 'integrated' || degree === 4,
      printed: rest({ source, degree, elements: 20 }, 5),
      relaxed: rest({ source, degree, elements: 20, epsilon: RELAXED }, 5),
    })),
  );
  return {
    message:
      'Degrees 2 to 4 keep the level to O(ε) too. As ε → 0, (19) is well balanced at each, and (18) only at degree 4, which holds g h²/2 over this bump.',
    criteria: runs.flatMap(({ name, balanced, printed, relaxed }) => [
      atMost(`level error of ${name}`, printed.peaks[0], 2 * epsilon),
      (balanced ? atMost : atLeast)(
        `error of ${name}, at ε = 1e-12`,
        Math.max(...relaxed.peaks),
        balanced ? BALANCED : 1e-6,
      ),
    ]),
  };
});

const movingMesh = corrected('rest/moving-mesh', () => {
  const runs = (['depth', 'surface'] as const).map((carried) =>
    (['interpolation', 'projection'] as const).flatMap((mesh) =>
      [epsilon, RELAXED].map((e) => ({
        name: `${mesh} of the ${carried}, ε = ${e}`,
        bound: e === RELAXED ? BALANCED : 2 * e,
        run: rest({ mesh, carried, epsilon: e }, 5),
      })),
    ),
  );
  const [depth, surface] = runs;
  return {
    message: `On a moving mesh (19) keeps the lake only if h + Z is what goes from mesh to mesh. Carrying h leaves a level error of ${brief(depth[1].run.peaks[0])} even as ε → 0.`,
    criteria: [
      ...depth.map(({ name, run }) => atLeast(`level error with ${name}`, run.peaks[0], 2 * epsilon)),
      ...surface.map(({ name, run, bound }) => atMost(`level error with ${name}`, run.peaks[0], bound)),
    ],
    tables: [
      peakTable(
        'Largest errors up to t = 5',
        runs.flat().map(({ name, run }) => [name, run]),
      ),
    ],
    figures: [
      trajectories('The mesh over the bump, with interpolation of the surface', surface[0].run.meshes),
    ],
  };
});

const longTime = reproduced('rest/long-time', () => {
  const { peaks } = rest({}, 200);
  return {
    message: 'The errors of (19) stay of order ε up to t = 200.',
    criteria: [
      atMost('error of the level', peaks[0], 2 * epsilon),
      atMost('discharge', peaks[1], 10 * epsilon),
    ],
  };
});

const everyScheme = reproduced(
  'every-scheme',
  () => ({
    message: 'Both schemes keep the level to O(ε) on a coarse mesh, fixed or moving.',
    criteria: SOURCES.flatMap((source) =>
      (['uniform', 'interpolation', 'projection'] as const).map((mesh) =>
        atMost(
          `level error of ${SCHEME[source]}, ${mesh}`,
          rest({ source, mesh, elements: 50 }, 0.3).peaks[0],
          2 * epsilon,
        ),
      ),
    ),
  }),
  'quick',
);

export const REST_CLAIMS = [
  everyScheme,
  ...SOURCES.map(levelOf),
  sameDischarge,
  stiffLimit,
  higherDegrees,
  movingMesh,
  longTime,
];
