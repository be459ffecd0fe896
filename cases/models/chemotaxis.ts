// Cells that gather into vessels by chemotaxis: two bumps on a line, and networks from seeded cells.
import type { Fields } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import type { Chemotaxis } from '../../src/equations/chemotaxis.ts';
import { fieldsIn } from '../../src/grids/cartesian.ts';
import { uniformNumbers } from '../../src/numerics/random.ts';
import { LIMITERS } from '../../src/schemes/chemotaxis/passes.ts';
import { chemotaxisScheme, type Options } from '../../src/schemes/chemotaxis/scheme.ts';
import { stepThrough } from '../../src/time/march.ts';
import { requirePositive } from '../problems/family.ts';
import { type BoxMesh, boxMesh, boxModel } from './box.ts';
import type { Model } from './model.ts';

export const TWO_BUMPS = {
  domain: [0, 1] as readonly number[],
  time: 20,
  ...{ mu: 0.02, alpha: 1, beta: 0.5, diffusion: 0.04, tau: 1 },
  ...{ packing: 1, stiffness: 1e-3, power: 3 },
  switches: [0, 0, 0] as readonly number[],
  threshold: 1,
  /** Of a cell, which is a Gaussian of height 1. */
  width: 0.03,
  background: 1e-6,
  floor: 1e-9,
  limiter: 'vanleer',
  leastSpeed: 1,
  dt: 0,
};

export type ChemotaxisSettings = typeof TWO_BUMPS;

const RADIUS = 0.015;

/**
 * In mm and s. n is the number of cells in a volume, over its value at the centre of one cell.
 * They pack at n₀ = 1, and so gather into knots.
 */
export const KNOTS = {
  ...TWO_BUMPS,
  domain: [0, 1, 0, 1, 0, 1] as readonly number[],
  time: 60,
  // μ = 1e-11 acts on the attractant of the unscaled density.
  ...{ mu: 1e-11 / (2 * Math.PI * RADIUS ** 2) ** 1.5, beta: 1e-3, diffusion: 1e-5, tau: 4000 },
  // φ is a squared speed, here of cell radii a second.
  stiffness: 1e-3 * RADIUS ** 2,
  threshold: 20,
  ...{ width: RADIUS, background: 0, floor: 1e-3, leastSpeed: 2e-3 },
  /** Cells in a unit of volume. */
  seeding: 2500,
  seed: 1,
};

/**
 * The paper gives n₀ twice: as 1 in the pressure, and as 0.35 for the level of its clusters. Cells that pack at the
 * second fill enough of the box to join into tubes.
 */
export const NETWORK = { ...KNOTS, packing: 0.35, stiffness: 1e-3, time: 120 };

export type NetworkSettings = typeof NETWORK;

export interface RunOptions extends Partial<Pick<Options, 'order' | 'acoustic' | 'threads' | 'forcing'>> {
  readonly courant?: number;
}

export interface ChemotaxisRun {
  /** `density`, `momentum` or `momentum_x` and so on, and `attractant`. */
  readonly fields: Fields;
  readonly steps: number;
}

export function variablesIn(dimensions: number): string[] {
  const momenta =
    dimensions === 1 ? ['momentum'] : [...'xyz'.slice(0, dimensions)].map((axis) => `momentum_${axis}`);
  return ['density', ...momenta, 'attractant'];
}

/** Variables that `initial` lacks start at 0. */
export function evolve(
  settings: ChemotaxisSettings,
  { shape, spacings }: BoxMesh,
  initial: Fields,
  { order = 1, courant = 0.5, ...options }: RunOptions = {},
): ChemotaxisRun {
  const { time, dt, floor, leastSpeed } = settings;
  const limiter = lookUp(
    'limiter',
    settings.limiter,
    Object.keys(LIMITERS) as (keyof typeof LIMITERS)[],
    String,
  );
  const scheme = chemotaxisScheme(
    { law: lawOf(settings), shape, spacings, limiter, floor },
    { ...options, order, leastSpeed },
  );
  try {
    const columns = fieldsIn(scheme.state, { cells: initial.density.length });
    const fields = Object.fromEntries(variablesIn(shape.length).map((name, k) => [name, columns[k]]));
    for (const name of Object.keys(initial)) fields[name].set(initial[name]);
    return { fields, steps: stepThrough({ time, dt, courant }, scheme) };
  } finally {
    scheme.close();
  }
}

/** Always in one order of keys, so that the passes see one kind of object. */
function lawOf(settings: Chemotaxis): Chemotaxis {
  const { mu, alpha, beta, diffusion, tau, packing, stiffness, power, switches, threshold } = settings;
  return { mu, alpha, beta, diffusion, tau, packing, stiffness, power, switches, threshold };
}

/** A Gaussian along one periodic axis, as offsets in a field and values. Its mass is exact on any grid. */
function bell({ domain, shape, spacings }: BoxMesh, j: number, centre: number, width: number): number[][] {
  if (j >= shape.length) return [[0, 1]];
  const [count, h] = [shape[j], spacings[j]];
  const stride = shape.slice(0, j).reduce((a, b) => a * b, 1);
  const middle = (centre - domain[2 * j]) / h - 0.5;
  const nearest = Math.round(middle) - middle;
  const reach = (8 * width) / h + 1;
  const values = new Map<number, number>();
  let mass = 0;
  for (let i = Math.ceil(middle - reach); i <= middle + reach; i++) {
    const value = Math.exp(-0.5 * ((i - middle) ** 2 - nearest ** 2) * (h / width) ** 2);
    const at = (((i % count) + count) % count) * stride;
    values.set(at, (values.get(at) ?? 0) + value);
    mass += h * value;
  }
  return [...values].map(([at, value]) => [at, (value * Math.sqrt(2 * Math.PI) * width) / mass]);
}

/** The density of cells at these centres. */
export function cellsAt(
  centres: readonly (readonly number[])[],
  { width, background }: ChemotaxisSettings,
  mesh: BoxMesh,
): Float64Array {
  const n = new Float64Array(mesh.shape.reduce((a, b) => a * b)).fill(background);
  for (const centre of centres) {
    const [xs, ys, zs] = [0, 1, 2].map((j) => bell(mesh, j, centre[j], width));
    for (const [k, z] of zs) for (const [j, y] of ys) for (const x of xs) n[x[0] + j + k] += x[1] * y * z;
  }
  return n;
}

const sidesOf = (domain: readonly number[]): number[] =>
  domain.flatMap((end, j) => (j % 2 ? [end - domain[j - 1]] : []));

const countOf = ({ domain, seeding }: NetworkSettings): number =>
  Math.round(sidesOf(domain).reduce((a, b) => a * b, seeding));

/** Uniform in the box, and the same on every grid. */
export function seededCentres(settings: NetworkSettings): number[][] {
  const { domain, seed } = settings;
  const uniform = uniformNumbers(seed);
  return Array.from({ length: countOf(settings) }, () =>
    sidesOf(domain).map((side, j) => domain[2 * j] + side * uniform()),
  );
}

/** Grows a network from seeded cells at rest, on `cells` cells along x. */
export function growNetwork(
  changes: Partial<NetworkSettings>,
  cells: number | readonly number[],
  options?: RunOptions,
): ChemotaxisRun & { readonly mesh: BoxMesh } {
  const settings = { ...NETWORK, ...changes };
  const mesh = boxMesh(settings.domain, cells);
  return {
    mesh,
    ...evolve(settings, mesh, { density: cellsAt(seededCentres(settings), settings, mesh) }, options),
  };
}

export function twoBumps(settings: ChemotaxisSettings, mesh: BoxMesh): Float64Array {
  const [a, b] = settings.domain;
  return cellsAt([[a + 0.4 * (b - a)], [a + 0.6 * (b - a)]], settings, mesh);
}

function check(settings: ChemotaxisSettings): void {
  const { tau, width, floor, leastSpeed, power, switches, domain } = settings;
  requirePositive({ tau, width, floor, leastSpeed });
  for (const key of ['alpha', 'beta', 'diffusion', 'packing', 'background', 'dt'] as const)
    if (settings[key] < 0) throw new InputError(`${key} must be at least 0; it is ${settings[key]}.`);
  if (power < 1) throw new InputError(`power must be at least 1; it is ${power}.`);
  if (width > Math.min(...sidesOf(domain)))
    throw new InputError(`width must be at most the side of the domain; it is ${width}.`);
  if (switches.some((on) => on !== 0 && on !== 1))
    throw new InputError(
      `switches takes 0 or 1 for each of mu, alpha and beta, as in switches=1,0,0, not ${switches}.`,
    );
}

const MOST_SEEDS = 1e6;

function checkNetwork(settings: NetworkSettings): void {
  const { seeding, seed } = settings;
  check(settings);
  requirePositive({ seeding });
  if (!Number.isInteger(seed)) throw new InputError(`seed must be a whole number; it is ${seed}.`);
  if (countOf(settings) > MOST_SEEDS)
    throw new InputError(
      `The domain would hold over ${MOST_SEEDS} seeded cells. Lower seeding, or shrink the domain.`,
    );
}

const METHODS = [
  { id: 'relaxed1', order: 1, description: 'the flux-limited relaxed scheme with implicit Euler diffusion' },
  {
    id: 'relaxed2',
    order: 2,
    description: 'limited slopes and two linearly implicit stages, of second order',
  },
] as const;

function chemotaxisModel<Own extends ChemotaxisSettings>(
  id: string,
  title: string,
  defaults: Own,
  check: (settings: Own) => void,
  densityOf: (settings: Own, mesh: BoxMesh) => Float64Array,
): Model {
  return boxModel<Own>({
    ...{ id, title, defaults, check, variables: variablesIn(defaults.domain.length / 2) },
    methods: METHODS.map(({ order, ...method }) => ({
      ...method,
      values: 'points',
      threaded: true,
      solve: (settings, mesh, courant, threads) =>
        evolve(settings, mesh, { density: densityOf(settings, mesh) }, { order, courant, threads }).fields,
    })),
  });
}

const seeded = (settings: NetworkSettings, mesh: BoxMesh): Float64Array =>
  cellsAt(seededCentres(settings), settings, mesh);

export const CHEMOTAXIS_MODELS: readonly Model[] = [
  chemotaxisModel('chemotaxis-bumps', 'Two cells that meet by chemotaxis', TWO_BUMPS, check, twoBumps),
  chemotaxisModel(
    'chemotaxis-network-2d',
    'Seeded cells that gather by chemotaxis in a periodic square',
    { ...KNOTS, domain: [0, 1, 0, 1], seeding: 200 },
    checkNetwork,
    seeded,
  ),
  chemotaxisModel(
    'chemotaxis-network-3d',
    'Seeded cells that form a network of vessels in a periodic cube',
    NETWORK,
    checkNetwork,
    seeded,
  ),
];
