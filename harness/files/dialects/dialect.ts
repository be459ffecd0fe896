import type { Table } from '../table.ts';
import type { Source } from '../text/source.ts';

/** What one program's text files mean. */
export interface Dialect {
  /** On evidence that other programs' files do not show: a wrong claim is a misread. */
  readonly recognises: (source: Source) => boolean;
  readonly read: (source: Source) => Table;
}

export function renamed({ names }: Table, meanings: Readonly<Record<string, string>>): string[] | undefined {
  return names?.map((name) => (Object.hasOwn(meanings, name) ? meanings[name] : name));
}

/** For a program that stores the conserved variables of any equation, in their order. */
export function components(count: number): string[] {
  return Array.from({ length: count }, (_, k) => `q${k + 1}`);
}
