import { accessSync, constants, mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Results } from '../harness/result.ts';
import { InputError } from '../references/input-error.ts';
import { CI_FORMATS, exportTables, TABLE_FORMATS, type TableFormat } from '../reports/export.ts';
import { cannotWrite, writePieces } from './write-whole.ts';

/** Makes the folder, so that a run can learn that it has nowhere to write before it starts. */
export function prepareFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw cannotWrite(folder, error, '--out');
  }
}

/** Writes results.json, junit.xml, summary.md, index.html and any tables, and returns the path of the page. */
export async function writeReport(
  results: Results,
  folder: string,
  options: {
    readonly tables?: readonly TableFormat[];
    /** The name of the results document; results.json, if absent. */
    readonly document?: string;
  } = {},
): Promise<string> {
  prepareFolder(folder);
  writeWhole(join(folder, options.document ?? 'results.json'), `${JSON.stringify(results)}\n`);
  for (const { file, write } of Object.values(CI_FORMATS)) writeWhole(join(folder, file), write(results));
  for (const format of options.tables ?? []) {
    if (!Object.hasOwn(TABLE_FORMATS, format))
      throw new InputError(
        `Tables come as ${Object.keys(TABLE_FORMATS).join(', ')}, and not as "${format}".`,
      );
    writeWhole(join(folder, TABLE_FORMATS[format].file), exportTables(results, format));
  }
  const { page } = await import('../reports/html/page.ts');
  writeWhole(join(folder, 'index.html'), page(results));
  return resolve(folder, 'index.html');
}

export function writeWhole(file: string, text: string): void {
  writePieces(file, [text], '--out');
}
