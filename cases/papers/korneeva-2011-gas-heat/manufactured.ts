// The order of gas and glass together, on a manufactured solution.
import type { Measured } from '../../../harness/measure.ts';
import { fieldsOf } from '../../../harness/mesh.ts';
import { cartesianMesh, planeNorms } from '../../../harness/plane/mesh.ts';
import type { Finding } from '../../../harness/result.ts';
import { refineWith } from '../../../harness/studies/refine.ts';
import { gasInBox, paneOfBox } from '../../../references/manufactured/glazed-box.ts';
import type { Cells } from '../../../src/schemes/large-particles/cells.ts';
import { advance, boxAtRest, fieldsOfBox, GLAZED, type Variant } from '../../models/gas-box/box.ts';
import { type Claim, criterion, reproduced } from '../paper.ts';

/** Every term is of like size, and no parameter is 1. */
const GAS = { gamma: 1.5, gasConstant: 0.8, g: 0.7, viscosity: 0.02 };
const GLASS = { thickness: 0.6, diffusivity: 0.03, conductivity: 0.05, transfer: 0.2 };
const SIDES = [1.5, 0.6] as const;
const CONSERVED = ['density', 'momentum_x', 'momentum_y', 'energy'];
const PANES = ['west_pane', 'east_pane'];
const TIME = 0.3;

/** Adds `weight` times `q` to the conserved variables of a cell. */
function add({ rho, u, v, E }: Cells, n: number, weight: number, q: readonly number[]): void {
  const old = rho[n];
  rho[n] += weight * q[0];
  u[n] = (old * u[n] + weight * q[1]) / rho[n];
  v[n] = (old * v[n] + weight * q[2]) / rho[n];
  E[n] = (old * E[n] + weight * q[3]) / rho[n];
}

/** The gas does not conduct, so the heat from the glass is a source on the wall itself, and so is its forcing. */
function measure(nx: number, variant: Variant, artificial = 0): Measured {
  const ny = (3 * nx) / 4;
  const settings = { ...GLAZED, ...GAS, ...GLASS, sides: SIDES, layers: nx / 2 - 1, artificial };
  const mesh = cartesianMesh([0, 1, 0, 1], [nx, ny]);
  const box = boxAtRest(settings, mesh, variant);
  const { thickness: d, diffusivity: k, conductivity: K, transfer: h } = GLASS;
  const gas = gasInBox(GAS);
  const glass = ([0, 1] as const).map((wall) => paneOfBox(wall, { d, k, K, h, outside: SIDES[wall] }));
  const { width, dx } = box.panes[0];
  const nodes = cartesianMesh([-dx / 2, d + dx / 2, 0, 1], [width, ny]);
  const exactGlass = (side: number, t: number): Float64Array =>
    nodes.x.map((x, n) => glass[side].exact([x, nodes.y[n], t])[0]);

  box.cells.rho.fill(0);
  for (const [n, x] of mesh.x.entries()) add(box.cells, box.place(n), 1, gas.exact([x, mesh.y[n], 0]));
  for (const [side, { s }] of box.panes.entries()) s.set(exactGlass(side, 0));
  const step = 0.05 / nx;
  advance(box, { time: TIME, dt: step }, (t, dt) => {
    for (let n = 0; n < nx * ny; n++)
      add(box.cells, box.place(n), dt, gas.forcing([mesh.x[n], mesh.y[n], t]));
    for (const [side, { s }] of box.panes.entries()) {
      for (let n = 0; n < s.length; n++) s[n] += dt * glass[side].forcing([nodes.x[n], nodes.y[n], t])[0];
      for (let n = side * (nx - 1); n < nx * ny; n += nx)
        add(box.cells, box.place(n), -dt / mesh.dx, [0, 0, 0, glass[side].exact([0, mesh.y[n], t])[1]]);
    }
  });

  const computed = {
    ...fieldsOfBox(box),
    ...Object.fromEntries(PANES.map((name, side) => [name, box.panes[side].s])),
  };
  const reference = {
    ...fieldsOf(CONSERVED, nx * ny, (n) => gas.exact([mesh.x[n], mesh.y[n], TIME])),
    ...Object.fromEntries(PANES.map((name, side) => [name, exactGlass(side, TIME)])),
  };
  const errors = Object.fromEntries(
    Object.keys(reference).map((name) => [
      name,
      planeNorms(computed[name], reference[name], PANES.includes(name) ? nodes : mesh),
    ]),
  );
  return { level: { cells: nx * ny, h: mesh.dx, shape: mesh.shape, dt: step, errors }, computed, reference };
}

function order(variant: Variant, artificial = 0, most = 128): Promise<Finding> {
  const ladder = { first: 16, enough: 64, most };
  return refineWith({ draw: () => ({}) }, ladder, [...CONSERVED, ...PANES], 1, async (nx) =>
    measure(nx, variant, artificial),
  );
}

export const MANUFACTURED_CLAIMS: readonly Claim[] = [
  reproduced('manufactured/first-order-flux', () => order({})),
  reproduced('manufactured/second-order-flux-viscous-pressure', () =>
    order({ massFlux: 'second-order' }, 0.2),
  ),
  reproduced('manufactured/control', async () => {
    const { verdict, message } = await order({ coupling: 'overwrite' }, 0, 64);
    return {
      message: 'The manufactured solution catches a wrong coupling.',
      criteria: [
        criterion('study of the listed coupling', verdict === 'fail', `ends: ${message.replace(/\.$/, '')}`),
      ],
    };
  }),
];
