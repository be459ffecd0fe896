import type { Equation } from './equation.ts';

/** Lengths are in Debye lengths, and times in inverse ion plasma frequencies. */
export interface Plasma {
  /** μ = m_i / m_e. */
  readonly massRatio: number;
  /** θ = T_i / T_e. */
  readonly temperatureRatio: number;
}

/**
 * Isothermal electrons at the pressure μ n_e, and adiabatic ions at θ n_i³: q = (n_e, n_i, j_e, j_i) and
 * w = (n_e, n_i, v_e, v_i), with j = n v. Only the field of sources/electrostatic.ts couples them.
 */
export function twoFluid({ massRatio: mu, temperatureRatio: theta }: Plasma): Equation {
  const electronSound = Math.sqrt(mu);
  const ionSound = Math.sqrt(3 * theta);
  return {
    name: 'two-fluid',
    size: 4,
    parity: [1, 1, -1, -1],

    toPrimitive([qe, qi, je, ji], [ne, ni, ve, vi], from, to): void {
      for (let i = from; i < to; i++) {
        ve[i] = qe[i] > 0 ? je[i] / qe[i] : NaN;
        vi[i] = qi[i] > 0 ? ji[i] / qi[i] : NaN;
        ne[i] = qe[i];
        ni[i] = qi[i];
      }
    },

    toConserved([ne, ni, ve, vi], [qe, qi, je, ji], from, to): void {
      for (let i = from; i < to; i++) {
        qe[i] = ne[i];
        qi[i] = ni[i];
        je[i] = ne[i] * ve[i];
        ji[i] = ni[i] * vi[i];
      }
    },

    flux([ne, ni, ve, vi], [je, ji, pushE, pushI], from, to): void {
      for (let i = from; i < to; i++) {
        const n = ni[i];
        je[i] = ne[i] * ve[i];
        ji[i] = n * vi[i];
        pushE[i] = ne[i] * (ve[i] * ve[i] + mu);
        pushI[i] = n * (vi[i] * vi[i] + theta * n * n);
      }
    },

    eigenvalues([, ni, ve, vi], [first, second, third, fourth], from, to): void {
      for (let i = from; i < to; i++) {
        const slowE = ve[i] - electronSound;
        const fastE = ve[i] + electronSound;
        const slowI = vi[i] - ionSound * ni[i];
        const fastI = vi[i] + ionSound * ni[i];
        if (slowE <= slowI && fastI <= fastE) {
          first[i] = slowE;
          second[i] = slowI;
          third[i] = fastI;
          fourth[i] = fastE;
        } else {
          const a = Math.max(slowE, slowI);
          const b = Math.min(fastE, fastI);
          first[i] = Math.min(slowE, slowI);
          second[i] = Math.min(a, b);
          third[i] = Math.max(a, b);
          fourth[i] = Math.max(fastE, fastI);
        }
      }
    },

    roeAverage: centralOnly,
    eigenvectors: centralOnly,
  };
}

function centralOnly(): never {
  throw new RangeError('the two-fluid law is for central schemes, which need no eigenvectors');
}
