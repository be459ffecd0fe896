import { readFileSync } from 'node:fs';
import { InputError } from '../../references/input-error.ts';
import { FORMAT, type Results } from '../result.ts';
import { resultsSchema } from './schema.ts';

const RESTORE = 'Restore it from version control, or repeat the run that wrote it.';
const FOREIGN = 'Give a results.json or a baseline that fluxcheck wrote.';

/** Reads a results document or a baseline. Whatever else the file holds is bad input. */
export function readResults(file: string): Results {
  const text = textOf(file);
  if (text === '') throw new InputError(`${file} is empty. ${RESTORE}`);
  let document: unknown;
  try {
    document = JSON.parse(text);
  } catch {
    if (/^<{7} /m.test(text)) throw new InputError(`${file} holds a merge conflict. ${RESTORE}`);
    if (text.startsWith('{'))
      throw new InputError(`${file} is cut short or damaged: its JSON is invalid. ${RESTORE}`);
    throw new InputError(`${file} is not JSON. ${FOREIGN}`);
  }
  return validResults(document, file);
}

/** The document, with defaults for what it may leave out. Errors call it `name`. */
export function validResults(document: unknown, name: string): Results {
  const { format } = Object(document) as { format?: unknown };
  if (typeof format === 'number' && format > FORMAT)
    throw new InputError(
      `${name} has format ${format}, which is newer than the format ${FORMAT} that this fluxcheck reads. Upgrade fluxcheck.`,
    );
  if (format !== FORMAT)
    throw new InputError(`${name} is not a results document: it lacks "format": ${FORMAT}. ${FOREIGN}`);
  const { data, error } = resultsSchema.safeParse(document);
  if (error) {
    const [{ path, message }] = error.issues;
    throw new InputError(
      `${name} is not a valid results document, at ${path.join('.')} (${message}). ${FOREIGN}`,
    );
  }
  const seen = new Set<string>();
  for (const { id } of data.checks) {
    if (seen.has(id)) throw new InputError(`${name} holds the check ${id} twice. ${RESTORE}`);
    seen.add(id);
  }
  // The schema is wider than the type: it lets in the kinds and causes of later releases.
  return data as unknown as Results;
}

function textOf(file: string): string {
  try {
    const bytes = readFileSync(file);
    // PowerShell redirects standard output as UTF-16. Trimming drops the byte-order mark.
    return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').trim();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    const mend = code === 'EISDIR' ? 'Name the results.json inside the folder.' : 'Check the path.';
    throw new InputError(`Cannot read ${file} (${code}). ${mend}`);
  }
}
