// Scalar laws: Riemann problems for any flux, and Burgers' equation with and without viscosity.
import { type Domain, solved } from '../../harness/problem.ts';
import { breakingSine, coleHopf, sineShocks, viscousShock } from '../../references/exact/burgers.ts';
import { scalarRiemann } from '../../references/exact/riemann/scalar.ts';
import { riemannEvolution } from '../../references/exact/riemann/waves.ts';
import { fluxFunction } from '../../references/flux-function.ts';
import { InputError } from '../../references/input-error.ts';
import { lawOf } from '../../references/laws.ts';
import { type Evolution, profileOf } from '../../references/profile.ts';
import { type Basics, type Family, family, fundamental } from './family.ts';

interface Jump extends Basics {
  readonly left: number;
  readonly right: number;
  readonly jump: number;
}

const UNIT: Domain = [0, 1];

function above(bound: number, name: string, value: number): number {
  if (value > bound) return value;
  throw new InputError(`${name} must be above ${bound}; it is ${value}.`);
}

/** On another domain the jump keeps its relative place, unless it is set too. */
function placeOf(own: Jump, [a, b]: Domain, given: unknown): number {
  const [from, to] = own.domain;
  return typeof given === 'number' ? given : a + ((b - a) * (own.jump - from)) / (to - from);
}

function riemann<Own extends Jump>(
  id: string,
  title: string,
  own: Own,
  fluxOf: (settings: Own) => string,
): Family {
  return family(id, title, 'scalar', own, (frame, settings, given) => {
    const flux = fluxOf(settings);
    const jump = placeOf(own, frame.domain, given.jump);
    const solution = scalarRiemann(fluxFunction(flux), settings.left, settings.right);
    const fronts = [...new Set(solution.waves.flatMap(({ from, to }) => [from, to]))];
    return solved({
      ...{ ...frame, flux, boundary: 'outflow' },
      exact: riemannEvolution(lawOf({ ...frame, flux }), frame.parameters, solution, jump),
      breaks: (t) => fronts.map((speed) => jump + speed * t),
      riemann: { ...solution, jump },
    });
  });
}

const oilFlux = ({ ratio }: { readonly ratio: number }): string =>
  `u^2/(u^2 + ${above(0, 'ratio', ratio)}*(1 - u)^2)`;

/** Water in the second quarter of the domain. Its two ends are Riemann problems, until the rear shock reaches the middle. */
const slug = family(
  'buckley-leverett-slug',
  'A slug of water in oil; exact until its two waves meet',
  'scalar',
  { domain: [-1, 1] as Domain, time: 0.4, ratio: 0.25 },
  (frame, settings) => {
    const flux = oilFlux(settings);
    const [a, b] = frame.domain;
    const [rear, front] = [a + (b - a) / 4, (a + b) / 2];
    const [up, down] = [scalarRiemann(fluxFunction(flux), 0, 1), scalarRiemann(fluxFunction(flux), 1, 0)];
    const law = lawOf({ ...frame, flux });
    const west = riemannEvolution(law, frame.parameters, up, rear);
    const east = riemannEvolution(law, frame.parameters, down, front);
    const edges = ({ waves }: typeof up, jump: number, t: number): number[] =>
      [...new Set(waves.flatMap(({ from, to }) => [from, to]))].map((speed) => jump + speed * t);
    // Each is 1 wherever the other is not.
    const exact: Evolution = (t) => {
      const [left, right] = [west(t), east(t)];
      return {
        at: (x) => (x < front ? left : right).at(x),
        average: (from, to) => [left.average(from, to)[0] + right.average(from, to)[0] - 1],
      };
    };
    const problem = { ...frame, flux, boundary: 'outflow', initial: exact(0) } as const;
    if (Math.max(...edges(up, rear, frame.time)) > front) return problem;
    return { ...problem, exact, breaks: (t) => [...edges(up, rear, t), ...edges(down, front, t)] };
  },
);

const SINE = { domain: UNIT, time: 0.43, mean: 0.3, amplitude: 1 };

const breaking = family(
  'burgers-breaking',
  'A sine wave, before or after its shock forms',
  'burgers',
  SINE,
  (frame, { mean, amplitude }) => {
    const wave = { mean, amplitude, k: fundamental(frame.domain) };
    const breaks = (t: number): number[] => sineShocks(wave, frame.domain[0], t);
    return solved({
      ...{ ...frame, boundary: 'periodic', breaks },
      exact: (t) => profileOf((x) => [breakingSine(wave, x, t)], breaks(t)),
    });
  },
);

/** The work for one value of the Cole-Hopf integral grows as the root of the Reynolds number. */
const MOST_REYNOLDS = 1e8;

const viscousSine = family(
  'cole-hopf',
  'A sine wave with viscosity',
  'burgers',
  { ...SINE, time: 0.23, viscosity: 0.02 },
  (frame, { mean, amplitude, viscosity }) => {
    const wave = { mean, amplitude, k: fundamental(frame.domain) };
    if (Math.abs(amplitude) / (wave.k * above(0, 'viscosity', viscosity)) > MOST_REYNOLDS)
      throw new InputError(
        `A viscosity of ${viscosity} is too small to integrate. Use burgers-breaking, which has none.`,
      );
    return solved({
      ...{ ...frame, boundary: 'periodic', terms: { viscosity } },
      exact: (t) => profileOf((x) => [coleHopf(wave, viscosity, x, t)]),
    });
  },
);

const FRONT = { domain: UNIT, time: 0.37, left: 1, right: -0.2, jump: 0.4, viscosity: 0.02 };

const travelling = family(
  'viscous-shock',
  'The travelling wave with viscosity',
  'burgers',
  FRONT,
  (frame, { left, right, viscosity }, given) => {
    above(0, 'viscosity', viscosity);
    if (left <= right)
      throw new InputError(`Only a shock travels unchanged. Set left above right, which is ${right}.`);
    const centre = placeOf(FRONT, frame.domain, given.jump);
    return solved({
      ...{ ...frame, boundary: 'prescribed', terms: { viscosity } },
      exact: (t) => profileOf((x) => [viscousShock(left, right, viscosity, x - centre, t)]),
    });
  },
);

export const SCALAR_PROBLEMS: readonly Family[] = [
  // Buckley and Leverett 1942. `ratio` is the viscosity of water over that of oil.
  riemann(
    'buckley-leverett',
    'Water drives out oil: a shock with a fan attached',
    { domain: UNIT, time: 0.43, left: 1, right: 0, jump: 0.2, ratio: 0.5 },
    oilFlux,
  ),
  slug,
  // Lighthill and Whitham 1955; Richards 1956. Cars drive at `limit` on an empty road, and stand at the density `jam`.
  riemann(
    'traffic',
    'A light turns green: a concave flux',
    { domain: UNIT, time: 0.37, left: 1, right: 0, jump: 0.5, limit: 1, jam: 1 },
    ({ limit, jam }) => `${limit}*u*(1 - u/${above(0, 'jam', jam)})`,
  ),
  riemann(
    'cubic',
    'The flux u^3, across its inflection',
    { domain: UNIT, time: 0.21, left: 1, right: -1, jump: 0.2 },
    () => 'u^3',
  ),
  // The default is the example of Harten, Engquist, Osher and Chakravarthy 1987: a sonic fan between two shocks.
  riemann(
    'scalar-riemann',
    'Any flux, convex or not',
    { domain: [-1, 1] as Domain, time: 1.2, left: 2, right: -2, jump: 0, flux: '(u^2-1)*(u^2-4)/4' },
    ({ flux }) => flux,
  ),
  breaking,
  viscousSine,
  travelling,
];
