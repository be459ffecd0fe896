// Text in no particular dialect, to a table.
import type { Table } from '../table.ts';
import { refuseDamagedRows } from './damage.ts';
import { checkEnding } from './ending.ts';
import { withoutNumberedHeader, withoutWordColumns } from './frame.ts';
import { namesIn } from './header.ts';
import { layoutOf, tooFewRows } from './layout.ts';
import { EMPTY } from './numbers.ts';
import { columnsOf, type Series } from './resolution.ts';
import { type Scan, scan } from './scan.ts';
import { refusal, type Source } from './source.ts';
import { describe, syntaxOf } from './syntax.ts';
import { severalTimes, statedTime } from './time.ts';

export function tabulate(original: Source): Table {
  const headed = withoutNumberedHeader(original);
  const trimmed = withoutWordColumns(headed.source);
  const { source, labels } = withoutLabels(ungrouped(trimmed.source));
  const syntax = syntaxOf(source);
  const scanned = scan(source, syntax);
  const { numbers, remarks, starts } = scanned;
  refuseDamagedRows(source, scanned);
  if (numbers.length === 0) throw tooFewRows(source);
  const time = statedTime(source, remarks, scanned.lines.length);

  const header = (width: number, row: number): string[] | undefined => {
    const indexed = numbers.values[starts[row + 1]] === numbers.values[starts[row]] + 1;
    return namesIn(
      remarks.filter((remark) => remark.row <= row),
      syntax.delimiter,
      width,
      indexed,
    );
  };
  const { series, lines, skipped, description } = layoutOf(source, scanned, (width) =>
    Boolean(header(width, 0)?.some((name) => /^x/i.test(name))),
  );
  const names = labels?.length === series.length ? labels : header(series.length, skipped);
  refuseOtherHeaders(source, scanned, syntax.delimiter, names, skipped);
  const kept = series.map((one) => isFilled(source, scanned, one, lines));
  const table: Table = {
    file: source.file,
    format: [describe(syntax), description].filter(Boolean).join(', '),
    columns: columnsOf(
      numbers,
      series.filter((_, j) => kept[j]),
    ),
    names: names?.filter((_, j) => kept[j]),
    lines,
    time,
    notes: [
      ...headed.notes,
      ...trimmed.notes,
      ...scanned.lines
        .slice(0, skipped)
        .map((line) => `Line ${line} holds numbers and was taken for a title.`),
      ...checkEnding(source, scanned, series[series.length - 1]),
    ],
  };
  return withTimeColumn(source, table);
}

/** Once the user has said that the point marks decimals, a comma inside a field groups thousands. */
function ungrouped(source: Source): Source {
  const { text, options } = source;
  if (options.decimal !== '.') return source;
  const grouped = /(?<![\d.,])[1-9]\d{0,2}(?:,\d{3})+(?![\d,])/g;
  const joined = (part: string): string => part.replace(grouped, (word) => word.replaceAll(',', ''));
  const commas = syntaxOf(source).delimiter === ',';
  return { ...source, text: commas ? text.replace(/"[^"\n]*"/g, joined) : joined(text) };
}

const LABEL =
  /^[ \t]*"?(\p{L}[^\s,;:="]*(?: ?[[(][^\])\n]{0,20}[\])])?)"?[ \t]*[,;:=\s][ \t]*(?=(?:[+-]?(?:[\d.][\d.ed+-]*|nan|inf)[,; \t]+){3}[+-]?(?:[\d.]|nan|inf))/gimu;

/** A row a variable, each led by its name. */
function withoutLabels(source: Source): { source: Source; labels?: string[] } {
  if (source.options.layout === 'columns' || /^[ \t"|,;]*[+-]?\.?\d/m.test(source.text)) return { source };
  const labels: string[] = [];
  const text = source.text.replace(LABEL, (_, name: string) => {
    labels.push(name);
    return '';
  });
  if (labels.length < 2 || new Set(labels).size < labels.length) return { source };
  return { source: { ...source, text, options: { ...source.options, layout: 'rows' } }, labels };
}

/** A header may come again, but another one starts another table. */
function refuseOtherHeaders(
  source: Source,
  scanned: Scan,
  delimiter: string,
  names: string[] | undefined,
  top: number,
): void {
  if (!names) return;
  const seen = new Set<string>();
  for (const remark of scanned.remarks) {
    if (remark.row > top && remark.row < scanned.lines.length && !seen.has(remark.text)) {
      const other = namesIn([remark], delimiter, names.length, false);
      if (other?.some((name) => name && names.includes(name)) && other.join() !== names.join()) {
        throw refusal(
          source,
          remark.line,
          `a second table starts, with the columns ${other.join(', ')}. Give one table a file.`,
        );
      }
    }
    seen.add(remark.text);
  }
}

/** False for a column that is empty throughout. */
function isFilled(
  source: Source,
  { numbers }: Scan,
  { start, step, count }: Series,
  lines: Uint32Array,
): boolean {
  let [empty, first] = [0, 0];
  for (let i = count - 1; i >= 0; i--) {
    if (numbers.marks[start + i * step] & EMPTY) [empty, first] = [empty + 1, i];
  }
  if (empty === 0 || empty === count) return empty === 0;
  throw refusal(
    source,
    lines[first],
    'a field is empty, which is how some programs write NaN. Give it a value.',
  );
}

function withTimeColumn(source: Source, table: Table): Table {
  const { names, columns, lines } = table;
  const column =
    columns[names?.findIndex((name) => /^(?:t|[Tt]ime|TIME)(?: ?[[(]s[\])])?$/.test(name)) ?? -1];
  if (!column || !lines) return table;
  const { values, resolution } = column;
  const other = values.findIndex((value) => value !== values[0]);
  if (other < 0) return { ...table, time: table.time ?? { value: values[0], resolution } };
  // In a header with no capitals, t may be a temperature; a time comes in runs of equal values.
  const inRuns =
    other > 1 && values.length % other === 0 && values.every((value, i) => value === values[i - (i % other)]);
  if (inRuns && values[other] > values[0]) throw severalTimes(source, lines[other], values[0], values[other]);
  return table;
}
