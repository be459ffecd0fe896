import type { Equation } from '../equations/equation.ts';
import { type Line, newLine } from '../grids/line.ts';

/**
 * The numerical flux through the faces from `from` up to `to`, from the primitive states on their two sides.
 * It sees one tile of the grid at a time, so a face's flux must depend on that face alone. It only reads the states.
 */
export type FluxPass = (wL: Line, wR: Line, flux: Line, from: number, to: number) => void;

export interface Flux {
  readonly name: string;
  /** Allocates what a pass over lines of `length` faces needs. */
  prepare(equation: Equation, length: number): FluxPass;
}

/** What the equation says about the states on one side of the faces. */
export interface Side {
  readonly q: Line;
  readonly f: Line;
  readonly lambda: Line;
  evaluate(w: Line, from: number, to: number): void;
}

export function newSide(equation: Equation, length: number): Side {
  const q = newLine(equation.size, length);
  const f = newLine(equation.size, length);
  const lambda = newLine(equation.size, length);
  const evaluate = (w: Line, from: number, to: number): void => {
    equation.toConserved(w, q, from, to);
    equation.flux(w, f, from, to);
    equation.eigenvalues(w, lambda, from, to);
  };
  return { q, f, lambda, evaluate };
}

/** The flux with its wave speeds from the two states alone, which bound them only if the law is convex. */
export function withFaceSpeeds({ name, prepare }: Flux): Flux {
  return { name, prepare: (equation, length) => prepare({ ...equation, speedsBetween: undefined }, length) };
}
