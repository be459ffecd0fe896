// A shock runs into a gas at rest whose density varies as a sine, and leaves fine waves behind it.
import type { Domain } from '../../harness/problem.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS, type State } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { type Basics, type Family, family } from './family.ts';

interface Data extends Basics {
  readonly jump: number;
  readonly amplitude: number;
  readonly wavenumber: number;
}

const domain: Domain = [-5, 5];

function shockEntropy(id: string, title: string, behind: State, own: Data): Family {
  return family(id, title, 'euler', own, (frame, { jump, amplitude, wavenumber }) => {
    if (Math.abs(amplitude) >= 1)
      throw new InputError(
        `amplitude must be between -1 and 1, or the density is not positive; it is ${amplitude}.`,
      );
    const primitive = (x: number): State =>
      x < jump ? behind : [1 + amplitude * Math.sin(wavenumber * x), 0, 1];
    const initial = profileOf((x) => LAWS.euler.toConserved(primitive(x), frame.parameters), [jump]);
    return { ...frame, boundary: 'outflow', initial };
  });
}

export const SHOCK_ENTROPY_PROBLEMS: readonly Family[] = [
  // Shu and Osher 1989.
  shockEntropy(
    'shu-osher',
    'A Mach 3 shock meets a density wave; no exact solution',
    [3.857143, 2.629369, 10.333333],
    { domain, time: 1.8, jump: -4, amplitude: 0.2, wavenumber: 5 },
  ),
  // Titarev and Toro 2004.
  shockEntropy(
    'titarev-toro',
    'A weak shock meets a short density wave; no exact solution',
    [1.515695, 0.523346, 1.805],
    { domain, time: 5, jump: -4.5, amplitude: 0.1, wavenumber: 20 * Math.PI },
  ),
];
