import type { Problem } from '../../harness/problem.ts';
import { lookUp } from '../../references/input-error.ts';
import type { Family, Settings } from './family.ts';
import { LAKES } from './lakes.ts';
import { MANUFACTURED } from './manufactured.ts';
import { RIEMANN_PROBLEMS } from './riemann.ts';
import { WAVES } from './waves.ts';

export const PROBLEMS: readonly Family[] = [...RIEMANN_PROBLEMS, ...WAVES, ...LAKES, ...MANUFACTURED];

export function familyNamed(id: string): Family {
  return lookUp('problem', id, PROBLEMS, (family) => family.id);
}

export function problemNamed(id: string, settings?: Settings): Problem {
  return familyNamed(id).make(settings);
}
