import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import { judgeTable } from '../harness/studies/table.ts';
import { studyOf, type TableOptions } from '../harness/typed/columns.ts';
import { readRows } from '../harness/typed/rows.ts';
import { InputError } from '../references/input-error.ts';

export type { TableOptions };

/** The orders in the text of a table, of errors or of a quantity against h or N. */
export function table(text: string, options: TableOptions = {}): Results {
  const start = performance.now();
  const { claim = 1, dimensions = 1, kind = 'errors' } = options;
  if (!(claim > 0 && Number.isFinite(claim))) throw new InputError('The claim must be a number above 0.');
  if (!(Number.isInteger(dimensions) && dimensions > 0))
    throw new InputError('The dimensions must be a whole number, 1 or more.');
  if (kind !== 'errors' && kind !== 'quantity') throw new InputError('The kind must be errors or quantity.');
  const finding = judgeTable(studyOf(readRows(text), options), options.claim);
  const seconds = (performance.now() - start) / 1000;
  return resultsOf([{ id: 'order/table', kind: 'order', ...finding, seconds }], start);
}
