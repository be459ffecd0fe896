// Sedov's explosion and Noh's implosion, in each symmetry.
//
// `time` is the age of the flow at the end, whatever `start` is. A run begins at the age `start`, from the exact
// solution, and so lasts time - start. By default it begins at 0, where Sedov's energy is all in the cell at the origin.
import { type Domain, type End, type Problem, solved } from '../../harness/problem.ts';
import { noh } from '../../references/exact/gas/noh.ts';
import { type RadialFlow, sedov, unitArea } from '../../references/exact/gas/sedov.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS, mirrorState, type State } from '../../references/laws.ts';
import { type Profile, profileOf } from '../../references/profile.ts';
import type { Symmetry } from '../../references/terms.ts';
import { type Family, type Frame, family, requirePositive } from './family.ts';

interface Geometry {
  readonly dimension: number;
  readonly symmetry?: Symmetry;
  /** Of Sedov's explosion: it puts the shock near r = 0.5, 0.75 and 1 at t = 1 (Kamm and Timmes 2007). */
  readonly energy: number;
}

const GEOMETRIES: readonly Geometry[] = [
  { dimension: 1, energy: 0.0673185 },
  { dimension: 2, symmetry: 'cylindrical', energy: 0.311357 },
  { dimension: 3, symmetry: 'spherical', energy: 0.851072 },
];

function radialProblem(frame: Frame, { symmetry }: Geometry, flow: RadialFlow, start: number): Problem {
  const { domain, parameters, time } = frame;
  if (start < 0 || start > time)
    throw new InputError(`start must be from 0 to time, ${time}; it is ${start}.`);
  if (symmetry && domain[0] < 0)
    throw new InputError(`x is a radius here, so the domain must start at 0 or above; it is ${domain}.`);

  const primitive = (x: number, age: number): State =>
    x < 0 ? mirrorState(LAWS.euler, flow.at(-x, age)) : flow.at(x, age);
  const breaks = (t: number): number[] => {
    const radius = flow.shock(start + t);
    return domain[0] < 0 ? [-radius, 0, radius] : [radius];
  };
  const end = (x: number): End => {
    if (x === 0) return 'wall';
    const [before, after] = [primitive(x, start), primitive(x, time)];
    const undisturbed = Math.abs(x) > flow.shock(time) && before[0] === after[0];
    return undisturbed ? 'outflow' : 'prescribed';
  };
  return solved({
    ...frame,
    time: time - start,
    boundary: 'outflow',
    ends: { west: end(domain[0]), east: end(domain[1]) },
    terms: symmetry && { symmetry },
    breaks,
    exact: (t) => profileOf((x) => LAWS.euler.toConserved(primitive(x, start + t), parameters), breaks(t)),
  });
}

/** Spreads `energy` over the volume of the cell at the origin. Point values have nowhere to hold it. */
function withDeposit({ at, average }: Profile, { dimension }: Geometry, energy: number): Profile {
  return {
    at,
    average(a, b): State {
      const cold = average(a, b);
      // A face that is meant to be at the origin may miss it by rounding.
      const slack = 1e-9 * (b - a);
      if (a > slack || b < -slack) return cold;
      // A planar cell may reach to both sides, and each half space has the energy.
      const reaches = [-a, b].filter((r) => r > slack);
      const volume = reaches.reduce((sum, r) => sum + (unitArea(dimension) * r ** dimension) / dimension, 0);
      return cold.with(2, (reaches.length * energy) / volume);
    },
  };
}

function explosion(geometry: Geometry): Family {
  const { dimension, symmetry = 'planar' } = geometry;
  const own = { domain: [0, 1.2] as Domain, time: 1, start: 0, density: 1, energy: geometry.energy };
  return family(`sedov-${symmetry}`, `Sedov's ${symmetry} explosion`, 'euler', own, (frame, settings) => {
    const { start, density, energy } = settings;
    requirePositive({ density, energy });
    const flow = sedov({ dimension, gamma: frame.parameters.gamma, density, energy });
    const problem = radialProblem(frame, geometry, flow, start);
    if (start > 0) return problem;
    const initial = withDeposit(problem.initial, geometry, energy);
    return { ...problem, initial, exact: (t) => (t > 0 && problem.exact ? problem.exact(t) : initial) };
  });
}

function implosion(geometry: Geometry): Family {
  const { dimension, symmetry = 'planar' } = geometry;
  const own = { domain: [0, 1] as Domain, time: 0.6, start: 0, gamma: 5 / 3, density: 1, inflow: 1 };
  return family(`noh-${symmetry}`, `Noh's ${symmetry} implosion`, 'euler', own, (frame, settings) => {
    const { start, gamma, density, inflow } = settings;
    requirePositive({ density, inflow });
    return radialProblem(frame, geometry, noh({ dimension, gamma, density, speed: inflow }), start);
  });
}

export const RADIAL_PROBLEMS: readonly Family[] = [
  ...GEOMETRIES.map(explosion),
  ...GEOMETRIES.map(implosion),
];
