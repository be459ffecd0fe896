// What the mesh does to the entropy, and how that depends on choices that the paper leaves open.
import { CUBIC, RAMP, SINE } from '../../models/entropy-conservative.ts';
import { surviving } from '../common/breakdown.ts';
import { type Claim, corrected, criterion, refuted, reproduced } from '../paper.ts';
import { accurate, clean, falling, oscillating } from './criteria.ts';
import {
  adaptive,
  entropyFigure,
  type History,
  history,
  profiles,
  type Trial,
  tableOf,
  trial,
  uniform,
} from './experiment.ts';

const changes = ({ entropy }: History): number[] =>
  entropy.slice(1).map(([, total], n) => total - entropy[n][1]);
const rises = (run: History): number => changes(run).filter((change) => change > 0).length;
const withExponent = (run: Trial, exponent: number): Trial => ({ ...run, name: `exponent ${exponent}` });

export const CHOICE_CLAIMS: readonly Claim[] = [
  reproduced(
    'mesh/oscillations',
    () => {
      const [sine, cubic] = [
        (mesh: typeof uniform): Trial => trial(SINE, mesh(100), { time: 0.4 }),
        (mesh: typeof uniform): Trial => trial(CUBIC, mesh(100)),
      ];
      return {
        message: 'Moving the mesh removes the oscillations of the three-point and the five-point scheme.',
        criteria: [sine, cubic].flatMap((run) => [clean(run(adaptive), 1.05), oscillating(run(uniform))]),
      };
    },
    'quick',
  ),
  reproduced('mesh/entropy', () => {
    const [moved, fixed] = [history(SINE, adaptive(300)), history(SINE, uniform(300), { time: 0.4 })];
    const steps = changes(moved).length;
    const marks = [0, 1, 2, 3, 4].map((j) => moved.entropy[Math.round((j * steps) / 4)][1]);
    return {
      message: `The adaptive scheme loses entropy over a run, though ${rises(moved)} of its ${steps} steps gain some. On a uniform mesh every step gains.`,
      criteria: [
        falling('adaptive entropy, by quarters of the run,', marks),
        criterion(
          'uniform entropy',
          rises(fixed) === changes(fixed).length,
          `rises in ${rises(fixed)} of ${changes(fixed).length} steps`,
        ),
      ],
      figures: [
        entropyFigure('The integral of u³/6 for the sine, N = 300', { adaptive: moved, uniform: fixed }),
      ],
    };
  }),
  corrected('mesh/estimator', () => {
    const runs = [0.5, 0.2, 0.1, 0.035].map((exponent) =>
      withExponent(trial(SINE, adaptive(300), { exponent }), exponent),
    );
    const bare = surviving(() => trial(SINE, adaptive(300), { exponent: 1 }));
    return {
      message:
        'The curvature (2.2) cannot be equidistributed as printed. It needs a small exponent, which sets the viscosity.',
      criteria: [
        criterion(
          'run with exponent 1',
          !bare || bare.variation < 0.1,
          bare ? `keeps ${bare.variation.toFixed(2)} of the variation` : 'breaks down',
        ),
        falling(
          'error, as the exponent falls,',
          runs.map(({ error }) => error),
        ),
        accurate(runs[2], 0.015),
      ],
      figures: [profiles('The sine, N = 300', runs)],
      tables: [tableOf(runs)],
    };
  }),
  corrected('mesh/exponent-for-the-slope', () => {
    const runs = [0.1, 0.2, 0.3].map((exponent) =>
      withExponent(trial(RAMP, adaptive(250), { time: 9, exponent }), exponent),
    );
    return {
      message:
        'No one exponent suits all problems: 0.1, which serves the others, leaves oscillations behind the shock of the slope.',
      criteria: [oscillating(runs[0]), clean(runs[2], 1.1)],
      figures: [profiles('The slope, N = 250', runs, [8, 11])],
      tables: [tableOf(runs)],
    };
  }),
  refuted('mesh/courant', () => {
    const runs = [0.1, 0.4, 0.9].map((courant) => ({
      ...trial(SINE, { ...adaptive(300), courant }),
      name: `Courant number ${courant}`,
    }));
    return {
      message:
        'The mesh does not remove oscillations at an optimal Courant number: they are back at 0.9, and at 0.1 the extra remaps smear.',
      criteria: [
        oscillating(runs[2], 1.5),
        clean(runs[1], 1.05),
        falling('error, from 0.1 to 0.4,', [runs[0].error, runs[1].error]),
      ],
      figures: [profiles('The sine, N = 300', runs, [0.6, 0.9])],
      tables: [tableOf(runs)],
    };
  }),
];
