// Every accuracy table of the thesis, by its number.

import { LINE_FOURTH_ORDER } from './line-fourth-order.ts';
import { LINE_HIGHER_ORDER } from './line-higher-order.ts';
import { ORIGINAL_STEPPING } from './original-stepping.ts';
import { PLANE_EIGHTH_ORDER } from './plane-eighth-order.ts';
import { PLANE_FOURTH_ORDER } from './plane-fourth-order.ts';
import type { AccuracyTable } from './table.ts';

export const ACCURACY_TABLES: readonly AccuracyTable[] = [
  ...ORIGINAL_STEPPING,
  ...LINE_FOURTH_ORDER,
  ...LINE_HIGHER_ORDER,
  ...PLANE_FOURTH_ORDER,
  ...PLANE_EIGHTH_ORDER,
];

export function accuracyTable(number: string): AccuracyTable {
  const found = ACCURACY_TABLES.find((table) => table.number === number);
  if (!found) throw new RangeError(`the thesis has no accuracy table ${number}`);
  return found;
}
