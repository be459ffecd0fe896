// The names of the columns, among the lines above them.
import type { Remark } from './scan.ts';

const UNIT = /^(?:[[(].*[\])]|-*|1|(?:k?g|[ck]?m|s|[kM]?Pa|bar|J|K|N)(?:[\d²³^/*·.-].*)?)$/;
const POSITION = /^(?:x|x1v?|xc|r|pos\w*|points:0)(?![a-z])/i;

/** `indexed` tells whether the first column counts the rows, in which case it may go unnamed. */
export function namesIn(
  titles: readonly Remark[],
  delimiter: string,
  width: number,
  indexed: boolean,
): string[] | undefined {
  const lines = titles
    .slice(-40)
    .reverse()
    .map(({ text }) => splittings(text, delimiter));
  const fitting = (count: number): string[][] =>
    lines.flatMap((ways) => ways.filter((words) => words.length === count && areNames(words)).slice(0, 1));
  const found = [...fitting(width), ...(indexed ? fitting(width - 1).map((words) => ['', ...words]) : [])];
  return (
    found.find((words) => words.some((word) => POSITION.test(word))) ??
    fitting(width)[0] ??
    listed(titles, width)
  );
}

function areNames(words: readonly string[]): boolean {
  const isValue = (word: string): boolean => /^[+-]?\d*[.,]?\d+(e[+-]?\d+)?$|^=|=$|=\s*[\d.-]|:$/i.test(word);
  return (
    words.some((word) => /\p{L}/u.test(word)) &&
    !words.some(isValue) &&
    !words.every((word) => UNIT.test(word))
  );
}

/** The ways to part a line into names, the surest first. */
function splittings(text: string, delimiter: string): string[][] {
  const line = text
    .replace(/^\s*(?:[#%!@]+|\/\/)/, '')
    .replace(/^\s*(?:columns?|variables|fields)\s*[:=]/i, '');
  const marks = [...new Set([delimiter, '\t', ',', ';', '|'])].filter(
    (mark) => mark !== ' ' && line.includes(mark),
  );
  const spaced = line.match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
  const withUnits = line.match(/(?:"[^"]*"|[^\s[(]+)(?:\s?(?:\[[^[\]]*\]|\([^()]*\))(?!=))?/g) ?? [];
  const ways = [...marks.map((mark) => fields(line, mark)), withUnits, spaced, line.trim().split(/\s{2,}/)];
  // A header in the file's own delimiter is parted by nothing else.
  return (
    marks[0] === delimiter
      ? ways.slice(0, 1)
      : [
          spaced.some((word) => /^[[(].*[\])]$/.test(word)) ? withUnits : [],
          ...ways.filter((way) => way !== withUnits),
        ]
  ).map((words) => {
    const names = words.map(cleaned);
    return names.slice(0, names.findLastIndex((name) => name !== '') + 1);
  });
}

/** Parted at `mark`, but not inside quotes or brackets. */
function fields(line: string, mark: string): string[] {
  const words = [''];
  for (const [piece] of line.matchAll(/"[^"]*"|\([^()]*\)|\[[^[\]]*\]|./g)) {
    if (piece === mark) words.push('');
    else words[words.length - 1] += piece;
  }
  return words;
}

/** Without quotes, and without the number in 1:x or [1]=x. */
function cleaned(word: string): string {
  return word
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2')
    .replace(/^(?:\d+:|\[\d+\]=|#\s*)(?=\D)/, '')
    .trim();
}

/** A line for each, as in "# column 1: x". */
function listed(titles: readonly Remark[], width: number): string[] | undefined {
  const entries = titles.flatMap(({ text }) => {
    const match = /^\W*col(?:umn)?\.? ?(\d+)\s*[:=]\s*(\S.*)/i.exec(text);
    return match ? [match] : [];
  });
  const whole = entries.length === width && entries.every((match, j) => Number(match[1]) === j + 1);
  return whole ? entries.map((match) => match[2].trim()) : undefined;
}
