import { evaluate } from 'mathjs/number';
import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { COLUMNS_4_1, MATRIX_4_23, TABLE_3_1, TABLE_4_1 } from './coefficients.ts';

test.skipIf(!hasCorpus())('the coefficients are typed as printed', () => {
  const read = (file) => corpusCsv('papers', 'li-2024-two-stage-hermite', 'tables', file);
  const numbers = (file) =>
    read(file).map((row) =>
      Object.values(row)
        .filter(Boolean)
        .map((text) => evaluate(text)),
    );
  expect(TABLE_3_1.map(({ k, r, d, phi, psi }) => [k, r, d, ...phi, ...psi])).toEqual(
    numbers('table-3-01-coefficients-1d.csv'),
  );
  expect(TABLE_4_1.map(({ d, weights }) => [...d, ...weights])).toEqual(
    numbers('table-4-01-coefficients-2d.csv'),
  );
  expect(['d1', 'd2', ...COLUMNS_4_1]).toEqual(Object.keys(read('table-4-01-coefficients-2d.csv')[0]));
  expect(MATRIX_4_23.map((row, i) => [i + 1, ...row])).toEqual(numbers('eq-4-23-smoothness-matrix.csv'));
});
