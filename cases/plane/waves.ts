// Smooth periodic problems in the plane, with exact solutions and no source.
import type { Box } from '../../harness/plane/mesh.ts';
import type { PlaneProblem } from '../../harness/plane/problem.ts';
import { speedAt } from '../../references/exact/simple-wave.ts';
import { LAWS, type State } from '../../references/laws.ts';
import { smoothField } from '../../references/plane/field.ts';
import { PLANE_LAWS, type PlaneEquation } from '../../references/plane/laws.ts';
import { type Stripes, turned } from '../../references/plane/oblique.ts';
import { stripedField } from '../../references/plane/slices.ts';
import type { Family } from '../problems/family.ts';
import { requireGas, soundWave, unbroken, waterWave } from '../problems/waves.ts';
import { OBLONG, type PlaneFamily, type PlaneFrame, planeFamily, sidesOf, solvedPlane } from './family.ts';
import { stripesOn } from './stripes.ts';

/** The pattern sin(k x) cos(l y), of one period each way, carried at a velocity. `state` is primitive. */
function carried(
  frame: PlaneFrame,
  [u, v]: readonly number[],
  state: (pattern: number) => State,
): PlaneProblem {
  const [k, l] = sidesOf(frame.domain).map((side) => (2 * Math.PI) / side);
  const { toConserved } = PLANE_LAWS[frame.equation];
  return solvedPlane(frame, 'periodic', (t) =>
    smoothField((x, y) =>
      toConserved(state(Math.sin(k * (x - u * t)) * Math.cos(l * (y - v * t))), frame.parameters),
    ),
  );
}

/** From the primitive state along and across the normal, at the distance s from the origin of the stripes. */
function oblique(
  frame: PlaneFrame,
  { normal, origin }: Stripes,
  at: (s: number, t: number) => State,
): PlaneProblem {
  const { toConserved } = PLANE_LAWS[frame.equation];
  return solvedPlane(frame, 'periodic', (t) =>
    stripedField(normal, (s) => toConserved(turned(at(s - origin, t), normal), frame.parameters)),
  );
}

const advectionWave = planeFamily(
  'advection-wave-2d',
  'A product of sine waves',
  'advection',
  { domain: OBLONG, time: 0.23, amplitude: 0.5 },
  (frame, { amplitude }) =>
    carried(frame, [frame.parameters.speed, frame.parameters.speed_y], (pattern) => [
      1 + amplitude * pattern,
    ]),
);

const densityWave = planeFamily(
  'density-wave-2d',
  'Density carried at constant velocity and pressure',
  'euler',
  { domain: [0, 1, 0, 1] as Box, time: 0.25, amplitude: 0.1, velocity: [1, 1], pressure: 1 },
  (frame, { amplitude, velocity, pressure }) => {
    requireGas(amplitude, pressure);
    return carried(frame, velocity, (pattern) => [1 + amplitude * pattern, ...velocity, pressure]);
  },
);

const burgersWave = planeFamily(
  'burgers-wave-2d',
  'An oblique sine wave that steepens',
  'burgers',
  { domain: OBLONG, time: 0.083, periods: [1, 1], mean: 1, amplitude: 0.25 },
  (frame, { periods, mean, amplitude }) => {
    const stripes = stripesOn(frame.domain, periods);
    const wave = { mean, amplitude, k: (2 * Math.PI) / stripes.period };
    // Along the normal the flux is that of the line times this, which only changes the pace of time.
    const pace = stripes.normal[0] + stripes.normal[1];
    unbroken({ ...wave, amplitude: pace * amplitude }, frame);
    return oblique(frame, stripes, (s, t) => [speedAt(wave, s, pace * t)]);
  },
);

/** The wave of the family `line`, with its settings, in a fluid that also moves along the crests at `tangential`. */
function simpleWave(line: Family, equation: PlaneEquation, time: number, periods: number[]): PlaneFamily {
  const own = { ...line.defaults, domain: OBLONG, time, periods, tangential: 0.4 };
  return planeFamily(
    `${line.id}-2d`,
    'An oblique nonlinear wave of one family',
    equation,
    own,
    (frame, settings) => {
      const { periods: counts, tangential, ...shared } = settings;
      const stripes = stripesOn(frame.domain, counts);
      const { initial, exact = () => initial } = line.make({ ...shared, domain: [0, stripes.period] });
      return oblique(frame, stripes, (s, t) =>
        LAWS[equation].toPrimitive(exact(t).at(s), frame.parameters).toSpliced(2, 0, tangential),
      );
    },
  );
}

export const PLANE_WAVES: readonly PlaneFamily[] = [
  advectionWave,
  burgersWave,
  densityWave,
  simpleWave(soundWave, 'euler', 0.113, [1, 1]),
  simpleWave(waterWave, 'shallow-water', 0.043, [1, -1]),
];
