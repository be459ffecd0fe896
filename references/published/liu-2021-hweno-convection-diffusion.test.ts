import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { CELLS, TABLE_1 } from './liu-2021-hweno-convection-diffusion.ts';

test.skipIf(!hasCorpus())('Table 1 is typed as printed', () => {
  const rows = corpusCsv('papers/liu-2021-hweno-convection-diffusion/tables/table-1-linear-accuracy.csv');
  const column = (name) => rows.map((row) => Number(row[name]));
  expect(CELLS).toEqual(column('N'));
  for (const [norm, printed] of Object.entries(TABLE_1))
    expect(printed).toEqual({ errors: column(`${norm}_error`), orders: column(`${norm}_order`).slice(1) });
});
