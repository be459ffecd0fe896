// Tecplot's ASCII format, with one ordered zone.
import type { Table } from '../table.ts';
import { causeOf } from '../text/damage.ts';
import { checkEnding } from '../text/ending.ts';
import { columnsOf } from '../text/resolution.ts';
import { scan } from '../text/scan.ts';
import { lineAt, refusal, type Source } from '../text/source.ts';
import { statedTime } from '../text/time.ts';
import type { Dialect } from './dialect.ts';

export const tecplot: Dialect = {
  recognises: ({ head }) => /^[ \t]*variables\s*=/im.test(head) && /^[ \t]*zone\b/im.test(head),
  read(source) {
    const zones = [...source.text.matchAll(/^[ \t]*zone\b/gim)];
    if (zones.length > 1) {
      const cause = `the file holds ${zones.length} Tecplot zones, which may be several times. Write one zone a file.`;
      throw refusal(source, lineAt(source.text, zones[1].index), cause);
    }
    const scanned = scan(
      { ...source, text: source.text.replaceAll(',', ' ') },
      { delimiter: ' ', decimal: '.' },
    );
    const { numbers, remarks, lines, starts } = scanned;
    const stray = remarks.find(
      ({ row, obstacle, text }) => obstacle !== undefined && (row > 0 || /^\s*[\d*+-]/.test(text)),
    );
    if (stray) throw refusal(source, stray.line, causeOf(stray.obstacle ?? ''));
    const header = remarks.flatMap(({ obstacle, text }) => (obstacle === undefined ? [] : [text])).join('\n');
    const list =
      /variables\s*=([\s\S]*?)^[ \t]*(?:zone|title|filetype|\w*auxdata)\b/im.exec(header)?.[1] ?? '';
    const names = (list.match(/"[^"]*"|'[^']*'|\S+/g) ?? []).map((name) =>
      name.replace(/^["']|["']$/g, '').trim(),
    );
    const zone = header.slice(header.search(/^[ \t]*zone\b/im)).replace(/"[^"]*"/g, '');
    const zoneLine = lineAt(source.text, zones[0].index);
    if (/\b(?:f|zonetype)\s*=\s*fe/i.test(zone) || names.length === 0) {
      throw refusal(
        source,
        zoneLine,
        'only an ordered Tecplot zone with named variables can be read. Write one, or VTK.',
      );
    }

    const sizes = ['i', 'j', 'k'].map((key) =>
      Number(new RegExp(`\\b${key}\\s*=\\s*(\\d+)`, 'i').exec(zone)?.[1] ?? 1),
    );
    const nodes = sizes[0] > 1 ? sizes[0] * sizes[1] * sizes[2] : Math.ceil(numbers.length / names.length);
    const centred = cellCentred(zone, names.length);
    if (centred.includes(true) && (nodes !== sizes[0] || centred[0])) {
      throw refusal(
        source,
        zoneLine,
        'cell-centred Tecplot variables are read in one dimension, with x at the nodes. Write the centres as points.',
      );
    }
    const block = centred.includes(true) || /\b(?:f|datapacking)\s*=\s*block/i.test(zone);
    let total = 0;
    const series = centred.map((inCells, j) => {
      const count = inCells ? nodes - 1 : nodes;
      total += count;
      return block ? { start: total - count, step: 1, count } : { start: j, step: names.length, count };
    });
    if (total !== numbers.length || nodes < 2) {
      throw refusal(
        source,
        lines.at(-1) ?? zoneLine,
        `${numbers.length} numbers, where the zone needs ${total}. Is the file cut short?`,
      );
    }
    const table: Table = {
      file: source.file,
      format: `Tecplot ${block ? 'BLOCK' : 'POINT'}`,
      columns: columnsOf(numbers, series),
      names,
      lines:
        !block && lines.length === nodes && starts[1] === names.length ? Uint32Array.from(lines) : undefined,
      time: statedTime(source, remarks, lines.length),
      notes: checkEnding(source, scanned, series[series.length - 1]),
    };
    return centred.includes(true) ? inCells(table, centred, source) : table;
  },
};

/** From VARLOCATION=([2-4,6]=CELLCENTERED) or VARLOCATION=(NODAL,CELLCENTERED), whose commas are spaces by now. */
function cellCentred(zone: string, count: number): boolean[] {
  const list = /varlocation\s*=\s*\(([^)]*)\)/i.exec(zone)?.[1] ?? '';
  const words = list.includes('[') ? [] : list.trim().split(/\s+/);
  const ranges = [...list.matchAll(/\[([^\]]*)\]\s*=\s*cellcentered/gi)].flatMap((set) => [
    ...set[1].matchAll(/(\d+)(?:\s*-\s*(\d+))?/g),
  ]);
  return Array.from(
    { length: count },
    (_, j) =>
      /^cell/i.test(words[j] ?? '') ||
      ranges.some(([, from, to = from]) => Number(from) <= j + 1 && j + 1 <= Number(to)),
  );
}

/** The first variable gives the faces. Other nodal variables are left out. */
function inCells(table: Table, centred: readonly boolean[], { options }: Source): Table {
  const only = (keep: (j: number) => boolean): Table => ({
    ...table,
    columns: table.columns.filter((_, j) => keep(j)),
    names: table.names?.filter((_, j) => keep(j)),
  });
  if (options.values === 'points' && centred.lastIndexOf(false) > 0) return only((j) => !centred[j]);
  const { values, resolution } = table.columns[0];
  const [west, east] = [values.slice(0, -1), values.slice(1)];
  const kept = only((j) => j === 0 || centred[j]);
  const x = { values: west.map((face, i) => (face + east[i]) / 2), resolution };
  return { ...kept, columns: [x, ...kept.columns.slice(1)], cells: { west, east }, values: 'averages' };
}
