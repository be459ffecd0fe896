import type { CheckResult } from '../harness/result.ts';
import { duration } from './format.ts';
import { plain } from './terminal.ts';

export interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const BAR = 24;
const CLEAR_LINE = '\r\x1b[K';

const isLive = ({ isTTY = false }: Stream): boolean =>
  isTTY && !process.env.CI && process.env.TERM !== 'dumb';

/** A bar that redraws itself on a terminal; in a log, one plain line a check. */
export function progress(stream: Stream): (result: CheckResult, done: number, total: number) => void {
  const live = isLive(stream);
  let failures = 0;
  return ({ id, verdict, seconds }, done, total) => {
    if (verdict === 'fail') failures++;
    if (!live) {
      stream.write(
        `[${String(done).padStart(String(total).length)}/${total}] ${verdict} ${plain(id)} (${duration(seconds)})\n`,
      );
      return;
    }
    const bar = '█'.repeat(Math.floor((BAR * done) / total)).padEnd(BAR, '░');
    const line = `${bar} ${done}/${total}${failures ? `, ${failures} failed` : ''}  ${plain(id)}`;
    stream.write(CLEAR_LINE + (done < total ? line.slice(0, (stream.columns || 80) - 1) : ''));
  };
}

export interface TimeProgress {
  /** Starts on a time loop, and returns what to call after each step. */
  toward(time: number): (t: number, steps: number) => void;
  clear(): void;
}

/** In seconds. */
const [QUIET, REDRAW, FIRST_LINE, LONGEST_GAP] = [2, 0.2, 5, 600];

/** A line that redraws itself on a terminal; in a log, lines at doubling intervals. A short run shows nothing. */
export function timeProgress(stream: Stream, now = (): number => performance.now() / 1000): TimeProgress {
  const live = isLive(stream);
  const began = now();
  let due = began + (live ? QUIET : FIRST_LINE);
  let drawn = false;
  return {
    toward(time) {
      // The pace is taken from the first step on, which leaves out the setting up and any resumed part.
      let first: { readonly t: number; readonly clock: number } | undefined;
      return (t, steps) => {
        const clock = now();
        first ??= { t, clock };
        if (clock < due || t === first.t || t >= time) return;
        due = clock + (live ? REDRAW : Math.min(clock - began, LONGEST_GAP));
        const rest = ((clock - first.clock) * (time - t)) / (t - first.t);
        const line = `t = ${t.toPrecision(4)} of ${Number(time.toPrecision(4))} (${Math.floor((100 * t) / time)}%), step ${steps}, about ${roughly(rest)} left`;
        stream.write(live ? CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1) : `${line}\n`);
        drawn = live;
      };
    },
    clear(): void {
      if (drawn) stream.write(CLEAR_LINE);
    },
  };
}

function roughly(seconds: number): string {
  if (seconds < 100) return `${Math.ceil(seconds)} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${(seconds / 3600).toFixed(1)} h`;
}
