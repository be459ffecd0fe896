// A results document as text: its verdicts for CI, and its tables for a paper or a spreadsheet.
import type { Results } from '../harness/result.ts';
import { csvOfTable } from './csv.ts';
import { junit } from './junit.ts';
import { latexOfTable } from './latex.ts';
import { markdownOfTable } from './markdown.ts';
import { comparisonTables } from './papers.ts';
import { markdownSummary } from './summary.ts';
import { orderTables } from './tables.ts';

export const TABLE_FORMATS = {
  latex: { file: 'tables.tex', write: latexOfTable },
  markdown: { file: 'tables.md', write: markdownOfTable },
  csv: { file: 'tables.csv', write: csvOfTable },
} as const;

export type TableFormat = keyof typeof TABLE_FORMATS;

/** Every report folder gets these. */
export const CI_FORMATS = {
  junit: { file: 'junit.xml', write: junit },
  summary: { file: 'summary.md', write: markdownSummary },
} as const;

export type Format = TableFormat | keyof typeof CI_FORMATS;

export function exportAs(results: Results, format: Format): string {
  return format === 'junit' || format === 'summary'
    ? CI_FORMATS[format].write(results)
    : exportTables(results, format);
}

export function exportTables({ checks }: Results, format: TableFormat): string {
  return checks
    .flatMap((check) =>
      [...(check.tables ?? []), ...orderTables(check), ...comparisonTables(check)].map((table) =>
        TABLE_FORMATS[format].write({ ...table, caption: `${check.id}: ${table.caption}` }),
      ),
    )
    .join('\n');
}
