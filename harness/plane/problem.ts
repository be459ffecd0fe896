import type { Parameters, State } from '../../references/laws.ts';
import type { Field } from '../../references/plane/field.ts';
import type { PlaneEquation } from '../../references/plane/laws.ts';
import type { Expressions, Side } from '../problem.ts';
import type { Box } from './mesh.ts';

/** A `Problem` in two dimensions. */
export interface PlaneProblem {
  readonly id: string;
  readonly equation: PlaneEquation;
  readonly parameters: Parameters;
  readonly domain: Box;
  readonly time: number;
  /** West and east, then south and north. */
  readonly boundary: readonly [Side, Side];
  readonly initial: Field;
  exact?(t: number): Field;
  /** What limits the order at which a correct scheme converges to `exact`; absent if it is smooth. */
  readonly roughness?: 'jump' | 'shore' | 'kink';
  /** How far `exact` may be from the truth in L1, if by more than round-off. */
  readonly accuracy?: number;
  /** Shallow water: a field with one component. Flat if absent. */
  readonly bed?: Field;
  /** Added to the right-hand side. */
  source?(x: number, y: number, t: number): State;
  /** The same as text, in x, y, t and the parameters. */
  readonly expressions?: Expressions;
}
