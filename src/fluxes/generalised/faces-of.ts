import type { Equation } from '../../equations/equation.ts';
import { newLine } from '../../grids/line.ts';
import type { FaceLaw } from './face-law.ts';
import { gasFaces } from './gas.ts';
import { advectionFaces, burgersFaces } from './scalar.ts';

/** The generalised Riemann solver of an equation, if it has one. `along` is the law along the faces of a plane. */
export function facesOf(equation: Equation, along?: Equation): FaceLaw | undefined {
  if (equation.name === 'euler') return gasFaces(equation.gamma, equation.dimensions === 2 ? 2 : 1);
  if (equation.name === 'burgers') return burgersFaces();
  if (equation.name !== 'advection') return undefined;
  return advectionFaces(speedOf(equation), along && speedOf(along));
}

function speedOf(advection: Equation): number {
  const speed = newLine(1, 1);
  advection.eigenvalues(newLine(1, 1), speed, 0, 1);
  return speed[0][0];
}
