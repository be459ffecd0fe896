import { Worker } from 'node:worker_threads';
import { InputError } from '../../references/input-error.ts';
import type { Check } from '../check.ts';
import type { CheckResult } from '../result.ts';
import type { Assignment, Reply } from './messages.ts';

/** Runs one check at a time on a worker thread. A thread that dies fails its check, and the next check gets a new one. */
export class Thread {
  private worker: Worker | undefined;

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
      worker.removeAllListeners('message');
      this.onDeath = died;
      worker.on('message', (reply: Reply) => {
        if (reply.type === 'result') resolve(reply.result);
        else reject(new InputError(reply.message));
      });
      worker.postMessage(id);
    });
  }

  async stop(): Promise<void> {
    const { worker } = this;
    this.worker = undefined;
    await worker?.terminate();
  }

  private onDeath = (_reason: string): void => {};

  private start(): Worker {
    const worker = new Worker(new URL('./worker.js', import.meta.url), {
      workerData: this.assignment,
      stdout: true,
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
