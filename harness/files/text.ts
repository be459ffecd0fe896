import { readFileSync } from 'node:fs';
import { InputError } from '../../references/input-error.ts';
import type { Column, Table } from './table.ts';

const NUMBER = /^[+-]?(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
/** 1.5D+02, and 1.5-102, where a third digit has taken the place of the letter. */
const FORTRAN_EXPONENT = /^([+-]?\d*\.\d*)(?:d([+-]?\d+)|([+-]\d{3}))$/i;

/** Reads columns of numbers, separated by spaces or commas, under any title or comment lines. */
export function readText(file: string): Table {
  let text: string;
  try {
    text = readFileSync(file, 'utf8');
  } catch (error) {
    throw new InputError(`Cannot read ${file} (${(error as NodeJS.ErrnoException).code}). Check the path.`);
  }
  const titles: string[][] = [];
  const rows: string[][] = [];
  for (const [index, line] of text.split(/\r?\n/).entries()) {
    const words = line
      .replace(/^\s*#/, '')
      .trim()
      .split(/\s*,\s*|\s+/)
      .map((word) => word.replace(FORTRAN_EXPONENT, '$1e$2$3'));
    if (line.trim() === '') continue;
    const bad = words.find((word) => word === '' || !Number.isFinite(Number(word)) || !NUMBER.test(word));
    if (line.trimStart().startsWith('#') || (bad !== undefined && bad === words[0] && rows.length === 0)) {
      if (rows.length === 0) titles.push(words);
    } else if (bad !== undefined) {
      throw new InputError(
        `${file}, line ${index + 1}: "${bad}" is not a number. Mend the file, or run the solver again.`,
      );
    } else if (rows.length > 0 && words.length !== rows[0].length) {
      throw new InputError(
        `${file}, line ${index + 1}: ${words.length} columns, after rows of ${rows[0].length}. Is the file cut short?`,
      );
    } else rows.push(words);
  }
  if (rows.length < 2)
    throw new InputError(`${file} has fewer than two rows of numbers. Give a file with a row a cell.`);
  const columns = rows[0].map((_, j) => columnOf(rows.map((row) => row[j])));
  return {
    file,
    format: 'columns of text',
    notes: [],
    columns,
    names: titles.findLast((words) => words.length === columns.length),
  };
}

function columnOf(words: readonly string[]): Column {
  const values = Float64Array.from(words, Number);
  // Formats such as %g drop trailing zeros, so the longest number tells the precision.
  let [digits, finest, size] = [0, Infinity, 0];
  for (const [i, word] of words.entries()) {
    const [, whole, fraction, exponent = '0'] = NUMBER.exec(word) ?? [];
    digits = Math.max(digits, (whole + fraction).replace(/^0+/, '').length);
    if (values[i] !== 0) finest = Math.min(finest, 10 ** (Number(exponent) - fraction.length));
    size = Math.max(size, Math.abs(values[i]));
  }
  return {
    values,
    resolution: size === 0 ? 0 : Math.max(finest, 10 ** (Math.floor(Math.log10(size)) + 1 - digits)),
  };
}
