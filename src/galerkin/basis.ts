/** The degree + 1 functions that live on an element, in its own coordinate 0 ≤ s ≤ 1. */
export interface Basis {
  readonly degree: number;
  /** Element e holds the unknowns from e × stride on. */
  readonly stride: number;
  /** Row a holds the coefficients of function a, from s⁰ up. */
  readonly shapes: readonly Polynomial[];
}

type Polynomial = readonly number[];

/** p(s) (a + b s). */
function times(p: Polynomial, a: number, b: number): number[] {
  return [...p, 0].map((c, k) => a * c + b * (p[k - 1] ?? 0));
}

/** Continuous elements whose unknowns are the values at equally spaced nodes. */
export function lagrange(degree: number): Basis {
  const nodes = Array.from({ length: degree + 1 }, (_, a) => a);
  const shapes = nodes.map((a) =>
    nodes.reduce<Polynomial>((p, b) => (b === a ? p : times(p, b / (b - a), degree / (a - b))), [1]),
  );
  return { degree, stride: degree, shapes };
}

/** B-splines, by the recurrence of Cox and de Boor. They have degree - 1 continuous derivatives on equal elements only. */
export function bSplines(degree: number): Basis {
  let shapes: Polynomial[] = [[1]];
  for (let d = 1; d <= degree; d++) {
    const lower = [Array(d).fill(0), ...shapes, Array(d).fill(0)];
    shapes = lower.slice(1).map((next, a) => {
      const falling = times(next, (a + 1) / d, -1 / d);
      return times(lower[a], (d - a) / d, 1 / d).map((c, k) => c + falling[k]);
    });
  }
  return { degree, stride: 1, shapes };
}

export function horner(p: Polynomial, s: number): number {
  let value = 0;
  for (let k = p.length - 1; k >= 0; k--) value = value * s + p[k];
  return value;
}

export function derivativeOf(p: Polynomial): Polynomial {
  return p.slice(1).map((c, k) => (k + 1) * c);
}
