import { expect, test } from 'vitest';
import { corpusCsv, corpusFiles, hasCorpus } from '../../../testing/needs.ts';
import { ACCURACY_TABLES, accuracyTable } from './accuracy.ts';

test.skipIf(!hasCorpus())('every accuracy table is typed as printed', () => {
  const files = corpusFiles('papers/li-2024-two-stage-hermite/tables', /-ex-/);
  expect(files).toHaveLength(ACCURACY_TABLES.length);
  const denominator = (text) => Number(text.split('/').at(-1));
  const optional = (text) => (text ? Number(text) : undefined);
  for (const file of files) {
    const [, chapter, index, scheme, order, example] = file.match(
      /table-(\d)-(\d+).*-(\w?hc)(\d)-ex-(.*)\.csv$/,
    );
    const number = `${chapter}.${Number(index)}`;
    const rows = corpusCsv(file).map((row) => ({
      courant: expect.closeTo(Number(row.cfl), 2.9),
      cells: denominator(row.h),
      steps: denominator(row.nstep),
      l1: Number(row.l1_error),
      linf: Number(row.linf_error),
      l1Order: optional(row.l1_order),
      linfOrder: optional(row.linf_order),
    }));
    expect(accuracyTable(number)).toEqual({
      number,
      scheme: `${scheme.toUpperCase()}-${order}`,
      example,
      rows,
    });
  }
});

test('within a pair of rows the step shrinks like h^(order/4)', () => {
  for (const { scheme, rows } of ACCURACY_TABLES)
    for (const [j, { courant, cells, l1Order }] of rows.entries()) {
      if (l1Order === undefined) continue;
      const power = Number(scheme.at(-1)) / 4 - 1;
      expect(courant).toBeCloseTo(rows[j - 1].courant * (rows[j - 1].cells / cells) ** power, 14);
    }
});

test('the printed orders follow from the printed errors, but for the misprint in Table 4.7', () => {
  const misses = ACCURACY_TABLES.flatMap(({ number, rows }) =>
    rows.flatMap((row, j) =>
      ['l1', 'linf']
        .filter((norm) => {
          if (row.l1Order === undefined) return false;
          const order = Math.log(rows[j - 1][norm] / row[norm]) / Math.log(row.cells / rows[j - 1].cells);
          return Math.abs(order - row[`${norm}Order`]) > 1e-3;
        })
        .map((norm) => `${number} ${norm} ${row.cells}`),
    ),
  );
  expect(misses).toEqual(['4.7 linf 20', '4.7 linf 40']);
});
