// The program of one task of a Slurm job array. Its arguments are the job's folder and the task's number.
import { readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { deserialize } from 'node:v8';
import { post } from '../harness/slurm/mailbox.ts';
import { InputError } from '../references/input-error.ts';
import { runSuite } from './run-suite.ts';
import type { Job } from './slurm.ts';

const [folder, task] = [process.argv[2], Number(process.argv[3])];
const { suite, options, count } = deserialize(readFileSync(join(folder, 'job.bin'))) as Job;
console.log(`Shard ${task}/${count} is process ${process.pid} on ${hostname()}.`);

try {
  const { checks } = await runSuite(suite, {
    ...options,
    shard: { index: task, count },
    // The processors that Slurm granted, which may be fewer than the task can see.
    jobs: options.jobs ?? (Number(process.env.SLURM_CPUS_ON_NODE) || undefined),
    onWarning: console.log,
    onResult(result, done, total) {
      console.log(`[${done}/${total}] ${result.verdict} ${result.id}`);
      post(folder, `${task}-${done}`, { type: 'result', result });
    },
  });
  post(folder, `${task}`, { type: 'done', task, checks });
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  post(folder, `${task}`, { type: 'bad-input', message: error.message });
  process.exitCode = 2;
}
