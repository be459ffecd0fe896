import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fingerprintOf } from '../../cases/solvers/fingerprint.ts';
import { fluxcheck, ROOT, scratch } from '../../testing/cli.ts';
import { digestOf, filesOf } from './files.ts';
import { Store } from './store.ts';

// Workers run the built code.
const API = pathToFileURL(join(ROOT, 'dist/api/run.js')).href;
const { runSuite } = await import(join(ROOT, 'dist/api/run-suite.js'));

const GLOB = 'riemann/*/constant+*';
const cachedOf = ({ checks }) => checks.map(({ cached }) => cached === true);
const edit = (file, from, to) => writeFileSync(file, readFileSync(file, 'utf8').replace(from, to));

test('a run killed after k results resumes to the same results', async () => {
  const [k] = fc.sample(fc.integer({ min: 1, max: 4 }), { seed: 1, numRuns: 1 });
  const cwd = scratch();
  const options = { globs: [GLOB], jobs: 1, cache: join(cwd, 'fluxcheck-report/cache') };
  const script = `const { run } = await import(${JSON.stringify(API)});
    await run({ ...${JSON.stringify(options)}, onResult: (_, done) => done === ${k} && process.kill(process.pid, 'SIGKILL') });`;
  writeFileSync(join(cwd, 'killed.mjs'), script);
  expect((await once(spawn(process.execPath, ['killed.mjs'], { cwd }), 'exit'))[1]).toBe('SIGKILL');

  const resumed = fluxcheck(['run', GLOB, '--json'], cwd).results;
  const whole = fluxcheck(['run', GLOB, '--json', '--no-cache'], cwd).results;
  const essence = ({ checks }) =>
    checks.map(({ id, verdict, levels }) => [id, verdict, levels.map((l) => l.errors)]);
  expect(whole.checks.length).toBeGreaterThan(k);
  expect(cachedOf(resumed).filter(Boolean)).toHaveLength(k);
  expect(cachedOf(whole)).not.toContain(true);
  expect(essence(resumed)).toEqual(essence(whole));
  expect(fluxcheck(['run', GLOB], cwd).stdout).toContain(`(${whole.checks.length} cached)`);
});

test('an edited script or helper, or another flag or seed, runs again', () => {
  const cwd = scratch({
    'helper.sh': 'LEAK=0',
    'solver.sh': `. "\${0%/*}/helper.sh"; awk -v leak=$LEAK '{ printf "%s %.17g\\n", $1, $2 + leak }' "$1" > "$3"`,
  });
  const command = ['--', 'sh', 'solver.sh', '{initial}', '{time}', '{output}'];
  const verify = (...flags) =>
    fluxcheck(
      [
        'verify',
        ...'--equation advection --order 1 --json --only **/conservation'.split(' '),
        ...flags,
        ...command,
      ],
      cwd,
    );
  const state = (...flags) => {
    const { results } = verify('--inputs', 'h*.sh', ...flags);
    return `${results.verdict}${cachedOf(results).includes(true) ? ', cached' : ''}`;
  };
  expect(verify().stderr.match(/not cached.*--inputs/g)).toHaveLength(1);
  expect(existsSync(join(cwd, 'fluxcheck-report/cache'))).toBe(false);
  expect([state(), state(), state('--seed', '2'), state('--max-courant', '0.3')]).toEqual([
    'pass',
    'pass, cached',
    'pass',
    'pass',
  ]);
  edit(join(cwd, 'solver.sh'), '$2 + leak', 'leak + $2');
  expect(state()).toBe('pass');
  edit(join(cwd, 'helper.sh'), '0', '1');
  expect(state()).toBe('fail');
  expect(verify('--inputs', 'helpr.sh')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('matches no file'),
  });
});

test('files named inside a shell line or an option count, and so does the environment', () => {
  const cwd = scratch({ 'a.sh': '1', 'b.ini': '1', other: '1' });
  const digest = () =>
    fingerprintOf({ command: ['sh', '-c', 'sh ./a.sh --with=b.ini'], cwd, inputs: [] }).digest;
  const seen = [digest()];
  for (const name of ['a.sh', 'b.ini', 'other']) {
    edit(join(cwd, name), '1', '2');
    seen.push(digest());
  }
  onTestFinished(() => vi.unstubAllEnvs());
  for (const name of ['SHLVL', 'LIMITER']) {
    vi.stubEnv(name, '77');
    seen.push(digest());
  }
  expect(seen.map((value) => seen.indexOf(value))).toEqual([0, 1, 2, 2, 2, 5]);
});

test('an input is a file, a folder or a glob, wherever it lies', () => {
  const root = join(scratch(), 'a [b]');
  mkdirSync(join(root, 'lib/deep'), { recursive: true });
  for (const name of ['a.py', 'lib/.b.py', 'lib/deep/c.py', 'lib/d.txt']) writeFileSync(join(root, name), '');
  const count = (pattern) => filesOf(join(root, pattern)).length;
  expect(['a.py', 'lib', '*.py', '**/*.py', 'lib/*', 'none/*'].map(count)).toEqual([1, 3, 1, 3, 3, 0]);
});

function suiteOf(checks) {
  const folder = scratch({
    'input.txt': 'a',
    'suite.mjs': `import { readFileSync, writeFileSync } from 'node:fs';
      const file = new URL('input.txt', import.meta.url);
      const inputs = () => ({ digest: readFileSync(file, 'utf8') });
      const run = async () => ({ verdict: 'pass', message: '', observed: Infinity });
      export const checksOf = () => [${checks}].map((own, j) => ({ id: String(j), kind: 'order', inputs, run, ...own }));`,
  });
  return { module: pathToFileURL(join(folder, 'suite.mjs')).href };
}

test('timed checks, failures and checks of unknown inputs are never kept', async () => {
  const suite = suiteOf(`{}, { exclusive: true }, { inputs: undefined }, { run: () => process.exit(1) },
    { run: async () => ({ verdict: 'fail', cause: 'positivity', message: '' }) }`);
  const options = { cache: scratch(), jobs: 1 };
  await runSuite(suite, options);
  const again = await runSuite(suite, options);
  expect(cachedOf(again)).toEqual([true, false, false, false, false]);
  expect(again.checks[0].observed).toBe(Infinity);
});

test('a result is not kept if its inputs changed meanwhile', async () => {
  const [cache, onWarning] = [scratch(), vi.fn()];
  await runSuite(suiteOf("{ run: () => (writeFileSync(file, 'b'), run()) }, {}"), {
    cache,
    jobs: 1,
    onWarning,
  });
  expect(readdirSync(cache)).toEqual([]);
  expect(onWarning).toHaveBeenCalledOnce();
});

test('a cache that cannot be written gives one warning', async () => {
  const [cache, onWarning] = [join(scratch({ file: '' }), 'file'), vi.fn()];
  expect((await runSuite(suiteOf('{}, {}'), { cache, jobs: 1, onWarning })).verdict).toBe('pass');
  expect(onWarning.mock.calls).toEqual([[expect.stringContaining('Cannot write the cache')]]);
});

test('a damaged entry is a miss, and pruning takes only old entries of ours', () => {
  const folder = scratch({ 'notes.txt': '' });
  const store = new Store(folder, vi.fn());
  const keys = ['a', 'b', 'c', 'd'].map(digestOf);
  const fileOf = (j) => join(folder, `${keys[j]}.result`);
  for (const key of keys) store.write(key, { id: key });
  writeFileSync(fileOf(0), readFileSync(fileOf(0)).subarray(0, -1));
  writeFileSync(fileOf(1), readFileSync(fileOf(2)));
  expect(keys.map((key) => store.read(key)?.id)).toEqual([undefined, undefined, keys[2], keys[3]]);
  for (const file of [fileOf(2), join(folder, 'notes.txt')]) utimesSync(file, 1, 1);
  store.prune();
  expect([0, 1, 2, 3].map((j) => existsSync(fileOf(j)))).toEqual([true, true, false, true]);
  store.prune({ bytes: Infinity, entries: 0, unusedMs: Infinity });
  expect(readdirSync(folder)).toEqual(['notes.txt']);
});
