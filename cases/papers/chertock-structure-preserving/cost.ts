// The split scheme against the explicit one, which is the negative control.
import type { Criterion } from '../../../harness/result.ts';
import { CPU_TIMES } from '../../../references/published/chertock-structure-preserving.ts';
import { compare } from '../compare.ts';
import { type Claim, type Evidence, reproduced } from '../paper.ts';
import { between, depthMap, run, section, tableOf, type VortexRun } from './measure.ts';

/** The final time, and bounds on the explicit steps for each split one. The ratio of the wave speeds is near 1/ε². */
const CASES = {
  1: { time: 1, least: 1, most: 2 },
  0.1: { time: 1, least: 20, most: Infinity },
  0.01: { time: 0.5, least: 1000, most: Infinity },
} as const;

function accuracy(split: VortexRun, explicit: VortexRun): Criterion[] {
  const at = `at ε = ${split.epsilon}`;
  if (split.epsilon === 1)
    return [between(`ratio of the errors ${at}`, split.error / explicit.error, 0.67, 1.5)];
  return [
    between(`depth of the split vortex ${at}`, split.depth, 0.95, 1.05),
    // Finer grids resolve more of the explicit scheme's viscosity, which is of order Δx²/ε or less.
    split.cells === 40
      ? between(`depth of the explicit vortex ${at}`, explicit.depth, 0, 0.7)
      : between(`ratio of the errors ${at}`, split.error / explicit.error, 0, 1),
  ];
}

function againstExplicit(cells: number): Evidence {
  const rows = CPU_TIMES.filter((row) => row.cells === cells).map((printed) => {
    const { time, least, most } = CASES[printed.epsilon];
    const changes = { epsilon: printed.epsilon, time };
    return {
      printed,
      least,
      most,
      split: run('ap-ars222', cells, changes),
      explicit: run('explicit', cells, changes),
    };
  });
  const pairs = rows.map(({ split, explicit }) => [split, explicit]);
  return {
    message: `On ${cells}² cells the schemes are alike at ε = 1. Below it the explicit one takes ever more steps, and smears the vortex.`,
    criteria: rows.flatMap(({ split, explicit, least, most }) => [
      between(`ratio of the steps at ε = ${split.epsilon}`, explicit.steps / split.steps, least, most),
      ...accuracy(split, explicit),
    ]),
    comparisons: rows.map(({ printed, split, explicit }) =>
      compare(
        `explicit seconds over split ones, ε = ${split.epsilon}`,
        Number((printed.explicit / printed.split).toPrecision(3)),
        explicit.seconds / split.seconds,
      ),
    ),
    tables: [tableOf('At t = 1, and 0.5 for ε = 0.01.', pairs.flat())],
    figures: [
      {
        caption: 'Cost against ε',
        ...{ x: { label: 'ε', log: true }, y: { label: 'steps in unit time', log: true } },
        series: (['split', 'explicit'] as const).map((name) => ({
          name,
          points: rows.map((row) => [row.printed.epsilon, row[name].steps / CASES[row.printed.epsilon].time]),
        })),
      },
      ...pairs.map((pair) => section(`The stationary vortex at ε = ${pair[0].epsilon}`, pair)),
    ],
    maps: pairs[2].map(depthMap),
  };
}

/** Every scheme on a grid that does not resolve ε. */
function coarse(): Evidence {
  const early = { epsilon: 0.01, time: 0.04 };
  const late = { epsilon: 1e-4, time: 2000 };
  const kept = [run('ap-ars111', 20, late), run('ap-ars222', 20, late)];
  const lost = [run('ap-ars222-compact', 20, late), run('explicit', 20, early)];
  return {
    message: 'On 20² cells both split schemes keep the vortex, and both controls lose it.',
    criteria: [
      ...kept.map(({ scheme, depth }) => between(`depth under ${scheme}`, depth, 0.95, 1.05)),
      ...lost.map(({ scheme, depth }) => between(`depth under ${scheme}`, depth, 0, 0.7)),
    ],
    tables: [tableOf('At t = 2000, and 0.04 for the explicit scheme.', [...kept, ...lost])],
  };
}

export const COST_CLAIMS: readonly Claim[] = [
  reproduced('coarse-grid', coarse, 'quick'),
  reproduced('against-explicit/40', () => againstExplicit(40)),
  reproduced('against-explicit/80', () => againstExplicit(80), 'long'),
  reproduced('against-explicit/200', () => againstExplicit(200), 'long'),
];
