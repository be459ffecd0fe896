// Weak local residuals: q_t + f(q)_x - s, integrated against a B-spline in x and t (Mungkasi and Roberts 2015).
import { lawOf, type State } from '../../references/laws.ts';
import { algebraicSource } from '../../references/terms.ts';
import { stateAt } from '../mesh.ts';
import type { Fields } from '../solver.ts';
import { type BedOptions, bedForce, isIsolated } from './bed.ts';
import type { TimeLevels } from './levels.ts';

/** What a B-spline makes of a function, and of its derivative times the spacing. Both serve x and t alike. */
export interface Spline {
  readonly name: string;
  readonly mean: readonly number[];
  readonly difference: readonly number[];
}

/** Constantin and Kurganov's linear splines: two cells and two levels, centred on a face. */
export const CK: Spline = { name: 'CK', mean: [1 / 2, 1 / 2], difference: [-1, 1] };

/** Karni, Kurganov and Petrova's quadratic splines: three cells and three levels, centred on a cell. */
export const KKP: Spline = { name: 'KKP', mean: [1 / 6, 4 / 6, 1 / 6], difference: [-1 / 2, 0, 1 / 2] };

export interface Residual {
  readonly name: string;
  /** The centres of the stencils that lie within the mesh. */
  readonly x: Float64Array;
  /** By conserved variable. */
  readonly fields: Fields;
}

/** Each residual that there are levels enough for. */
export function weakResiduals(levels: TimeLevels, options?: BedOptions): Residual[] {
  const splines = [CK, KKP].filter(({ mean }) => mean.length <= levels.states.length);
  return splines.map((spline) => weakResidual(spline, levels, options));
}

/** E = Σ_a Σ_b (Δx m_a d_b q + Δt d_a m_b f - Δx Δt m_a m_b s), over the cells a and levels b of a stencil. */
export function weakResidual(spline: Spline, levels: TimeLevels, options: BedOptions = {}): Residual {
  const { name, mean: m, difference: d } = spline;
  const { equation, parameters, mesh, dt } = levels;
  const law = lawOf(levels);
  const dx = mesh.h;
  const width = m.length;
  const x = mesh.x.slice(width - 1).map((east, j) => (mesh.x[j] + east) / 2);
  const E = law.conserved.map(() => new Float64Array(x.length));
  const states = levels.states.slice(0, width);

  for (const [b, state] of states.entries()) {
    for (let i = 0; i < mesh.x.length; i++) {
      const q = stateAt(state, law.conserved, i);
      const f = law.flux(law.toPrimitive(q, parameters), parameters);
      const s = cellSource(levels, law.conserved, i, b);
      for (let a = Math.max(0, i + 1 - x.length); a < width && a <= i; a++) {
        for (let k = 0; k < q.length; k++)
          E[k][i - a] += dx * m[a] * d[b] * q[k] + dt * d[a] * m[b] * f[k] - dx * dt * m[a] * m[b] * s[k];
      }
    }
  }

  if (equation === 'shallow-water') {
    const z = levels.bed ?? new Float64Array(mesh.x.length);
    for (const [b, { depth }] of states.entries()) {
      const force = bedForce(m, depth, z, options);
      for (const j of x.keys()) E[1][j] -= dt * m[b] * parameters.gravity * force(j);
    }
    for (const j of x.keys()) {
      if (spline !== KKP || !states.some(({ depth }) => isIsolated(depth, j + 1, options))) continue;
      for (const column of E) column[j] = 0;
    }
  }
  return { name, x, fields: Object.fromEntries(law.conserved.map((variable, k) => [variable, E[k]])) };
}

/** The sources that belong to cell `i`, at level `b`. That of a bed belongs to a stencil. */
function cellSource(levels: TimeLevels, variables: readonly string[], i: number, b: number): State {
  const { equation, parameters, source, terms, mesh, states, dt, time = 0 } = levels;
  const q = (cell: number): State => stateAt(states[b], variables, cell);
  // On the axis the geometric source is 0/0, and a neighbour's stands for its limit.
  const off = terms?.symmetry && Math.abs(mesh.x[i]) < 1e-6 * mesh.h ? Math.abs(i - 1) : i;
  const forcing = source?.(mesh.x[i], time + (b - 1) * dt);
  const s = algebraicSource(levels, q(off), mesh.x[off]).map((term, k) => term + (forcing?.[k] ?? 0));
  if (equation === 'relaxation') {
    const [u, v] = q(i);
    s[1] += (parameters.b * u - v) / parameters.epsilon;
  }
  if (terms?.viscosity) {
    const { u } = states[b];
    const j = Math.min(Math.max(i, 1), u.length - 2);
    s[0] += (terms.viscosity * (u[j - 1] - 2 * u[j] + u[j + 1])) / mesh.h ** 2;
  }
  return s;
}
