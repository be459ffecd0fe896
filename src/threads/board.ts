// The shared words through which threads hand out the parts of a task. Tickets count parts since the start.

/** Does part `part` of `parts` of a task. No part may write what another part of that task reads or writes. */
export type Work = (task: number, part: number, parts: number) => void;

/** Many more than threads, so that a slow one holds up little. A power of two, so that tickets may wrap round. */
export const PARTS = 128;

export const [ISSUED, TAKEN, DONE, TASK, READY, LOST, PULSE, WORDS] = [0, 1, 2, 3, 4, 5, 6, 7];

/** Works until no ticket is left, and returns the number of the next. */
export function takeTickets(board: Int32Array, work: Work): number {
  for (;;) {
    const ticket = Atomics.load(board, TAKEN);
    if (ticket === Atomics.load(board, ISSUED)) return ticket;
    if (Atomics.compareExchange(board, TAKEN, ticket, ticket + 1) !== ticket) continue;
    work(Atomics.load(board, TASK), ticket & (PARTS - 1), PARTS);
    Atomics.add(board, DONE, 1);
    Atomics.notify(board, DONE);
  }
}
