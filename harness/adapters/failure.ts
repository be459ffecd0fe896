import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../../references/input-error.ts';
import { type Ending, type Exit, FLOOD_BYTES } from '../run/process.ts';

const LINES = 12;

/** The failure of a solver, with the end of what it printed on `stream`. */
export function failure(reason: string, stream: string, printed: string): Error {
  const text = stripVTControlCharacters(printed).replace(/[^\P{Cc}\n\t]/gu, '');
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length === 0) return new Error(reason);
  return new Error(`${reason} The end of its ${stream}:\n${lines.slice(-LINES).join('\n')}\n`);
}

/** The same for a program, some of which complain on standard output. */
export function failureOf(reason: string, { stdout, stderr }: Exit): Error {
  return stderr.trim() === ''
    ? failure(reason, 'standard output', stdout)
    : failure(reason, 'standard error', stderr);
}

export function reasonOf(ending: Exclude<Ending, { how: 'time-out' | 'no-start' }>): string {
  if (ending.how === 'exit') return `it exited with status ${ending.status}.`;
  if (ending.how === 'signal') return `it was ended by ${ending.signal}.`;
  return `it flooded its ${ending.what} with over ${FLOOD_BYTES / 2 ** 20} MB.`;
}

export function cannotStart(program: string, code: string): InputError {
  return new InputError(
    `Cannot start ${program} (${code}). Check that it is built for this machine, or that the interpreter on its first line exists.`,
  );
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
