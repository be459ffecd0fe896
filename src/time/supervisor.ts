// The one place from which a time loop is seen from outside, so that no scheme knows of progress or checkpoints.

export interface Position {
  readonly t: number;
  readonly steps: number;
}

/** A time loop that is about to start. */
interface Loop {
  readonly time: number;
  /** As in `Stepper`. */
  readonly carried?: readonly Float64Array[];
}

export interface Watch {
  /** May fill in the carried arrays, and say from where to go on. */
  resume?(): Position | undefined;
  /** After each step. It ends the run by throwing. */
  stepped(t: number, steps: number): void;
}

export type Supervisor = (loop: Loop) => Watch;

let current: Supervisor | undefined;

/**
 * Shows `supervisor` every time loop of this thread until `run` ends, so nothing else may solve meanwhile. What it
 * throws comes out as it is, though the callers in between take any error for a failure of the scheme.
 */
export async function supervising<T>(supervisor: Supervisor, run: () => Promise<T>): Promise<T> {
  const outer = current;
  let own: unknown;
  const noting =
    <A extends unknown[], R>(call: (...values: A) => R) =>
    (...values: A): R => {
      try {
        return call(...values);
      } catch (error) {
        own = error;
        throw error;
      }
    };
  current = noting((loop: Loop) => {
    const { resume, stepped } = supervisor(loop);
    return { resume: resume && noting(resume), stepped: noting(stepped) };
  });
  try {
    return await run();
  } catch (error) {
    throw own ?? error;
  } finally {
    current = outer;
  }
}

/** A loop inside a step belongs to that step, and is not shown. */
export function supervised<T>(loop: Loop, run: (watch?: Watch) => T): T {
  const supervisor = current;
  current = undefined;
  try {
    return run(loop.time > 0 ? supervisor?.(loop) : undefined);
  } finally {
    current = supervisor;
  }
}
