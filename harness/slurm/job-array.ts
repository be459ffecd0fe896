// All that is said to Slurm: sbatch, squeue and scancel. Many clusters keep no accounts, so sacct is not used.
import { spawn, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../references/input-error.ts';

export interface JobArray {
  readonly id: string;
  /** The state of each task that Slurm still remembers; undefined if it does not answer. */
  states(): Promise<ReadonlyMap<number, string> | undefined>;
  cancel(): void;
}

/** The states that a task does not leave. */
export const ENDED =
  /^(COMPLETED|FAILED|CANCELLED|TIMEOUT|OUT_OF_MEMORY|NODE_FAIL|BOOT_FAIL|DEADLINE|PREEMPTED)$/;

/** These would move the tasks or their logs from where they are looked for, or submit nothing. */
const RESERVED = /^(-[aoeW]|--(array|output|error|wrap|wait|test-only)(=|$))/;

const PATIENCE_MS = 120_000;

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

/** Each as one argument: "--time 30" becomes "--time=30", and "-p debug" becomes "-pdebug". */
export function sbatchArguments(options: readonly string[]): string[] {
  return options.map((option) => {
    const argument = option.replace(/^(--[\w-]+)\s+/, '$1=').replace(/^(-\w)\s+/, '$1');
    if (!/^--?\w/.test(argument))
      throw new InputError(`"${option}" is not an option of sbatch. Write one like --sbatch=--time=30.`);
    if (RESERVED.test(argument))
      throw new InputError(
        `The sbatch option "${option}" cannot be used: fluxcheck lays out the array and its logs. See --shards and --out.`,
      );
    return argument;
  });
}

/** Task i, from 1, runs `command` with i as a last argument, in the working folder, and logs to `folder`/i.log. */
export async function submit(
  command: readonly string[],
  count: number,
  folder: string,
  options: readonly string[],
): Promise<JobArray> {
  const script = join(folder, 'job.sh');
  const lines = [
    '#!/bin/sh',
    `cd ${quoted(process.cwd())} || exit`,
    `exec ${command.map(quoted).join(' ')} "$SLURM_ARRAY_TASK_ID"`,
  ];
  writeFileSync(script, `${lines.join('\n')}\n`);
  const log = join(folder.replaceAll('%', '%%'), '%a.log');
  const layout = ['--parsable', `--array=1-${count}`, `--output=${log}`, `--error=${log}`];
  const { ok, stdout, stderr } = await call('sbatch', [
    '--job-name=fluxcheck',
    ...options,
    ...layout,
    script,
  ]);
  const [, id, cluster] = /^(\d+)(?:;(\S+))?$/m.exec(stdout) ?? [];
  if (!ok || !id)
    throw new InputError(`Slurm did not take the job. Check the --sbatch options.\n${stderr.trim()}`);

  const where = cluster ? [`--clusters=${cluster}`] : [];
  return {
    id,
    async states() {
      const query = ['--noheader', '--all', '--array', '--states=all', '--format=%K %T', `--jobs=${id}`];
      const { ok, stdout, stderr } = await call('squeue', [...where, ...query]);
      if (!ok) return /invalid job id/i.test(stderr) ? new Map() : undefined;
      return new Map([...stdout.matchAll(/^(\d+) (\w+)/gm)].map(([, task, state]) => [Number(task), state]));
    },
    cancel() {
      const { status } = spawnSync('scancel', [...where, id], { env: environment(), timeout: PATIENCE_MS });
      if (status !== 0) console.error(`fluxcheck: could not cancel the Slurm job. Try: scancel ${id}`);
    },
  };
}

/** Without the user's default filters, which could hide the job, and without SBATCH_WAIT, which would hide its id. */
function environment(): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(SQUEUE_|SCANCEL_|SBATCH_WAIT$)/.test(name)),
  );
}

function call(
  program: string,
  args: readonly string[],
): Promise<{ ok: boolean; stdout: string; stderr: string }> {
  return new Promise((resolve, reject) => {
    // Detached, so that Ctrl-C cannot end sbatch between its making a job and its naming it.
    const child = spawn(program, args, {
      detached: true,
      env: environment(),
      stdio: ['ignore', 'pipe', 'pipe'],
    });
    const timer = setTimeout(() => child.kill(), PATIENCE_MS).unref();
    const heard = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr'] as const)
      child[stream].setEncoding('utf8').on('data', (text: string) => {
        heard[stream] += text;
      });
    child.on('error', ({ code }: NodeJS.ErrnoException) =>
      reject(
        new InputError(
          `Cannot run ${program} (${code}). Put Slurm's commands on the PATH, or drop --executor slurm.`,
        ),
      ),
    );
    child.on('close', (status) => {
      clearTimeout(timer);
      resolve({ ok: status === 0, ...heard });
    });
  });
}
