/** A row of states, stored as one array a variable so that every pass streams through memory. */
export type Line = readonly Float64Array[];

/** Whole-line work: reads `input` and writes `output` at the indices from `from` up to, not including, `to`. */
export type Pass = (input: Line, output: Line, from: number, to: number) => void;

export function newLine(variables: number, length: number): Line {
  return Array.from({ length: variables }, () => new Float64Array(length));
}

export const copyLine: Pass = (input, output, from, to) => {
  for (let k = 0; k < input.length; k++) {
    const a = input[k];
    const b = output[k];
    for (let i = from; i < to; i++) b[i] = a[i];
  }
};
