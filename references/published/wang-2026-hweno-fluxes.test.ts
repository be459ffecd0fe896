import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { TABLE_1, TABLE_2, TABLE_2_CELLS } from './wang-2026-hweno-fluxes.ts';

const table = (name) => corpusCsv('papers', 'wang-2026-hweno-fluxes', 'tables', `${name}.csv`);

test.skipIf(!hasCorpus())('the tables are typed as printed', () => {
  expect(TABLE_1).toEqual(
    Object.fromEntries(table('table-1-cpu-time').map((row) => [row.flux, Number(row.cpu_time)])),
  );
  for (const [flux, typed] of Object.entries(TABLE_2)) {
    const column = (key) =>
      table('table-2-euler-accuracy').flatMap((row) => (row.flux === flux ? Number(row[key]) : []));
    expect(TABLE_2_CELLS).toEqual(column('N'));
    expect(typed).toEqual({
      l1: column('l1_error'),
      linf: column('linf_error'),
      l1Order: column('l1_order').slice(1),
    });
  }
});
