import { copyLine } from '../grids/line.ts';
import { arithmeticMean, type Equation } from './equation.ts';

const LEFT = [0.5, -0.5, 0.5, 0.5];
const RIGHT = [1, 1, -1, 1];

/** u_t + v_x = 0, v_t + u_x = (b u - v)/ε, which tends to u_t + b u_x = 0 (Hu and Shu 2023, equation 1.1). */
export function relaxation(epsilon: number, b: number): Equation {
  return {
    name: 'relaxation',
    size: 2,
    parity: [1, -1],
    toPrimitive: copyLine,
    toConserved: copyLine,
    roeAverage: arithmeticMean,

    flux([u, v], [fu, fv], from, to): void {
      for (let i = from; i < to; i++) {
        fu[i] = v[i];
        fv[i] = u[i];
      }
    },

    eigenvalues(_w, [slow, fast], from, to): void {
      slow.fill(-1, from, to);
      fast.fill(1, from, to);
    },

    eigenvectors(_w, _i, left, right): void {
      left.set(LEFT);
      right.set(RIGHT);
    },

    stiff(state, weight, rate): void {
      const cells = state.length / 2;
      for (let i = 0; i < cells; i++) {
        rate[i] = 0;
        rate[cells + i] = (b * state[i] - state[cells + i]) / (epsilon + weight);
      }
    },
  };
}
