import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { CLI, fluxcheck, scratch } from '../testing/cli.ts';

test('a run goes on after SIGKILL and after Ctrl-C, to the same bits', async () => {
  const cwd = scratch();
  const plain = ['solve', 'sod', '--solver', 'mc+hllc+ssprk2', '--cells', '1000'];
  const args = [...plain, '--output', 'out.csv', '--checkpoint', 'saved'];
  const savedAt = () => statSync(join(cwd, 'saved'), { throwIfNoEntry: false })?.mtimeMs;
  for (const [signal, status] of [
    ['SIGKILL', null],
    ['SIGINT', 3],
  ]) {
    const before = savedAt();
    // Saving at every step keeps the run going until the signal comes.
    const child = spawn(process.execPath, [CLI, ...args, '--checkpoint-every', '1e-9'], { cwd });
    await vi.waitUntil(() => savedAt() !== before, { timeout: 20_000, interval: 2 });
    child.kill(signal);
    expect((await once(child, 'exit'))[0]).toBe(status);
  }
  const other = fluxcheck([...args, '--set', 'time=0.1'], cwd);
  expect([other.status, other.stderr]).toEqual([2, expect.stringContaining('same setting time')]);
  const resumed = fluxcheck(args, cwd);
  expect([resumed.status, resumed.stdout, resumed.stderr]).toEqual([
    0,
    '',
    expect.stringContaining('Resuming'),
  ]);
  expect(readFileSync(join(cwd, 'out.csv'), 'utf8')).toBe(fluxcheck(plain).stdout);
  expect(existsSync(join(cwd, 'saved'))).toBe(false);
}, 60_000);
