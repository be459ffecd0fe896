// The identities behind the method, on random meshes and data. Each has a control that is known to break it.
import fc from 'fast-check';
import { integral } from '../../../harness/analysis/norms.ts';
import { transfer } from '../../../harness/analysis/transfer.ts';
import type { Context } from '../../../harness/check.ts';
import { meshOfNodes } from '../../../harness/moving-mesh.ts';
import { decimal } from '../../../harness/properties/arbitraries.ts';
import { forAll, type Property } from '../../../harness/properties/for-all.ts';
import type { Finding } from '../../../harness/result.ts';
import {
  cubedBurgers,
  cubicLaw,
  type EntropyLaw,
  exponentialLaw,
  logarithmicBurgers,
} from '../../../src/fluxes/entropy-conservative.ts';
import { curvature } from '../../../src/grids/moving/curvature.ts';
import { type Nodes, nodalBalance, redistribution } from '../../../src/schemes/moving-nodes.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';

/** For each node, the distance to the next and its value. */
type Sample = [number, number][];

const samples = (least: number): fc.Arbitrary<Sample> =>
  fc.array(fc.tuple(decimal(0.05, 2, 1), decimal(least, 3, 1)), { minLength: 4, maxLength: 24 });

function periodicNodes(sample: Sample): Nodes {
  const x = new Float64Array(sample.length + 1);
  for (const [i, [gap]] of sample.entries()) x[i + 1] = x[i] + gap;
  return { x, u: x.map((_, i) => sample[i % sample.length][1]), periodic: true };
}

/** Of sums of some tens of terms, relative to their size. */
const ROUND_OFF = 1e-12;

/** Each with the least value that it is tried on. */
const LAWS: readonly (readonly [string, EntropyLaw, number])[] = [
  ['(4.1)', logarithmicBurgers, 0.1],
  ['(4.2)', exponentialLaw, -3],
  ['(4.3)', cubedBurgers, 0],
  ...[0, 1, 5].map((beta) => [`(4.4) with β = ${beta}`, cubicLaw(beta), -3] as const),
];

function conservesEntropy(law: EntropyLaw, least: number): Property<Sample> {
  return {
    statement: "Σ Δx U'(u) du/dt vanishes",
    cause: 'entropy',
    inputs: samples(least),
    breach(sample): string | undefined {
      const nodes = periodicNodes(sample);
      const [mesh, rate] = [meshOfNodes(nodes.x), new Float64Array(nodes.x.length)];
      nodalBalance(law, nodes).rate(nodes.u, 0, rate);
      const terms = rate.map((value, i) => law.variable(nodes.u[i]) * value);
      const production = integral(terms, mesh);
      const holds = Math.abs(production) <= ROUND_OFF * (1 + integral(terms.map(Math.abs), mesh));
      return holds ? undefined : `The entropy changes at the rate ${production.toPrecision(3)}.`;
    },
  };
}

const BY_CURVATURE = curvature({ exponent: 0.3, floor: 0.01 });
type Move = (nodes: Nodes) => void;
const remapped: Move = (nodes) => redistribution(BY_CURVATURE, nodes)();

/** The same new nodes, with interpolated values. */
const interpolated: Move = (nodes) => {
  const [old, u] = [meshOfNodes(nodes.x), nodes.u.slice()];
  remapped(nodes);
  nodes.u.set(transfer(u, old, meshOfNodes(nodes.x), 'points').values);
};

/** The same new nodes, each with its old value. */
const carried: Move = (nodes) => {
  const u = nodes.u.slice();
  remapped(nodes);
  nodes.u.set(u);
};

/** The same averages, steepened about their mean, which keeps the mass. */
const steepened: Move = (nodes) => {
  remapped(nodes);
  const mean = total((u) => u)(nodes) / total(() => 1)(nodes);
  nodes.u.set(nodes.u.map((u) => mean + 1.5 * (u - mean)));
};

type Measure = (nodes: Nodes) => number;
const total =
  (of: (u: number) => number): Measure =>
  ({ x, u }) =>
    integral(u.map(of), meshOfNodes(x));

function neverRaises(move: Move, what: string, measures: readonly Measure[]): Property<Sample> {
  return {
    statement: `It keeps ${what}`,
    cause: 'conservation',
    inputs: samples(0.1),
    breach(sample): string | undefined {
      const [before, after] = [periodicNodes(sample), periodicNodes(sample)];
      move(after);
      const raised = measures.find(
        (of) => !(of(after) - of(before) <= ROUND_OFF * (1 + Math.abs(of(before)))),
      );
      return raised && `It breaks ${what} by ${(raised(after) - raised(before)).toPrecision(3)}.`;
    },
  };
}

/** Each with the control that must break it. */
const INVARIANTS: readonly (readonly [string, readonly Measure[], string, Move])[] = [
  ['the mass', [total((u) => u), total((u) => -u)], 'interpolation', interpolated],
  ['the range', [({ u }) => Math.max(...u), ({ u }) => -Math.min(...u)], 'a steepened remap', steepened],
  [
    'the bound on each entropy',
    LAWS.map(([, law]) => total(law.entropy)),
    'carrying the values along',
    carried,
  ],
];

type Trials = readonly (readonly [string, Property<Sample>])[];

async function tried(
  trials: Trials,
  expected: Finding['verdict'],
  { seed }: Context,
): Promise<Evidence['criteria']> {
  const criteria = [];
  for (const [name, property] of trials) {
    const { verdict, message } = await forAll(property, { seed, runs: 200, shrinks: 50 });
    criteria.push(
      criterion(
        name,
        verdict === expected,
        `${verdict === 'pass' ? 'passes' : 'is caught'}: ${message.replace(/\.$/, '')}`,
      ),
    );
  }
  return criteria;
}

export const PROPERTY_CLAIMS: readonly Claim[] = [
  reproduced(
    'properties/entropy-identity',
    async (context) => ({
      message: 'On any periodic mesh each semi-discrete scheme conserves its entropy to round-off.',
      criteria: await tried(
        LAWS.map(([name, law, least]) => [`scheme ${name}`, conservesEntropy(law, least)]),
        'pass',
        context,
      ),
    }),
    'quick',
  ),
  reproduced('properties/entropy-identity-control', async (context) => ({
    message: "Each flux for Burgers' equation fails to conserve the other's entropy.",
    control: true,
    criteria: await tried(
      [
        [
          'flux of (4.1) with u³/6',
          conservesEntropy({ ...cubedBurgers, flux: logarithmicBurgers.flux }, 0.1),
        ],
        [
          'flux of (4.3) with -ln u',
          conservesEntropy({ ...logarithmicBurgers, flux: cubedBurgers.flux }, 0.1),
        ],
      ],
      'fail',
      context,
    ),
  })),
  reproduced('properties/remap', async (context) => ({
    message:
      'The remap keeps the mass and the range (Propositions 2.3 and 2.4), and raises no convex entropy.',
    criteria: await tried(
      INVARIANTS.map(([what, measures]) => [`remap, for ${what},`, neverRaises(remapped, what, measures)]),
      'pass',
      context,
    ),
  })),
  reproduced('properties/remap-control', async (context) => ({
    message: 'Other transfers to the same nodes break each of these.',
    control: true,
    criteria: await tried(
      INVARIANTS.map(([what, measures, name, move]) => [
        `control, ${name},`,
        neverRaises(move, what, measures),
      ]),
      'fail',
      context,
    ),
  })),
];
