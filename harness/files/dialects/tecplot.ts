// Tecplot's ASCII format, with one zone: ordered, or of triangles or quadrilaterals.
import type { Elements, Table } from '../table.ts';
import { causeOf } from '../text/damage.ts';
import { checkEnding } from '../text/ending.ts';
import { columnsOf } from '../text/resolution.ts';
import { scan } from '../text/scan.ts';
import { lineAt, refusal, type Source } from '../text/source.ts';
import { statedTime } from '../text/time.ts';
import { components, type Dialect } from './dialect.ts';
import { zoneOf } from './tecplot-zone.ts';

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
    const zone = zoneOf(header.slice(header.search(/^[ \t]*zone\b/im)).replace(/"[^"]*"/g, ''), names.length);
    const zoneLine = lineAt(source.text, zones[0].index);
    if (typeof zone === 'string') throw refusal(source, zoneLine, zone);
    const { nodes = Math.ceil(numbers.length / names.length), centred } = zone;
    if (names.length === 0 || centred[0] || (zone.corners && (centred[1] || names.length < 3)))
      throw refusal(
        source,
        zoneLine,
        'a Tecplot zone needs named variables, with the coordinates first and at the nodes. Write one, or VTK.',
      );
    // Tecplot's versions differ on the packing of finite elements that state none.
    const inRows = starts[1] === names.length && starts[nodes] === nodes * names.length;
    const block = zone.packing ? zone.packing === 'BLOCK' : zone.listed > 0 && !inRows;
    let total = 0;
    const series = centred.map((inCells, j) => {
      const count = inCells ? zone.cells : nodes;
      total += count;
      return block ? { start: total - count, step: 1, count } : { start: j, step: names.length, count };
    });
    if (total + zone.listed !== numbers.length || nodes < 2) {
      throw refusal(
        source,
        lines.at(-1) ?? zoneLine,
        `${numbers.length} numbers, where the zone needs ${total + zone.listed}. Is the file cut short?`,
      );
    }
    const table: Table = {
      file: source.file,
      format: `Tecplot ${block ? 'BLOCK' : 'POINT'}`,
      columns: columnsOf(numbers, series),
      ...(isHypar(names)
        ? { names: [...names.slice(0, 4), ...components(names.length - 4)], values: 'points' }
        : { names }),
      lines:
        !block && lines.length === nodes && starts[1] === names.length ? Uint32Array.from(lines) : undefined,
      time: statedTime(source, remarks, lines.length),
      notes: zone.listed > 0 ? [] : checkEnding(source, scanned, series[series.length - 1]),
    };
    const corners = zone.corners?.(Float64Array.from(numbers.values.subarray(total, numbers.length)));
    const broken =
      corners?.findIndex((cell) =>
        cell.some((node) => !(Number.isInteger(node) && node >= 0 && node < nodes)),
      ) ?? -1;
    if (broken >= 0)
      throw refusal(
        source,
        zoneLine,
        `element ${broken + 1} names a node outside 1 to ${nodes}. Number the nodes from 1.`,
      );
    return located(table, centred, corners, source);
  },
};

/** HyPar numbers its conserved variables from "00". */
const isHypar = (names: readonly string[]): boolean => /^I,J,X,Y,00(,\d\d)*$/.test(names.join());

/** Cell-centred variables are preferred, and the nodal ones beside them are left out. */
function located(
  table: Table,
  centred: readonly boolean[],
  corners: Elements['corners'] | undefined,
  { options }: Source,
): Table {
  const only = (keep: (j: number) => boolean): Table => ({
    ...table,
    columns: table.columns.filter((_, j) => keep(j)),
    names: table.names?.filter((_, j) => keep(j)),
  });
  const first = corners && /^i,j,/i.test(`${table.names}`) ? 2 : 0;
  const [x, y] = table.columns.slice(first);
  const last = corners ? first + 1 : 0;
  const elements = (rows: Elements['rows']): Table['elements'] =>
    corners && (() => ({ x, y, corners, rows }));
  if (!centred.includes(true) || (options.values === 'points' && centred.lastIndexOf(false) > last))
    return { ...only((j) => !centred[j]), elements: elements('nodes') };

  const nodesOf = corners ?? Array.from(x.values.subarray(1), (_, i) => [i, i + 1]);
  const over = (values: Float64Array, of: (...at: number[]) => number): Float64Array =>
    Float64Array.from(nodesOf, (nodes) => of(...nodes.map((node) => values[node])));
  const mean = (...at: number[]): number => at.toSorted((a, b) => a - b).reduce((a, b) => a + b) / at.length;
  const centres = (corners ? [x, y] : [x]).map(({ values, resolution }) => ({
    values: over(values, mean),
    resolution,
  }));
  const kept = only((j) => (first <= j && j <= last) || centred[j]);
  return {
    ...{ ...kept, values: 'averages', elements: elements('cells') },
    columns: [...centres, ...kept.columns.slice(centres.length)],
    cells: { west: over(x.values, Math.min), east: over(x.values, Math.max) },
  };
}
