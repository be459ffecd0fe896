// Meshes that a scheme has moved, and the errors of a solution on them.
import type { Profile } from '../references/profile.ts';
import { errorNorms } from './analysis/norms.ts';
import { type Mesh, sampleFields } from './mesh.ts';
import type { Errors } from './result.ts';
import type { Fields, Values } from './solver.ts';

/** The cells between the given faces, with x at their centres. */
export function meshOfFaces(faces: Float64Array): Mesh {
  const x = faces.slice(1).map((east, i) => (faces[i] + east) / 2);
  const length = faces[x.length] - faces[0];
  return { x, faces: faces.slice(), length, h: length / x.length };
}

/** The cells round nodes that include both ends: the faces lie halfway, and the end nodes have half a cell. */
export function meshOfNodes(nodes: Float64Array): Mesh {
  const last = nodes.length - 1;
  const faces = Float64Array.from(
    { length: last + 2 },
    (_, i) => (nodes[Math.max(i - 1, 0)] + nodes[Math.min(i, last)]) / 2,
  );
  const length = nodes[last] - nodes[0];
  return { x: nodes.slice(), faces, length, h: length / last };
}

/** `fields` has the components of `exact`, in order. Each value weighs as its cell's share of the domain. */
export function errorsOn(mesh: Mesh, fields: Fields, exact: Profile, values: Values): Record<string, Errors> {
  const names = Object.keys(fields);
  const reference = sampleFields(exact, names, mesh, values);
  return Object.fromEntries(names.map((name) => [name, errorNorms(fields[name], reference[name], mesh)]));
}
