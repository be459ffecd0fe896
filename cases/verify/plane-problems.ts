// What every solver of the plane is run on. Together these excite each term, parameter and direction of both axes.
import { alongFronts, type Slant, slanted } from '../../harness/plane/lift.ts';
import type { Box } from '../../harness/plane/mesh.ts';
import type { PlaneProblem } from '../../harness/plane/problem.ts';
import type { Problem, Side } from '../../harness/problem.ts';
import { LAWS, type State } from '../../references/laws.ts';
import { type Field, smoothField } from '../../references/plane/field.ts';
import { PLANE_LAWS, type PlaneEquation, planeLawNamed } from '../../references/plane/laws.ts';
import { riemannStripes } from '../../references/plane/oblique.ts';
import type { Settings } from '../problems/family.ts';
import type { Case } from './problems.ts';

/** A problem of the line, and how it is laid in the plane. */
export type Oblique = readonly [Case, Slant];

// On a grid of 4 by 3, dx/dy is 0.63 at 40° from the x axis, and 1.41 at 62°.
const drift = (v: number) => (): number => v;

/** The supersonic flows are so along both axes, and between them reach every branch of an upwind flux. */
function fluidWaves(problem: string, offDefault: Settings, sound: number): Oblique[] {
  const time = 0.12 / sound;
  const fast = { velocity: 2.6, direction: -1, time: time / 2 };
  return [
    [['oblique', problem, { time }], { degrees: 40, across: drift(0.2 * sound) }],
    [['supersonic-south-east', problem, fast], { degrees: -40, across: drift(-0.2 * sound) }],
    [['supersonic-north-west', problem, fast], { degrees: 118, across: drift(0.7 * sound) }],
    [['off-default', problem, { ...offDefault, time }], { degrees: 242, across: drift(-0.25 * sound) }],
  ];
}

/** A velocity along the fronts that varies across them, and moves at `speed`. */
const shear = (speed: number, height: number): Slant => ({
  degrees: 62,
  across: (s, t) => height * Math.sin(2 * Math.PI * (s - speed * t) + 1),
});

const WATER_WAVES = fluidWaves('water-wave', { gravity: 3.7 }, 2.8);

/** The first has default parameters. */
export const WAVES: Readonly<Record<PlaneEquation, readonly Oblique[]>> = {
  advection: [
    [['oblique', 'advection-wave', { time: 0.23 }], { degrees: 40 }],
    [
      ['north-west', 'advection-wave', { time: 0.23 }],
      { degrees: 118, speeds: { speed: -0.7, speed_y: 1.6 } },
    ],
    [
      ['south-east', 'advection-wave', { time: 0.23 }],
      { degrees: -40, speeds: { speed: 2.3, speed_y: -0.6 } },
    ],
  ],
  burgers: [
    [['oblique', 'burgers-wave', { time: 0.13 }], { degrees: 40 }],
    [['south-west', 'burgers-wave', { mean: -1.3, time: 0.13 }], { degrees: 62 }],
  ],
  euler: [
    ...fluidWaves('sound-wave', { gamma: 5 / 3 }, 1),
    [['shear', 'density-wave', { velocity: -0.9, amplitude: 0.2, time: 0.11 }], shear(-0.9, 0.2)],
  ],
  'shallow-water': [
    WATER_WAVES[0],
    [['steady', 'steady-flow', { time: 0.04 }], { degrees: 62, across: drift(0.2) }],
    ...WATER_WAVES.slice(1),
  ],
};

/**
 * The two states of a Riemann problem in periodic bands, until the waves of neighbouring jumps are about to meet. In a
 * fluid the bands also slide past each other.
 */
export function bands({ id, equation, parameters: own, riemann }: Problem, degrees: number): PlaneProblem {
  const law = planeLawNamed(equation);
  const parameters = equation === 'advection' ? { ...own, speed_y: own.speed } : own;
  const sliding = (w: State = [], share: number): State =>
    w.length > 1 ? w.toSpliced(2, 0, share * LAWS[equation].speed(w, own)) : w;
  const [left, right] = [sliding(riemann?.states[0], 0.2), sliding(riemann?.states.at(-1), -0.15)];
  const { stripes, frame } = slanted(degrees, 1);
  // No centre of a cell lies on a jump.
  const { exact, meeting } = riemannStripes(
    law,
    parameters,
    { ...stripes, origin: stripes.origin + 0.0013 },
    left,
    right,
  );
  const fieldAt = (t: number): Field => alongFronts(stripes, exact(t));
  return {
    ...{ ...frame, id, parameters, equation: law.name, roughness: 'jump' },
    // The jumps of advection never meet.
    time: Number.isFinite(meeting) ? 0.9 * meeting : 0.23,
    initial: fieldAt(0),
    exact: fieldAt,
  };
}

const BASIN: Box = [-0.7, 0.6, 0.4, 1.1];

/** A state as a function of the shares of the basin's two sides. */
const inBasin = (state: (a: number, b: number) => State): PlaneProblem['initial'] =>
  smoothField((x, y) =>
    state((x - BASIN[0]) / (BASIN[1] - BASIN[0]), (y - BASIN[2]) / (BASIN[3] - BASIN[2])),
  );

/** Symmetric about each of four walls, along which it flows. */
export function sloshing(equation: PlaneEquation): PlaneProblem {
  const { defaults: parameters, toConserved } = PLANE_LAWS[equation];
  const initial = inBasin((a, b) => {
    const [cx, cy, sx, sy] = [Math.cos, Math.sin].flatMap((f) => [f(Math.PI * a), f(Math.PI * b)]);
    const [mass, pressure] = [1 + 0.1 * cx * cy + 0.05 * cx, 1 + 0.1 * cy - 0.07 * cx * cy];
    return toConserved([mass, sx * (0.2 + 0.1 * cy), sy * (0.1 * cx - 0.25), pressure], parameters);
  });
  const time = equation === 'euler' ? 0.17 : 0.061;
  return { id: 'sloshing', equation, parameters, initial, time, domain: BASIN, boundary: ['wall', 'wall'] };
}

/** The same beside its mirror image, and so periodic along x. */
export function channel(equation: PlaneEquation): PlaneProblem {
  const [west, east, south, north] = BASIN;
  return {
    ...sloshing(equation),
    domain: [west, 2 * east - west, south, north],
    boundary: ['periodic', 'wall'],
  };
}

export const SURFACE = 1;

const hill = (a: number, b: number): number =>
  Math.sin(Math.PI * a) ** 4 * Math.sin(Math.PI * b) ** 2 * (1 + 0.2 * Math.sin(2 * Math.PI * (a + 2 * b)));

/** Each is 0 at the sides, and has no symmetry. */
const BEDS = {
  smooth: (a: number, b: number): number => 0.6 * hill(a, b),
  stepped: (a: number, b: number): number =>
    (Math.hypot(a - 0.41, b - 0.57) < 0.27 ? 0.45 : 0) -
    (Math.abs(a - 0.63) < 0.21 && Math.abs(b - 0.36) < 0.19 ? 0.3 : 0),
  emerged: (a: number, b: number): number => 1.9 * hill(a, b),
};

export type BedName = keyof typeof BEDS;

export function lakeOver(name: BedName, side: Side): PlaneProblem {
  return {
    ...{ id: `lake-${name}`, equation: 'shallow-water', domain: BASIN, time: 0.13, boundary: [side, side] },
    parameters: PLANE_LAWS['shallow-water'].defaults,
    bed: inBasin((a, b) => [BEDS[name](a, b)]),
    initial: inBasin((a, b) => [Math.max(0, SURFACE - BEDS[name](a, b)), 0, 0]),
  };
}
