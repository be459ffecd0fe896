import { execFileSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';
import { trendOf } from '../harness/documents/trend.ts';
import { hasTool } from '../testing/needs.ts';
import { page } from './html/page.ts';
import { junit } from './junit.ts';
import { markdownSummary } from './summary.ts';

const check = (verdict, more = {}) => ({
  id: verdict,
  kind: 'order',
  verdict,
  message: 'So it is.',
  ...more,
});
const run = (verdict, checks, more = {}) => ({ format: 1, verdict, checks, ...more });
const lost = { id: 'pass', type: 'regression', what: 'order', message: 'Lost.', before: 2, after: 1 };

describe.skipIf(!hasTool('python3'))('JUnit, as another parser reads it', () => {
  const READER = `import json, sys, xml.etree.ElementTree as E
root = E.parse(sys.stdin.buffer).getroot()
print(json.dumps({**root.attrib, 'cases': [[c.get('name'), c[0].tag, c[0].get('message')] for c in root.iter('testcase')]}))`;
  const read = (results) => JSON.parse(execFileSync('python3', ['-c', READER], { input: junit(results) }));

  test('has a case for each check and each regression, under a name of its own', () => {
    const checks = ['pass', 'fail', 'inconclusive', 'skipped'].map((verdict) => check(verdict));
    const found = read(run('fail', checks, { changes: [lost, lost, { ...lost, type: 'improvement' }] }));
    expect(found).toMatchObject({ tests: '6', failures: '3', errors: '1' });
    expect(found.cases.map(([name, tag]) => `${name} ${tag}`)).toEqual([
      'pass: order failure',
      'pass: order (2) failure',
      'pass system-out',
      'fail failure',
      'inconclusive error',
      'skipped skipped',
    ]);
  });

  test.each([
    run('inconclusive', []),
    run('inconclusive', [check('skipped')]),
    run('inconclusive', [check('pass')], { message: 'Shard 2 is missing.' }),
    run('fail', [check('pass')]),
  ])('is red when only the run as a whole did not pass (%#)', (results) => {
    expect(read(results).failures).toBe('1');
  });

  test("keeps users' text", () => {
    const text = '<a b="c">&]]>\t\r\n𝜌';
    const { cases } = read(run('fail', [check('fail', { id: text, message: `${text}\0\x1b\ud800\uffff` })]));
    expect(cases).toEqual([[text, 'failure', `${text}\\u0000\\u001b\\ud800\\uffff`]]);
  });
});

test("the summary gives cause, replay and changes, and keeps users' text", () => {
  const failure = check('fail', { message: '<b>\n# @me', cause: 'boundary', replay: 'a ```\nb' });
  const text = markdownSummary(run('fail', [failure], { changes: [lost] }));
  expect(text).toContain('(order 2.00 → 1.00): Lost.');
  expect(text).toContain('&lt;b&gt; \\# @&#8288;me\n  - Cause: boundary');
  expect(text).toContain('    ````sh\n    a ```\n    b\n    ````');
});

test('the summary is bounded, and every item is shown or counted as cut', () => {
  const message = '&'.repeat(5000);
  const checks = Array(500).fill(check('fail', { message, replay: message }));
  const text = markdownSummary(run('fail', checks, { message, changes: Array(3000).fill(lost) }));
  expect(text.length).toBeLessThan(65_000);
  expect(text).toContain('- **fail**');
  const cuts = [...text.matchAll(/Cut for length: (\d+)/g)].map(([, count]) => Number(count));
  expect(text.match(/^- /gm).length + cuts[0] + cuts[1]).toBe(3500);
});

test("every report renders from the contract's fields alone", () => {
  const levels = (l1) =>
    [8, 16].map((cells) => ({ cells, h: 1 / cells, errors: { '<u>': { l1: l1 / cells, l2: 1, linf: 1 } } }));
  const comparisons = [{ label: 'Table 2', printed: 1, computed: 2, asserted: true }];
  const paper = check('fail', { kind: 'reproduction', outcome: 'refuted', comparisons });
  const runs = [1, 100].map((l1) => run('fail', [check('pass', { levels: levels(l1) }), paper]));
  const results = { ...runs[1], changes: [{ ...lost, id: '<u>\ud800' }], trend: trendOf(runs) };
  for (const write of [page, junit, markdownSummary]) expect(write(results)).not.toMatch(/undefined|NaN|<u>/);
  expect(page(results)).toMatch(/<section id="changes">.*2\.00.*1\.00.*Trend over 2 runs.*<svg/s);
});
