import type { BandedMatrix, BandedSolve } from '../numerics/banded.ts';
import type { StiffPart } from './system.ts';

/** The stiff term s(y) = A y, whose implicit rate solves (I - weight A) r = A y. It factors when the weight changes. */
export function linearPart(operator: BandedMatrix): StiffPart {
  let factored: { weight: number; solve: BandedSolve } | undefined;
  return (state, weight, rate) => {
    operator.multiply(state, rate);
    if (weight === 0) return;
    if (factored?.weight !== weight) factored = { weight, solve: operator.factor(1, -weight) };
    factored.solve(rate);
  };
}
