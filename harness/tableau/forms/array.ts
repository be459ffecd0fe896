// A Butcher array in plain text: rows "c | A", a rule, and "| b".
import { InputError } from '../../../references/input-error.ts';
import type { Role, Written } from '../written.ts';

interface Block {
  readonly role?: Role;
  readonly a: string[][];
  readonly c: string[];
  b: string[];
  ruled: boolean;
}

export function readArray(text: string): Written {
  const blocks: Block[] = [];
  const constants = new Map<string, string>();
  const notes: string[] = [];
  const open = (role?: Role): Block => {
    blocks.push({ role, a: [], c: [], b: [], ruled: false });
    return blocks[blocks.length - 1];
  };
  text.split(/\r\n?|\n/).forEach((raw, index) => {
    const line = raw.replace(/#.*/, '').replace(/[│┃]/g, '|').trim();
    const refusal = (why: string): InputError => new InputError(`line ${index + 1}: ${why}`);
    const block = blocks.at(-1);
    const definition = /^(\p{L}[\p{L}\d_]*)\s*=\s*(.+)/u.exec(line);
    const heading = /^(explicit|implicit)( part)?:?$/i.exec(line);
    const [left, right, ...more] = line.split('|').map((side) => side.trim());
    if (line === '') return;
    if (definition) {
      if (constants.has(definition[1])) throw refusal(`${definition[1]} is defined twice. Keep one.`);
      constants.set(definition[1], definition[2]);
    } else if (heading) open(heading[1].toLowerCase() as Role);
    else if (/^[-=_+|─━┼—\s]{2,}$/.test(line)) {
      if (block?.a.length) block.ruled = true;
    } else if (more.length > 0) throw refusal('it has several bars. Write one array below the other.');
    else if (block?.ruled && block.b.length === 0) block.b = entriesOf(right ?? left);
    else if (right === undefined)
      throw refusal('expected "c | a a ...", a rule, "| b b ..." or "name = value".');
    else if (left !== '') {
      const current = block?.b.length === 0 ? block : open();
      current.c.push(left);
      current.a.push(entriesOf(right));
    } else if (!block?.a.length) throw refusal('a row of A needs its c before the bar.');
    else if (block.b.length === 0) block.b = entriesOf(right);
    else notes.push(`Line ${index + 1} is taken for embedded weights, and left out.`);
  });
  return { parts: blocks, constants, order: constants.get('order'), notes };
}

/** Commas part the entries if there are any. Otherwise spaces do, except in parentheses and around an operator. */
function entriesOf(row: string): string[] {
  if (/[,;&]/.test(row)) return row.split(/[,;&]/).map((entry) => entry.trim());
  const entries: string[] = [];
  for (const word of row.match(/\S+/g) ?? []) {
    const last = entries.at(-1);
    const unclosed = last && (last.split('(').length > last.split(')').length || /[-−+*/^]$/.test(last));
    if (last && (unclosed || /^([-−+]$|[*/^])/.test(word))) entries[entries.length - 1] = `${last} ${word}`;
    else entries.push(word);
  }
  return entries;
}
