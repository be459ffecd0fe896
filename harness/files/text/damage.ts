// What tells a damaged row from a title, and a file that was cut short from a whole one.
import { EXPONENT, PADDED, POINT } from './numbers.ts';
import type { Series } from './resolution.ts';
import type { Remark, Scan } from './scan.ts';
import { refusal, type Source } from './source.ts';
import { timeIn } from './time.ts';

/** To skip such a line as a title would lose a row in silence. */
export function refuseDamagedRows(source: Source, { remarks, lines, starts }: Scan): void {
  const middle = lines.length >> 1;
  const width = lines.length > 0 ? starts[middle + 1] - starts[middle] : 0;
  const titles = new Set<string>();
  for (const remark of remarks) {
    if (remark.obstacle === undefined || titles.has(remark.text)) continue;
    if (isRow(remark, width, remark.row > 0 && remark.row < lines.length)) {
      throw refusal(source, remark.line, causeOf(remark.obstacle));
    }
    titles.add(remark.text);
  }
}

function isRow({ text }: Remark, width: number, inside: boolean): boolean {
  const words = text.split(/[\s;|"]+|,(?!\d+(?:[\s;|"]|$))/).filter(Boolean);
  if (!/\d/.test(text)) return /\*\s+\*/.test(text) && words.length === width;
  if (/^[\d\s.,;|"*+edq-]*$/i.test(text))
    return !/^\s*\d+([.-])\d\d?\1\d+\s*$/.test(text) && /^\W*\d/.test(text);
  const numeric = words.filter((word) => /^\W?[+-]?\.?\d[^:/]*$/.test(word)).length;
  const leads = /^\W*\d/.test(text);
  if (/[=:]/.test(text) && !(leads && numeric >= width - 1 && numeric > 1)) return false;
  if (timeIn(text)) return false;
  if (inside) return leads || 2 * numeric >= words.length;
  if (leads && /^\W*\d+[.,]\d/.test(text) && words.length >= width && width > 0) return true;
  return (leads || width > 2) && numeric >= Math.max(2, width - 1) && 2 * numeric > words.length;
}

export function causeOf(field: string): string {
  if (field.includes('**')) {
    return 'a number overflowed its field and was printed as asterisks. Widen the format, as in ES24.16, and run again.';
  }
  if (/^-?\d*\.\d+\.\d+$/.test(field)) {
    return `in "${field}" two numbers touch with no sign between them. Widen the format, and run again.`;
  }
  const mend = /\d[,. ]\d.*[,.]|,/.test(field)
    ? 'Check --delimiter and --decimal.'
    : 'Mend the file, or run the solver again.';
  return `"${field.replace(/\p{Cc}/gu, '?')}" is not a number. ${mend}`;
}

/** For a file that ends in a number with no line end: refuses it if that number is shorter than its format. */
export function checkEnding(
  source: Source,
  { numbers, lines, remarks }: Scan,
  { start, step, count }: Series,
): string[] {
  const { text } = source;
  const line = lines[lines.length - 1];
  if (/[\s,;"|]/.test(text.slice(-1)) && !/\d,$/.test(text)) return [];
  if ((remarks.at(-1)?.line ?? 0) > line) return [];
  const { digits, places, marks, values } = numbers;
  const last = start + (count - 1) * step;
  if (!Number.isFinite(values[last])) return [];
  const above = Array.from({ length: Math.min(count - 1, 50) }, (_, i) => last - (i + 1) * step).filter((k) =>
    Number.isFinite(values[k]),
  );
  const nonzero = above.filter((k) => values[k] !== 0);
  const all = (mark: number): boolean => above.length > 0 && above.every((k) => marks[k] & mark);
  const fixed =
    above.some((k) => marks[k] & PADDED) || (nonzero.length > 0 && nonzero.every((k) => digits[k] >= 4));
  const same = (list: number[], of: ArrayLike<number>): boolean =>
    list.length > 0 && list.every((k) => of[k] === of[list[0]]);
  const sameDecimals = all(POINT) && same(above, places) && !above.some((k) => marks[k] & EXPONENT);
  const sameDigits = same(nonzero, digits) && above.some((k) => marks[k] & PADDED);
  const exponents = [...text.slice(-200).matchAll(/\d[edq][+-]?(\d+)/gi)].map((match) => match[1].length);
  const exponent = exponents.pop() ?? 0;

  const cut =
    marks[last] & EXPONENT
      ? (exponents.length > 0 &&
          exponents.every((length) => length > exponent) &&
          /[+-]\d\d?$/.test(text) &&
          /\d[edq][+-]0/i.test(text.slice(-400))) ||
        (exponent === 1 && exponents.length > 0 && fixed && exponents.every((length) => length > 1))
      : (all(EXPONENT) && (fixed || same(nonzero, digits))) ||
        (sameDecimals
          ? fixed && places[last] > places[above[0]]
          : sameDigits && (values[last] === 0 ? -places[last] + 1 : digits[last]) < digits[nonzero[0]]);
  if (cut) {
    throw refusal(
      source,
      line,
      'the file is cut short in the middle of its last number. Let the solver finish, or copy the file again.',
    );
  }
  return fixed && (sameDecimals || sameDigits || all(EXPONENT))
    ? []
    : [`Line ${line} has no line end, and its format cannot show whether its last number is whole.`];
}
