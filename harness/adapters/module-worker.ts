// The thread in which a user's module runs.
import { parentPort, workerData } from 'node:worker_threads';
import type { Solution } from '../solver.ts';
import type { AnyRun } from './any-run.ts';
import { messageOf } from './failure.ts';
import { type Declaration, declarationOf, solveWith } from './function.ts';
import { importSolver } from './load.ts';

export interface Start {
  readonly file: string;
  /** Shared memory for the end of what the module prints, which can be read even if it never yields. */
  readonly tail: Uint8Array;
}

/** The first answer is the declaration, and each later one the solution of a run. */
export type Answer = { readonly value: Declaration | Solution } | { readonly error: string };

const { file, tail } = workerData as Start;

function keepTail(chunk: string | Uint8Array, ...rest: unknown[]): boolean {
  const bytes = Buffer.from(chunk.slice(-tail.length)).subarray(-tail.length);
  tail.copyWithin(0, bytes.length).set(bytes, tail.length - bytes.length);
  const done = rest.at(-1);
  if (typeof done === 'function') done();
  return true;
}
process.stdout.write = keepTail;
process.stderr.write = keepTail;

async function answer(work: () => Promise<Declaration | Solution>): Promise<void> {
  try {
    parentPort?.postMessage({ value: await work() } satisfies Answer);
  } catch (error) {
    parentPort?.postMessage({ error: messageOf(error) } satisfies Answer);
  }
}

const solver = importSolver(file);
parentPort?.on('message', (run: AnyRun) => answer(async () => solveWith(await solver, run)));
await answer(() => solver.then(declarationOf));
