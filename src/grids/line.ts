/** A row of states, stored as one array a variable so that every pass streams through memory. */
export type Line = readonly Float64Array[];

/** Whole-line work: reads `input` and writes `output` at the indices from `from` up to, not including, `to`. */
export type Pass = (input: Line, output: Line, from: number, to: number) => void;

export function newLine(variables: number, length: number): Line {
  return Array.from({ length: variables }, () => new Float64Array(length));
}

/** The consecutive stretches of `length` entries in a flat array. Nothing is copied. */
export function viewsOf(flat: Float64Array, length: number): Float64Array[] {
  return Array.from({ length: flat.length / length }, (_, k) => flat.subarray(k * length, (k + 1) * length));
}

export const copyLine: Pass = (input, output, from, to) => {
  for (let k = 0; k < input.length; k++) {
    const a = input[k];
    const b = output[k];
    for (let i = from; i < to; i++) b[i] = a[i];
  }
};
