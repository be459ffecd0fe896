import type { State } from '../laws.ts';
import { gaussRule, type Rule } from '../quadrature.ts';

export type Point = readonly [number, number];

/** The corners of a triangle or a convex quadrilateral, in order round it. */
export type Cell = readonly Point[];

/** A state as a function of x and y: in the plane what a `Profile` is on the line. */
export interface Field {
  at(x: number, y: number): State;
  average(cell: Cell): State;
}

type Values = Field['at'];

const DEGREE_9 = gaussRule(5);
const DEGREE_3 = gaussRule(2);

/** A field that is smooth on the scale of a cell. */
export function smoothField(at: Values): Field {
  return { at, average: (cell) => cellMean(at, cell) };
}

/** The parts of a cell that a jump still cuts are this many halvings small. */
const HALVINGS = 6;

/**
 * A field that is smooth wherever `piece` keeps one value. Cells that hold several pieces are quartered, which leaves an
 * error of about 1e-3 of a jump, and 1e-5 of what a kink bends by, in those cells alone.
 */
export function piecewiseField(at: Values, piece: (x: number, y: number) => number | boolean): Field {
  const mean = (cell: Cell, depth: number): State => {
    const parts = quarters(cell);
    const first = piece(...parts[0][2]);
    const whole = parts.every((part) => part.every(([x, y]) => piece(x, y) === first));
    if (whole || depth === HALVINGS) return cellMean(at, cell, depth < 3 ? DEGREE_9 : DEGREE_3);
    const means = parts.map((part) => mean(part, depth + 1));
    const shares = parts.map((part) => areaOf(part) / areaOf(cell));
    return means[0].map((base, k) => means.reduce((sum, m, j) => sum + shares[j] * (m[k] - base), base));
  };
  return { at, average: (cell) => mean(cell, 0) };
}

/** By a product rule on the bilinear image of the unit square. A triangle is a quadrilateral with one side of no length. */
export function cellMean(at: Values, [a, b, c, d = c]: Cell, { nodes, weights }: Rule = DEGREE_9): State {
  const [bx, by, dx, dy] = [b[0] - a[0], b[1] - a[1], d[0] - a[0], d[1] - a[1]];
  const [cx, cy] = [c[0] - b[0] - dx, c[1] - b[1] - dy];
  let first: State | undefined;
  let sum: number[] = [];
  let area = 0;
  for (let i = 0; i < nodes.length; i++) {
    for (let j = 0; j < nodes.length; j++) {
      const s = nodes[i];
      const r = nodes[j];
      const jacobian = (bx + r * cx) * (dy + s * cy) - (by + r * cy) * (dx + s * cx);
      const weight = weights[i] * weights[j] * jacobian;
      const state = at(a[0] + s * bx + r * dx + s * r * cx, a[1] + s * by + r * dy + s * r * cy);
      if (!first) [first, sum] = [state, state.map(() => 0)];
      // Summing the departures from one value returns a constant exactly.
      for (let k = 0; k < sum.length; k++) sum[k] += weight * (state[k] - first[k]);
      area += weight;
    }
  }
  return (first ?? []).map((value, k) => value + sum[k] / area);
}

function quarters([a, b, c, d = c]: Cell): Cell[] {
  const middle = (p: Point, q: Point): Point => [(p[0] + q[0]) / 2, (p[1] + q[1]) / 2];
  const [ab, bc, cd, da] = [middle(a, b), middle(b, c), middle(c, d), middle(d, a)];
  const centre = middle(ab, cd);
  return [
    [a, ab, centre, da],
    [ab, b, bc, centre],
    [centre, bc, c, cd],
    [da, centre, cd, d],
  ];
}

/** Half the cross product of the diagonals. */
export function areaOf([a, b, c, d = c]: Cell): number {
  return Math.abs((c[0] - a[0]) * (d[1] - b[1]) - (c[1] - a[1]) * (d[0] - b[0])) / 2;
}

export function centroidOf(cell: Cell): Point {
  const [x, y] = cellMean((...point) => point, cell, DEGREE_3);
  return [x, y];
}
