// Not the paper's print, which has no errors: the same experiments, measured apart from fluxcheck in extended precision.
import type { Comparison } from '../../../harness/result.ts';
import { compareIndependent, type Tolerance } from '../compare.ts';

export const NOTE =
  'The paper prints no errors. A value marked "independent" is a separate measurement in extended precision, not the paper’s.';

export function independent(
  label: string,
  value: number,
  computed: number,
  tolerance?: Tolerance,
): Comparison {
  return compareIndependent(`${label} (independent)`, value, computed, tolerance);
}

/** The error at dt = 1/400, and the order fitted to the five steps. */
export type Entry = readonly [error: number, order: number];

interface Measured {
  /** At ε = 1, 0.1, ..., 1e-7. */
  readonly decades: readonly Entry[];
  readonly envelope: Entry;
  /** Along ε = dt. */
  readonly diagonal: Entry;
  /** The lowest order between two steps, at any ε. */
  readonly lowest: number;
}

// biome-ignore format: a table
export const MEASURED: Readonly<Record<string, Measured>> = {
  ars222: {
    decades: [[5.6078e-6, 2], [2.7033e-6, 2], [3.2453e-6, 2], [3.1105e-6, 1.97],
      [2.2731e-6, 1.87], [1.8255e-6, 1.89], [1.7614e-6, 1.98], [1.7547e-6, 2]],
    envelope: [5.6078e-6, 2], diagonal: [3.2535e-6, 2], lowest: 1.83,
  },
  ars443: {
    decades: [[1.144e-8, 3], [1.9966e-8, 2.99], [2.0573e-7, 2.89], [3.5768e-7, 2.32],
      [8.1974e-8, 1.42], [1.2891e-8, 1.2], [3.2321e-9, 1.36], [2.3337e-9, 2.07]],
    envelope: [3.965e-7, 2], diagonal: [3.8966e-7, 2], lowest: 1.06,
  },
  bhr553star: {
    decades: [[5.053e-10, 3.02], [4.5126e-10, 2.99], [3.9529e-10, 2.96], [4.2865e-10, 2.99],
      [1.439e-9, 3.51], [1.988e-9, 3.18], [2.0634e-9, 3.02], [2.0712e-9, 3]],
    envelope: [2.0712e-9, 3], diagonal: [3.568e-10, 3], lowest: 2.89,
  },
  bhr553: {
    decades: [[4.9668e-10, 3.01], [4.5199e-10, 2.99], [3.9242e-10, 2.95], [2.6727e-10, 2.83],
      [6.564e-10, 3.33], [9.2633e-10, 3.19], [9.6437e-10, 3.02], [9.6833e-10, 3]],
    envelope: [9.6833e-10, 3], diagonal: [3.0823e-10, 3], lowest: 2.75,
  },
};
