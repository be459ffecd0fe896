import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, scratch } from '../../testing/cli.ts';
import { globToRegExp } from './select.ts';

// Workers run the built code.
const { runSuite } = await import(join(ROOT, 'dist/api/run-suite.js'));

function suiteOf(bodies) {
  const checks = Object.entries(bodies).map(
    ([id, body]) =>
      `{ id: '${id}', kind: 'order', exclusive: ${id.startsWith('timed')}, async run() { ${body} } }`,
  );
  const folder = scratch({ 'suite.mjs': `export const checksOf = () => [${checks}];` });
  return { module: pathToFileURL(join(folder, 'suite.mjs')).href };
}
const PASS = "return { verdict: 'pass', message: '' }";

test('a thread that dies fails its own check only', async () => {
  const late = "setTimeout(() => { throw new Error('late') }); await new Promise(() => {})";
  const { checks } = await runSuite(suiteOf({ a: 'process.exit(3)', b: PASS, c: late, d: PASS }), {
    jobs: 1,
  });
  expect(checks.map(({ verdict }) => verdict)).toEqual(['fail', 'pass', 'fail', 'pass']);
  expect(checks[2].message).toContain('late');
});

test('an interrupted run keeps what finished, and is no pass', async () => {
  const stop = new AbortController();
  const options = { jobs: 2, signal: stop.signal, onResult: () => stop.abort() };
  const results = await runSuite(suiteOf({ a: PASS, b: 'for (;;);', c: PASS }), options);
  expect(results.checks.map(({ verdict }) => verdict)).toEqual(['pass', 'inconclusive', 'inconclusive']);
  expect(results.verdict).toBe('inconclusive');
});

test('an exclusive check overlaps no other', async () => {
  const span = `const start = Date.now(); await new Promise((done) => setTimeout(done, 60));
    return { verdict: 'pass', message: '', start, end: Date.now() }`;
  const { checks } = await runSuite(suiteOf({ timed1: span, a: span, timed2: span, b: span }), { jobs: 4 });
  const [first, a, second, b] = checks;
  expect(first.start).toBeGreaterThanOrEqual(Math.max(a.end, b.end));
  expect(second.start).toBeGreaterThanOrEqual(first.end);
});

test.each([
  ['riemann', 'riemann/sod/a+b', true],
  ['riemann/**', 'riemann/sod/a+b', true],
  ['**/a+b', 'riemann/sod/a+b', true],
  ['*/a+b', 'riemann/sod/a+b', false],
  ['riemann/sod', 'riemann/sod-sonic/a+b', false],
  ['**/gamma=1.2', 'x/gamma=142', false],
])('%s matches %s: %s', (glob, id, expected) => expect(globToRegExp(glob).test(id)).toBe(expected));
