// Properties of a numerical flux alone.
import fc from 'fast-check';
import {
  type EquationName,
  LAWS,
  mirrorParameters,
  mirrorState,
  type Parameters,
  type State,
} from '../../references/laws.ts';
import { short } from '../words.ts';
import { parameters, states } from './arbitraries.ts';
import type { Property } from './for-all.ts';

/** From the primitive states on the two sides of a face. */
export type NumericalFlux = (left: State, right: State, parameters: Parameters) => State;

interface Face {
  readonly left: State;
  readonly right: State;
  readonly parameters: Parameters;
}

/** Of speed times state. A linearised flux sums waves that are larger than their sum by the Mach number squared. */
const TOLERANCE = 1e-10;

function mismatch(
  equation: EquationName,
  { left, right, parameters }: Face,
  found: State,
  expected: State,
): string | undefined {
  const law = LAWS[equation];
  const speed = Math.max(law.speed(left, parameters), law.speed(right, parameters));
  const scale =
    Math.max(...[left, right].flatMap((w) => law.toConserved(w, parameters).map(Math.abs))) *
    (1 + speed) ** 2;
  const k = found.findIndex((value, j) => !(Math.abs(value - expected[j]) <= TOLERANCE * scale));
  return k < 0
    ? undefined
    : `the flux of ${law.conserved[k]} is ${short(found[k])}, not ${short(expected[k])}`;
}

/** F(w, w) = f(w). */
export function consistency(equation: EquationName, flux: NumericalFlux): Property<Omit<Face, 'right'>> {
  return {
    statement: 'The flux between equal states is the physical flux',
    cause: 'wrong-equation',
    inputs: fc.record({ left: states(equation, 'extreme'), parameters: parameters(equation) }),
    breach({ left, parameters }) {
      const face = { left, right: left, parameters };
      const detail = mismatch(
        equation,
        face,
        flux(left, left, parameters),
        LAWS[equation].flux(left, parameters),
      );
      return detail && `Between equal states ${detail}.`;
    },
  };
}

/** The mirror image of a face has the mirror image of its flux, which points the other way. */
export function fluxSymmetry(equation: EquationName, flux: NumericalFlux): Property<Face> {
  const law = LAWS[equation];
  const state = fc.oneof(states(equation), states(equation, 'extreme'));
  return {
    statement: 'The flux is the same in a mirror',
    cause: 'asymmetry',
    inputs: fc.record({ left: state, right: state, parameters: parameters(equation) }),
    breach(face) {
      const { left, right, parameters } = face;
      const image = flux(mirrorState(law, right), mirrorState(law, left), mirrorParameters(law, parameters));
      const expected = mirrorState(law, flux(left, right, parameters)).map((value) => -value);
      const detail = mismatch(equation, face, image, expected);
      return detail && `In a mirror ${detail}.`;
    },
  };
}
