// Degrees 2 to 4. The third-order pair needs steps below 5.27 ε, so runs at the paper's size are in the long tier,
// and the full tier has stand-ins with a larger ε or fewer elements.
import { thinned } from '../../../harness/histories.ts';
import { ELASTIC_PULSE, ELASTIC_SINE, STANDING_SHOCK } from '../../models/element-relaxation/index.ts';
import type { Case } from '../../models/element-relaxation/methods.ts';
import { corrected, type Evidence, refuted, reproduced } from '../paper.ts';
import { above, below, type Changes, run, short, shown } from './experiment.ts';

type Variant = readonly [degree: number, elements: number, changes: Changes];

/** Each variant has less error than linear elements on `linearElements`. */
const beatsLinear =
  (caption: string, problem: Case, linearElements: number, ...variants: Variant[]) =>
  (): Evidence => {
    const linear = run(`P1, ${linearElements} elements`, problem, 1, linearElements);
    const runs = variants.map(([p, elements, changes]) => {
      const { epsilon } = { ...problem.defaults, ...changes };
      return run(
        `P${p}, ${elements} elements, ε = ${epsilon.toExponential()}`,
        problem,
        p,
        elements,
        changes,
      );
    });
    return {
      message: `${caption}: the higher degree has less error than linear elements.`,
      criteria: runs.map(({ name, error }) =>
        below(`error of ${name}`, error, linear.error, `that of ${linear.name}`),
      ),
      ...shown(caption, problem, [linear, ...runs]),
    };
  };

const FIGURE_3 = { alpha: 0.2, floor: 1e-12 };
const FIGURE_4 = { a: [250, 250], epsilon: 5e-6 };
const FIGURE_6 = { a: [400, 400] };

export const HIGH_DEGREE_CLAIMS = [
  reproduced('figure-3/p2', beatsLinear('Figure 3', STANDING_SHOCK, 200, [2, 200, FIGURE_3])),
  refuted('figure-3/no-overshoot', () => {
    // The mesh never settles, so the peak at one instant is a matter of chance. The last steps are judged together.
    const { peaks } = run('P2', STANDING_SHOCK, 2, 200, FIGURE_3);
    const late = peaks.filter(([t]) => t > 0.5).map(([, peak]) => peak);
    const points = thinned([...peaks.keys()], 800).map((n): [number, number] => [...peaks[n]]);
    return {
      message: `Above degree 1 the moving mesh does not remove all oscillation. After t = 0.5 the largest |u| of P2 in Figure 3 flickers between ${short(Math.min(...late))} and ${short(Math.max(...late))}, where the data reach 0.75.`,
      criteria: [
        above(
          'share of those steps with |u| above 0.76',
          late.filter((peak) => peak > 0.76).length / late.length,
          0.5,
        ),
      ],
      figures: [
        {
          caption: 'The overshoot of P2',
          x: { label: 't' },
          y: { label: 'largest |u|' },
          series: [{ name: 'P2', points, draw: 'line' }],
        },
      ],
    };
  }),
  reproduced(
    'figure-3/p4-stand-in',
    beatsLinear('Stand-in for Figure 3', STANDING_SHOCK, 200, [4, 200, { epsilon: 5e-5, alpha: 0.2 }]),
  ),
  reproduced('figure-3/p4', beatsLinear('Figure 3', STANDING_SHOCK, 200, [4, 200, { alpha: 0.2 }]), 'long'),
  corrected('figure-4/p4-stand-in', () => {
    const linear = run('P1', ELASTIC_PULSE, 1, 32);
    const [whole, gradual] = ['whole', 'gradual'].map((move) =>
      run(`P4, ${move} moves`, ELASTIC_PULSE, 4, 32, { ...FIGURE_4, move }),
    );
    const runs = [linear, whole, gradual];
    return {
      message:
        'P4 beats P1 on 32 elements only if the mesh moves gradually. Equidistributed anew at every step, the mesh swings to and fro, and the interpolations spoil the solution.',
      criteria: [
        below('error with gradual moves', gradual.error, linear.error, 'that of P1'),
        above('error with whole moves', whole.error, linear.error, 'that of P1'),
        above(
          'travel of a node with whole moves',
          whole.travel,
          10 * gradual.travel,
          'ten times that with gradual ones',
        ),
      ],
      ...shown('Stand-in for Figure 4', ELASTIC_PULSE, runs),
    };
  }),
  reproduced('figure-4/p4', beatsLinear('Figure 4', ELASTIC_PULSE, 200, [4, 200, FIGURE_4]), 'long'),
  reproduced(
    'figure-6/stand-in',
    beatsLinear('Stand-in for Figure 6', ELASTIC_PULSE, 100, [2, 100, { ...FIGURE_6, epsilon: 5e-6 }]),
  ),
  reproduced('figure-6/p2', beatsLinear('Figure 6', ELASTIC_PULSE, 200, [2, 400, FIGURE_6]), 'long'),
  reproduced('figure-8', beatsLinear('Figure 8', ELASTIC_SINE, 200, [2, 200, {}])),
  reproduced('figure-9', () => {
    const runs = [
      run('200 elements', ELASTIC_SINE, 2, 200),
      run('400 elements', ELASTIC_SINE, 2, 400, { epsilon: 3e-6 }),
    ];
    return {
      message: 'The error of P2 falls as the elements grow in number.',
      criteria: [below('error on 400 elements', runs[1].error, runs[0].error, 'that on 200')],
      ...shown('Figure 9', ELASTIC_SINE, runs),
    };
  }),
  reproduced('figure-10/stand-in', () => twoEpsilons('Stand-in for Figure 10', 100, 3e-5)),
  reproduced('figure-10/p3', () => twoEpsilons('Figure 10', 400, 3e-6), 'long'),
];

function twoEpsilons(caption: string, elements: number, larger: number): Evidence {
  const runs = [larger, larger / 2].map((epsilon) =>
    run(`ε = ${epsilon.toExponential()}`, ELASTIC_SINE, 3, elements, { epsilon }),
  );
  const count = 20000;
  const [a, b] = runs.map(({ at }) =>
    at(Float64Array.from({ length: count }, (_, i) => (2 * i + 1) / count)),
  );
  const distance = (2 / count) * a.reduce((sum, value, i) => sum + Math.abs(value - b[i]), 0);
  return {
    message: `${caption}: halving ε changes P3 on ${elements} elements by less than the error of P1.`,
    criteria: [
      below('distance between the runs', distance, run('', ELASTIC_SINE, 1, Math.min(200, elements)).error),
    ],
    ...shown(caption, ELASTIC_SINE, runs),
  };
}
