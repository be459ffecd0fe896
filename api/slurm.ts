import { mkdtempSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { serialize } from 'node:v8';
import type { CacheOptions } from '../harness/cache/cached.ts';
import type { Check, Tier } from '../harness/check.ts';
import { resultsOf } from '../harness/document.ts';
import type { Results } from '../harness/result.ts';
import { removeFolder } from '../harness/run/host.ts';
import { completed, type PoolOptions } from '../harness/run/pool.ts';
import { type Share, shardOf } from '../harness/run/shard.ts';
import type { Suite } from '../harness/run/suite.ts';
import { follow } from '../harness/slurm/follow.ts';
import { sbatchArguments, submit } from '../harness/slurm/job-array.ts';
import { InputError } from '../references/input-error.ts';
import { prepareFolder } from './report.ts';

export interface ScaleOptions {
  /** Runs one part of the checks, for `report` to merge with the others. */
  readonly shard?: Share;
  /** `local`, if absent. */
  readonly executor?: 'local' | 'slurm';
  /** Tasks of the Slurm job array; 8, if absent, and never more than there are checks. */
  readonly shards?: number;
  /** Options for sbatch, such as `--time=30`. */
  readonly sbatch?: readonly string[];
  /** Told the id of the Slurm job and the folder of its logs. */
  readonly onSubmit?: (job: string, folder: string) => void;
}

interface JobOptions extends ScaleOptions, PoolOptions, CacheOptions {
  readonly globs?: readonly string[];
  readonly tier?: Tier;
  readonly seed: number;
  readonly out?: string;
}

/** What a task needs to repeat the selection and run its part. */
export interface Job {
  readonly suite: Suite;
  readonly options: JobOptions;
  readonly count: number;
}

const TASK = fileURLToPath(new URL('./slurm-task.js', import.meta.url));

export function usesSlurm({ executor = 'local', shard, shards, sbatch }: ScaleOptions): boolean {
  if (executor !== 'local' && executor !== 'slurm')
    throw new InputError(`The executor is local or slurm, and not "${executor}".`);
  if (executor === 'local' && (shards !== undefined || sbatch !== undefined))
    throw new InputError(
      '--shards and --sbatch need --executor slurm. For one part of a run, use --shard I/N.',
    );
  if (executor === 'slurm' && shard !== undefined)
    throw new InputError(
      '--executor slurm runs every shard. Drop --shard, and give their number with --shards.',
    );
  if (shards !== undefined && !(Number.isSafeInteger(shards) && shards >= 1))
    throw new InputError('The number of shards is a whole number, 1 or more.');
  return executor === 'slurm';
}

/** Runs the checks, which `options` selects from the suite, as a job array. */
export async function runOnSlurm(
  suite: Suite,
  checks: readonly Check[],
  options: JobOptions,
): Promise<Results> {
  const { executor, shards = 8, sbatch = [], onSubmit, signal, onResult, onWarning, ...forTasks } = options;
  const start = performance.now();
  const sbatchOptions = sbatchArguments(sbatch);
  const count = Math.min(shards, checks.length);
  if (count === 0) return resultsOf([], start, options.seed);
  const parts = Array.from({ length: count }, (_, i) => shardOf(checks, { index: i + 1, count }));

  const out = resolve(options.out ?? 'fluxcheck-report');
  if (out.includes('\\'))
    throw new InputError(`Slurm cannot log to ${out}. Choose an --out with no backslash.`);
  prepareFolder(out);
  const folder = mkdtempSync(join(out, 'slurm-'));
  writeFileSync(join(folder, 'job.bin'), serialize({ suite, options: forTasks, count } satisfies Job));
  const job = await submit([process.execPath, TASK, folder], count, folder, sbatchOptions).catch(
    (error: unknown) => {
      removeFolder(folder);
      throw error;
    },
  );
  onSubmit?.(job.id, folder);

  const { results, losses } = await follow(job, parts, folder, options);
  const document = resultsOf(completed(checks, results), start, options.seed);
  if (losses.length > 0) return { ...document, message: losses.join('\n') };
  if (!signal?.aborted) removeFolder(folder);
  return document;
}
