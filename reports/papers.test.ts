import { expect, test } from 'vitest';
import { page } from './html/page.ts';
import { comparisonTables, outcomes } from './papers.ts';
import { summary } from './terminal.ts';

const paper = { id: 'p', title: '<b>Title', citation: 'Journal 1' };
const comparisons = [
  {
    label: 'cell',
    printed: 0.02,
    computed: 0.021,
    asserted: true,
    holds: false,
    rule: 'within 1%',
    reason: 'Digits.',
  },
  { label: 'row', printed: 'unstable', computed: 0.5, asserted: false },
];
const base = { kind: 'reproduction', paper, seconds: 1 };
const checks = [
  { ...base, id: 'paper/p/table', verdict: 'fail', message: 'Off.', comparisons },
  { ...base, id: 'paper/p/claim', verdict: 'pass', outcome: 'refuted', message: 'It is false.' },
];
const results = { format: 1, verdict: 'fail', created: '', seconds: 1, environment: {}, checks };

test.each([page(results), summary(results, false)])(
  'a paper shows its findings and comparisons, format %#',
  (text) => {
    for (const part of [
      'Journal 1',
      '1 refuted, 1 not established',
      'It is false.',
      '1.050',
      'unstable',
      'Digits.',
    ])
      expect(text).toContain(part);
    expect(text).not.toContain('NaN');
  },
);

test('findings come before the evidence, and a title stays text', () => {
  const text = page(results);
  expect(text.indexOf('It is false.')).toBeLessThan(text.indexOf('<details class="check"'));
  expect(text).not.toContain('<b>Title');
});

test("only the paper's own values stand under the heading printed", () => {
  const [own, other] = comparisons;
  const tables = comparisonTables({ comparisons: [{ ...other, origin: 'independent' }, own] });
  expect(tables.map(({ head, rows }) => [head[1], rows.map(([label]) => label)])).toEqual([
    ['printed', ['cell']],
    ['independent', ['row']],
  ]);
});

test('a study of our own counts as neither reproduced nor open', () => {
  expect(outcomes([...checks, { verdict: 'pass' }])).toBe('1 refuted, 1 of our own, 1 not established');
});
