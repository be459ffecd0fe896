// From one dimension to more. Along an axis the velocities v across it are carried with the mass, each by a shear wave
// of speed u, and add ρv²/2 to the energy (Toro 2009, section 3.2.4). The rest is the law of one dimension.
import { type Line, newLine } from '../grids/line.ts';
import type { Equation, Law } from './equation.ts';

type Fluid = Extract<Equation, { name: 'euler' | 'shallow-water' }>;

/** Picks, without allocating, the entries `indices` of a line. The result holds until the next call. */
export function picker(indices: readonly number[]): (line: Line) => Line {
  const picked = [...newLine(indices.length, 0)];
  return (line) => {
    for (let k = 0; k < picked.length; k++) picked[k] = line[indices[k]];
    return picked;
  };
}

/**
 * The law along one axis of `dimensions`: w = (ρ, u, v..., p) or (h, u, v...), where u is along the axis.
 * A cell with no more mass than `empty` is at rest.
 */
export function withShear(base: Fluid, dimensions: number, empty = 0): Equation {
  if (dimensions === 1) return base;
  const size = base.size + dimensions - 1;
  const last = size - 1;
  const gas = base.name === 'euler';
  const gamma = gas ? base.gamma : 1;
  const variables = gas ? [0, 1, last] : [0, 1];
  const families = gas ? [0, 1, last] : [0, last];
  const [first, second, third] = [picker(variables), picker(variables), picker(variables)];
  const waves = picker(families);

  return {
    ...base,
    size,
    dimensions,
    parity: Array.from({ length: size }, (_, k) => (k === 1 ? -1 : 1)),
    largestSpeed: base.largestSpeed && withoutShearEnergy(base.largestSpeed),
    eigenvectors: shearEigenvectors(base, size, variables, families),

    toPrimitive(q, w, from, to): void {
      base.toPrimitive(first(q), second(w), from, to);
      const rho = w[0];
      const p = w[last];
      for (let k = 2; k <= dimensions; k++) {
        const m = q[k];
        const v = w[k];
        for (let i = from; i < to; i++) {
          const velocity = rho[i] > empty ? m[i] / rho[i] : 0;
          if (gas) p[i] -= 0.5 * (gamma - 1) * m[i] * velocity;
          v[i] = velocity;
        }
      }
    },

    toConserved(w, q, from, to): void {
      base.toConserved(first(w), second(q), from, to);
      carry(dimensions, w, w, q, from, to);
    },

    flux(w, f, from, to): void {
      base.flux(first(w), second(f), from, to);
      carry(dimensions, w, w, f, from, to);
    },

    eigenvalues(w, lambda, from, to): void {
      base.eigenvalues(first(w), waves(lambda), from, to);
      const u = w[1];
      for (let family = base.size - 1; family < last; family++) {
        const speed = lambda[family];
        for (let i = from; i < to; i++) speed[i] = u[i];
      }
    },

    roeAverage(wL, wR, average, from, to): void {
      base.roeAverage(first(wL), second(wR), third(average), from, to);
      const rhoL = wL[0];
      const rhoR = wR[0];
      const rho = average[0];
      const p = average[last];
      for (let k = 2; k <= dimensions; k++) {
        const vL = wL[k];
        const vR = wR[k];
        const v = average[k];
        for (let i = from; i < to; i++) {
          const mean = Math.sqrt(rhoL[i] * rhoR[i]);
          const sum = rhoL[i] + 2 * mean + rhoR[i];
          // √ρ_R / (√ρ_L + √ρ_R)
          const b = sum > 0 ? (mean + rhoR[i]) / sum : 0;
          const jump = vR[i] - vL[i];
          v[i] = vL[i] + b * jump;
          if (gas) p[i] += ((0.5 * (gamma - 1)) / gamma) * rho[i] * (1 - b) * b * jump * jump;
        }
      }
    },
  };
}

/**
 * Completes a state or a flux `f` of one dimension: its mass brings the momentum v and the energy v²/2 of the side from
 * which it comes.
 */
export function carry(dimensions: number, wL: Line, wR: Line, f: Line, from: number, to: number): void {
  const mass = f[0];
  const energy = f[f.length - 1];
  const gas = f.length > dimensions + 1;
  for (let k = 2; k <= dimensions; k++) {
    const vL = wL[k];
    const vR = wR[k];
    const momentum = f[k];
    for (let i = from; i < to; i++) {
      const m = mass[i];
      const v = m >= 0 ? vL[i] : vR[i];
      momentum[i] = m * v;
      if (gas) energy[i] += 0.5 * m * v * v;
    }
  }
}

function withoutShearEnergy(largestSpeed: NonNullable<Law['largestSpeed']>): Law['largestSpeed'] {
  const along = [...newLine(3, 0)];
  return (q, from, to) => {
    if (along[2].length < to) along[2] = new Float64Array(to);
    along[0] = q[0];
    along[1] = q[1];
    const rho = q[0];
    const rest = along[2];
    for (let k = 2; k < q.length - 1; k++) {
      const m = q[k];
      const E = k === 2 ? q[q.length - 1] : rest;
      for (let i = from; i < to; i++) rest[i] = E[i] - (0.5 * m[i] * m[i]) / rho[i];
    }
    return largestSpeed(along, from, to);
  };
}

/**
 * In the increments of one dimension and s = ρ dv, the eigenvectors are those of one dimension and a unit vector for
 * each s. They are carried over by d(ρv) = v dρ + s and dE = dE₁ + v²/2 dρ + v s.
 */
function shearEigenvectors(
  base: Fluid,
  size: number,
  variables: readonly number[],
  families: readonly number[],
): Law['eigenvectors'] {
  const n = base.size;
  const last = size - 1;
  const gas = base.name === 'euler';
  const along = picker(variables);
  const [L, R] = newLine(2, n * n);
  return (w, i, left, right) => {
    base.eigenvectors(along(w), i, L, R);
    for (let j = 0; j < size * size; j++) left[j] = right[j] = 0;
    for (let a = 0; a < n; a++) {
      for (let b = 0; b < n; b++) {
        left[families[a] * size + variables[b]] = L[a * n + b];
        right[variables[b] * size + families[a]] = R[b * n + a];
      }
    }
    for (let shear = n - 1, k = 2; shear < last; shear++, k++) {
      const v = w[k][i];
      left[shear * size] = -v;
      left[shear * size + k] = 1;
      right[k * size + shear] = 1;
      if (gas) right[last * size + shear] = v;
      for (let a = 0; a < n; a++) {
        const family = families[a];
        right[k * size + family] = v * R[a];
        if (!gas) continue;
        right[last * size + family] += 0.5 * v * v * R[a];
        left[family * size] += 0.5 * v * v * L[a * n + 2];
        left[family * size + k] = -v * L[a * n + 2];
      }
    }
  };
}
