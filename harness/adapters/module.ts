// A user's module behind the interface Solver. It has a thread to itself, so that an endless loop can be ended.
import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../references/input-error.ts';
import { TAIL_BYTES } from '../run/process.ts';
import type { Solution, Solver, Values } from '../solver.ts';
import type { AnyRun } from './any-run.ts';
import { failure, messageOf } from './failure.ts';
import { type Declaration, declaredSolver } from './function.ts';
import type { Answer, Start } from './module-worker.ts';
import { DEFAULT_TIMEOUT, Patience } from './patience.ts';

export interface ModuleOptions {
  /** An absolute path. */
  readonly module: string;
  readonly values?: Values;
  readonly timeout?: number;
}

/** A solver is never closed, so its thread goes after this many idle milliseconds. */
const IDLE = 3000;

export async function moduleSolver(id: string, options: ModuleOptions): Promise<Solver> {
  const { module: file, values, timeout = DEFAULT_TIMEOUT } = options;
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    throw new InputError(`There is no file ${file}. Check the path.`);
  if (!/\.[cm]?[jt]s$/.test(file)) {
    throw new InputError(
      `${file} is not JavaScript or TypeScript. Give other solvers as a command, after --.`,
    );
  }
  const thread = new ModuleThread(file);
  // Compiling is no part of a run, so a short time-out does not bind it.
  const load = (): Promise<Declaration> => thread.start(Math.max(timeout, 10));
  const declaration = await load().catch((error: unknown) => {
    const message = messageOf(error).trim();
    throw new InputError(message.includes(file) ? message : `Cannot load ${file}: ${message}`);
  });
  const patience = new Patience(timeout);
  let turn: Promise<unknown> = Promise.resolve();

  function solve(run: AnyRun): Promise<Solution> {
    const solution = turn.then(() =>
      patience.wait(async (seconds, timedOut) => {
        if (!thread.alive) await load();
        return thread.solve(run, seconds, timedOut);
      }),
    );
    turn = solution.catch(() => {});
    return solution;
  }
  return declaredSolver(id, declaration, solve, values);
}

class ModuleThread {
  private worker: Worker | undefined;
  private timer: NodeJS.Timeout | undefined;
  private readonly tail = new Uint8Array(new SharedArrayBuffer(TAIL_BYTES));
  private settle = (_answer: Answer): void => {};

  constructor(private readonly file: string) {}

  get alive(): boolean {
    return this.worker !== undefined;
  }

  start(seconds: number): Promise<Declaration> {
    const workerData: Start = { file: this.file, tail: this.tail };
    const worker = new Worker(new URL('./module-worker.js', import.meta.url), { workerData });
    const died = (reason: string): void => {
      if (worker === this.worker) this.stop(reason);
    };
    worker.on('message', (answer: Answer) => worker === this.worker && this.settle(answer));
    worker.on('error', (error) => died(`it threw "${messageOf(error)}".`));
    worker.on('exit', (status) => died(`it exited with status ${status}.`));
    worker.unref();
    this.worker = worker;
    return this.answer(seconds, () => `it was still loading after ${seconds} s.`);
  }

  solve(run: AnyRun, seconds: number, timedOut: () => string): Promise<Solution> {
    this.tail.fill(0);
    this.worker?.postMessage(run);
    return this.answer(seconds, timedOut);
  }

  private answer<T>(seconds: number, timedOut: () => string): Promise<T> {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.stop(timedOut()), 1000 * seconds);
    return new Promise((resolve, reject) => {
      this.settle = (answer) => {
        this.settle = () => {};
        clearTimeout(this.timer);
        this.timer = setTimeout(() => this.stop('it was idle.'), IDLE).unref();
        if ('value' in answer) resolve(answer.value as T);
        else reject(failure(answer.error, 'console output', Buffer.from(this.tail).toString()));
      };
    });
  }

  private stop(error: string): void {
    void this.worker?.terminate();
    this.worker = undefined;
    this.settle({ error });
  }
}
