// From the settings of a dam break on triangles to its run.
import { type Box, type PlaneMesh, polygonMesh, type Shape } from '../../harness/plane/mesh.ts';
import { InputError } from '../../references/input-error.ts';
import type { Field } from '../../references/plane/field.ts';
import { centralUpwind } from '../../src/fluxes/central-upwind.ts';
import type { Flux } from '../../src/fluxes/flux.ts';
import { rusanov } from '../../src/fluxes/rusanov.ts';
import { refineTo } from '../../src/grids/bisection.ts';
import { cornersOf, cutRectangles } from '../../src/grids/triangles.ts';
import { meanFlux } from '../../src/indicators/entropy.ts';
import { uniformNumbers } from '../../src/numerics/random.ts';
import { marchAdaptively, type Watcher } from '../../src/schemes/triangles/adaptive.ts';
import { triangleScheme, type Water } from '../../src/schemes/triangles/first-order.ts';

export const TRIANGLE_DEFAULTS = {
  domain: [-1, 1, -1, 1] as Box,
  gravity: 9.81,
  /** 0 for the solver's choice. */
  dt: 0,
  threshold: 0.25,
  /** The coarsest and the finest, in bisections from the initial mesh. */
  levels: [-6, 2] as readonly number[],
  /** The seed of an irregular root mesh, or 0 for a regular one. */
  irregular: 0,
};

export type TriangleSettings = typeof TRIANGLE_DEFAULTS & { time: number };

export interface TriangleMethod {
  readonly id: string;
  readonly description: string;
  readonly fixed?: boolean;
  readonly redo?: boolean;
  readonly entropyFlux?: Flux;
}

export const TRIANGLE_METHODS: readonly TriangleMethod[] = [
  { id: 'adaptive', description: 'central-upwind on triangles that follow the entropy production' },
  { id: 'adaptive-redo', description: 'takes each step again after refining', redo: true },
  { id: 'adaptive-rusanov-entropy', description: "with Rusanov's entropy flux", entropyFlux: rusanov },
  { id: 'adaptive-mean-entropy', description: 'with the mean as entropy flux', entropyFlux: meanFlux },
  { id: 'fixed', description: 'central-upwind on the initial triangles', fixed: true },
];

/** Each level may double the triangles, and each two halve the step. */
const MOST_LEVELS = 12;
const MOST_TRIANGLES = 2 ** 22;

export function checkTriangleSettings({ dt, threshold, levels, irregular }: TriangleSettings): void {
  const [coarsest, finest] = levels;
  if (dt < 0) throw new InputError(`dt must be above 0, or 0 for the solver's choice; it is ${dt}.`);
  if (threshold < 0 || threshold > 1)
    throw new InputError(`threshold must be from 0 to 1; it is ${threshold}.`);
  if (!levels.every(Number.isInteger) || coarsest > 0 || finest < 0 || finest > MOST_LEVELS)
    throw new InputError(
      `levels must be a whole number up to 0, then one from 0 to ${MOST_LEVELS}, as in levels=-6,2; it is ${levels}.`,
    );
  if (!Number.isInteger(irregular))
    throw new InputError(`irregular must be a whole number as a seed, or 0; it is ${irregular}.`);
}

export interface TriangleRun {
  readonly settings: TriangleSettings;
  readonly method: TriangleMethod;
  /** The rectangles of the initial mesh, which has two triangles in each. */
  readonly shape: Shape;
  /** It is sampled at the centroids. */
  readonly initial: Field;
  readonly courant?: number;
  readonly watch?: Watcher;
}

/** The initial water, and the final. */
export function runOnTriangles(run: TriangleRun): [Water, Water] {
  const { settings, method, shape, initial, courant = 0.8, watch } = run;
  const { domain, gravity, time, dt, threshold, levels, irregular } = settings;
  if (2 * shape[0] * shape[1] * 2 ** levels[1] > MOST_TRIANGLES)
    throw new InputError(
      `The mesh could grow beyond ${MOST_TRIANGLES} triangles. Take fewer cells, or a lower finest level.`,
    );

  // Only what was bisected can be coarsened, so the root has as few rectangles as the shape and the levels allow.
  let halvings = 0;
  while (2 * halvings < -levels[0] && shape.every((count) => count % 2 ** (halvings + 1) === 0)) halvings++;
  const roots = shape.map((count) => count / 2 ** halvings);
  const start = 2 * halvings;
  const mesh = refineTo(
    cutRectangles(domain, roots, irregular ? uniformNumbers(irregular) : undefined),
    start,
  );
  const states = cornersOf(mesh).map(([a, b, c]) =>
    initial.at((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3),
  );
  const water = { mesh, q: [0, 1, 2].map((k) => Float64Array.from(states, (state) => state[k])) };

  const { fixed, redo, entropyFlux = centralUpwind } = method;
  const scheme = triangleScheme({ gravity, flux: centralUpwind, entropyFlux });
  const [coarsest, finest] = levels.map((level) => start + (fixed ? 0 : level));
  const adaptation = { threshold, coarsest, finest, redo };
  return [water, marchAdaptively(scheme, water, adaptation, { time, dt, courant }, watch)];
}

export function planeMeshOf({ mesh }: Pick<Water, 'mesh'>): PlaneMesh {
  return polygonMesh(cornersOf(mesh));
}
