// Tasks on shared memory, split over threads. The caller works too, and a task is complete when `run` returns.
import { DONE, ISSUED, LOST, PARTS, PULSE, READY, TASK, takeTickets, WORDS, type Work } from './board.ts';
import { spawn } from './spawn.ts';

interface Team {
  run(task: number): void;
  close(): void;
}

/** A fault of the machine, such as a lack of memory, and no result of a scheme. */
export class LostThread extends Error {}

const NAP_MS = 100;
/** Naps with no pulse, after which the watcher counts as dead. Not by the clock, so that a suspended run lives on. */
const PATIENCE = 600;

/** `work` is the caller's own `workOn(data)`, which each further thread gets from the module at the URL `module`. */
export function team(threads: number, work: Work, module: string, data: unknown): Team {
  if (threads === 1) return { run: (task) => work(task, 0, 1), close: () => {} };
  const board = new Int32Array(new SharedArrayBuffer(4 * WORDS));
  const watcher = spawn({ board, module, data, hands: threads - 1 });
  // Its death shows as a missing pulse.
  watcher.on('error', () => {}).unref();
  const close = (): void => void watcher.terminate();

  function waitFor(word: number, goal: number): void {
    for (let silent = 0; ; ) {
      if (Atomics.load(board, LOST) || silent > PATIENCE) {
        close();
        throw new LostThread('a thread of the run died');
      }
      const [value, pulse] = [Atomics.load(board, word), Atomics.load(board, PULSE)];
      if (value === goal) return;
      const woken = Atomics.wait(board, word, value, NAP_MS) !== 'timed-out';
      silent = woken || Atomics.load(board, PULSE) !== pulse ? 0 : silent + 1;
    }
  }

  waitFor(READY, threads - 1);
  return {
    close,
    run(task): void {
      Atomics.store(board, TASK, task);
      Atomics.add(board, ISSUED, PARTS);
      Atomics.notify(board, ISSUED);
      waitFor(DONE, takeTickets(board, work));
    },
  };
}

export function sharedArray(length: number): Float64Array {
  return new Float64Array(new SharedArrayBuffer(8 * length));
}
