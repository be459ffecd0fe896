import { copyLine } from '../grids/line.ts';
import { arithmeticMean, type Equation, type Law } from './equation.ts';

const scalar = {
  size: 1,
  toPrimitive: copyLine,
  toConserved: copyLine,
  roeAverage: arithmeticMean,
  eigenvectors(_w, _i, left, right): void {
    left[0] = 1;
    right[0] = 1;
  },
} satisfies Partial<Law>;

/** u_t + speed u_x = 0. */
export function advection(speed: number): Equation {
  return {
    ...scalar,
    name: 'advection',
    parity: [1],
    flux([u], [f], from, to): void {
      for (let i = from; i < to; i++) f[i] = speed * u[i];
    },
    eigenvalues(_w, [lambda], from, to): void {
      lambda.fill(speed, from, to);
    },
  };
}

/** u_t + (u²/2)_x = 0. */
export function burgers(): Equation {
  return {
    ...scalar,
    name: 'burgers',
    parity: [-1],
    flux([u], [f], from, to): void {
      for (let i = from; i < to; i++) f[i] = 0.5 * u[i] * u[i];
    },
    eigenvalues: copyLine,
  };
}
