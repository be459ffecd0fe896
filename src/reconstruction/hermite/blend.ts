// How a compact Hermite polynomial gives way to a limited line near a jump (Li 2024, section 3.3), in any dimension.
import { smaller } from '../limited.ts';

/**
 * The share s of the polynomial in s polynomial + (1 - s) line, for the value and its derivatives alike. Both
 * indicators come with ε added.
 */
export type Blend = (line: number, polynomial: number) => number;

/** ε, on cells of width h. */
export const indicatorFloor = (h: number): number => 100 * h ** 3;

const ALPHA = 1.9;

/** The line's slope (3-60), from the gradient h u_x and the differences of the averages behind and ahead. */
export function limitedSlope(behind: number, gradient: number, ahead: number): number {
  return behind * gradient > 0 && gradient * ahead > 0
    ? smaller(gradient, ALPHA * smaller(behind, ahead))
    : 0;
}

const GAMMA_LINE = 0.1;
const GAMMA_POLYNOMIAL = 0.9;

/** WENO-Z weights, (3-66) and (3-67). */
export function weighted(power: 2 | 3): Blend {
  const raised = (x: number): number => (power === 2 ? x * x : x * x * x);
  return (line, polynomial) => {
    const theta = Math.abs(line - polynomial);
    const forLine = 1 + raised(theta / line);
    const forPolynomial = 1 + raised(theta / polynomial);
    return forPolynomial / (GAMMA_LINE * forLine + GAMMA_POLYNOMIAL * forPolynomial);
  };
}

/** All or nothing, by the ratio of the indicators (3-85). */
export function hybrid(threshold: number): Blend {
  return (line, polynomial) => (polynomial < threshold * line ? 1 : 0);
}
