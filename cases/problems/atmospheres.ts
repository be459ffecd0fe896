// Gas at rest between two walls, held up by its pressure. `density` and `pressure` are those at x = 0.
import { type Domain, type Problem, solved } from '../../harness/problem.ts';
import { type Atmosphere, atmosphereAt, lapseRate } from '../../references/exact/gas/atmosphere.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { profileOf } from '../../references/profile.ts';
import { type Family, type Frame, family, requirePositive } from './family.ts';

const GROUND = { domain: [0, 1] as Domain, time: 0.53, density: 1.21, pressure: 1, gravity: 1 };

function atmosphere(frame: Frame, air: Atmosphere): Problem {
  const { density, pressure, gravity, exponent } = air;
  requirePositive({ density, pressure, exponent });
  if (frame.domain.some((x) => lapseRate(air) * x >= 1)) {
    throw new InputError(
      `This atmosphere ends at x = ${(1 / lapseRate(air)).toPrecision(4)}. Set a domain short of that, or less gravity.`,
    );
  }
  const rest = profileOf((x) => LAWS.euler.toConserved(atmosphereAt(air, x), frame.parameters));
  return solved({
    ...frame,
    boundary: 'wall',
    terms: { acceleration: gravity },
    steady: true,
    exact: () => rest,
  });
}

export const ATMOSPHERES: readonly Family[] = [
  family(
    'atmosphere-isothermal',
    'Gas at rest under gravity, at one temperature',
    'euler',
    GROUND,
    (frame, air) => atmosphere(frame, { ...air, exponent: 1 }),
  ),
  family(
    'atmosphere-polytropic',
    'Gas at rest under gravity, with pressure a power of density',
    'euler',
    { ...GROUND, exponent: 1.2 },
    atmosphere,
  ),
];
