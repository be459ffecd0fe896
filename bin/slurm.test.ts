import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CLI, fluxcheck, scratch } from '../testing/cli.ts';
import { eventually, hasSlurm, slurm, startSlurm } from '../testing/slurm.ts';

const VERIFY = ['verify', '--equation', 'burgers', '--order', '2', '--json', '--no-cache'];
const SLURM = ['--executor', 'slurm', '--shards', '2'];

/** All but the timings and the paths of kept runs. */
const findings = ({ verdict, checks }) =>
  JSON.parse(
    JSON.stringify({ verdict, checks }, (key, value) =>
      ['seconds', 'replay'].includes(key) ? undefined : value,
    ),
  );

/** Starts a job whose solver hangs, and waits until its first task runs. */
async function hanging(shards) {
  const cwd = scratch({ 'solver.sh': 'sleep 40' });
  const solver = ['sh', 'solver.sh', '{initial}', '{time}', '{output}'];
  const args = [CLI, ...VERIFY, '--executor', 'slurm', '--shards', shards, '--', ...solver];
  const child = spawn(process.execPath, args, { cwd, stdio: 'ignore' });
  onTestFinished(() => child.kill());
  const out = join(cwd, 'fluxcheck-report');
  const ended = once(child, 'exit').then(([status]) => ({
    status,
    ...JSON.parse(readFileSync(join(out, 'results.json'), 'utf8')),
  }));
  const pid = await eventually(() =>
    Number(/is process (\d+)/.exec(readFileSync(join(out, readdirSync(out)[0], '1.log'), 'utf8'))[1]),
  );
  return { child, ended, pid };
}

test('a machine without sbatch is bad input', async () => {
  const cwd = scratch();
  const child = spawn(process.execPath, [CLI, 'run', 'riemann/sod', ...SLURM], { cwd, env: { PATH: cwd } });
  const [said, [status]] = await Promise.all([child.stderr.toArray(), once(child, 'exit')]);
  expect([status, said.join('')]).toEqual([2, expect.stringContaining('Cannot run sbatch')]);
});

describe.skipIf(!hasSlurm())('on a real Slurm', () => {
  beforeAll(startSlurm);

  test('local, sharded and Slurm runs agree, wherever the report goes', () => {
    const command = [...VERIFY, '--solver', 'minmod+rusanov+ssprk2', '--only', 'manufactured'];
    const local = fluxcheck(command).results;
    expect(local.checks.filter(({ levels }) => levels).length).toBeGreaterThan(1);

    const shards = ['2/2', '1/2'].map((shard) =>
      join(fluxcheck([...command, '--shard', shard]).cwd, 'fluxcheck-report/results.json'),
    );
    expect(findings(fluxcheck(['report', '--json', ...shards]).results)).toEqual(findings(local));

    const out = `it's 100%a "$HOME"`;
    const remote = fluxcheck([...command, ...SLURM, '--out', out, '--sbatch', '--job-name my name']);
    expect(findings(remote.results)).toEqual(findings(local));
    expect(remote.stderr).toContain(`[${local.checks.length}/${local.checks.length}]`);
    expect(slurm('squeue', '--states=all', '--format=%j')).toContain('my name');
    expect(existsSync(join(remote.cwd, out, 'index.html'))).toBe(true);
  });

  test('a rejected submission is bad input', () => {
    const { status, stderr } = fluxcheck(['run', 'riemann/sod', ...SLURM, '--sbatch=--partition=absent']);
    expect([status, stderr]).toEqual([2, expect.stringMatching(/invalid partition/i)]);
  });

  test('a killed task is reported with its log, and its checks do not pass', async () => {
    const { ended, pid } = await hanging('1');
    process.kill(pid, 'SIGTERM');
    const { status, message, checks } = await ended;
    expect(status).toBe(3);
    expect(message).toMatch(/Slurm task \d+_1 (failed|was cancelled)\. Its log.*\nShard 1\/1 is process/);
    expect(new Set(checks.map(({ verdict }) => verdict))).toEqual(new Set(['inconclusive']));
  });

  test('Ctrl-C cancels its own job, running or pending, and no other', async () => {
    const other = slurm('sbatch', '--parsable', '--hold', '--output=/dev/null', '--wrap=true');
    const { child, ended } = await hanging('3');
    child.kill('SIGINT');
    expect((await ended).status).toBe(3);
    await eventually(() => expect(slurm('squeue', '--noheader', '--format=%i')).toBe(other));
  });
});
