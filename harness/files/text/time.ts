// The time that a title or a comment states.
import type { Table } from '../table.ts';
import { Numbers, PADDED, readNumber } from './numbers.ts';
import { USUAL_DIGITS } from './resolution.ts';
import type { Remark } from './scan.ts';
import { refusal, type Source } from './source.ts';

type Time = NonNullable<Table['time']>;

const STATEMENT =
  /(?<![\w/.\\\p{L}-])(t|(?:sim(?:ulation)?_?|solution_?)?time(?: value)?)(?: ?[[(]s[\])])?(\s*[=:]\s*|\s+)([+-]?\.?\d+(?:\.\d*|,\d+(?![\d.,]))?(?:[ed][+-]?\d+)?)(?![\d:/]|[.-]\d)\s*([a-zµμ]*)/giu;
/** Any other word before "time" makes it another time: cpu time, wall time, start time, relaxation time. */
const QUALIFIER =
  /(?:^|[^\p{L}\s_]|\s\s|\t|(?<!\p{L})(?:at|for|final|current|simulation|solution|physical|output|the))\s*$/iu;
const OTHER_T = /(?:delta|d|Δ|cpu|wall|start|initial|max|end)\s*$/i;
const OTHER_UNIT = /^(?:[mnuµμ]s|min|minutes|h|hours|days|K|steps?)$/;

export function timeIn(text: string): Time | undefined {
  for (const { 1: key, 2: link, 3: number, 4: unit, index } of text.matchAll(STATEMENT)) {
    const before = text.slice(Math.max(0, index - 40), index);
    // T is as often a temperature, or the time at which the run is to end.
    const meant =
      key.length > 1 ? QUALIFIER.test(before) : key === 't' && /[=:]/.test(link) && !OTHER_T.test(before);
    if (meant && !OTHER_UNIT.test(unit) && !/(?:cpu|wall|clock|elapsed|run)\W*$/i.test(before))
      return timeOf(number);
  }
  return undefined;
}

export function timeOf(word: string): Time | undefined {
  const numbers = new Numbers();
  if (readNumber(word.replace(',', '.'), 0, '.'.charCodeAt(0), numbers) !== word.length) return undefined;
  const { values, digits, places, marks } = numbers;
  if (!Number.isFinite(values[0])) return undefined;
  const unprinted = marks[0] & PADDED || digits[0] >= 4 ? 0 : USUAL_DIGITS - digits[0];
  return { value: values[0], resolution: values[0] === 0 ? 0 : 10 ** (places[0] - unprinted) };
}

/** Nothing if the titles disagree; a refusal if rows stand under each of two times. */
export function statedTime(source: Source, remarks: readonly Remark[], rows: number): Time | undefined {
  const stated = remarks.flatMap((remark) => {
    const time = timeIn(remark.text);
    return time ? [{ ...remark, time }] : [];
  });
  const differs = ({ time }: { time: Time }): boolean =>
    Math.abs(time.value - stated[0].time.value) > Math.max(time.resolution, stated[0].time.resolution) / 2;
  const inside = stated.some(({ row }) => row > 0 && row < rows);
  const other = stated.find(differs);
  if (other && inside) throw severalTimes(source, other.line, stated[0].time.value, other.time.value);
  return other ? undefined : stated[0]?.time;
}

export function severalTimes(source: Source, line: number, first: number, second: number): Error {
  return refusal(
    source,
    line,
    `the file holds several times, ${first} and ${second} among them. Write one file a time.`,
  );
}
