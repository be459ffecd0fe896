import type { Equation } from './equation.ts';

/** Gas dynamics of an ideal gas: q = (ρ, ρu, E) and w = (ρ, u, p) (Toro 2009, chapter 3). */
export function euler(gamma: number): Equation {
  const energyPerPressure = 1 / (gamma - 1);
  const enthalpyPerPressure = gamma / (gamma - 1);
  return {
    name: 'euler',
    gamma,
    size: 3,
    parity: [1, -1, 1],

    toPrimitive([mass, m, E], [rho, u, p], from, to): void {
      for (let i = from; i < to; i++) {
        const velocity = m[i] / mass[i];
        p[i] = (gamma - 1) * (E[i] - 0.5 * m[i] * velocity);
        u[i] = velocity;
        rho[i] = mass[i];
      }
    },

    toConserved([rho, u, p], [mass, m, E], from, to): void {
      for (let i = from; i < to; i++) {
        mass[i] = rho[i];
        m[i] = rho[i] * u[i];
        E[i] = energyPerPressure * p[i] + 0.5 * m[i] * u[i];
      }
    },

    flux([rho, u, p], [fMass, fMomentum, fEnergy], from, to): void {
      for (let i = from; i < to; i++) {
        const m = rho[i] * u[i];
        fMass[i] = m;
        fMomentum[i] = m * u[i] + p[i];
        fEnergy[i] = u[i] * (enthalpyPerPressure * p[i] + 0.5 * m * u[i]);
      }
    },

    eigenvalues([rho, u, p], [slow, middle, fast], from, to): void {
      for (let i = from; i < to; i++) {
        const c = Math.sqrt((gamma * p[i]) / rho[i]);
        slow[i] = u[i] - c;
        middle[i] = u[i];
        fast[i] = u[i] + c;
      }
    },

    // The sound speed is in the form of Einfeldt (1988), a sum of positive terms that does not cancel in cold gas.
    roeAverage([rhoL, uL, pL], [rhoR, uR, pR], [rho, u, p], from, to): void {
      for (let i = from; i < to; i++) {
        const ratio = Math.sqrt(rhoR[i] / rhoL[i]);
        const a = 1 / (1 + ratio);
        const b = ratio * a;
        const jump = uR[i] - uL[i];
        const c2 =
          gamma * ((a * pL[i]) / rhoL[i] + (b * pR[i]) / rhoR[i]) + 0.5 * (gamma - 1) * a * b * jump * jump;
        rho[i] = ratio * rhoL[i];
        u[i] = a * uL[i] + b * uR[i];
        p[i] = (rho[i] * c2) / gamma;
      }
    },

    eigenvectors(w, i, left, right): void {
      const u = w[1][i];
      const c = Math.sqrt((gamma * w[2][i]) / w[0][i]);
      const kinetic = 0.5 * u * u;
      const H = c * c * energyPerPressure + kinetic;
      const b = (gamma - 1) / (c * c);
      setRow(right, 0, 1, 1, 1);
      setRow(right, 1, u - c, u, u + c);
      setRow(right, 2, H - u * c, kinetic, H + u * c);
      setRow(left, 0, 0.5 * (b * kinetic + u / c), -0.5 * (b * u + 1 / c), 0.5 * b);
      setRow(left, 1, 1 - b * kinetic, b * u, -b);
      setRow(left, 2, 0.5 * (b * kinetic - u / c), -0.5 * (b * u - 1 / c), 0.5 * b);
    },
  };
}

function setRow(matrix: Float64Array, row: number, a: number, b: number, c: number): void {
  matrix[3 * row] = a;
  matrix[3 * row + 1] = b;
  matrix[3 * row + 2] = c;
}
