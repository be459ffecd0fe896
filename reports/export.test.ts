import { expect, test } from 'vitest';
import { exportTables } from './export.ts';

const errors = { u: { l1: 1 / 3, l2: 0.5, linf: 1.25e-7 } };
const tables = [
  {
    caption: '50% <b>',
    head: ['a|b', 'c_1'],
    rows: [
      ['=1+1', '-2.5'],
      ['[x] & "y",\n\\z', ''],
    ],
  },
];
const results = { checks: [{ id: 'order/x', tables, levels: [{ cells: 8, h: 0.125, errors }] }] };

test('LaTeX keeps text as text, and sets numbers as mathematics', () => {
  const text = exportTables(results, 'latex');
  expect(text).toContain('\\caption{order/x: 50\\% \\textless{}b\\textgreater{}}');
  expect(text).toContain('{[}x] \\& "y", \\textbackslash{}z &  \\\\');
  expect(text).toContain('$1.250 \\times 10^{-7}$');
});

test('Markdown escapes pipes and HTML', () => {
  const text = exportTables(results, 'markdown');
  expect(text).toContain('50% &lt;b&gt;');
  expect(text).toContain('a\\|b | c\\_1 |');
});

test('CSV quotes, disarms formulas and keeps every digit', () => {
  const text = exportTables(results, 'csv');
  expect(text).toContain(",'=1+1,-2.5\n");
  expect(text).toContain('"[x] & ""y"",\n\\z"');
  expect(text).toContain(`order/x: u,8,${1 / 3},0.5,1.25e-7\n`);
});
