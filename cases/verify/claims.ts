import { type BasicEquation, basicEquation, type EquationName } from '../../references/laws.ts';

/** What is judged only when it is claimed, and the equations for which each has a meaning. */
export const PROPERTIES = {
  positive: ['euler', 'shallow-water'],
  'well-balanced': ['shallow-water'],
  'wet-dry': ['shallow-water'],
  'moving-water': ['shallow-water'],
  hydrostatic: ['euler'],
  'asymptotic-preserving': ['relaxation'],
  'uniformly-accurate': ['relaxation'],
  tvd: ['advection', 'burgers'],
} as const satisfies Record<string, readonly EquationName[]>;

export type PropertyName = keyof typeof PROPERTIES;

/** Those that are judged in two dimensions too. */
export const PLANE_PROPERTIES = ['positive', 'well-balanced', 'wet-dry'] as const;

/** What a solver's author says of it. */
export interface Claims {
  readonly equation: EquationName;
  /** 1, if absent. */
  readonly dimensions?: 1 | 2;
  /** In space. */
  readonly order: number;
  /** `order`, if absent. */
  readonly timeOrder?: number;
  readonly claims?: readonly PropertyName[];
  /** The largest Courant number of a fixed step, summed over the directions; 0.4, if absent. */
  readonly maxCourant?: number;
}

/** Refuses an equation that has no standard battery. */
export function batteryEquation({ equation }: Claims): BasicEquation {
  return basicEquation(
    equation,
    'standard battery',
    'Judge the solver by the checks of a config, with battery: false.',
  );
}
