import { expect, test } from 'vitest';
import { corpusCsv, hasCorpus } from '../../../testing/needs.ts';
import { trapezoidal2, trapezoidal3 } from './trapezoidal.ts';

test.skipIf(!hasCorpus()).each([trapezoidal2, trapezoidal3])('$name is typed as printed', (tableau) => {
  const rows = corpusCsv('papers', 'arvanitis-2001-adaptive-fe-relaxation', 'tables', 'butcher-tableaux.csv');
  const entries = rows.filter(({ pair }) => pair === tableau.name);
  const stages = tableau.explicit.b.length;
  expect(entries).toHaveLength(2 * stages * (stages + 1));
  for (const { part, coefficient, i, j, value } of entries) {
    const { a, b } = part === 'erk' ? tableau.explicit : tableau.implicit;
    const [numerator, denominator = 1] = value.split('/').map(Number);
    const typed = (coefficient === 'a' ? a[i - 1] : b)[j - 1] ?? 0;
    expect(typed, `${part} ${coefficient} ${i} ${j}`).toBe(numerator / denominator);
  }
});
