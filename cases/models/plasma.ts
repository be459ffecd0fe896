// A plasma of electrons and ions on a line, from a hump or from a jump.
import { type Mesh, sampleFields, uniformMesh } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import type { Fields } from '../../harness/solver.ts';
import { HUMP_REACH, linearHump } from '../../references/exact/plasma.ts';
import { InputError } from '../../references/input-error.ts';
import { type Profile, profileOf } from '../../references/profile.ts';
import { lopsidedCweno3, minmodCweno3 } from '../../src/reconstruction/limited-cweno3.ts';
import { cweno3 } from '../../src/reconstruction/weno3.ts';
import {
  eulerPoisson,
  fullyDiscrete,
  type PlasmaSetup,
  semiDiscrete,
} from '../../src/schemes/central/euler-poisson.ts';
import { potential } from '../../src/sources/electrostatic.ts';
import type { Work } from '../../src/time/march.ts';
import { type Basics, requirePositive } from '../problems/family.ts';
import { type Definition, type Model, model } from './model.ts';

export type Setup = Basics & Readonly<Record<'massRatio' | 'temperatureRatio' | 'dt' | 'sweeps', number>>;

const COMMON = { massRatio: 50, temperatureRatio: 0.01, dt: 0.01, sweeps: 6 };
export const SOLITON = { ...COMMON, time: 200, domain: [0, 256] as Domain, amplitude: 0.1, centre: 128 };
export const LINEAR = { ...SOLITON, time: 20, amplitude: 1e-4 };
/** `left` and `right` are n and v of both species. */
export const SHOCK = {
  ...COMMON,
  dt: 0.001,
  time: 10,
  domain: [0, 100] as Domain,
  jump: 50,
  left: [2.5, 0.4],
  right: [1, 0.4],
};

export const CONSERVED = ['n_e', 'n_i', 'j_e', 'j_i'];
export const VARIABLES = [...CONSERVED, 'v_e', 'v_i', 'phi'];

export interface Data extends Pick<PlasmaSetup, 'boundary' | 'forcing'> {
  readonly initial: Profile;
}

export function humpData({ amplitude, centre }: typeof SOLITON): Data {
  const initial = profileOf((x) => {
    const n = 1 + amplitude * Math.exp(-((x - centre) ** 2) / 2);
    return [n, n, 0, 0];
  });
  return { boundary: 'wall', initial };
}

export function jumpData({ jump, left, right }: typeof SHOCK): Data {
  const initial = profileOf(
    (x) => {
      const [n, v] = x < jump ? left : right;
      return [n, n, n * v, n * v];
    },
    [jump],
  );
  return { boundary: 'outflow', initial };
}

const SCHEMES = {
  sd3: { description: 'Kurganov-Levy: CWENO3, Rusanov and SSPRK3', of: () => semiDiscrete(cweno3) },
  'sd3-limited': { description: 'sd3 with a minmod slope', of: () => semiDiscrete(minmodCweno3) },
  'sd3-limited-as-printed': {
    description: 'sd3 with the first-order slope (11)',
    of: () => semiDiscrete(lopsidedCweno3),
  },
  nnt: {
    description: 'implicit non-staggered Nessyahu-Tadmor',
    of: ({ sweeps }: Setup) => fullyDiscrete(sweeps),
  },
};
export type Name = keyof typeof SCHEMES;
export const NAMES = Object.keys(SCHEMES) as Name[];

/** The setting `dt` gives way to this, so that a finer grid does not blow up. */
const MOST_COURANT = 0.8;

export interface Run {
  readonly mesh: Mesh;
  /** Goes on for this much longer. */
  advance(time: number, courant?: number): Work;
  fields(): Fields;
}

export function start(name: Name, setup: Setup, cells: number, { initial, ...data }: Data): Run {
  const mesh = uniformMesh(setup.domain, cells);
  const state = new Float64Array(CONSERVED.length * cells);
  for (const [k, column] of Object.values(sampleFields(initial, CONSERVED, mesh, 'averages')).entries())
    state.set(column, k * cells);
  const { massRatio, temperatureRatio } = setup;
  const plasma = { massRatio, temperatureRatio, ...data, cells, h: mesh.h };
  const dt = Math.min(setup.dt, MOST_COURANT * eulerPoisson(plasma).unitStep(state));
  const scheme = SCHEMES[name].of(setup);
  return {
    mesh,
    advance: (time, courant = 0) => scheme(plasma, state, { time, dt: courant ? 0 : dt, courant }),
    fields(): Fields {
      const [n_e, n_i, j_e, j_i] = CONSERVED.map((_, k) => state.slice(k * cells, (k + 1) * cells));
      const [v_e, v_i] = [j_e.map((j, i) => j / n_e[i]), j_i.map((j, i) => j / n_i[i])];
      return { n_e, n_i, j_e, j_i, v_e, v_i, phi: potential(n_e, n_i, mesh.h) };
    },
  };
}

function plasmaModel<Own extends Setup>(
  { title, check, ...rest }: Omit<Definition<Own>, 'variables' | 'methods'>,
  data: (setup: Own) => Data,
): Model {
  return model<Own>({
    ...rest,
    title: `Two-fluid Euler-Poisson plasma, φ_xx = n_e - n_i, ${title}`,
    variables: VARIABLES,
    check(setup): void {
      const { massRatio, temperatureRatio, dt, sweeps } = setup;
      requirePositive({ massRatio, dt });
      if (temperatureRatio < 0)
        throw new InputError(`temperatureRatio must be at least 0; it is ${temperatureRatio}.`);
      if (!Number.isInteger(sweeps) || sweeps < 1)
        throw new InputError(`sweeps must be a whole number above 0; it is ${sweeps}.`);
      check?.(setup);
    },
    methods: NAMES.map((id) => ({
      id,
      description: SCHEMES[id].description,
      values: 'averages',
      solve(setup: Own, mesh: Mesh, courant?: number) {
        const run = start(id, setup, mesh.x.length, data(setup));
        run.advance(setup.time, courant);
        return run.fields();
      },
    })),
  });
}

function checkHump({ amplitude }: typeof SOLITON): void {
  if (amplitude <= -1)
    throw new InputError(`amplitude must be above -1, for a positive density; it is ${amplitude}.`);
}

function linearSolution(setup: typeof SOLITON): Profile {
  const { amplitude, centre, domain, time } = setup;
  if (Math.abs(amplitude) > 1e-3)
    throw new InputError(
      `The linear solution needs an amplitude of at most 0.001 in size; it is ${amplitude}.`,
    );
  const clearance = Math.min(centre - domain[0], domain[1] - centre);
  const onWall = clearance === 0 && domain[1] - domain[0] >= HUMP_REACH;
  if (!onWall && clearance < HUMP_REACH)
    throw new InputError(
      `The linear solution needs each wall at the centre, or ${HUMP_REACH} or more outside it. Move centre or domain.`,
    );
  return linearHump(setup, time);
}

export const PLASMA_MODELS: readonly Model[] = [
  plasmaModel(
    { id: 'plasma-soliton', title: 'from a hump between walls', defaults: SOLITON, check: checkHump },
    humpData,
  ),
  plasmaModel(
    {
      id: 'plasma-linear',
      title: 'from a small hump; exact to first order in its amplitude',
      defaults: LINEAR,
      check: checkHump,
      exact: linearSolution,
    },
    humpData,
  ),
  plasmaModel(
    {
      id: 'plasma-shock',
      title: 'from a jump',
      defaults: SHOCK,
      check: ({ left, right }) =>
        requirePositive({ 'The density in left': left[0], 'The density in right': right[0] }),
    },
    jumpData,
  ),
];
