// Whether cells tile a box edge to edge, judged from their corners alone.
import type { Cell, Point } from '../../references/plane/field.ts';
import type { Box } from './mesh.ts';

/**
 * The edges inside the box that are not matched by exactly one edge running the other way. There are none in a
 * conforming mesh whose cells all turn one way; a hanging node, a hole or an overlap leaves some.
 */
export function unmatchedEdges(cells: readonly Cell[], [west, east, south, north]: Box): number {
  const numbers = new Map<number, Map<number, number>>();
  let points = 0;
  const numberOf = ([x, y]: Point): number => {
    const column = numbers.get(x) ?? new Map<number, number>();
    if (!column.has(y)) numbers.set(x, column.set(y, points++));
    return column.get(y) ?? NaN;
  };
  const onSide = ([ax, ay]: Point, [bx, by]: Point): boolean =>
    (ax === bx && (ax === west || ax === east)) || (ay === by && (ay === south || ay === north));
  const leaving: number[][] = [];
  for (const cell of cells) {
    for (const [k, a] of cell.entries()) {
      const b = cell[(k + 1) % cell.length];
      if (onSide(a, b)) continue;
      const from = numberOf(a);
      leaving[from] ??= [];
      leaving[from].push(numberOf(b));
    }
  }
  const copies = (from: number, to: number): number => leaving[from]?.filter((end) => end === to).length ?? 0;
  return leaving.reduce(
    (sum, ends, a) => sum + ends.filter((b) => copies(a, b) !== 1 || copies(b, a) !== 1).length,
    0,
  );
}
