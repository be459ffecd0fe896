// What the header of a Tecplot zone says of its nodes, its cells and where each variable stands.
import { latticeCorners } from '../plane/elements.ts';

export interface Zone {
  /** Absent if the header leaves the count to the data. */
  readonly nodes?: number;
  readonly cells: number;
  /** How many node numbers follow the variables: those of a finite-element zone's corners. */
  readonly listed: number;
  readonly centred: readonly boolean[];
  readonly packing?: 'POINT' | 'BLOCK';
  /** Of a zone in two dimensions, from those node numbers. They count from 0 here. */
  readonly corners?: (list: Float64Array) => number[][];
}

/** Or why it cannot be read. The header's commas are spaces by now. */
export function zoneOf(header: string, variables: number): Zone | string {
  const count = (key: string): number =>
    Number(new RegExp(`\\b(?:${key})\\s*=\\s*(\\d+)`, 'i').exec(header)?.[1] ?? 1);
  const centred = cellCentred(header, variables);
  const stated = /\b(?:f|datapacking)\s*=\s*(?:fe)?(point|block)/i.exec(header)?.[1].toUpperCase();
  const packing = centred.includes(true) ? 'BLOCK' : (stated as Zone['packing']);
  if (/\b(?:f|zonetype)\s*=\s*fe/i.test(header)) {
    const kind = /\b(?:et|zonetype)\s*=\s*(?:fe)?(triangle|quadrilateral)/i.exec(header)?.[1];
    const [nodes, cells] = [count('n|nodes'), count('e|elements')];
    if (!kind || nodes < 3)
      return 'a finite-element zone is read if it is of triangles or quadrilaterals, and counts its nodes and elements. Write one, or VTK.';
    const each = /^t/i.test(kind) ? 3 : 4;
    const corners = (list: Float64Array): number[][] =>
      Array.from({ length: cells }, (_, n) =>
        [...new Set(list.subarray(each * n, each * (n + 1)))].map((k) => k - 1),
      );
    return { nodes, cells, listed: each * cells, centred, packing, corners };
  }
  const [i, j, k] = ['i', 'j', 'k'].map(count);
  if (centred.includes(true) && (k > 1 || i < 2))
    return 'cell-centred Tecplot variables are read in zones of I, or I by J, nodes. Write the centres as points.';
  return {
    ...{
      nodes: i > 1 ? i * j * k : undefined,
      cells: (i - 1) * Math.max(1, j - 1),
      listed: 0,
      centred,
      packing,
    },
    corners: i > 1 && j > 1 && k === 1 ? () => latticeCorners(i, j) : undefined,
  };
}

/** From VARLOCATION=([2-4,6]=CELLCENTERED) or VARLOCATION=(NODAL,CELLCENTERED). */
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
