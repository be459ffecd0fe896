import type { Box } from '../../harness/plane/mesh.ts';
import { InputError } from '../../references/input-error.ts';
import {
  collapse,
  fastestWave,
  frontOf,
  type Rings,
  ringDistance,
  ringsField,
  ringsWithin,
  standingDam,
} from '../../references/plane/radial-dam.ts';
import { memoized } from '../memoized.ts';
import { requirePositive } from '../problems/family.ts';
import { clearance, fromMiddle, planeFamily, sidesOf, solvedPlane } from './family.ts';

export const radialDamBreak = planeFamily(
  'radial-dam-break',
  'The collapse of a cylinder of water, against a fine computation in r',
  'shallow-water',
  { domain: [-1, 1, -1, 1] as Box, time: 0.05, radius: 0.5, inside: 1, outside: 0.5, offset: [0, 0] },
  (frame, { radius, inside, outside, offset }) => {
    const { domain, time } = frame;
    requirePositive({ radius, inside, outside });
    const dam = { gravity: frame.parameters.gravity, radius, inside, outside };
    const centre = fromMiddle(domain, offset);
    const room = clearance(domain, centre);
    if (radius >= room)
      throw new InputError('The dam meets a wall. Set a larger domain or a smaller radius.');

    const ringsAt = memoized((t: number): Rings => collapse(dam, t, ringsWithin(dam, t)));
    // No front is slower than the waves of the still water outside, which spares a long run that must be refused.
    const surely = radius + Math.sqrt(dam.gravity * outside) * time > room;
    if (surely || (radius + fastestWave(dam) * time > room && frontOf(ringsAt(time), dam) > room))
      throw new InputError(
        `The wave meets a wall before t = ${time}. Set an earlier time or a larger domain.`,
      );

    const [width, height] = sidesOf(domain);
    const distance =
      time > 0 ? ringDistance(ringsAt(time), collapse(dam, time, ringsWithin(dam, time) / 2)) : 0;
    if (Number.isNaN(distance))
      throw new InputError(
        'The water runs dry, where the reference does not hold. Set depths that differ less.',
      );
    return {
      ...solvedPlane(frame, 'wall', (t) =>
        t > 0 ? ringsField(ringsAt(t), centre) : standingDam(dam, centre),
      ),
      roughness: 'jump',
      // At a shock the scheme is of first order, so its error is about its distance from a run on half the rings.
      accuracy: (2 * distance) / (width * height),
    };
  },
);
