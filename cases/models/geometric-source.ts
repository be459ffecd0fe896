// Sources z'(x) b(u) under the Upwind Interface Source method, on even and uneven grids.
import { type Mesh, sampleFields } from '../../harness/mesh.ts';
import type { Domain } from '../../harness/problem.ts';
import {
  amplifiedWave,
  chokingHeight,
  type Stream,
  steadyStream,
} from '../../references/exact/geometric-source.ts';
import { InputError } from '../../references/input-error.ts';
import { lobatto, type Profile, profileOf } from '../../references/profile.ts';
import { GHOSTS } from '../../src/grids/boundary.ts';
import { constant } from '../../src/reconstruction/constant.ts';
import { eno2 } from '../../src/reconstruction/eno2.ts';
import { vanLeer } from '../../src/reconstruction/limited.ts';
import { harmonicUno, uno } from '../../src/reconstruction/uno.ts';
import type { Form, Terrain } from '../../src/schemes/interface-source/geometry.ts';
import { saintVenantSystem } from '../../src/schemes/interface-source/saint-venant.ts';
import { transportSystem } from '../../src/schemes/interface-source/transport.ts';
import { march } from '../../src/time/march.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { System } from '../../src/time/system.ts';
import { ssprk2 } from '../../src/time/tableaux/explicit.ts';
import { type Basics, fundamental } from '../problems/family.ts';
import { COURANT } from '../solvers/core.ts';
import { type Model, model } from './model.ts';
import { checkUnevenness, unevenMesh } from './uneven-mesh.ts';

type Setup = Basics & Readonly<Record<'stretch' | 'jitter' | 'seed', number>>;
type ScalarSetup = Setup & { readonly sigma: number };
type StreamSetup = Setup & Stream & { readonly upwinded: number };

interface Scheme extends Form {
  readonly id: string;
  readonly description: string;
  /** Splits by the widths, whatever `sigma` is. */
  readonly weighted?: boolean;
}

const FORMS: readonly Scheme[] = [
  { id: 's1', description: 'from cell values', reconstruction: constant, bed: 'stepped' },
  ...[vanLeer, eno2, uno, harmonicUno].flatMap((reconstruction): Scheme[] => {
    const { name } = reconstruction;
    return [
      { id: `s2-${name}`, description: `${name} slopes of u and z`, reconstruction, bed: 'sloped' },
      { id: `s3-${name}`, description: `${name} slopes of u alone`, reconstruction, bed: 'stepped' },
    ];
  }),
  {
    id: 's2-uno-blind',
    description: 'uno slopes that ignore the widths',
    reconstruction: uno,
    bed: 'sloped',
    blind: true,
  },
];

const SCALAR_FORMS: readonly Scheme[] = [
  ...FORMS,
  {
    id: 's3-uno-weighted',
    description: 'uno slopes of u alone, split by the widths and not by sigma',
    reconstruction: uno,
    bed: 'stepped',
    weighted: true,
  },
];

/** The widths go on periodically past the ends, and z by its formula. */
function terrainOf(
  { widths: inner, faces }: ReturnType<typeof unevenMesh>,
  bed: (x: number) => number,
): Terrain {
  const cells = inner.length;
  const widths = Float64Array.from(
    { length: cells + 2 * GHOSTS },
    (_, i) => inner[(i + GHOSTS * (cells - 1)) % cells],
  );
  const z = widths.map((width, i) => {
    const laps = Math.floor((i - GHOSTS) / cells);
    const west = faces[i - GHOSTS - laps * cells] + laps * (faces[cells] - faces[0]);
    return lobatto((x) => [bed(x)], west, west + width)[0];
  });
  return { widths, z };
}

interface Problem<Own> {
  readonly id: string;
  readonly title: string;
  readonly variables: readonly string[];
  readonly defaults: Own;
  readonly schemes: readonly Scheme[];
  /** The rate does not depend on the state, so one step is exact in time. */
  readonly oneStep?: boolean;
  check(setup: Own): void;
  bed(setup: Own): (x: number) => number;
  at(setup: Own, t: number): Profile;
  system(setup: Own, terrain: Terrain, scheme: Scheme): System;
}

function modelOf<Own extends Setup>(problem: Problem<Own>): Model {
  const { id, title, variables, defaults, schemes, oneStep, check, bed, at, system } = problem;
  return model<Own>({
    ...{ id, title, variables, defaults },
    check(setup): void {
      checkUnevenness(setup);
      check(setup);
    },
    mesh: unevenMesh,
    exact: (setup) => at(setup, setup.time),
    methods: schemes.map((scheme) => ({
      id: scheme.id,
      description: `interface source, ${scheme.description}`,
      values: 'averages',
      solve(setup: Own, { x: { length: cells } }: Mesh, courant = COURANT) {
        const mesh = unevenMesh(setup, cells);
        const initial = sampleFields(at(setup, 0), variables, mesh, 'averages');
        const state = Float64Array.from(variables.flatMap((name) => [...initial[name]]));
        const schedule = { time: setup.time, dt: oneStep ? setup.time : 0, courant };
        march(system(setup, terrainOf(mesh, bed(setup)), scheme), rungeKutta(ssprk2), state, schedule);
        return Object.fromEntries(
          variables.map((name, k) => [name, state.slice(k * cells, (k + 1) * cells)]),
        );
      },
    })),
  });
}

const EVEN = { domain: [0, 1] as Domain, stretch: 0, jitter: 0, seed: 1 };

function checkSigma({ sigma }: ScalarSetup): void {
  if (sigma < 0 || sigma > 1) throw new InputError(`sigma must be from 0 to 1; it is ${sigma}.`);
}

const splitOf = ({ sigma }: ScalarSetup, { weighted }: Scheme) => (weighted ? 'widths' : sigma);

export const sourceAlone = modelOf<ScalarSetup>({
  id: 'source-alone',
  title: "A source with no transport, u_t = z'(x) with z = sin πx, from u = 0",
  variables: ['u'],
  defaults: { ...EVEN, time: 2, sigma: 0.5 },
  schemes: SCALAR_FORMS,
  oneStep: true,
  check: checkSigma,
  bed: () => (x) => Math.sin(Math.PI * x),
  at: (_, t) => profileOf((x) => [t * Math.PI * Math.cos(Math.PI * x)]),
  system: (setup, terrain, scheme) =>
    transportSystem({ speed: 0, b: () => 1 }, terrain, scheme, splitOf(setup, scheme)),
});

const CREST = 0.5;
const ripple =
  ({ domain }: Setup) =>
  (x: number): number =>
    CREST * Math.sin(fundamental(domain) * x);

export const sourceTransport = modelOf<ScalarSetup>({
  id: 'source-transport',
  title: "A periodic wave under u_t + u_x = z'(x) u",
  variables: ['u'],
  defaults: { ...EVEN, time: 0.5, sigma: 0.5 },
  schemes: SCALAR_FORMS,
  check: checkSigma,
  bed: ripple,
  at: (setup, t) => amplifiedWave((x) => 2 + Math.cos(fundamental(setup.domain) * x), ripple(setup), t),
  system: (setup, terrain, scheme) =>
    transportSystem({ speed: 1, b: (u) => u }, terrain, scheme, splitOf(setup, scheme)),
});

export const sourceStream = modelOf<StreamSetup>({
  id: 'source-stream',
  title: 'Steady shallow water over a periodic bed: a lake at rest, or a subcritical stream',
  variables: ['depth', 'discharge'],
  defaults: { ...EVEN, time: 0.1, gravity: 9.81, head: 2, discharge: 0, upwinded: 1 },
  schemes: FORMS,
  check(setup): void {
    if (setup.upwinded !== 0 && setup.upwinded !== 1)
      throw new InputError(`upwinded must be 0 or 1; it is ${setup.upwinded}.`);
    if (chokingHeight(setup) <= CREST)
      throw new InputError(
        'The water cannot pass the crest of the bed subcritically. Raise head, or lower discharge.',
      );
  },
  bed: ripple,
  at: (setup) => steadyStream(setup, ripple(setup)),
  system: ({ gravity, upwinded }, terrain, scheme) =>
    saintVenantSystem(gravity, terrain, scheme, upwinded === 1),
});
