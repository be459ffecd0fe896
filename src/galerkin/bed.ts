// The bed of shallow water on finite elements (Katsaounis and Makridakis).
import { gauss } from '../numerics/gauss.ts';
import { derivativeOf, horner } from './basis.ts';
import type { Space } from './space.ts';

/** Writes a function at the Gauss points, from the coefficients of the depth h and of the bed Z. */
type BedTerm<Result> = (h: Float64Array, z: Float64Array, values: Float64Array) => Result;

/** The source -g h Z'. */
export function bedForce(space: Space, gravity: number): BedTerm<void> {
  const slope = new Float64Array(space.points);
  return (h, z, values) => {
    space.evaluate(h, values);
    space.evaluate(z, slope, 1);
    for (let n = 0; n < values.length; n++) values[n] *= -gravity * slope[n];
  };
}

/**
 * R(x) = ∫ g h Z' from the west end; the result is R at the east end. The integral is exact, so g h²/2 + R is constant
 * wherever h + Z is.
 */
export function bedThrust(space: Space, gravity: number): BedTerm<number> {
  const { basis, elements } = space;
  const count = space.points / elements;
  const local = basis.degree + 1;
  const rule = gauss(basis.degree);
  const slopes = basis.shapes.map(derivativeOf);
  // ∫ φ_a φ_b' up to each Gauss point, and then over the whole element. No width enters, so the mesh may move.
  const table = Float64Array.from(
    [...gauss(count).nodes, 1].flatMap((end) =>
      basis.shapes.flatMap((shape) =>
        slopes.map((slope) =>
          rule.nodes.reduce(
            (sum, s, g) => sum + end * rule.weights[g] * horner(shape, end * s) * horner(slope, end * s),
            0,
          ),
        ),
      ),
    ),
  );
  return (h, z, values) => {
    let west = 0;
    for (let e = 0; e < elements; e++) {
      for (let g = 0, n = 0; g <= count; g++) {
        let sum = 0;
        for (let a = 0; a < local; a++) {
          const depth = h[space.unknown(e, a)];
          for (let b = 0; b < local; b++) sum += table[n++] * depth * z[space.unknown(e, b)];
        }
        if (g < count) values[e * count + g] = west + gravity * sum;
        else west += gravity * sum;
      }
    }
    return west;
  };
}
