import { derivativeOf, horner } from './basis.ts';

/** The degree + 1 Gauss-Lobatto points of [0, 1]: its ends, and the extrema of the Legendre polynomial. */
export function lobattoPoints(degree: number): number[] {
  const legendre = [1];
  for (let k = 0; k < degree; k++)
    legendre.push((-legendre[k] * (degree - k) * (degree + k + 1)) / (k + 1) ** 2);
  const slope = derivativeOf(legendre);
  const curvature = derivativeOf(slope);
  return Array.from({ length: degree + 1 }, (_, a) => {
    let s = (1 - Math.cos((Math.PI * a) / degree)) / 2;
    for (let turn = 0; turn < 8 && a % degree > 0; turn++) s -= horner(slope, s) / horner(curvature, s);
    return s;
  });
}

/** At entry a × points + b, the Lagrange polynomial of point b at the equally spaced node a. */
export function toEqualNodes(points: readonly number[]): Float64Array {
  const degree = points.length - 1;
  return Float64Array.from(
    points.flatMap((_, a) =>
      points.map((own) =>
        points.reduce((l, other) => (other === own ? l : (l * (a / degree - other)) / (own - other)), 1),
      ),
    ),
  );
}
