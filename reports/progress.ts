import type { CheckResult } from '../harness/result.ts';
import { duration } from './format.ts';
import { plain } from './terminal.ts';

interface Stream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const BAR = 24;
const CLEAR_LINE = '\r\x1b[K';

/** A bar that redraws itself on a terminal; in a log, one plain line a check. */
export function progress(stream: Stream): (result: CheckResult, done: number, total: number) => void {
  const live = stream.isTTY && !process.env.CI && process.env.TERM !== 'dumb';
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
