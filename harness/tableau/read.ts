import { readFileSync } from 'node:fs';
import { InputError } from '../../references/input-error.ts';
import { textOfBytes } from '../files/text/source.ts';
import { readArray } from './forms/array.ts';
import { readYaml } from './forms/data.ts';
import { LONG_HEADER, readLongCsv } from './forms/long-csv.ts';
import { type Stated, statedOf, type Written, within } from './written.ts';

/** The contents tell the form, whatever the file's name. */
export function readTableau(file: string, digits?: number): Stated {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot read the tableau ${file} (${code}). Check the path.`);
  }
  return within(file, () => statedOf(writtenOf(textOfBytes(bytes)), digits));
}

export function writtenOf(text: string): Written {
  const bare = text.replace(/#.*/g, '');
  if (/^\s*(\{|["']?[Aab]["']?\s*:|(ex|im)plicit\s*:\s*\{)/m.test(bare)) return readYaml(text);
  if (LONG_HEADER.test(text)) return readLongCsv(text);
  if (/[|│┃]/.test(bare)) return readArray(text);
  throw new InputError(
    'this is no tableau. Give JSON or YAML with A and b, a Butcher array with rows "c | A", or CSV with the header part,coefficient,i,j,value.',
  );
}
