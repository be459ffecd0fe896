import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { TABLE_1, TABLE_2, TABLE_3 } from './wang-muscl-hancock-shallow-water.ts';

const table = (name) => corpusCsv('papers', 'wang-muscl-hancock-shallow-water', 'tables', `${name}.csv`);
const column = (name, key) => table(name).map((row) => Number(row[key]));

test.skipIf(!hasCorpus())('the tables are typed as printed', () => {
  expect(TABLE_1.cells).toEqual(column('table1-l1-errors', 'cells'));
  for (const [scheme, key] of Object.entries({ MUSCL: 'muscl', 'MUSCL-Hancock': 'hancock' })) {
    expect(TABLE_1[scheme]).toEqual({
      depth: column('table1-l1-errors', `${key}_h_error`),
      discharge: column('table1-l1-errors', `${key}_hu_error`),
    });
    const [depth, discharge] = column('table3-lake-at-rest', `${key}_linf_error`);
    expect(TABLE_3[scheme]).toEqual({ depth, discharge });
  }
  expect(TABLE_2).toEqual(table('table2-cpu-time').map((row) => Object.values(row).map(Number)));
});
