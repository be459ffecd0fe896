// A `model` in two dimensions.
import { countsOf } from '../../harness/mesh.ts';
import { type CartesianMesh, cartesianMesh, samplePlane, shapeOf } from '../../harness/plane/mesh.ts';
import type { Field } from '../../references/plane/field.ts';
import type { PlaneBasics } from '../plane/family.ts';
import { type Definition, type Model, modelOn } from './model.ts';

/** A method on cells of its own, such as triangles, returns their `x` and `y`. */
export function planeModel<Own extends PlaneBasics>(
  definition: Omit<Definition<Own, CartesianMesh, Field>, 'mesh'>,
): Model {
  return modelOn(definition, {
    dimensions: 2,
    meshOf: ({ domain }, cells) => cartesianMesh(domain, shapeOf(domain, countsOf(definition.id, cells, 2))),
    places: ({ x, y }) => ({ x, y }),
    sample: samplePlane,
  });
}
