import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { briefSod, type Goal, type Kernel, leastOf, timeCore } from './measure.ts';

const [SMALL, LARGE] = [1e4, 1e6];

/** The large grid takes few steps, so its set-up counts against it. */
export async function growth({ id, order }: Kernel): Promise<Goal> {
  const steps = order === 1 ? 30 : 6;
  const runs = [briefSod(SMALL, 20 * steps), briefSod(LARGE, steps)];
  const [small, large] = await leastOf(
    2,
    runs.map((run) => async () => (await timeCore(id, run)).nanoseconds),
  );
  return {
    name: `${id}: cost per cell, 1e6 over 1e4 cells`,
    value: large / small,
    limit: 2,
    detail: `${large.toFixed(1)} ns and ${small.toFixed(1)} ns`,
  };
}

export function memory({ id }: Kernel): Goal {
  const script = fileURLToPath(new URL('peak-memory.js', import.meta.url));
  const [small, large] = [SMALL, LARGE].map((cells) =>
    Number(execFileSync(process.execPath, [script, id, String(cells)], { encoding: 'utf8' })),
  );
  return {
    name: `${id}: bytes a cell`,
    value: (large - small) / (LARGE - SMALL),
    limit: 400,
    detail: `peaks of ${(large / 1e6).toFixed(0)} MB and ${(small / 1e6).toFixed(0)} MB`,
  };
}
