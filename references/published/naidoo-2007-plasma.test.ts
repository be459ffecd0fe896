import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { CPU_SECONDS } from './naidoo-2007-plasma.ts';

test.skipIf(!hasCorpus())('Table 1 is typed as printed', () => {
  const rows = corpusCsv('papers', 'naidoo-2007-plasma', 'tables', 'table-01.csv');
  expect(Object.entries(CPU_SECONDS)).toEqual(rows.map((row) => [row.scheme, Number(row.cpu_s)]));
});
