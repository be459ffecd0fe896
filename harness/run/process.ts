import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { clearedAtExit } from './leftovers.ts';

/** A program to run, without a shell. */
export interface Job {
  readonly command: readonly string[];
  readonly cwd: string;
  readonly seconds: number;
  /** A file that must not grow without end. Without one, the streams have no limit either. */
  readonly output?: string;
}

export type Ending =
  | { readonly how: 'exit'; readonly status: number }
  | { readonly how: 'signal'; readonly signal: string }
  | { readonly how: 'flood'; readonly what: string }
  | { readonly how: 'no-start'; readonly code: string }
  | { readonly how: 'time-out' };

/** With the last bytes of each stream. */
export type Exit = Ending & { readonly stdout: string; readonly stderr: string };

/** A hundred times the largest solution that a battery asks for. */
export const FLOOD_BYTES = 32 * 2 ** 20;
export const TAIL_BYTES = 2000;

/** Runs the job in a process group of its own, and leaves none of that group behind. */
export function runProcess({ command, cwd, seconds, output }: Job, signal?: AbortSignal): Promise<Exit> {
  return new Promise((resolve) => {
    const tails = { stdout: Buffer.alloc(0), stderr: Buffer.alloc(0) };
    const finish = (ending: Ending): void =>
      resolve({ ...ending, stdout: tails.stdout.toString(), stderr: tails.stderr.toString() });
    const noStart = (error: unknown): void =>
      finish({ how: 'no-start', code: (error as NodeJS.ErrnoException).code ?? String(error) });

    let child: ReturnType<typeof spawn>;
    try {
      const env = { ...process.env, PWD: cwd };
      child = spawn(command[0], command.slice(1), {
        cwd,
        env,
        detached: true,
        stdio: ['ignore', 'pipe', 'pipe'],
      });
    } catch (error) {
      return noStart(error);
    }
    child.on('error', noStart);
    const { pid } = child;
    if (pid === undefined) return;

    const endGroup = clearedAtExit(() => {
      try {
        process.kill(-pid, 'SIGKILL');
      } catch {
        child.kill('SIGKILL');
      }
    });
    let verdict: Ending | undefined;
    const cutShort = (ending: Ending): void => {
      verdict ??= ending;
      endGroup();
    };
    signal?.addEventListener('abort', endGroup);

    for (const [stream, what] of [
      ['stdout', 'standard output'],
      ['stderr', 'standard error'],
    ] as const) {
      let bytes = 0;
      child[stream]?.on('data', (chunk: Buffer) => {
        tails[stream] = Buffer.concat([tails[stream], chunk.subarray(-TAIL_BYTES)]).subarray(-TAIL_BYTES);
        bytes += chunk.length;
        if (output && bytes > FLOOD_BYTES) cutShort({ how: 'flood', what });
      });
    }
    const watchOutput = (): void => {
      if (output && sizeOf(output) > FLOOD_BYTES) cutShort({ how: 'flood', what: 'output file' });
    };
    const watch = setInterval(watchOutput, 25);
    let timer = setTimeout(() => cutShort({ how: 'time-out' }), Math.min(1000 * seconds, 2 ** 31 - 1));

    child.on('exit', () => {
      clearInterval(watch);
      clearTimeout(timer);
      signal?.removeEventListener('abort', endGroup);
      watchOutput();
      endGroup();
      // A process that left the group could hold the pipes open for ever.
      timer = setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe?.destroy()), 250);
    });
    child.on('close', (status, killedBy) => {
      clearTimeout(timer);
      finish(
        verdict ?? (status === null ? { how: 'signal', signal: String(killedBy) } : { how: 'exit', status }),
      );
    });
  });
}

function sizeOf(file: string): number {
  try {
    return statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  } catch {
    return 0;
  }
}
