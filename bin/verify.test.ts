import { execSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { CLI, fluxcheck, ROOT, scratch } from '../testing/cli.ts';

const VERIFY = ['verify', '--equation', 'advection', '--order', '1', '--json'];
const ONE = [...VERIFY, '--only', 'order/advection/right'];
const SCRIPT = ['--', 'sh', 'solver.sh', '{initial}', '{output}', '{time}'];

/** A folder for the scratch folders of this test alone. */
function temporary() {
  const folder = scratch();
  vi.stubEnv('TMPDIR', folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  return folder;
}

const isRunning = (pid) => /^[^Z]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid]).stdout.toString().trim());

test.each([
  ['echo broken >&2; exit 3', /status 3.*broken/s],
  ['kill -SEGV $$', /SIGSEGV/],
  ['true', /without writing/],
  ['head -n 3 "$1" > "$2"', /has 3 rows/],
  ['yes', /flooded its standard output/],
  ['yes > "$2"', /flooded its output file/],
])('a command that does `%s` fails, and leaves nothing', (script, message) => {
  const [cwd, folder] = [scratch({ 'solver.sh': script }), temporary()];
  const { status, results } = fluxcheck([...ONE, ...SCRIPT], cwd);
  expect(results.checks[0].message).toMatch(message);
  expect([status, readdirSync(folder)]).toEqual([1, []]);
});

test.each(['time-out', 'SIGINT', 'SIGHUP'])('a %s ends the whole process group', async (ending) => {
  const pids = join(scratch({ pids: '' }), 'pids');
  const [cwd, folder] = [scratch({ 'solver.sh': `sleep 100 & echo $! >> ${pids}; wait` }), temporary()];
  const timeout = ending === 'time-out' ? '0.3' : '60';
  const child = spawn(process.execPath, [CLI, ...VERIFY, '--jobs', '1', '--timeout', timeout, ...SCRIPT], {
    cwd,
    stdio: 'ignore',
  });
  const closed = once(child, 'close');
  const started = () => readFileSync(pids, 'utf8').split('\n').filter(Boolean);
  await vi.waitUntil(() => started().length > 0, 30_000);
  if (ending !== 'time-out') child.kill(ending);
  await closed;
  expect(started().length).toBeLessThanOrEqual(3);
  expect([started().filter(isRunning), readdirSync(folder)]).toEqual([[], []]);
});

test.each([
  ['for (;;) console.log("spinning");', /timed out.*spinning/s],
  ['process.exit(0);', /exited with status 0/],
  ['throw new Error("broken");', /broken.*solver\.cjs/],
  ['return [];', /must return \{ u \}/],
])('a module that does `%s` fails', (body, message) => {
  const cwd = scratch({ 'solver.cjs': `module.exports = () => { ${body} };` });
  const { status, results } = fluxcheck([...ONE, '--timeout', '1', '--module', 'solver.cjs'], cwd);
  expect([status, results.checks[0].message]).toEqual([1, expect.stringMatching(message)]);
});

test('a replay repeats the run from anywhere, whatever its paths hold', () => {
  const cwd = scratch({
    'solver.sh': 'tee "$2" < "$1"',
    'idle.js': 'export const solve = (run) => run.initial;',
  });
  for (const solver of [SCRIPT, ['--module', 'idle.js']]) {
    const [{ verdict, replay, levels }] = fluxcheck([...ONE, '--out', "it's $here", ...solver], cwd).results
      .checks;
    const rows = execSync(replay, { cwd: scratch(), encoding: 'utf8' }).match(/^-?\d/gm);
    expect([verdict, rows.length]).toEqual(['fail', levels.at(-1).cells]);
  }
});

test.each([
  [[], /Give a solver/],
  [['--', './absent', '{request}'], /Cannot start/],
  [['--', 'sh', 'absent.sh', '{request}'], /Cannot start/],
  [['--', 'true', '{request}', '{gama}'], /Did you mean gamma/],
  [['--', 'true', '{initial}', '{output}'], /needs \{time\}/],
  [['--module', 'absent.ts'], /no file/],
  [['--solver', 'constant+hll+euler', '--claims', 'wet-dry'], /is for shallow-water/],
])('%j is bad input', (args, message) => {
  const { status, stderr } = fluxcheck([...VERIFY, ...args]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test('a config gives each solver ids of its own, and its errors name file and key', () => {
  const entry = { core: 'constant+hll+euler', equation: 'burgers', order: 1 };
  const run = (b) =>
    fluxcheck(
      ['run', 'order/*/left', '--json'],
      scratch({ 'fluxcheck.config.json': JSON.stringify({ solvers: { a: entry, b } }) }),
    );
  expect(run(entry).results.checks.map(({ id }) => id)).toEqual([
    'order/burgers/left/a',
    'order/burgers/left/b',
  ]);
  expect(run({ ...entry, ordre: 2 }).stderr).toMatch(/config\.json, solvers\.b: Unknown key "ordre"/);
});

test('the library judges a function, and skips what it has not declared', async () => {
  const { verify } = await import(join(ROOT, 'dist/api/index.js'));
  const { checks } = await verify(({ initial }) => initial, {
    equation: 'advection',
    order: 1,
    only: ['order/*/right', 'order/*/left'],
  });
  expect(checks.map(({ verdict }) => verdict)).toEqual(['fail', 'skipped']);
});
