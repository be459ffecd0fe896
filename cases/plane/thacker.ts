import type { Box } from '../../harness/plane/mesh.ts';
import type { PlaneProblem } from '../../harness/plane/problem.ts';
import { InputError } from '../../references/input-error.ts';
import { type Bowl, bowlBed, breathing, circling, type Oscillation } from '../../references/plane/thacker.ts';
import { requirePositive } from '../problems/family.ts';
import {
  clearance,
  fromMiddle,
  type PlaneFamily,
  type PlaneFrame,
  planeFamily,
  solvedPlane,
} from './family.ts';

// The bowl of Delestre et al. 2013. Neither time is a whole period, after which water that never moved would be right.
const BOWL = { domain: [0, 4, 0, 4] as Box, radius: 1, depth: 0.1, offset: [0, 0] };

function inBowl(
  frame: PlaneFrame,
  { radius, depth, offset }: typeof BOWL,
  motion: (bowl: Bowl) => Oscillation,
): PlaneProblem {
  requirePositive({ radius, depth });
  const centre = fromMiddle(frame.domain, offset);
  const bowl = { gravity: frame.parameters.gravity, centre, radius, depth };
  const { exact, reach } = motion(bowl);
  if (reach > clearance(frame.domain, centre)) {
    throw new InputError(
      `The water gets ${reach.toPrecision(4)} from the centre, and meets a wall. Set a larger domain or a smaller radius.`,
    );
  }
  const bed = `${depth}*(((x - (${centre[0]}))^2 + (y - (${centre[1]}))^2)/${radius ** 2} - 1)`;
  return {
    ...solvedPlane(frame, 'wall', exact),
    roughness: 'shore',
    bed: bowlBed(bowl),
    expressions: { bed },
  };
}

export const THACKER: readonly PlaneFamily[] = [
  planeFamily(
    'thacker-planar',
    'Water with a plane surface that circles in a paraboloid',
    'shallow-water',
    { ...BOWL, time: 1.3, amplitude: 0.5 },
    (frame, settings) => inBowl(frame, settings, (bowl) => circling(bowl, settings.amplitude)),
  ),
  planeFamily(
    'thacker-radial',
    'Water that spreads and gathers in a paraboloid',
    'shallow-water',
    { ...BOWL, time: 0.83, r0: 0.8 },
    (frame, settings) => {
      requirePositive({ r0: settings.r0 });
      return inBowl(frame, settings, (bowl) => breathing(bowl, settings.r0));
    },
  ),
];
