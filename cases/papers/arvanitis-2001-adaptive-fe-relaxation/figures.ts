// The figures with linear elements, and what the text says of them.
import { trajectories } from '../../../harness/histories.ts';
import type { Criterion } from '../../../harness/result.ts';
import { Breakdown } from '../../../src/time/march.ts';
import {
  CUBIC_PULSE,
  ELASTIC_PULSE,
  ELASTIC_SINE,
  STANDING_SHOCK,
} from '../../models/element-relaxation/index.ts';
import { compare, numeric } from '../compare.ts';
import { corrected, criterion, refuted, reproduced } from '../paper.ts';
import { above, below, type Changes, type Outcome, run, shown, truthOf } from './experiment.ts';

const shock = (name: string, changes: Changes = {}, cells = 200): Outcome =>
  run(name, STANDING_SHOCK, 1, cells, changes);

function pulseCriteria({ name, error, variation, integrals }: Outcome, bound: number): Criterion[] {
  return [
    below(`error of ${name}`, error, bound),
    below(
      `relative miss in the variation of ${name}`,
      Math.abs(variation / truthOf(ELASTIC_PULSE).variation - 1),
      0.05,
    ),
    below(`drift of u1 in ${name}`, Math.abs(integrals[0] / 1.5 - 1), 0.005),
  ];
}

function blowsUp(name: string, attempt: () => unknown): Criterion {
  try {
    attempt();
    return criterion(name, false, 'runs to the end');
  } catch (error) {
    if (!(error instanceof Breakdown)) throw error;
    return criterion(name, true, `fails: ${error.message}`);
  }
}

export const FIGURE_CLAIMS = [
  reproduced('figure-2/early', () => {
    const [adaptive, uniform] = [shock('adaptive'), shock('uniform', { alpha: 0 })];
    const { variation } = truthOf(STANDING_SHOCK);
    const { figures, tables } = shown('Figure 2, t = 0.52', STANDING_SHOCK, [uniform, adaptive]);
    const range = numeric(
      'from 100 to 1000',
      'The text gives this range.',
      (_, ratio) => ratio >= 100 && ratio <= 1000,
    );
    return {
      message: 'The moving mesh removes the oscillations of a uniform one.',
      criteria: [
        below('adaptive error', adaptive.error, 0.03),
        below('adaptive variation', adaptive.variation, 1.05 * variation),
        above('uniform variation', uniform.variation, 2 * variation),
      ],
      comparisons: [
        compare(
          'narrowest element over ε',
          1000,
          adaptive.narrowest / STANDING_SHOCK.defaults.epsilon,
          range,
        ),
      ],
      figures: [...figures, trajectories('The mesh', adaptive.meshes)],
      tables,
    };
  }),
  corrected('figure-2/late', () => {
    const late = { time: 1 };
    const adaptive = shock('adaptive', late);
    return {
      message: 'At t = 1 the adaptive curve of Figure 2 holds, but the uniform mesh has blown up by then.',
      criteria: [
        below('adaptive error', adaptive.error, 0.03),
        below('adaptive variation', adaptive.variation, 1.05 * truthOf(STANDING_SHOCK, late).variation),
        blowsUp('uniform mesh', () => shock('uniform', { ...late, alpha: 0 })),
      ],
      ...shown('Figure 2, t = 1', STANDING_SHOCK, [adaptive], late),
    };
  }),
  reproduced('figure-3/non-convex', () => {
    const runs = [200, 400].map((cells) => run(`${cells} elements`, CUBIC_PULSE, 1, cells));
    return {
      message: 'The non-convex flux gets its entropy solution, a shock joined to a fan.',
      criteria: [
        below('error on 200 elements', runs[0].error, 0.15),
        below('error on 400 elements', runs[1].error, runs[0].error, 'that on 200'),
        ...runs.flatMap(({ name, least, most }) => [
          above(`least on ${name}`, least, -0.55),
          below(`most on ${name}`, most, 2.05),
        ]),
      ],
      ...shown('Figure 3, second picture', CUBIC_PULSE, runs),
    };
  }),
  reproduced('figures-4-5/p1', () => {
    const runs = [
      run('200 elements', ELASTIC_PULSE, 1, 200),
      run('400 elements', ELASTIC_PULSE, 1, 400, { a: [15, 50] }),
    ];
    return {
      message: 'Linear elements follow the elastic waves through their collisions.',
      criteria: [
        ...pulseCriteria(runs[0], 0.04),
        below('error on 400 elements', runs[1].error, Math.min(0.025, runs[0].error)),
      ],
      ...shown('Figures 4 and 5, p = 1', ELASTIC_PULSE, runs),
    };
  }),
  corrected('conservation', () => {
    const drift = (changes: Changes): number =>
      Math.abs(run('', ELASTIC_PULSE, 1, 200, changes).integrals[1] / 1.5 - 1);
    return {
      message:
        'Interpolation is not conservative: in Figure 4 the integral of u2 drifts by over 0.5%. With the L2 projection the same scheme keeps it to round-off.',
      criteria: [
        above('drift of u2 with interpolation', drift({}), 0.005),
        below('drift of u2 with projection', drift({ transfer: 'projection' }), 1e-10),
      ],
    };
  }),
  reproduced('figure-7', () => {
    const runs = [run('uniform', ELASTIC_SINE, 1, 200, { alpha: 0 }), run('adaptive', ELASTIC_SINE, 1, 200)];
    return {
      message: 'From smooth elastic data the moving mesh has less than half the error of a uniform one.',
      criteria: [below('adaptive error', runs[1].error, Math.min(0.25, runs[0].error / 2))],
      ...shown('Figure 7', ELASTIC_SINE, runs),
    };
  }),
  corrected('transfer', () => {
    const runs = [shock('projection', { transfer: 'projection' }), shock('interpolation')];
    const { variation } = truthOf(STANDING_SHOCK);
    return {
      message:
        'The two transfers are not alternatives: interpolation does the damping, and the L2 projection leaves oscillations.',
      criteria: [
        above('variation with projection', runs[0].variation, 1.5 * variation),
        below('variation with interpolation', runs[1].variation, 1.05 * variation),
        below('drift of the integral with projection', Math.abs(runs[0].integrals[0]), 1e-4),
      ],
      ...shown('The two transfers', STANDING_SHOCK, runs),
    };
  }),
  corrected('estimator', () => {
    const late = { time: 1, alpha: 0.2 };
    const runs = ['printed', 'symmetric'].flatMap((estimator) =>
      [200, 800].map((cells) => shock(`${estimator}, ${cells} elements`, { ...late, estimator }, cells)),
    );
    return {
      message:
        'The one-sided estimator (4.4) drags the shock, and refinement hardly helps. Made symmetric, it converges.',
      criteria: [
        above('printed error on 800 elements', runs[1].error, runs[0].error / 2, 'half that on 200'),
        below('symmetric error on 800 elements', runs[3].error, runs[2].error / 2, 'half that on 200'),
      ],
      ...shown('The estimator, t = 1', STANDING_SHOCK, runs, late),
    };
  }),
  refuted('any-alpha', () => {
    const runs = [0.2, 0.35, 0.75].map((alpha) => shock(`α = ${alpha}`, { alpha }));
    return {
      message: 'The solution is sensitive to the mesh: α = 0.75, within the stated range, ruins it.',
      criteria: [above('error at α = 0.75', runs[2].error, 5 * runs[1].error, 'five times that at 0.35')],
      ...shown('The exponent α', STANDING_SHOCK, runs),
    };
  }),
  reproduced('extensions', () => {
    const runs = [
      shock('constant'),
      shock('local speed', { speed: 'local' }),
      shock('local ε, uniform mesh', { alpha: 0, gain: 3 }),
    ];
    const { variation } = truthOf(STANDING_SHOCK);
    return {
      message:
        'A local speed saves steps, and an ε that grows at the shock removes the oscillations even on a uniform mesh.',
      criteria: [
        below('count of steps with a local speed', runs[1].steps, runs[0].steps),
        ...runs
          .slice(1)
          .flatMap((outcome) => [
            below(`error with ${outcome.name}`, outcome.error, 0.03),
            below(`variation with ${outcome.name}`, outcome.variation, 1.05 * variation),
          ]),
      ],
      ...shown('The extensions of section 5', STANDING_SHOCK, runs),
    };
  }),
];
