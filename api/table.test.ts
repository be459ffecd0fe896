import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { table } from './table.ts';

const judged = (text, options = {}) => table(text, options).checks[0];

test('the example of Celik et al. (2008), through the command', () => {
  const cwd = scratch({ 't.txt': 'cells length\n18000 6.063\n8000 5.972\n4500 5.863\n' });
  const run = fluxcheck(
    ['table', 't.txt', '--dimensions', '2', '--format', 'csv', '--tables', 'latex,csv'],
    cwd,
  );
  const written = (name) => readFileSync(join(cwd, 'fluxcheck-report', name), 'utf8');
  const [{ observed, limit, index }] = JSON.parse(written('results.json')).checks;
  expect([observed.toFixed(3), limit.toFixed(4), index.toFixed(4)]).toEqual(['1.534', '6.1685', '0.0217']);
  expect(run).toMatchObject({ status: 0, stdout: written('tables.csv') });
  expect(written('tables.tex')).toContain('$18000$ & $6.063$ & $1.53$');
});

test.each([
  'N L1 error order\n16 4.80E-3\n32 1.20E-3 2.00\n64 3.00D-4 2.00',
  'h,error,rate\n1/16,4.80(-3),\n1/32,1.20(-3),2.00\n1/64,3.00(-4),2.00',
  'Δx;Error;EOC\n0,0625;4,80e-3;–\n0,0313;1,20e-3;2,00\n0,0156;3,00e-4;2,00',
  '| mesh | L1 | order |\n|--|--:|--|\n| 16x16 | 4.80×10⁻³ | |\n| 32 × 32 | 1.20×10⁻³ | 2.00 |\n| 64x64 | 3.00×10⁻⁴ | **2.00** |',
  String.raw`\begin{tabular}{ccc} \hline
    $\Delta x$ & $L^1$ error & order \\ \hline
    $2^{-4}$ & $4.80 \times 10^{-3}$ & -- \\
    $\frac{1}{32}$ & $1.20\cdot10^{-3}$ & 2.00 \\
    1/64 & \num{3.00e-4} & 2.00 \\ \hline
    \end{tabular}`,
  '2D test\nN\terror\torder\n41\t3.00e-4\t2.00\n21\t1.20e-3\t2.00\n11\t4.80e-3\t',
  'N error order\n256 4.80e-3 2.00\n512 1.20e-3 2.00\n1,024 3.00e-4 -',
])('reads %j', (text) => {
  const found = judged(text, { claim: 2 });
  expect(found.verdict).toBe('pass');
  expect(found.observed).toBeCloseTo(2, 9);
  expect(found.comparisons.map(({ holds }) => holds)).toEqual([true, true]);
});

// log2(4.75/1.25) = 1.926 and log2(4.85/1.15) = 2.076.
test.each([
  ['1.92', 'fail'],
  ['1.93', 'pass'],
  ['2.08', 'pass'],
  ['2.09', 'fail'],
])('a printed order of %s: %s', (order, verdict) => {
  expect(judged(`N error order\n10 4.8e-3\n20 1.2e-3 ${order}\n40 3.0e-4 2.0`).verdict).toBe(verdict);
});

test.each([
  ['1.001 1.004 1.016', 'fail', 'divergent'],
  ['1.016 0.996 1.001', 'inconclusive', 'oscillatory'],
  ['1.000 1.000 1.000', 'inconclusive', 'unchanged'],
])('the values %s: %s, %s', (values, verdict, convergence) => {
  const rows = values.split(' ').map((value, j) => `${10 * 2 ** j} ${value}`);
  const found = judged(['N value', ...rows].join('\n'));
  expect(found).toMatchObject({ verdict, convergence });
  expect(found.limit).toBeUndefined();
});

test('errors that stall fail, though as a quantity they have order 2', () => {
  expect(judged('N error\n10 1.16\n20 1.04\n40 1.01', { claim: 2 }).verdict).toBe('fail');
});

test.each([
  ['10 1.16\n20 1.04\n40 1.01', /--kind/],
  ['1 0.01\n2 0.04\n4 0.16', /spacings or counts/],
  ['10 1 2\n20 3 4', /--columns/],
  ['N;value\n10;6,063\n20;5,972', /decimals or thousands/],
  ['N error\n10 0.1\n20 NaN', /Line 3/],
  ['N error\n10 0.1\n10 0.2', /twice/],
  ['', /no rows/],
])('refuses %j', (text, cause) => {
  expect(() => table(text)).toThrow(cause);
});

test('a first row that starts with a blank cell is not taken for the header', () => {
  expect(judged(',16,4.8e-3\n,32,1.2e-3\n,64,3e-4', { columns: ['_', 'N', 'error'] }).verdict).toBe('pass');
});
