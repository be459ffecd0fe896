import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { report } from '../api/merge.ts';
import { resultsOf } from '../harness/document.ts';

const folder = mkdtempSync(join(tmpdir(), 'ensembles-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, results) {
  writeFileSync(join(folder, name), JSON.stringify(results));
  return join(folder, name);
}

// Of 100 runs at each point, as many span as a law with n_c = 2600 and ν = 0.9 says.
const checksAt = (side) =>
  [2100, 2300, 2500, 2700, 2900, 3100].flatMap((density) =>
    Array.from({ length: 100 }, (_, run) => ({
      ...{
        id: `paper/p/e/${side}/${density}/${run}`,
        kind: 'reproduction',
        verdict: 'pass',
        message: '',
        seconds: 0,
      },
      realisation: {
        ...{ ensemble: 'paper/p/e', side, density, printed: { threshold: 2658, exponent: 0.84 } },
        spans: run + 0.5 < 100 / (1 + Math.exp(-0.006 * (density - 2600) * side ** (1 / 0.9))),
      },
    })),
  );
const [small, large] = [0.5, 1].map((side) => saved(`${side}.json`, resultsOf(checksAt(side), 0)));

test('merged realisations get their fit, beside the printed values', () => {
  const { checks, verdict } = report([small, large]);
  const { id, comparisons, figures } = checks.at(-1);
  expect([id, verdict, figures.length]).toEqual(['paper/p/e/fit', 'pass', 2]);
  expect(comparisons.map(({ printed, asserted }) => [printed, asserted])).toEqual([
    [2658, false],
    [0.84, false],
  ]);
  expect(comparisons[0].computed).toBeCloseTo(2600, 0);
  expect(comparisons[1].computed).toBeCloseTo(0.9, 1);
});

test('a part that determines no fit says so, and is fitted anew when the rest joins it', () => {
  const part = report([small]);
  expect(part.checks.at(-1).message).toContain('600 realisations give no fit: it needs two sides');
  expect(report([saved('part.json', part), large]).checks).toEqual(report([small, large]).checks);
});

test('a realisation that failed is left out, and counted', () => {
  const checks = checksAt(1).map((check, n) => (n === 0 ? { ...check, verdict: 'fail' } : check));
  const merged = report([small, saved('failed.json', resultsOf(checks, 0))]);
  expect(merged.verdict).toBe('fail');
  expect(merged.checks.at(-1).message).toMatch(/^1199 realisations give n_c.*leaves out 1 that failed/);
});
