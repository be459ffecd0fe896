import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../testing/needs.ts';
import { CPU_TIMES } from './chertock-structure-preserving.ts';

test.skipIf(!hasCorpus())('the CPU table is typed as printed', () => {
  const rows = corpusCsv('papers', 'chertock-structure-preserving', 'tables', 'cpu-times.csv');
  expect(
    CPU_TIMES.map(({ cells, epsilon, split, explicit }) => [cells, cells, epsilon, split, explicit]),
  ).toEqual(rows.map((row) => Object.values(row).map(Number)));
});
