// The thread of `solveResumably`.
import { once } from 'node:events';
import { type MessagePort, parentPort, workerData } from 'node:worker_threads';
import { SolverFailure } from '../../harness/check.ts';
import { InputError } from '../../references/input-error.ts';
import { checkpoints, Interrupted, identityOf } from './checkpoints.ts';
import type { Message, Order } from './resumable.ts';
import { solveWatched } from './watched.ts';

const port = parentPort as MessagePort;
const { problem, options, file, seconds, terminal, stop } = workerData as Order;
const post = (message: Message): void => port.postMessage(message);
const write = (text: string): void => post({ kind: 'text', text });

try {
  const { supervisor, discard } = checkpoints(identityOf(problem, options), {
    ...{ file, seconds },
    stopping: () => Atomics.load(stop, 0) === 1,
    resumed: ({ t, steps }) => write(`Resuming from ${file} at t = ${t.toPrecision(4)} (step ${steps}).\n`),
  });
  post({
    kind: 'solved',
    snapshot: await solveWatched(problem, options, { ...terminal, write }, supervisor),
  });
  await once(port, 'message');
  discard();
} catch (error) {
  if (error instanceof Interrupted) post({ kind: 'interrupted', text: `${error.message}\n` });
  else if (error instanceof InputError) post({ kind: 'refused', text: error.message });
  else if (error instanceof SolverFailure) post({ kind: 'failed', text: error.message });
  else throw error;
}
