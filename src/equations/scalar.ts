import { copyLine } from '../grids/line.ts';
import { extremesOf } from '../numerics/extremes.ts';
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

/** u_t + f(u)_x = 0, for any flux f with the derivative `speed`. It remembers its states, so it serves one run. */
export function scalarLaw(f: (u: number) => number, speed: (u: number) => number): Equation {
  const speedsBetween = extremesOf(speed);
  let [low, high] = [Infinity, -Infinity];
  return {
    ...scalar,
    name: 'scalar',
    parity: [1],
    flux([u], [flux], from, to): void {
      for (let i = from; i < to; i++) flux[i] = f(u[i]);
    },
    eigenvalues([u], [lambda], from, to): void {
      for (let i = from; i < to; i++) lambda[i] = speed(u[i]);
    },

    speedsBetween([uL], [uR], [slow], [fast], from, to): void {
      for (let i = from; i < to; i++) {
        const { least, most } = speedsBetween(uL[i], uR[i]);
        slow[i] = least;
        fast[i] = most;
      }
    },

    // Over the range of all states so far: the fastest may be in no cell, and a jump may lie between two tiles.
    largestSpeed([u], from, to): number {
      for (let i = from; i < to; i++) {
        low = Math.min(low, u[i]);
        high = Math.max(high, u[i]);
      }
      const { least, most } = speedsBetween(low, high);
      return Math.max(-least, most);
    },

    // The state of the mean value theorem, by bisection between the slowest and the fastest.
    roeAverage([uL], [uR], [mean], from, to): void {
      for (let i = from; i < to; i++) {
        mean[i] = 0.5 * (uL[i] + uR[i]);
        // Across so small a jump the chord is round-off, and the midpoint is better.
        if (Math.abs(uR[i] - uL[i]) <= 1e-7 * Math.abs(mean[i])) continue;
        const chord = (f(uR[i]) - f(uL[i])) / (uR[i] - uL[i]);
        let { leastAt, mostAt } = speedsBetween(uL[i], uR[i]);
        for (let halving = 0; halving < 48; halving++) {
          mean[i] = 0.5 * (leastAt + mostAt);
          if (speed(mean[i]) < chord) leastAt = mean[i];
          else mostAt = mean[i];
        }
      }
    },
  };
}
