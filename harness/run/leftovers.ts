// Solvers run in process groups of their own, which no signal of the terminal reaches. They must not outlive us.
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<() => void>();

function sweep(): void {
  // Last in, first out: a process ends before its folder goes.
  for (const clear of [...pending].reverse()) clear();
}

function onSignal(signal: NodeJS.Signals): void {
  // Whoever else listens ends the run in good order.
  if (process.listenerCount(signal) > 1) return;
  sweep();
  process.kill(process.pid, signal);
}

function listen(method: 'on' | 'off'): void {
  const emitter: NodeJS.EventEmitter = process;
  emitter[method]('exit', sweep);
  for (const signal of SIGNALS) emitter[method](signal, onSignal);
}

/** Calls `action` once: when the returned function is called, or else when this process ends. */
export function clearedAtExit(action: () => void): () => void {
  const clear = (): void => {
    if (!pending.delete(clear)) return;
    if (pending.size === 0) listen('off');
    action();
  };
  if (pending.size === 0) listen('on');
  pending.add(clear);
  return clear;
}
