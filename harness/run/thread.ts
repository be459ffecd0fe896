import { randomUUID } from 'node:crypto';
import { tmpdir } from 'node:os';
import { resolve as absolute } from 'node:path';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../references/input-error.ts';
import type { Check } from '../check.ts';
import type { CheckResult } from '../result.ts';
import { removeFolder } from './host.ts';
import { clearedAtExit } from './leftovers.ts';
import type { Assignment, Launch, Order, Reply, WorkerStart } from './messages.ts';
import { runProcess } from './process.ts';

/** Runs one check at a time on a worker thread. A thread that dies fails its check, and the next check gets a new one. */
export class Thread {
  private worker: Worker | undefined;
  /** Ends the worker, the programs that it asked for, and its scratch folders. */
  private end = async (): Promise<void> => {};
  private ending: Promise<unknown> = Promise.resolve();

  constructor(private readonly assignment: Assignment) {}

  run({ id, kind }: Check): Promise<CheckResult> {
    this.worker ??= this.start();
    const { worker } = this;
    const start = performance.now();
    return new Promise<CheckResult>((resolve, reject) => {
      const died = (reason: string): void => {
        void this.stop();
        const seconds = (performance.now() - start) / 1000;
        resolve({
          id,
          kind,
          verdict: 'fail',
          cause: 'crash',
          message: `The check crashed: ${reason}`,
          seconds,
        });
      };
      this.onDeath = died;
      this.onReply = (reply) => {
        if (reply.type === 'result') resolve(reply.result);
        else reject(new InputError(reply.message));
      };
      worker.postMessage({ type: 'check', id } satisfies Order);
    });
  }

  async stop(): Promise<void> {
    if (this.worker) this.ending = Promise.all([this.ending, this.end()]);
    this.worker = undefined;
    await this.ending;
  }

  private onReply = (_reply: Reply): void => {};
  private onDeath = (_reason: string): void => {};

  private start(): Worker {
    const folder = absolute(tmpdir(), `fluxcheck-${randomUUID().slice(0, 13)}`);
    const clear = clearedAtExit(() => removeFolder(folder));
    const programs = new AbortController();
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: { ...this.assignment, folder } satisfies WorkerStart,
      stdout: true,
    });
    this.end = async () => {
      programs.abort();
      await worker.terminate();
      clear();
    };
    worker.on('message', async (message: Reply | Launch) => {
      if (programs.signal.aborted) return;
      if (message.type !== 'launch') return this.onReply(message);
      const exit = await runProcess(message.job, programs.signal);
      worker.postMessage({ type: 'exit', ticket: message.ticket, exit } satisfies Order);
    });
    // Standard output belongs to the results.
    worker.stdout.on('data', (chunk: Buffer) => process.stderr.write(chunk));
    const died = (reason: string): void => {
      if (worker === this.worker) this.onDeath(reason);
    };
    worker.on('error', (error) => died(error instanceof Error ? error.message : String(error)));
    worker.on('exit', (status) => died(`its thread exited with status ${status}.`));
    return worker;
  }
}
