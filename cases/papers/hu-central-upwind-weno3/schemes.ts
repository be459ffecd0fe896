import type { Solver } from '../../../harness/solver.ts';
import { solverNamed } from '../../solvers/catalogue.ts';

const RECONSTRUCTIONS = { SDW3: 'weno3', SDCW3: 'cweno3', 'first order': 'constant' } as const;

export type Name = keyof typeof RECONSTRUCTIONS;

export const PAIR = ['SDW3', 'SDCW3'] as const;

/** `printed` takes the speeds from the two face values, and `interval` from all states between them. */
const OPTIONS = {
  printed: ':face-speeds',
  interval: '',
  fallback: ':fallback',
  limited: ':positive',
} as const;

export type Variant = keyof typeof OPTIONS;

export function scheme(name: Name, variant: Variant = 'printed'): Solver {
  return solverNamed(`${RECONSTRUCTIONS[name]}+central-upwind${OPTIONS[variant]}+ssprk3`);
}
