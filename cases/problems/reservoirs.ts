// Two problems of Mungkasi and Roberts (2015), in metres. On another domain they keep their proportions.
import { type Domain, solved } from '../../harness/problem.ts';
import { solveRiemann } from '../../references/exact/riemann/solvers.ts';
import { riemannBreaks, riemannEvolution } from '../../references/exact/riemann/waves.ts';
import { InputError } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { type Evolution, profileOf } from '../../references/profile.ts';
import { type Family, family } from './family.ts';

const domain: Domain = [0, 2000];

/** The paper only draws its island. This one has cliffs, a smooth shoal and a sunken step. */
function islandBed(x: number): number {
  const d = Math.abs(x - 1000);
  if (d < 100) return 6;
  if (d < 500) return 4 * Math.cos((Math.PI * d) / 1000) ** 2;
  return 200 < x && x < 400 ? 1 : 0;
}

const island = family(
  'lake-cliffs',
  'A lake at rest round an island with cliffs',
  'shallow-water',
  { domain, time: 2 },
  (frame) => {
    const [a, b] = frame.domain;
    const z = (x: number): number => islandBed((x - a) * (2000 / (b - a)));
    const breaks = [200, 400, 500, 900, 1100, 1500].map((x) => a + x * ((b - a) / 2000));
    const water = profileOf((x) => [Math.max(0, 4.5 - z(x)), 0], breaks);
    const bed = profileOf((x) => [z(x)], breaks);
    return solved({
      ...frame,
      boundary: 'wall',
      bed,
      exact: () => water,
      steady: true,
      breaks: () => breaks,
    });
  },
);

const doubleDamBreak = family(
  'double-dam-break',
  'A reservoir that breaks onto a dry bed and a wet one',
  'shallow-water',
  { domain, time: 20 },
  (frame) => {
    const { parameters } = frame;
    const [a, b] = frame.domain;
    const [quarter, middle] = [(b - a) / 4, (a + b) / 2];
    // The dry front is the fastest wave, and reaches its wall before any two waves meet.
    const arrival = quarter / (2 * Math.sqrt(parameters.gravity * 10));
    if (frame.time > arrival) {
      throw new InputError(
        `The solution holds until the front meets the wall, at t = ${arrival.toPrecision(4)}. Set an earlier time.`,
      );
    }
    const dams = [
      { x: a + quarter, waves: solveRiemann('shallow-water', [0, 0], [10, 0], parameters) },
      { x: b - quarter, waves: solveRiemann('shallow-water', [10, 0], [5, 0], parameters) },
    ];
    const evolutions = dams.map(({ x, waves }) =>
      riemannEvolution(LAWS['shallow-water'], parameters, waves, x),
    );
    const breaks = (t: number): number[] => dams.flatMap(({ x, waves }) => riemannBreaks(waves, x, t));
    const exact: Evolution = (t) => {
      const [west, east] = evolutions.map((evolution) => evolution(t));
      const average = (from: number, to: number): readonly number[] => {
        if (to <= middle || from >= middle) return (to <= middle ? west : east).average(from, to);
        const share = (middle - from) / (to - from);
        const rest = east.average(middle, to);
        return west.average(from, middle).map((q, k) => share * q + (1 - share) * rest[k]);
      };
      return { at: (x) => (x < middle ? west : east).at(x), average };
    };
    return solved({ ...frame, boundary: 'wall', exact, breaks });
  },
);

export const RESERVOIRS: readonly Family[] = [island, doubleDamBreak];
