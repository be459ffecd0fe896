import { mkdirSync } from 'node:fs';
import { parentPort, workerData } from 'node:worker_threads';
import { InputError, lookUp } from '../../references/input-error.ts';
import { runCheck } from '../check.ts';
import { setHost } from './host.ts';
import type { Launch, Order, Reply, WorkerStart } from './messages.ts';
import type { Exit } from './process.ts';
import { loadSuite } from './suite.ts';

const { suite, context, folder } = workerData as WorkerStart;

const launched = new Map<number, (exit: Exit) => void>();
let tickets = 0;
setHost({
  folder() {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return folder;
  },
  launch: (job) =>
    new Promise((resolve) => {
      launched.set(++tickets, resolve);
      parentPort?.postMessage({ type: 'launch', ticket: tickets, job } satisfies Launch);
    }),
});

let checks: ReturnType<typeof loadSuite> | undefined;

async function answer(id: string): Promise<Reply> {
  try {
    checks ??= loadSuite(suite);
    const check = lookUp('check', id, await checks, (candidate) => candidate.id);
    return { type: 'result', result: await runCheck(check, context) };
  } catch (error) {
    if (error instanceof InputError) return { type: 'bad-input', message: error.message };
    throw error;
  }
}

parentPort?.on('message', async (order: Order) => {
  if (order.type === 'check') return parentPort?.postMessage(await answer(order.id));
  launched.get(order.ticket)?.(order.exit);
  launched.delete(order.ticket);
});
