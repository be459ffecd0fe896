// Which solver a check is about. Studies hand solvers on through many layers, so it is noted where they are first asked to run.
import { AsyncLocalStorage } from 'node:async_hooks';

const current = new AsyncLocalStorage<{ solver?: string }>();

export function noteSolver(id: string): void {
  const subject = current.getStore();
  if (subject) subject.solver ??= id;
}

/** The result of `work`, with the first solver that it turned to. */
export async function withSolver<T>(work: () => Promise<T>): Promise<T & { readonly solver?: string }> {
  const subject = {};
  return { ...(await current.run(subject, work)), ...subject };
}
