// Moving shores. The default set-ups are those of Delestre et al. 2013 (SWASHES), section 4.2.
import { type Domain, type Problem, solved } from '../../harness/problem.ts';
import {
  amplitudeOfSpeed,
  type Basin,
  basinBed,
  rocking,
} from '../../references/exact/water/parabolic-basin.ts';
import { InputError } from '../../references/input-error.ts';
import { profileOf } from '../../references/profile.ts';
import { type Family, type Frame, family, requirePositive } from './family.ts';

/** In the middle of the domain. */
function basinIn(
  { domain: [a, b], parameters }: Frame,
  radius: number,
  depth: number,
  friction: number,
): Basin {
  requirePositive({ radius, depth });
  if (friction < 0) throw new InputError(`friction must be at least 0; it is ${friction}.`);
  return { gravity: parameters.gravity, centre: (a + b) / 2, radius, depth, friction };
}

/** `bottom` is the height of the bed's lowest point. */
function rockingProblem(frame: Frame, basin: Basin, amplitude: number, bottom: number): Problem {
  const { water, shores, reach } = rocking(basin, amplitude);
  const [[a, b], [west, east]] = [frame.domain, reach(frame.time)];
  if (west < a || east > b) {
    throw new InputError(
      `The water reaches from ${west.toPrecision(6)} to ${east.toPrecision(6)}, past the walls at ${a} and ${b}. Set a wider domain, a smaller radius or a gentler motion.`,
    );
  }
  const { depth, centre, radius } = basin;
  return solved({
    ...{ ...frame, boundary: 'wall', exact: water, breaks: shores },
    bed: profileOf((x) => [bottom + basinBed(basin, x)]),
    expressions: { bed: `${bottom} + ${depth}*((x - (${centre}))/${radius})^2` },
  });
}

const FIVE_PERIODS = (10 * Math.PI) / Math.sqrt(9.81);

const thacker = family(
  'thacker',
  "Thacker's planar surface, rocking in a parabola",
  'shallow-water',
  { domain: [0, 4] as Domain, time: FIVE_PERIODS, radius: 1, depth: 0.5, amplitude: 0.5 },
  (frame, { radius, depth, amplitude }) =>
    rockingProblem(frame, basinIn(frame, radius, depth, 0), amplitude, -depth),
);

const sampson = family(
  'sampson',
  "Sampson's parabola, damped by linear friction",
  'shallow-water',
  { domain: [0, 10000] as Domain, time: 6000, radius: 3000, depth: 10, speed: 5, friction: 0.001 },
  (frame, { radius, depth, speed, friction }) => {
    const basin = basinIn(frame, radius, depth, friction);
    return {
      ...rockingProblem(frame, basin, amplitudeOfSpeed(basin, speed), 0),
      terms: friction > 0 ? { friction: { law: 'linear', coefficient: friction } } : undefined,
    };
  },
);

export const BASINS: readonly Family[] = [thacker, sampson];
