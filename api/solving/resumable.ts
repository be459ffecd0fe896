// A time loop never yields, so a signal could not reach it. It runs in a thread, and is told to stop by shared memory.
import { Worker } from 'node:worker_threads';
import { SolverFailure } from '../../harness/check.ts';
import { InputError } from '../../references/input-error.ts';
import type { Stream } from '../../reports/progress.ts';
import type { Snapshot } from '../../reports/vtk/grid.ts';
import type { SolveOptions } from '../fields.ts';
import { checkWritable } from '../write-whole.ts';

export interface Job {
  readonly problem: string;
  readonly options: SolveOptions;
  readonly file: string;
  readonly seconds: number;
}

export interface Order extends Job {
  readonly terminal: Omit<Stream, 'write'>;
  /** Its one entry is set to stop the run. */
  readonly stop: Int32Array;
}

export type Message =
  | { readonly kind: 'text' | 'interrupted' | 'refused' | 'failed'; readonly text: string }
  | { readonly kind: 'solved'; readonly snapshot: Snapshot };

/** False if `signal` stopped the run. The checkpoint is removed only once `deliver` has put the solution away. */
export function solveResumably(
  job: Job,
  stream: Stream,
  signal: AbortSignal,
  deliver: (snapshot: Snapshot) => Promise<void>,
): Promise<boolean> {
  checkWritable(job.file, '--checkpoint');
  const stop = new Int32Array(new SharedArrayBuffer(4));
  signal.addEventListener('abort', () => Atomics.store(stop, 0, 1));
  const workerData: Order = { ...job, stop, terminal: { isTTY: stream.isTTY, columns: stream.columns } };
  const worker = new Worker(new URL('./resumable-worker.js', import.meta.url), { workerData });
  return new Promise<boolean>((resolve, reject) => {
    worker.on('error', reject).on('exit', () => resolve(true));
    worker.on('message', (message: Message) => {
      if (message.kind === 'solved')
        deliver(message.snapshot).then(() => worker.postMessage('delivered'), reject);
      else if (message.kind === 'refused') reject(new InputError(message.text));
      else if (message.kind === 'failed') reject(new SolverFailure(message.text));
      else stream.write(message.text);
      if (message.kind === 'interrupted') resolve(false);
    });
  }).finally(() => worker.terminate());
}
