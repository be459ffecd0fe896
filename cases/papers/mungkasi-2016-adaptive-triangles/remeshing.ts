// Section 2, as properties of random refinements and coarsenings. Each has a control that must be caught.
import fc from 'fast-check';
import { unmatchedEdges } from '../../../harness/plane/conformity.ts';
import type { Box } from '../../../harness/plane/mesh.ts';
import { forAll, type Property } from '../../../harness/properties/for-all.ts';
import { short } from '../../../harness/words.ts';
import { areaOf } from '../../../references/plane/field.ts';
import { bisect, coarsen, type Remeshing, refine, transfer } from '../../../src/grids/bisection.ts';
import { cornersOf, cutRectangles, type Triangulation } from '../../../src/grids/triangles.ts';
import { uniformNumbers } from '../../../src/numerics/random.ts';
import { type Claim, criterion, reproduced } from '../paper.ts';

const BOX: Box = [-1, 2, 0, 1];

const histories = fc.record({
  shape: fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 })),
  irregular: fc.boolean(),
  seed: fc.nat(),
  passes: fc.array(fc.record({ refines: fc.boolean(), percent: fc.integer({ min: 0, max: 100 }) }), {
    minLength: 1,
    maxLength: 10,
    size: 'max',
  }),
});

type History = typeof histories extends fc.Arbitrary<infer Value> ? Value : never;

interface Operations {
  readonly refine: typeof refine;
  readonly transfer: typeof transfer;
}

type Judge = (before: Triangulation, change: Remeshing, random: () => number) => string | undefined;

function firstBreach(
  { shape, irregular, seed, passes }: History,
  split: typeof refine,
  judge: Judge,
): string | undefined {
  const random = uniformNumbers(seed);
  let mesh = cutRectangles(BOX, shape, irregular ? random : undefined);
  for (const [n, { refines, percent }] of passes.entries()) {
    const change = (refines ? split : coarsen)(mesh, () => 100 * random() < percent);
    const breach = judge(mesh, change, random);
    if (breach) return `After pass ${n + 1}, ${breach}.`;
    mesh = change.mesh;
  }
  return undefined;
}

const conformity = ({ refine }: Operations): Property<History> => ({
  statement: 'Refinement and coarsening leave no hanging node',
  cause: 'conservation',
  inputs: histories,
  breach: (history) =>
    firstBreach(history, refine, (_, { mesh }) => {
      const unmatched = unmatchedEdges(cornersOf(mesh), BOX);
      return unmatched > 0 ? `${unmatched} edges have no match` : undefined;
    }),
});

const integral = (mesh: Triangulation, values: Float64Array): number =>
  cornersOf(mesh).reduce((sum, cell, i) => sum + areaOf(cell) * values[i], 0);

const conservation = ({ refine, transfer }: Operations): Property<History> => ({
  statement: 'Refinement and coarsening keep the integral of any cell values',
  cause: 'conservation',
  inputs: histories,
  breach: (history) =>
    firstBreach(history, refine, (before, change, random) => {
      const values = Float64Array.from(before.triangles, random);
      const gain = integral(change.mesh, transfer(change, values)) - integral(before, values);
      return Math.abs(gain) <= 1e-12 ? undefined : `the integral has changed by ${short(gain)}`;
    }),
});

const CORRECT: Operations = { refine, transfer };

const withoutClosure: typeof refine = ({ vertices, triangles }, marked) => {
  const parts = triangles.map((triangle, i) =>
    marked(triangle, i) ? bisect(vertices, triangle) : [triangle],
  );
  const first = parts.flatMap((children, i) => children.map(() => i));
  return { mesh: { vertices, triangles: parts.flat() }, first, second: first };
};

const fromOneChild: typeof transfer = (change, values) => transfer(change, values, (a) => a);

function withControl(
  path: string,
  property: (operations: Operations) => Property<History>,
  control: string,
  fault: Partial<Operations>,
): Claim {
  return reproduced(`remeshing/${path}`, async ({ seed }) => {
    const sampling = { seed, runs: 300 };
    const caught = await forAll(property({ ...CORRECT, ...fault }), sampling);
    const detail =
      caught.verdict === 'fail' ? `is caught (${caught.message.split('. Replay')[0]})` : 'is missed';
    return {
      ...(await forAll(property(CORRECT), sampling)),
      criteria: [criterion(`control, ${control},`, caught.verdict === 'fail', detail)],
    };
  });
}

export const REMESHING_CLAIMS: readonly Claim[] = [
  withControl('conformity', conformity, 'which bisects only the marked triangles', {
    refine: withoutClosure,
  }),
  withControl('conservation', conservation, "in which a parent takes one child's value", {
    transfer: fromOneChild,
  }),
];
