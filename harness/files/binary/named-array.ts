import type { NumberType } from './bytes.ts';

export interface NamedArray {
  readonly name: string;
  readonly shape: readonly number[];
  readonly type: NumberType;
  readonly values: Float64Array;
  /** Whether the first index varies fastest. */
  readonly fortranOrder?: boolean;
}

export const axesOf = (array: NamedArray): number[] => array.shape.filter((size) => size !== 1);
export const describe = (array: NamedArray): string =>
  `${array.name || 'the array'} (${array.shape.join(', ')})`;
