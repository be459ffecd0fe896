import { InputError } from '../../input-error.ts';
import type { EquationName, Parameters, State } from '../../laws.ts';
import { eulerRiemann, stiffenedRiemann } from './euler.ts';
import { isothermalRiemann } from './isothermal.ts';
import { shallowWaterRiemann } from './shallow-water.ts';
import { jump, type RiemannSolution } from './waves.ts';

/** The entropy solution from the primitive states `left` and `right`. */
export function solveRiemann(
  equation: EquationName,
  left: State,
  right: State,
  parameters: Parameters,
): RiemannSolution {
  switch (equation) {
    case 'advection':
      return { states: [left, right], waves: [jump('contact', parameters.speed)] };
    case 'burgers':
      return burgersRiemann(left[0], right[0]);
    case 'euler':
      return eulerRiemann(left, right, parameters.gamma);
    case 'shallow-water':
      return shallowWaterRiemann(left, right, parameters.gravity);
    case 'isothermal':
      return isothermalRiemann(left, right, parameters.sound);
    case 'stiffened-gas':
      return stiffenedRiemann(left, right, parameters.gamma, parameters.stiffness);
    case 'scalar':
      throw new InputError(`The parameters alone do not give the waves of ${equation}.`);
    case 'relaxation':
      throw new InputError(
        'The relaxation system has no self-similar solution. Use the problem relaxation-wave.',
      );
  }
}

function burgersRiemann(uL: number, uR: number): RiemannSolution {
  const states = [[uL], [uR]];
  if (uL > uR) return { states, waves: [jump('shock', (uL + uR) / 2)] };
  return { states, waves: [{ kind: 'fan', from: uL, to: uR, inside: (xi) => [xi] }] };
}
