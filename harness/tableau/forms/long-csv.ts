// A coefficient a line, under the header part,coefficient,i,j,value. Indices start at 1.
import { InputError } from '../../../references/input-error.ts';
import { MOST_STAGES, type Role, type Written, type WrittenPart } from '../written.ts';

export const LONG_HEADER = /^(?!#)(?=.*\bcoefficient\b)(?=.*\b(?:value|printed)\b).*?([,;\t]).*$/im;

export function readLongCsv(text: string): Written {
  const [header = '', separator = ','] = LONG_HEADER.exec(text) ?? [];
  const cellsOf = (line: string): string[] =>
    line.split(separator).map((cell) => cell.replace(/"/g, '').trim());
  const names = cellsOf(header.toLowerCase());
  const lines = text.split(/\r\n?|\n/);
  const parts = new Map<Role | undefined, Map<string, string>>();
  let stages = 0;
  for (let n = lines.indexOf(header) + 1; n < lines.length; n++) {
    const cells = cellsOf(lines[n].toLowerCase());
    if (cells.join('') === '' || cells[0].startsWith('#')) continue;
    const refusal = (why: string): InputError => new InputError(`line ${n + 1}: ${why}`);
    if (cells.length !== names.length)
      throw refusal(`it has ${cells.length} fields, and the header has ${names.length}.`);
    const { part, coefficient, i, j, printed, value } = Object.fromEntries(
      names.map((name, k) => [name, cells[k]]),
    );
    if (part && part !== 'explicit' && part !== 'implicit')
      throw refusal(`the part must be explicit or implicit, not "${part}".`);
    const key = `${coefficient}(${[i, j].filter(Boolean)})`;
    if (!/^(a\([1-9]\d*,|[bc]\()[1-9]\d*\)$/.test(key))
      throw refusal(`${key} is not a(i,j), b(j) or c(i) with indices from 1.`);
    stages = Math.max(stages, Number(i ?? 0), Number(j ?? 0));
    if (stages > MOST_STAGES) throw refusal(`a tableau may have ${MOST_STAGES} stages at most.`);
    if (/^\([\d.]+\)$/.test(value))
      throw refusal(
        `${value} may be a spreadsheet's negative number. Write it with its sign, and no brackets.`,
      );
    const role = (part || undefined) as Role | undefined;
    const entries = parts.get(role) ?? new Map<string, string>();
    if (entries.has(key)) throw refusal(`${key} is given twice. Keep one.`);
    parts.set(role, entries.set(key, value || printed || ''));
  }
  return { parts: [...parts].map(([role, entries]) => partOf(role, entries, stages)), constants: new Map() };
}

/** Entries of A that are left out are zero. */
function partOf(role: Role | undefined, entries: ReadonlyMap<string, string>, stages: number): WrittenPart {
  const indices = Array.from({ length: stages }, (_, k) => k + 1);
  const vector = (name: string): string[] => indices.flatMap((k) => entries.get(`${name}(${k})`) ?? []);
  const c = vector('c');
  const a = indices.map((i) => indices.map((j) => entries.get(`a(${i},${j})`) ?? '0'));
  return { role, a, b: vector('b'), c: c.length > 0 ? c : undefined };
}
