// Section 4: positivity and balance over random beds, and whether the experiments meet the theorem's hypothesis.
import fc from 'fast-check';
import { largest } from '../../../harness/analysis/norms.ts';
import { forAll, type Property } from '../../../harness/properties/for-all.ts';
import type { Comparison, Criterion } from '../../../harness/result.ts';
import type { Solver } from '../../../harness/solver.ts';
import { short } from '../../../harness/words.ts';
import { musclHancock, POSITIVE_COURANT } from '../../../src/schemes/muscl-hancock.ts';
import { edgeSolver } from '../../solvers/kurganov-petrova.ts';
import { compare } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { distance, type Experiment, flow, HANCOCK, MUSCL, REPEATING } from './experiment.ts';
import { PULSE } from './lake.ts';
import { NEARLY_DRY } from './steps.ts';

const CELLS = 12;

const between = (low: number, high: number): fc.Arbitrary<number> =>
  fc.integer({ min: 0, max: 1000 }).map((n) => low + ((high - low) * n) / 1000);
const row = (value: fc.Arbitrary<number>, length: number): fc.Arbitrary<number[]> =>
  fc.array(value, { minLength: length, maxLength: length });

interface Channel {
  readonly gravity: number;
  readonly boundary: 'wall' | 'outflow';
  readonly bed: readonly number[];
  readonly depth: readonly number[];
  readonly velocity: readonly number[];
}

const channels: fc.Arbitrary<Channel> = fc.record({
  gravity: between(1, 10),
  boundary: fc.constantFrom('wall', 'outflow'),
  bed: row(between(-1, 1), CELLS + 1),
  depth: row(
    fc.oneof(
      fc.constant(0),
      between(-10, 0).map((n) => 10 ** n),
      between(0, 1),
    ),
    CELLS,
  ),
  velocity: row(between(-3, 3), CELLS),
});

/** Cells of unit width, so that x is an index. */
function experimentOn({ gravity, boundary, bed }: Channel, water: Experiment['water']): Experiment {
  return { gravity, boundary, domain: [0, CELLS], time: 0.5, courant: 0.3, bed: (x) => bed[x], water };
}

export const positivity = (solver: Solver): Property<Channel> => ({
  statement: `${solver.id} keeps every depth non-negative`,
  ...{ cause: 'positivity', crashIsBreach: true, inputs: channels },
  async breach(channel) {
    const { depth, velocity } = channel;
    const experiment = experimentOn(channel, (x) => [depth[x - 0.5], depth[x - 0.5] * velocity[x - 0.5]]);
    const least = Math.min(...(await flow(solver, experiment, CELLS)).fields.depth);
    return least < 0 ? `A depth is ${short(least)}.` : undefined;
  },
});

export const balance = (solver: Solver): Property<Channel> => ({
  statement: `${solver.id} keeps a wet lake at rest`,
  ...{ cause: 'balance', inputs: channels },
  async breach(channel) {
    const level = Math.max(...channel.bed) + channel.depth[0];
    const { fields } = await flow(
      solver,
      experimentOn(channel, (_, B) => [level - B, 0]),
      CELLS,
    );
    const change = Math.max(largest(fields.discharge), largest(fields.surface.map((w) => w - level)));
    return change > 1e-13 ? `The lake moves by ${short(change)}.` : undefined;
  },
});

async function halfStepCourant(): Promise<Evidence> {
  const criteria: Criterion[] = [];
  const comparisons: Comparison[] = [];
  for (const [section, experiment] of [
    ['5.2', PULSE],
    ['5.3', NEARLY_DRY],
  ] as const) {
    let worst = 0;
    const watch = (courant: number): boolean => {
      worst = Math.max(worst, courant);
      return true;
    };
    const plain = await flow(
      edgeSolver('watched', (scheme) => musclHancock(scheme, watch)),
      experiment,
      100,
    );
    const repeating = await flow(REPEATING, experiment, 100);
    const least = Math.min(...repeating.fields.depth);
    criteria.push(
      criterion(
        `Courant number of the half step in ${section}`,
        worst > POSITIVE_COURANT,
        `reaches ${short(worst)}, above 1/3`,
      ),
      criterion(`least depth with repeated steps in ${section}`, least >= 0, `is ${short(least)}`),
    );
    comparisons.push(
      compare(
        `${section}, fluxes with repeated steps over those without`,
        'not given',
        Number(repeating.evaluations) / Number(plain.evaluations),
      ),
      compare(
        `${section}, L1 change of depth from repeating steps`,
        'not given',
        distance(repeating, plain, 'depth'),
      ),
    );
  }
  return {
    message:
      'A step chosen from the speeds at its start does not meet the hypothesis of Theorem 4.1, which bounds those of the half step. Repeating such a step in halves does.',
    ...{ criteria, comparisons },
  };
}

export const THEOREM_CLAIMS: readonly Claim[] = [
  reproduced('theorem-4.1', ({ seed }) => forAll(positivity(REPEATING), { seed, runs: 500 })),
  corrected('theorem-4.1/hypothesis', halfStepCourant, 'quick'),
  reproduced('theorem-4.2/muscl', ({ seed }) => forAll(balance(MUSCL), { seed, runs: 40 }), 'quick'),
  reproduced(
    'theorem-4.2/muscl-hancock',
    ({ seed }) => forAll(balance(HANCOCK), { seed, runs: 40 }),
    'quick',
  ),
  // The schemes as the paper runs them: the theorem does not cover these steps, yet no depth goes negative.
  reproduced('positivity/muscl-hancock', ({ seed }) => forAll(positivity(HANCOCK), { seed, runs: 500 })),
  reproduced('positivity/muscl', ({ seed }) => forAll(positivity(MUSCL), { seed, runs: 500 })),
];
