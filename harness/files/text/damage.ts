// What tells a damaged row from a title.
import type { Remark, Scan } from './scan.ts';
import { refusal, type Source } from './source.ts';
import { timeIn } from './time.ts';

/** What spreadsheets, R and scripts write for a value that they lack. */
export const MISSING = /^(?:#?n\/?a|null|none|nil|undefined|missing|#\w+[/!?].*|\*{2,}|\?+)$/i;

/** To skip such a line as a title would lose a row in silence. */
export function refuseDamagedRows(source: Source, { remarks, lines, starts }: Scan): void {
  const middle = lines.length >> 1;
  const width = lines.length > 0 ? starts[middle + 1] - starts[middle] : 0;
  const titles = new Set<string>();
  for (const remark of remarks) {
    // A spreadsheet's #N/A looks like a comment.
    const obstacle = remark.obstacle ?? /^#(?:N\/A|[A-Z/0]+[!?])(?=[,;\t])/.exec(remark.text)?.[0];
    if (obstacle === undefined || titles.has(remark.text)) continue;
    if (isRow(remark, width, remark.row > 0 && remark.row < lines.length)) {
      throw refusal(source, remark.line, causeOf(obstacle));
    }
    titles.add(remark.text);
  }
}

/** A line of words is taken for a row more readily `inside` the table than above or below it. */
function isRow({ text }: Remark, width: number, inside: boolean): boolean {
  const words = text.split(/[\s;|"]+|,(?!\d+(?:[\s;|"]|$))/).filter(Boolean);
  if (lacksFirstValue(text, width)) return true;
  if (!/\d/.test(text)) return /\*\s+\*/.test(text) && words.length === width;
  if (/^[\d\s.,;|"*+edq-]*$/i.test(text))
    return !/^\s*\d+([.-])\d\d?\1\d+\s*$/.test(text) && /^\W*\d/.test(text);
  const numeric = words.filter((word) => /^\W?[+-]?\.?\d[^:/]*$/.test(word)).length;
  const leads = /^\W*\d/.test(text);
  if (/[=:]/.test(text) && !(leads && numeric >= width - 1 && numeric > 1)) return false;
  if (timeIn(text)) return false;
  if (words.length === width && numeric > 0 && words.some((word) => MISSING.test(word))) return true;
  if (leads && words.length === width && /^[^\s,;]+[,;\t]/.test(text)) return true;
  if (inside) return leads || 2 * numeric >= words.length;
  if (leads && /^\W*\d+[.,]\d/.test(text) && words.length >= width && width > 0) return true;
  return (leads || width > 2) && numeric >= Math.max(2, width - 1) && 2 * numeric > words.length;
}

/** A row of the table's shape whose first field, which is usually x, is a gap or a number in other digits. */
function lacksFirstValue(text: string, width: number): boolean {
  return [',', ';', '\t', /\s+/].some((delimiter) => {
    const [first, ...rest] = text.trim().split(delimiter);
    const lost =
      MISSING.test(first.trim()) || /^[+-]?[\d.]/.test(first.normalize('NFKC')) !== /^[+-]?[\d.]/.test(first);
    return lost && rest.length === width - 1 && rest.every((word) => /^\s*[+-]?[.,]?\d\S*\s*$/.test(word));
  });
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
