import { stripVTControlCharacters } from 'node:util';

const LINES = 12;

/** The failure of a solver, with the end of what it printed on `stream`. */
export function failure(reason: string, stream: string, printed: string): Error {
  const text = stripVTControlCharacters(printed).replace(/[^\P{Cc}\n\t]/gu, '');
  const lines = text.split('\n').filter((line) => line.trim() !== '');
  if (lines.length === 0) return new Error(reason);
  return new Error(`${reason} The end of its ${stream}:\n${lines.slice(-LINES).join('\n')}\n`);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
