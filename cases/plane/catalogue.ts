import type { PlaneProblem } from '../../harness/plane/problem.ts';
import { lookUp } from '../../references/input-error.ts';
import type { Settings } from '../problems/family.ts';
import type { PlaneFamily } from './family.ts';

// biome-ignore format: one line a file
export const PLANE_PROBLEMS: readonly PlaneFamily[] = [
];

export function isPlane(id: string): boolean {
  return PLANE_PROBLEMS.some((family) => family.id === id);
}

export function planeProblemNamed(id: string, settings?: Settings): PlaneProblem {
  return lookUp('problem in two dimensions', id, PLANE_PROBLEMS, (family) => family.id).make(settings);
}
