import type { Line } from '../grids/line.ts';
import type { Equation } from './equation.ts';
import { withShear } from './shear.ts';

/** Gas dynamics of an ideal gas: q = (ρ, ρu, E) and w = (ρ, u, p) (Toro 2009, chapter 3). */
export function euler(gamma: number, dimensions = 1): Equation {
  const energyPerPressure = 1 / (gamma - 1);
  const enthalpyPerPressure = gamma / (gamma - 1);
  const law: Equation = {
    name: 'euler',
    gamma,
    size: 3,
    parity: [1, -1, 1],

    toPrimitive: (q, w, from, to) => toPrimitive(gamma, q, w, from, to),
    largestSpeed: (q, from, to) => largestSpeed(gamma, q, from, to),

    toConserved([rho, u, p], [mass, m, E], from, to): void {
      for (let i = from; i < to; i++) {
        const density = rho[i];
        const velocity = u[i];
        mass[i] = density;
        m[i] = density * velocity;
        E[i] = energyPerPressure * p[i] + 0.5 * density * velocity * velocity;
      }
    },

    flux([rho, u, p], [fMass, fMomentum, fEnergy], from, to): void {
      for (let i = from; i < to; i++) {
        const velocity = u[i];
        const pressure = p[i];
        const m = rho[i] * velocity;
        fMass[i] = m;
        fMomentum[i] = m * velocity + pressure;
        fEnergy[i] = velocity * (enthalpyPerPressure * pressure + 0.5 * m * velocity);
      }
    },

    eigenvalues([rho, u, p], [slow, middle, fast], from, to): void {
      for (let i = from; i < to; i++) {
        const c = Math.sqrt((gamma * p[i]) / rho[i]);
        const velocity = u[i];
        slow[i] = velocity - c;
        middle[i] = velocity;
        fast[i] = velocity + c;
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
  return withShear(law, dimensions);
}

function toPrimitive(gamma: number, [mass, m, E]: Line, [rho, u, p]: Line, from: number, to: number): void {
  for (let i = from; i < to; i++) {
    const density = mass[i];
    const momentum = m[i];
    const velocity = momentum / density;
    p[i] = (gamma - 1) * (E[i] - 0.5 * momentum * velocity);
    u[i] = velocity;
    rho[i] = density;
  }
}

/** max (|u| + c). Comparing squares spares the root in every cell that sets no new record. */
function largestSpeed(gamma: number, [mass, m, E]: Line, from: number, to: number): number {
  let speed = 0;
  for (let i = from; i < to; i++) {
    const volume = 1 / mass[i];
    const u = m[i] * volume;
    const c2 = gamma * (gamma - 1) * (E[i] * volume - 0.5 * u * u);
    if (!(c2 >= 0 && volume > 0)) return NaN;
    const margin = speed - Math.abs(u);
    if (margin < 0 || c2 > margin * margin) speed = Math.abs(u) + Math.sqrt(c2);
  }
  return speed;
}

function setRow(matrix: Float64Array, row: number, a: number, b: number, c: number): void {
  matrix[3 * row] = a;
  matrix[3 * row + 1] = b;
  matrix[3 * row + 2] = c;
}
