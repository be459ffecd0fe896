// Terms and ends change the equation, so a solver is asked for none that it has not declared.
import type { Problem } from './problem.ts';

export const EXTENSIONS = [
  'manning',
  'darcy-weisbach',
  'linear-friction',
  'acceleration',
  'symmetry',
  'viscosity',
  'ends',
] as const;

export type Extension = (typeof EXTENSIONS)[number];

export const isExtension = (name: string): name is Extension => EXTENSIONS.some((known) => known === name);

/** Those that a problem, or a run, needs. */
export function extensionsOf({ terms = {}, ends }: Pick<Problem, 'terms' | 'ends'>): Extension[] {
  const { friction } = terms;
  const needed: Extension[] = (['acceleration', 'symmetry', 'viscosity'] as const).filter(
    (name) => terms[name],
  );
  if (friction?.coefficient) needed.push(friction.law === 'linear' ? 'linear-friction' : friction.law);
  return ends ? [...needed, 'ends'] : needed;
}
