// Fortran's sequential records state their lengths but no types, so only a layout that proves itself is read:
// a header that starts with the count n, then a record of n reals for each variable, the first an even grid.
import { budget, type Contents, damaged, decode, LIMITS, refuse } from './bytes.ts';
import { storedResolution } from './resolution.ts';

const MEND = 'Write text, or write(u) n, then write(u) x and a record for each variable';

export function readRecords(bytes: Buffer): Contents {
  const integer = (from: Buffer, at: number, little: boolean): number =>
    at >= 0 && at + 4 <= from.length ? decode(from.subarray(at), 'i4', little, 1)[0] : Number.NaN;
  const recordAt = (at: number, little: boolean): Buffer | undefined => {
    const length = integer(bytes, at, little);
    return length > 0 && integer(bytes, at + 4 + length, little) === length
      ? bytes.subarray(at + 4, at + 4 + length)
      : undefined;
  };
  const little = [true, false].find((order) => recordAt(0, order));
  if (little === undefined)
    refuse('it is binary, and of no format that states its types. Write text, .npy, VTK or HDF5');
  const records: Buffer[] = [];
  for (let at = 0; at < bytes.length; ) {
    const record = recordAt(at, little) ?? damaged(`Fortran record ${records.length + 1} has no end`);
    if (records.push(record) > LIMITS.columns)
      refuse(`it has over ${LIMITS.columns} Fortran records. ${MEND}`);
    at += record.length + 8;
  }

  const [header, ...arrays] = records;
  const n = integer(header, 0, little);
  const type = (['f4', 'f8'] as const).find((_, k) => arrays.every(({ length }) => length === (4 << k) * n));
  const unproven = `its ${records.length} Fortran records do not say what they hold. ${MEND}`;
  if (!type || arrays.length < 2 || n < 4) refuse(unproven);
  budget()(n * arrays.length);
  const columns = arrays.map((record) => decode(record, type, little, n));
  const [x] = columns;
  const h = (x[n - 1] - x[0]) / (n - 1);
  if (!(h > 1e-30 && x.every((value, i) => Math.abs(value - x[0] - i * h) < h / 50))) refuse(unproven);
  return {
    format: 'Fortran unformatted records',
    columns: columns.map((values) => ({ values, resolution: storedResolution(values, type) })),
    notes: [
      `The first record gives n = ${n}, and the rest of it is not used; each later one is taken as n reals.`,
    ],
  };
}
