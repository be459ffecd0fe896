import { InputError } from '../../references/input-error.ts';
import type { Snapshot } from './snapshot.ts';

export interface Time {
  readonly value: number;
  /** How far the rounding of a printed time may have moved it. */
  readonly doubt: number;
}

/** The one time of the files: that which the user set, or else their own. */
export function commonTime(snapshots: readonly Snapshot[], set?: number): Time | undefined {
  const timed = snapshots
    .flatMap(({ file, time }) => (time ? [{ file, value: time.value, doubt: halfDigit(time) }] : []))
    .sort((a, b) => a.doubt - b.doubt);
  const [best] = timed;
  const other = timed.find(({ value, doubt }) => Math.abs(value - best.value) > doubt + best.doubt);
  if (other) {
    throw new InputError(
      `The files are at different times: ${best.file} at t = ${best.value}, and ${other.file} at t = ${other.value}. Give files of one time, and let the solver's last step land on it.`,
    );
  }
  if (set === undefined) {
    // Nobody stops at 0.2500003 on purpose: a round time is the one that was asked for.
    const round = best && Number(best.value.toPrecision(4)) === best.value;
    return best && { value: best.value, doubt: round ? 0 : best.doubt };
  }
  if (best && Math.abs(set - best.value) > best.doubt) {
    throw new InputError(
      `${best.file} is at t = ${best.value}, and time is set to ${set}. Leave out --set time, or give the files of that time.`,
    );
  }
  return { value: set, doubt: 0 };
}

/** A time of one or two digits, such as 6, has lost its trailing zeros: it is taken to have the six digits of %g. */
export function halfDigit({ value, resolution }: NonNullable<Snapshot['time']>): number {
  const size = Math.abs(value);
  return (size < 99 * resolution ? 5e-6 * size : resolution / 2) + 1e-12 * size;
}
