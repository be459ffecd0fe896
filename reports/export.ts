// Every table of a results document, for a paper, a pull request or a spreadsheet.
import type { Results } from '../harness/result.ts';
import { csvOfTable } from './csv.ts';
import { latexOfTable } from './latex.ts';
import { markdownOfTable } from './markdown.ts';
import { comparisonTables } from './papers.ts';
import { orderTables } from './tables.ts';

export const TABLE_FORMATS = {
  latex: { file: 'tables.tex', write: latexOfTable },
  markdown: { file: 'tables.md', write: markdownOfTable },
  csv: { file: 'tables.csv', write: csvOfTable },
} as const;

export type TableFormat = keyof typeof TABLE_FORMATS;

export function exportTables({ checks }: Results, format: TableFormat): string {
  return checks
    .flatMap((check) =>
      [...(check.tables ?? []), ...orderTables(check), ...comparisonTables(check)].map((table) =>
        TABLE_FORMATS[format].write({ ...table, caption: `${check.id}: ${table.caption}` }),
      ),
    )
    .join('\n');
}
