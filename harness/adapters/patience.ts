// How long to wait for a run, so that a solver that hangs costs one time-out and not one a check.
import { short } from '../words.ts';

/** Seconds for one run. */
export const DEFAULT_TIMEOUT = 30;

export class Patience {
  private timeOuts = 0;
  private slowest: number | undefined;

  constructor(private readonly timeout: number) {}

  /** `attempt` gets the seconds that it may take, and a function that makes the reason should it take more. */
  async wait<T>(attempt: (seconds: number, timedOut: () => string) => Promise<T>): Promise<T> {
    if (this.timeOuts >= 3 && this.slowest === undefined) {
      throw new Error('it was not started again, after three time-outs and no run that finished.');
    }
    const cut = this.timeOuts === 0 ? Infinity : Math.max(1, 4 * (this.slowest ?? 0));
    const seconds = Math.min(this.timeout, cut);
    const start = performance.now();
    const result = await attempt(seconds, () => {
      this.timeOuts++;
      const why =
        seconds < this.timeout ? `, the limit once a run has used up its ${short(this.timeout)} s` : '';
      return `it timed out after ${short(seconds)} s${why}. If it is only slow, raise --timeout.`;
    });
    this.slowest = Math.max(this.slowest ?? 0, (performance.now() - start) / 1000);
    return result;
  }
}
