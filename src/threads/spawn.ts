import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';

export interface Orders {
  readonly board: Int32Array;
  /** The URL of a module that exports `workOn(data): Work`. */
  readonly module: string;
  readonly data: unknown;
  /** How many threads to start and watch; 0 for a thread that works. */
  readonly hands: number;
}

/** Starts thread.js. Run from its TypeScript source, which Node 20 cannot load, it goes through jiti. */
export function spawn(orders: Orders): Worker {
  const options = { workerData: orders, execArgv: [] };
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL('./thread.js', import.meta.url), options);
  const [jiti, entry] = [
    createRequire(import.meta.url).resolve('jiti'),
    fileURLToPath(new URL('./thread.ts', import.meta.url)),
  ].map((path) => JSON.stringify(path));
  return new Worker(`require(${jiti}).createJiti(${entry}).import(${entry})`, { ...options, eval: true });
}
