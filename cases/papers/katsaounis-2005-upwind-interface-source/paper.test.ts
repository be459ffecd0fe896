import { expect, test } from 'vitest';
import {
  CELLS,
  TABLE_1,
  TABLE_2,
} from '../../../references/published/katsaounis-2005-upwind-interface-source.ts';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { katsaounis2005UpwindInterfaceSource as paper } from './index.ts';
import { NORMS } from './study.ts';

test.skipIf(!hasCorpus()).each([
  ['table1-tvd', TABLE_1],
  ['table2-eno', TABLE_2],
])('%s is typed as in the corpus', (name, table) => {
  const rows = corpusCsv('papers', paper.id, 'tables', `${name}.csv`);
  const column = (key) => rows.map((row) => Number(row[key]));
  expect(CELLS).toEqual(column('cells'));
  for (const norm of NORMS)
    expect(table[norm]).toEqual({ errors: column(`${norm}_error`), rates: column(`${norm}_rate`).slice(1) });
});

test.each([
  ['table-1', 'reproduced'],
  ['table-2', 'corrected'],
  ['errata/limiter-class', 'refuted'],
  ['theorem-1.4/upwind-split', 'refuted'],
  ['equilibria/lake', 'reproduced'],
])('%s is %s', async (path, outcome) => {
  const finding = await paper.checks.find(({ id }) => id.endsWith(path)).run({ seed: 0 });
  expect(finding, finding.message).toMatchObject({ verdict: 'pass', outcome });
});
