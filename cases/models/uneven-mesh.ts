// The settings `jitter`, `stretch` and `seed`, for the models that run on uneven grids.
import type { Mesh } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import { InputError } from '../../references/input-error.ts';
import { type UnevenGrid, type Unevenness, unevenGrid } from '../../src/grids/uneven.ts';

export function unevenMesh(
  setup: Unevenness & { readonly domain: Domain },
  cells: number,
): Mesh & UnevenGrid {
  const length = setup.domain[1] - setup.domain[0];
  return { ...unevenGrid(setup.domain, cells, setup), length, h: length / cells };
}

export function checkUnevenness({ jitter, stretch = 0, seed }: Unevenness): void {
  for (const [key, value] of Object.entries({ jitter, stretch })) {
    if (!(value >= 0 && value < 1))
      throw new InputError(`${key} must be at least 0 and below 1; it is ${value}.`);
  }
  if (!Number.isInteger(seed)) throw new InputError(`seed must be a whole number; it is ${seed}.`);
}
