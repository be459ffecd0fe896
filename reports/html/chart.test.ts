import { expect, test } from 'vitest';
import { summary } from '../terminal.ts';
import { SCRIPT } from './client/script.ts';
import { page } from './page.ts';

const text = '"><script>alert(1)</script>';
const points = [0, 1, 10, NaN].map((x) => [x, x * x]);
const axis = { label: text, log: true };
const figures = [{ caption: text, x: axis, y: axis, series: [{ name: text, points }], slope: 2 }];
const tables = [{ caption: 'Costs', head: ['solver', 'work'], rows: [[text, '1234']] }];
const check = { id: 'a', kind: 'efficiency', verdict: 'pass', message: '', figures, tables, seconds: 1 };
const results = { format: 1, verdict: 'pass', created: '', seconds: 1, environment: {}, checks: [check] };

test('a figure drops what its axes cannot show, and its text stays text', () => {
  const html = page(results);
  expect(html.match(/<circle/g)).toHaveLength(2);
  expect(html).toContain('slope 2');
  expect(html.replace(`<script>${SCRIPT}</script>`, '')).not.toMatch(/<script|NaN/);
});

test('a table shows in the page and in the terminal', () => {
  expect(page(results)).toContain('<td>1234</td>');
  expect(summary(results, false)).toMatch(/Costs\n +solver +work\n.*1234/);
});
