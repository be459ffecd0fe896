import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { parse } from 'yaml';

const root = resolve(import.meta.dirname, '..');
const yaml = (file) => parse(readFileSync(join(root, file), 'utf8'));
const { steps } = yaml('action.yml').runs;

/** Runs the Action's main step as a runner would, in a folder that holds an earlier pass. */
function act(args) {
  const cwd = mkdtempSync(join(tmpdir(), 'action-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  mkdirSync(join(cwd, 'my report'));
  writeFileSync(join(cwd, 'my report/summary.md'), '## fluxcheck: pass\n');
  writeFileSync(join(cwd, '$(touch x) t.txt'), 'cells error\n10 0.04\n20 0.01\n40 0.0025\n80 0.000625\n');
  const inputs = { 'inputs.args': args, 'inputs.out': 'my report' };
  const step = steps.find(({ id }) => id === 'check');
  const env = {
    ...process.env,
    ...Object.fromEntries(
      Object.entries(step.env).map(([name, value]) => [name, inputs[value.slice(4, -3)]]),
    ),
    GITHUB_ACTION_PATH: root,
    GITHUB_STEP_SUMMARY: join(cwd, 'summary'),
    GITHUB_OUTPUT: join(cwd, 'output'),
  };
  const { status, stdout } = spawnSync('bash', ['-eo', 'pipefail', '-c', step.run], {
    cwd,
    env,
    encoding: 'utf8',
  });
  const read = (file) => readFileSync(join(cwd, file), 'utf8');
  return { status, stdout, read, files: readdirSync(cwd) };
}

test('no input is spliced into a script', () => {
  for (const { run = '' } of steps) expect(run).not.toContain('${{');
});

test.each([
  [2, 0, 'pass', 'summary', 'summary.md'],
  [4, 1, 'fail', 'junit', 'junit.xml'],
])(
  'a claim of %i gives status %i and its summary',
  (claim, expected, verdict, format, file) => {
    const { status, stdout, read, files } = act(
      `table "$(touch x) t.txt"\n --claim ${claim} --format ${format}`,
    );
    expect(status).toBe(expected);
    expect(read('summary')).toContain(`## fluxcheck: ${verdict}`);
    expect(read('output')).toMatch(new RegExp(`^status=${expected}\nreport=/.*my report\n$`));
    expect(stdout).toBe(read(`my report/${file}`));
    expect(files).not.toContain('x');
  },
  30_000,
);

test.each(['run --no-such-flag', 'run "open', 'run --out elsewhere', ''])(
  'bad arguments (%s) give status 2, and no stale summary',
  (args) => {
    const { status, read } = act(args);
    expect(status).toBe(2);
    expect(read('summary')).toMatch(/^## fluxcheck: no report/);
    expect(read('output')).toBe('status=2\n');
  },
);

test('the GitLab job keeps the JUnit report of a failure too', () => {
  const { artifacts } = yaml('examples/gitlab-ci.yml').fluxcheck;
  expect(artifacts).toMatchObject({ when: 'always', reports: { junit: 'fluxcheck-report/junit.xml' } });
});
