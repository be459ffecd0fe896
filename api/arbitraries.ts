// fluxcheck/arbitraries: admissible data for fast-check. Whatever is exported here keeps working in every later release.
import type { Arbitrary } from 'fast-check';
import * as random from '../harness/properties/arbitraries.ts';
import { lookUp } from '../references/input-error.ts';
import { type BasicEquation, basicEquation, type Parameters, type State } from '../references/laws.ts';

export type { Strength } from '../harness/properties/arbitraries.ts';
// TypeScript has a `Parameters` of its own.
export type { BasicEquation, Parameters as EquationParameters, State };

/** Primitive states. `mild` ones suit any scheme; `extreme` ones reach near vacuum and dry land. */
export function states(equation: BasicEquation, strength: random.Strength = 'mild'): Arbitrary<State> {
  lookUp('strength', strength, ['mild', 'extreme'], String);
  return random.states(known(equation), strength);
}

/** The equation's parameters by name, at and off their defaults. */
export function parameters(equation: BasicEquation): Arbitrary<Parameters> {
  return random.parameters(known(equation));
}

function known(equation: string): BasicEquation {
  return basicEquation(equation, 'generator', 'Build one with fast-check.');
}
