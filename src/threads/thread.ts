// A thread of a team. The leader never returns to its event loop, and so cannot hear of a death: a watcher does.
import { workerData } from 'node:worker_threads';
import { ISSUED, LOST, PULSE, READY, takeTickets, type Work } from './board.ts';
import { type Orders, spawn } from './spawn.ts';

const orders: Orders = workerData;
const { board, module, data, hands } = orders;

if (hands > 0) {
  const lose = (): number => Atomics.store(board, LOST, 1);
  for (let k = 0; k < hands; k++)
    spawn({ ...orders, hands: 0 })
      .on('error', lose)
      .on('exit', lose);
  setInterval(() => Atomics.add(board, PULSE, 1), 500);
} else {
  const { workOn }: { workOn(data: unknown): Work } = await import(module);
  const work = workOn(data);
  Atomics.add(board, READY, 1);
  Atomics.notify(board, READY);
  for (;;) Atomics.wait(board, ISSUED, takeTickets(board, work));
}
