// A box of gas, set up from settings in SI units, and what can be read from it.
import type { Box, CartesianMesh } from '../../../harness/plane/mesh.ts';
import type { Fields } from '../../../harness/solver.ts';
import { cartesianGrid } from '../../../src/grids/cartesian.ts';
import { setTemperature, temperatureAt } from '../../../src/schemes/large-particles/cells.ts';
import { type Coupling, Enclosure, type Sides } from '../../../src/schemes/large-particles/enclosure.ts';
import type { MassFlux } from '../../../src/schemes/large-particles/transport.ts';
import { stepThrough } from '../../../src/time/march.ts';

type Pair = readonly [number, number];

/** The unit of speed at 1e5 Pa and 1 kg/m³. A dimensionless step τ lasts τ/SPEED seconds. */
export const SPEED = Math.sqrt(1e5);

export const AIR = {
  domain: [0, 2, 0, 2] as Box,
  time: 1,
  dt: 0.008 / SPEED,
  gamma: 1.4,
  gasConstant: 287.01,
  g: 9.81,
  viscosity: 1,
  artificial: 0,
  /** At the start, on the floor. */
  density: 1,
  temperature: 290,
};

const OPENINGS = {
  inlet: [0.2, 0.4] as Pair,
  outlet: [0.4, 0.6] as Pair,
  /** Upward, at the inlet and at the outlet. */
  speeds: [1, 1] as Pair,
  inflowTemperature: 300,
};

export const VENTED = { ...AIR, time: 0.316, g: 0, ...OPENINGS };
export const HEATED = { ...AIR, sides: [300, 280] as Pair };
/** Window glass of 4 mm in still air. */
export const GLAZED = {
  ...HEATED,
  thickness: 0.004,
  layers: 7,
  diffusivity: 3.4e-7,
  conductivity: 0.75,
  transfer: 10,
};

export type BoxSettings = typeof AIR | typeof VENTED | typeof HEATED | typeof GLAZED;

export interface Variant {
  readonly massFlux?: MassFlux;
  readonly coupling?: Coupling;
}

/** A face that an opening covers in part has that part of its speed, so that every grid passes the same volume. */
function opening({ box, shape, dx }: CartesianMesh, [from, to]: Pair, speed: number): Float64Array {
  return Float64Array.from({ length: shape[0] }, (_, i) => {
    const covered = (Math.min(to, box[0] + (i + 1) * dx) - Math.max(from, box[0] + i * dx)) / dx;
    return covered > 1e-9 ? speed * covered : 0;
  });
}

function sidesOf(settings: BoxSettings, coupling?: Coupling): Sides | undefined {
  if (!('sides' in settings)) return undefined;
  return { temperatures: settings.sides, glass: 'layers' in settings ? settings : undefined, coupling };
}

/** At rest at one temperature, in hydrostatic balance. */
export function boxAtRest(settings: BoxSettings, mesh: CartesianMesh, variant: Variant = {}): Enclosure {
  const { gamma, gasConstant, g, viscosity, artificial, density, temperature } = settings;
  const { inlet, outlet, speeds, inflowTemperature } =
    'inlet' in settings ? settings : { ...OPENINGS, speeds: [0, 0] };
  const gas = { gamma, gasConstant, gravity: g, viscosity, artificial };
  const box = new Enclosure({
    grid: cartesianGrid(mesh.shape, [mesh.dx, mesh.dy]),
    gas,
    massFlux: variant.massFlux ?? 'first-order',
    vents: {
      floor: opening(mesh, inlet, speeds[0]),
      ceiling: opening(mesh, outlet, speeds[1]),
      temperature: inflowTemperature,
    },
    sides: sidesOf(settings, variant.coupling),
  });
  for (const [n, y] of mesh.y.entries()) {
    box.cells.rho[box.place(n)] = density * Math.exp((-g * (y - mesh.box[2])) / (gasConstant * temperature));
    setTemperature(box.cells, box.place(n), gas, temperature);
  }
  for (const pane of box.panes) pane.s.fill(temperature);
  return box;
}

/** `after` is called at the end of each step, with the time at its start. */
export function advance(
  box: Enclosure,
  { time, dt, courant = 0.8 }: { time: number; dt: number; courant?: number },
  after?: (t: number, dt: number) => void,
): void {
  stepThrough(
    { time, dt, courant },
    {
      step(t, length): void {
        box.step(length);
        after?.(t, length);
      },
      unitStep: () => Math.min(...Object.values(box.limits())),
      carried: [box.state],
    },
  );
}

/** With glass, each cell also has the temperatures of the two inner faces at its height. */
export function fieldsOfBox(box: Enclosure): Fields {
  const { cells, panes, setup } = box;
  const { nx, rho, u, v, E } = cells;
  const each = (value: (at: number, n: number) => number): Float64Array =>
    Float64Array.from({ length: setup.grid.cells }, (_, n) => value(box.place(n), n));
  const faces = panes.map(({ s, width }, side) => [
    ['glass_west', 'glass_east'][side],
    each((_, n) => s[Math.floor(n / nx) * width]),
  ]);
  return {
    density: each((at) => rho[at]),
    momentum_x: each((at) => rho[at] * u[at]),
    momentum_y: each((at) => rho[at] * v[at]),
    energy: each((at) => rho[at] * E[at]),
    velocity_x: each((at) => u[at]),
    velocity_y: each((at) => v[at]),
    pressure: each((at) => rho[at] * setup.gas.gasConstant * temperatureAt(cells, at, setup.gas)),
    temperature: each((at) => temperatureAt(cells, at, setup.gas)),
    ...Object.fromEntries(faces),
  };
}
