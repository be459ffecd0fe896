import type { Problem } from '../../harness/problem.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { modelNamed } from '../models/catalogue.ts';
import { isPlane } from '../plane/catalogue.ts';
import { ATMOSPHERES } from './atmospheres.ts';
import { BASINS } from './basins.ts';
import { blastWaves } from './blast.ts';
import { CHANNELS } from './channels.ts';
import { damBreakStep } from './dam-break-step.ts';
import { relaxationExpSine } from './exp-sine.ts';
import type { Family, Settings } from './family.ts';
import { LAKES } from './lakes.ts';
import { MANUFACTURED } from './manufactured.ts';
import { RADIAL_PROBLEMS } from './radial.ts';
import { RESERVOIRS } from './reservoirs.ts';
import { RIEMANN_PROBLEMS } from './riemann.ts';
import { SCALAR_PROBLEMS } from './scalar.ts';
import { SHOCK_ENTROPY_PROBLEMS } from './shock-entropy.ts';
import { WAVES } from './waves.ts';

export const PROBLEMS: readonly Family[] = [
  ...RIEMANN_PROBLEMS,
  damBreakStep,
  blastWaves,
  ...SHOCK_ENTROPY_PROBLEMS,
  ...RADIAL_PROBLEMS,
  ...ATMOSPHERES,
  ...WAVES,
  ...SCALAR_PROBLEMS,
  relaxationExpSine,
  ...LAKES,
  ...RESERVOIRS,
  ...CHANNELS,
  ...BASINS,
  ...MANUFACTURED,
];

export function familyNamed(id: string): Family {
  if (modelNamed(id))
    throw new InputError(`${id} has an equation of its own, and works with solve and exact only.`);
  if (isPlane(id))
    throw new InputError(`${id} has two dimensions, and only one will do here. See: fluxcheck list problems`);
  return lookUp('problem', id, PROBLEMS, (family) => family.id);
}

export function problemNamed(id: string, settings?: Settings): Problem {
  return familyNamed(id).make(settings);
}
