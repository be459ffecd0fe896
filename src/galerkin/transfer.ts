// Carrying finite element functions to another mesh with the same ends.

import { type Line, newLine } from '../grids/line.ts';
import { overlaps } from '../grids/moving/equidistribution.ts';
import { gauss } from '../numerics/gauss.ts';
import { horner } from './basis.ts';
import { lobattoPoints, toEqualNodes } from './lobatto.ts';
import { MassMatrix } from './mass.ts';
import type { Space } from './space.ts';

/** Prepared for two Lagrange spaces whose faces may move in place, it writes functions of the first in the second. */
export type Transfer = (from: Space, to: Space) => (functions: Line, moved: Line) => void;

/** Where the unknowns of a Lagrange space stand. */
export function nodesOf({ faces, basis: { degree }, size }: Space, x = new Float64Array(size)): Float64Array {
  for (let i = 0; i < size; i++) {
    const e = Math.floor(i / degree);
    x[i] = i % degree === 0 ? faces[e] : faces[e] + ((i % degree) / degree) * (faces[e + 1] - faces[e]);
  }
  return x;
}

/**
 * At the Gauss-Lobatto points: at equally spaced ones, repeated interpolation of degree 4 blows up even on smooth data.
 * It smooths a little whenever the mesh moves, and does not keep the integral.
 */
export const interpolation: Transfer = (from, to) => {
  const { degree, shapes } = from.basis;
  const monomials = Float64Array.from(shapes.flat());
  const weights = new Float64Array(degree + 1);
  const p = to.basis.degree;
  const points = Float64Array.from(lobattoPoints(p));
  const conversion = toEqualNodes([...points]);
  const local = new Float64Array(p + 1);
  const convert = (u: Float64Array): void => {
    for (let e = 0; e < to.elements; e++) {
      for (let b = 0; b <= p; b++) local[b] = u[to.unknown(e, b)];
      for (let a = 1; a < p; a++) {
        let sum = 0;
        for (let b = 0; b <= p; b++) sum += conversion[a * (p + 1) + b] * local[b];
        u[e * p + a] = sum;
      }
    }
  };
  return (functions, moved) => {
    const { faces, elements } = from;
    for (let i = 0, e = 0, j = 0, node = 0; i < to.size; i++) {
      const x = node === 0 ? to.faces[j] : to.faces[j] + points[node] * (to.faces[j + 1] - to.faces[j]);
      if (++node === p) {
        node = 0;
        j++;
      }
      while (e < elements - 1 && faces[e + 1] <= x) e++;
      const s = (x - faces[e]) / (faces[e + 1] - faces[e]);
      for (let a = 0; a <= degree; a++) {
        let weight = 0;
        for (let m = degree; m >= 0; m--) weight = weight * s + monomials[a * (degree + 1) + m];
        weights[a] = weight;
      }
      const east = from.unknown(e, degree);
      for (let k = 0; k < functions.length; k++) {
        const u = functions[k];
        let sum = weights[degree] * u[east];
        for (let a = 0; a < degree; a++) sum += weights[a] * u[e * degree + a];
        moved[k][i] = sum;
      }
    }
    // Up to degree 2 the two sets of points are one.
    if (p > 2) for (const u of moved) convert(u);
  };
};

/** The L2 projection, integrated exactly over the pieces that the two meshes share. It keeps the integral. */
export const projection: Transfer = (from, to) => {
  const { nodes, weights } = gauss(Math.max(from.basis.degree, to.basis.degree) + 1);
  const mass = new MassMatrix(to);
  const { shapes } = to.basis;
  let [sources, loads] = [newLine(0, 0), newLine(0, 0)];
  const addPiece = (i: number, j: number, west: number, east: number): void => {
    for (let g = 0; g < nodes.length; g++) {
      const x = west + nodes[g] * (east - west);
      const s = (x - to.faces[j]) / (to.faces[j + 1] - to.faces[j]);
      for (let k = 0; k < sources.length; k++) {
        const share = weights[g] * (east - west) * from.valueIn(i, sources[k], x);
        for (let a = 0; a < shapes.length; a++) loads[k][to.unknown(j, a)] += share * horner(shapes[a], s);
      }
    }
  };
  return (functions, moved) => {
    sources = functions;
    loads = moved;
    for (const load of loads) load.fill(0);
    overlaps(from.faces, to.faces, addPiece);
    mass.factor();
    for (const load of loads) mass.solve(load);
  };
};
