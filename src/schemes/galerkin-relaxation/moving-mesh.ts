import { Space } from '../../galerkin/space.ts';
import type { Transfer } from '../../galerkin/transfer.ts';
import { type Line, newLine } from '../../grids/line.ts';
import { type Estimator, equidistribute } from '../../grids/moving/equidistribution.ts';

export interface Adaptation {
  readonly estimator: Estimator;
  readonly transfer: Transfer;
}

/**
 * Moves the faces of a Lagrange space in place to where the estimator wants them, and carries `functions` along.
 * The estimator sees the first `watched` of them, at the faces. A `fraction` below 1 goes only that part of the way.
 */
export function meshMover(
  space: Space,
  functions: Line,
  watched: number,
  { estimator, transfer }: Adaptation,
): (fraction?: number) => void {
  const { basis, faces, elements, periodic, size } = space;
  const next = new Space(basis, faces.slice(), periodic);
  const carry = transfer(space, next);
  const atFaces = newLine(watched, elements + 1);
  const shares = new Float64Array(elements);
  const moved = newLine(functions.length, size);
  return (fraction = 1) => {
    for (let k = 0; k < watched; k++) {
      for (let e = 0; e <= elements; e++) atFaces[k][e] = functions[k][space.unknown(e, 0)];
    }
    estimator(faces, atFaces, shares);
    equidistribute(faces, shares, next.faces);
    if (fraction < 1) {
      for (let e = 1; e < elements; e++) next.faces[e] = faces[e] + fraction * (next.faces[e] - faces[e]);
    }
    carry(functions, moved);
    faces.set(next.faces);
    for (let k = 0; k < moved.length; k++) functions[k].set(moved[k]);
  };
}

const FIRST_ADAPTATIONS = 5;

/** Fits the first mesh to the data. They are sampled afresh on each mesh, so that no transfer has smeared them. */
export function fitFirstMesh(sample: () => void, adapt?: () => void): void {
  sample();
  for (let pass = 0; adapt && pass < FIRST_ADAPTATIONS; pass++) {
    adapt();
    sample();
  }
}
