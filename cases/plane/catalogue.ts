import type { PlaneProblem } from '../../harness/plane/problem.ts';
import { lookUp } from '../../references/input-error.ts';
import type { Settings } from '../problems/family.ts';
import type { PlaneFamily } from './family.ts';
import { PLANE_LAKES } from './lakes.ts';
import { PLANE_MANUFACTURED } from './manufactured.ts';
import { radialDamBreak } from './radial-dam.ts';
import { OBLIQUE_RIEMANN } from './riemann.ts';
import { THACKER } from './thacker.ts';
import { isentropicVortex } from './vortex.ts';
import { PLANE_WAVES } from './waves.ts';

// biome-ignore format: one line a file
export const PLANE_PROBLEMS: readonly PlaneFamily[] = [
  ...PLANE_WAVES,
  isentropicVortex,
  ...OBLIQUE_RIEMANN,
  radialDamBreak,
  ...THACKER,
  ...PLANE_LAKES,
  ...PLANE_MANUFACTURED,
];

export function isPlane(id: string): boolean {
  return PLANE_PROBLEMS.some((family) => family.id === id);
}

export function planeProblemNamed(id: string, settings?: Settings): PlaneProblem {
  return lookUp('problem in two dimensions', id, PLANE_PROBLEMS, (family) => family.id).make(settings);
}
