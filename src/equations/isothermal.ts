import type { Equation } from './equation.ts';

/** Gas at the pressure c² ρ: q = (ρ, ρu) and w = (ρ, u) (LeVeque 2002, section 14.6). */
export function isothermal(c: number): Equation {
  return {
    name: 'isothermal',
    size: 2,
    parity: [1, -1],

    toPrimitive([mass, m], [rho, u], from, to): void {
      for (let i = from; i < to; i++) {
        // The wave speeds do not depend on the density, so they would not show that it has turned negative.
        u[i] = mass[i] > 0 ? m[i] / mass[i] : NaN;
        rho[i] = mass[i];
      }
    },

    toConserved([rho, u], [mass, m], from, to): void {
      for (let i = from; i < to; i++) {
        mass[i] = rho[i];
        m[i] = rho[i] * u[i];
      }
    },

    flux([rho, u], [fMass, fMomentum], from, to): void {
      for (let i = from; i < to; i++) {
        fMass[i] = rho[i] * u[i];
        fMomentum[i] = rho[i] * (u[i] * u[i] + c * c);
      }
    },

    eigenvalues([, u], [slow, fast], from, to): void {
      for (let i = from; i < to; i++) {
        slow[i] = u[i] - c;
        fast[i] = u[i] + c;
      }
    },

    roeAverage([rhoL, uL], [rhoR, uR], [rho, u], from, to): void {
      for (let i = from; i < to; i++) {
        const a = Math.sqrt(rhoL[i]);
        const b = Math.sqrt(rhoR[i]);
        rho[i] = a * b;
        u[i] = (a * uL[i] + b * uR[i]) / (a + b);
      }
    },

    eigenvectors(w, i, left, right): void {
      const u = w[1][i];
      right[0] = 1;
      right[1] = 1;
      right[2] = u - c;
      right[3] = u + c;
      left[0] = (c + u) / (2 * c);
      left[1] = -1 / (2 * c);
      left[2] = (c - u) / (2 * c);
      left[3] = 1 / (2 * c);
    },
  };
}
