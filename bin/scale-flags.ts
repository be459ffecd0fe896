// The flags that spread a run over machines.
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Share } from '../harness/run/shard.ts';
import { repeated, wholeNumber } from './options.ts';

export function withScaleFlags(command: Command): Command {
  return command
    .option('--shard <i/n>', 'run part i of n, from 1; merge the parts with: fluxcheck report', share)
    .addOption(
      new Option('--executor <name>', 'where the checks run (default: local)').choices(['local', 'slurm']),
    )
    .option('--shards <n>', 'tasks of the Slurm job array (default: 8)', wholeNumber(1))
    .option('--sbatch <option>', 'an option for sbatch, as in --sbatch=--time=30; repeatable', repeated);
}

export function onSubmit(job: string, folder: string): void {
  process.stderr.write(`Waiting for Slurm job ${job}; Ctrl-C cancels it. Its logs are in ${folder}.\n`);
}

function share(text: string): Share {
  const [index, count] = /^(\d{1,9})\/(\d{1,9})$/.exec(text)?.slice(1).map(Number) ?? [0, 0];
  if (1 <= index && index <= count) return { index, count };
  throw new InvalidArgumentError('Write it as I/N with I from 1 to N, such as 2/4.');
}
