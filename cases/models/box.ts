// A `model` on equal cells of a box, in one, two or three dimensions.
import { type Cells, countsOf } from '../../harness/mesh.ts';
import type { Fields } from '../../harness/solver.ts';
import { InputError } from '../../references/input-error.ts';
import type { Settings } from '../problems/family.ts';
import { type Definition, type Model, modelOn } from './model.ts';

/** Fields run fastest along x. */
export interface BoxMesh {
  /** Both ends of each axis. */
  readonly domain: readonly number[];
  readonly shape: readonly number[];
  readonly spacings: readonly number[];
}

export const MOST_CELLS = 1e7;

/** One count is that along x, and the other axes get cells of about that size. */
export function boxMesh(domain: readonly number[], cells: Cells): BoxMesh {
  const counts = [cells].flat();
  const sides = Array.from({ length: domain.length / 2 }, (_, j) => domain[2 * j + 1] - domain[2 * j]);
  const shape = sides.map((side, j) => counts[j] ?? Math.max(3, Math.round((counts[0] * side) / sides[0])));
  if (shape.reduce((a, b) => a * b) > MOST_CELLS)
    throw new InputError(
      `A grid holds at most ${MOST_CELLS} cells, and this one is ${shape.join('x')}. Lower --cells.`,
    );
  return { domain, shape, spacings: sides.map((side, j) => side / shape[j]) };
}

/** The columns x, y and z of the centres. */
export function centresOf({ domain, shape, spacings }: BoxMesh): Fields {
  const cells = shape.reduce((a, b) => a * b);
  return Object.fromEntries(
    shape.map((count, j) => {
      const stride = shape.slice(0, j).reduce((a, b) => a * b, 1);
      const centre = (i: number): number =>
        domain[2 * j] + ((Math.floor(i / stride) % count) + 0.5) * spacings[j];
      return ['xyz'[j], new Float64Array(cells).map((_, i) => centre(i))];
    }),
  );
}

/** It has no exact solution. */
export function boxModel<Own extends Settings & Pick<BoxMesh, 'domain'>>(
  definition: Omit<Definition<Own, BoxMesh, never>, 'mesh' | 'exact'>,
): Model {
  const dimensions = definition.defaults.domain.length / 2;
  return modelOn<Own, BoxMesh, never>(definition, {
    dimensions,
    meshOf: ({ domain }, cells) => boxMesh(domain, countsOf(definition.id, cells, dimensions)),
    places: centresOf,
    sample: (exact) => exact,
  });
}
