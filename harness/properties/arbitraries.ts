// Random admissible data. Values are short decimals, so that a shrunk counterexample is easy to read and to retype.
import fc from 'fast-check';
import { type EquationName, LAWS, type Parameters, type State } from '../../references/laws.ts';

/** `mild` data suit any scheme. `extreme` data reach near vacuum, dry land and pressure ratios of a million. */
export type Strength = 'mild' | 'extreme';

/** Hundredths from `min` to `max`, which shrink towards `simplest`. */
export function decimal(min: number, max: number, simplest = 0): fc.Arbitrary<number> {
  const [low, high] = [min, max].map((bound) => Math.round(100 * (bound - simplest)));
  return fc.integer({ min: low, max: high }).map((n) => (n + 100 * simplest) / 100);
}

function magnitude(least: number, most: number): fc.Arbitrary<number> {
  const parts = fc.tuple(fc.integer({ min: 1, max: 9 }), fc.integer({ min: least, max: most }));
  return parts.map(([digit, exponent]) => Number(`${digit}e${exponent}`));
}

/** Primitive states. */
export function states(equation: EquationName, strength: Strength = 'mild'): fc.Arbitrary<State> {
  const mild = strength === 'mild';
  const moderate = decimal(0.5, 2, 1);
  const velocity = mild ? decimal(-0.5, 0.5) : decimal(-5, 5);
  if (equation === 'euler') {
    return fc.tuple(mild ? moderate : magnitude(-4, 0), velocity, mild ? moderate : magnitude(-4, 2));
  }
  if (equation === 'shallow-water') {
    const wet = fc.tuple(mild ? moderate : magnitude(-5, 0), velocity);
    return mild
      ? wet
      : fc.oneof({ arbitrary: wet, weight: 3 }, { arbitrary: fc.constant([0, 0]), weight: 1 });
  }
  return fc.tuple(...LAWS[equation].primitive.map(() => decimal(-2, 2)));
}

const PARAMETERS: Readonly<Record<string, fc.Arbitrary<number>>> = {
  gamma: fc.constantFrom(1.4, 5 / 3, 1.2, 2),
  gravity: fc.constantFrom(9.81, 1, 3.7),
  speed: fc.constantFrom(1, -1, 0.3, -2.5),
  epsilon: fc.constantFrom(1, 0.5, 10),
  b: fc.constantFrom(0.6, -0.6, 0.2, -0.9),
};

/** The equation's parameters; those for which `varies` is false keep their defaults. */
export function parameters(
  equation: EquationName,
  varies = (_name: string): boolean => true,
): fc.Arbitrary<Parameters> {
  const entries = Object.entries(LAWS[equation].defaults).map(([name, value]) => [
    name,
    varies(name) ? PARAMETERS[name] : fc.constant(value),
  ]);
  return fc.record(Object.fromEntries(entries), { noNullPrototype: true }) as fc.Arbitrary<Parameters>;
}
