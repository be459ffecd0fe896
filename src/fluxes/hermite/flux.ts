// Two-point fluxes for a law and its derivative together: q_t + f_x = 0 and V_t + H_x = 0, with V = h q_x and
// H = f'(q) V. Both have the same wave speeds. They serve gas dynamics and the scalar laws.
import type { Equation } from '../../equations/equation.ts';
import { type Line, newLine } from '../../grids/line.ts';

/** A row of states with their gradients, and what the equation says about them. */
export interface Jets {
  /** The conserved variables, then V. */
  readonly q: Line;
  /** The flux, then H. */
  readonly f: Line;
  readonly w: Line;
  readonly lambda: Line;
  /** Computes the rest from `q`. */
  evaluate(from: number, to: number): void;
}

/** What a flux may need beyond the two sides of a face. Face i lies between nodes i - 1 and i. */
export interface Surroundings {
  readonly nodes: Jets;
  /** The largest wave speed on the grid. */
  alpha: number;
  /** dt/h. */
  ratio: number;
}

export interface HermiteFlux {
  readonly name: string;
  /** The pass writes the fluxes of q and then of V to `F`, for the faces from `from` up to `to`. */
  prepare(equation: Equation, left: Jets, right: Jets, around: Surroundings): FacePass;
}

export type FacePass = (F: Line, from: number, to: number) => void;

export function newJets(equation: Equation, length: number, q = newLine(2 * equation.size, length)): Jets {
  const { size } = equation;
  const f = newLine(2 * size, length);
  const w = newLine(size, length);
  const lambda = newLine(size, length);
  const [values, V, flux, H] = [q.slice(0, size), q.slice(size), f.slice(0, size), f.slice(size)];
  const evaluate = (from: number, to: number): void => {
    equation.toPrimitive(values, w, from, to);
    equation.flux(w, flux, from, to);
    equation.eigenvalues(w, lambda, from, to);
    if (equation.name === 'euler') gasGradientFlux(equation.gamma, q, w, H, from, to);
    else for (let i = from; i < to; i++) H[0][i] = lambda[0][i] * V[0][i];
  };
  return { q, f, w, lambda, evaluate };
}

/** The derivative of (m, m u + p, u (E + p)), by the product rule. */
function gasGradientFlux(gamma: number, q: Line, w: Line, H: Line, from: number, to: number): void {
  const [, , E, rhoX, mX, EX] = q;
  const [rho, velocity, p] = w;
  const [mass, momentum, energy] = H;
  for (let i = from; i < to; i++) {
    const u = velocity[i];
    const rhoUX = mX[i] - u * rhoX[i];
    const pX = (gamma - 1) * (EX[i] - u * mX[i] + 0.5 * u * u * rhoX[i]);
    mass[i] = mX[i];
    momentum[i] = u * (mX[i] + rhoUX) + pX;
    energy[i] = u * (EX[i] + pX) + (rhoUX / rho[i]) * (E[i] + p[i]);
  }
}
