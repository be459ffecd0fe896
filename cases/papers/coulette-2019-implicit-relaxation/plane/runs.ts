import { type CartesianMesh, planeNorms, samplePlane } from '../../../../harness/plane/mesh.ts';
import type { Fields } from '../../../../harness/solver.ts';
import type { Field } from '../../../../references/plane/field.ts';
import { GAS_VARIABLES } from '../../../models/implicit-plane.ts';

export const METHOD = {
  lie: 'implicit-lie',
  strang: 'implicit-strang',
  ap: 'implicit-ap',
  cn: 'crank-nicolson-linearised',
  newton: 'crank-nicolson-newton',
} as const;

export type Method = keyof typeof METHOD;

export const NAME: Readonly<Record<Method, string>> = {
  lie: 'relaxation, order 1',
  strang: 'relaxation, order 2',
  ap: 'relaxation, order 2 AP',
  cn: 'Crank-Nicolson, linearised',
  newton: 'Crank-Nicolson, Newton',
};

export const fieldsOf = (field: Field, mesh: CartesianMesh): Fields =>
  samplePlane(field, GAS_VARIABLES, mesh, 'points');

/** The L2 norm of the difference over all variables of `b`, not divided by the area. */
export function distance(a: Fields, b: Fields, mesh: CartesianMesh): number {
  const norms = Object.keys(b).map((name) => planeNorms(a[name], b[name], mesh).l2);
  return Math.hypot(...norms) * Math.sqrt(mesh.x.length * mesh.dx * mesh.dy);
}
