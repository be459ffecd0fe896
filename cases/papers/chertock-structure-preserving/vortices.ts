// The figures of the slides. They give no final time, so each is chosen here.
import { vortexDepth } from '../../../references/plane/rotating-vortex.ts';
import { PRINTED_DEPTH } from '../../../references/published/chertock-structure-preserving.ts';
import { TRAVELLING } from '../../models/rotating-vortex.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, type Evidence, reproduced } from '../paper.ts';
import { between, depthMap, errorMap, meanOrder, run, section, tableOf, type VortexRun } from './measure.ts';

const SAME = withinDistance(1e-10, 'Two closed forms of one function differ by round-off.');

function printedDepth(): Evidence {
  const epsilon = 0.1;
  const balanced = (r: number): number => (vortexDepth({ epsilon, swirl: 1 }, r) - 1) / epsilon ** 2;
  return {
    message:
      'The printed vortex jumps at r = 1/5 and 2/5. Balance needs -3/10 for -1/2, and 1 - 10ε² + 20ε² ln 2 for 1 - 10ε + 4ε² ln 2.',
    comparisons: [0.1, 0.3, 0.5].map((r, branch) =>
      compare(
        `(h - 1)/ε² at r = ${r}`,
        PRINTED_DEPTH[branch](r, epsilon),
        balanced(r),
        branch ? not(SAME) : SAME,
      ),
    ),
  };
}

/** The velocity has kinks, so the max norm cannot show a clean order 2. */
function refinement(
  message: string,
  series: readonly (readonly [VortexRun[], number])[],
  most: number,
): Evidence {
  const finest = series.map(([runs]) => runs[runs.length - 1]);
  return {
    message,
    criteria: series.flatMap(([runs, least], j) => [
      between(`mean order at ε = ${runs[0].epsilon}`, meanOrder(runs), least, Infinity),
      between(`last error at ε = ${runs[0].epsilon}`, finest[j].error, 0, most),
    ]),
    tables: [
      tableOf(
        'Refinement.',
        series.flatMap(([runs]) => runs),
      ),
    ],
    figures: [
      {
        caption: "The largest error in h, as a share of the vortex's depth",
        ...{ x: { label: 'Δx', log: true }, y: { label: 'error', log: true }, slope: 2 },
        series: series.map(([runs]) => ({
          name: `ε = ${runs[0].epsilon}`,
          points: runs.map(({ mesh, error }) => [mesh.h, error]),
        })),
      },
    ],
    maps: finest.map(errorMap),
  };
}

function convergence(): Evidence {
  const runs = (epsilon: number): VortexRun[] =>
    [40, 80, 160].map((cells) => run('ap-ars222', cells, { epsilon }));
  return refinement(
    'At t = 1 the stationary vortex converges alike for ε = 0.1 and 0.001.',
    [
      [runs(0.1), 1.2],
      [runs(1e-3), 1.5],
    ],
    4e-3,
  );
}

/** The slides' vortex turns at a speed of ε. This one turns at 1, as the limit equations assume. */
function geostrophic(): Evidence {
  const runs = (epsilon: number): VortexRun[] =>
    [20, 40, 80].map((cells) => run('ap-ars222', cells, { epsilon, swirl: 1 / epsilon, time: 0.2 }));
  const series = [0.1, 0.01, 1e-4].map((epsilon) => [runs(epsilon), 1] as const);
  const evidence = refinement(
    'A vortex with a speed of 1 converges too, in a number of steps that does not depend on ε.',
    series,
    0.05,
  );
  const steps = series.map(([ladder]) => ladder[2].steps);
  const spread = between(
    'ratio of the most steps to the fewest',
    Math.max(...steps) / Math.min(...steps),
    1,
    1.05,
  );
  return { ...evidence, criteria: [...(evidence.criteria ?? []), spread] };
}

/** The vortex turns by the same angle whatever ε, since the time is `turn`/ε. */
function smallEpsilon(cells: number, turn: number, most: number): Evidence {
  const [a, b] = [1e-3, 1e-4].map((epsilon) => run('ap-ars222', cells, { epsilon, time: turn / epsilon }));
  return {
    message: `At t = ${turn}/ε on ${cells}² cells, ε = 0.001 and 0.0001 give the same vortex in the same steps.`,
    criteria: [
      between('larger error', Math.max(a.error, b.error), 0, most),
      between('ratio of the errors', b.error / a.error, 0.95, 1.05),
      between('ratio of the steps', b.steps / a.steps, 0.95, 1.05),
    ],
    tables: [tableOf(`At t = ${turn}/ε.`, [a, b])],
    figures: [section('The vortex at small ε', [a, b], ['ε = 0.001', 'ε = 0.0001'])],
    maps: [depthMap(b), errorMap(b)],
  };
}

function travelling(turns: number): Evidence {
  const settings = { ...TRAVELLING, time: turns * TRAVELLING.time };
  const runs = [run('ap-ars222', 100, settings), run('explicit', 100, settings)];
  const [split, explicit] = runs;
  return {
    message: `After ${turns} of its circle the split scheme has the travelling vortex better than the explicit one.`,
    criteria: [
      between('error of the split scheme', split.error, 0, 0.04),
      between('ratio of its error to the explicit one', split.error / explicit.error, 0, 1),
      between('depth of its vortex', split.depth, 0.97, 1.03),
    ],
    tables: [tableOf(`At t = ${2 * turns}πε.`, runs)],
    figures: [section('The travelling vortex', runs)],
    maps: [...runs.map(depthMap), ...runs.map(errorMap)],
  };
}

export const VORTEX_CLAIMS: readonly Claim[] = [
  corrected('vortex-depth', printedDepth, 'quick'),
  reproduced('convergence', convergence),
  reproduced('geostrophic', geostrophic),
  reproduced('small-epsilon/80', () => smallEpsilon(80, 0.1, 1e-2)),
  reproduced('small-epsilon/200', () => smallEpsilon(200, 0.1, 1e-2)),
  // Ten times as long, so the error is allowed to grow.
  reproduced('small-epsilon/80-late', () => smallEpsilon(80, 1, 2e-2)),
  reproduced('small-epsilon/500', () => smallEpsilon(500, 0.1, 1e-2), 'long'),
  reproduced('travelling/half-turn', () => travelling(0.5)),
  reproduced('travelling/whole-turn', () => travelling(1), 'long'),
];
