// Mistakes that only two dimensions have.

import { planeSolver } from '../../../harness/plane/simulate.ts';
import type { PlaneRun, Solver } from '../../../harness/solver.ts';
import type { PlaneEquation } from '../../../references/plane/laws.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import type { Claims } from '../../verify/claims.ts';
import { wenoEdge } from '../schemes/non-oscillatory.ts';
import { hancock, LIE, midpointFluxes, swept } from '../schemes/plane.ts';
import { bedSlopes, planeScheme, type Slips } from '../schemes/plane-frame.ts';
import { type Fault, fault } from '../specimen.ts';

const second = (equation: PlaneEquation): Claims => ({ equation, dimensions: 2, order: 2 });
const unsplit = (slips?: Slips): Solver => planeScheme(hancock, slips);

/** The solver, given another run than the one that was asked for. */
function misreading(solver: Solver, change: (run: PlaneRun) => Partial<PlaneRun>): Solver {
  return { ...solver, solvePlane: (run) => planeSolver(solver)({ ...run, ...change(run) }) };
}

/** The solver, with this height of a cell. */
const withDy = (dy: (run: PlaneRun) => number): Solver =>
  misreading(unsplit(), (run) => ({ domain: [run.domain[0], run.domain[1], 0, run.shape[1] * dy(run)] }));

/** The pressure is found with the kinetic energy of one velocity only: `lost` names the other, by the flux's axis. */
function withoutKineticEnergy(lost: (axis: number) => number): Solver {
  return unsplit({
    flux:
      (right, { parameters: { gamma } }) =>
      (q, axis, f) => {
        const speed = right(q, axis, f);
        const excess = ((gamma - 1) * q[1 + lost(axis)] ** 2) / (2 * q[0]);
        f[1 + axis] += excess;
        f[3] += (excess * q[1 + axis]) / q[0];
        return speed;
      },
  });
}

const core = solverNamed('mc+hll+ssprk2');

/** The right solution, less the push of the bed along y: a forcing that cancels -g h ∂b/∂y for the initial depth. */
const slopeInXOnly = misreading(core, (run) => {
  const { bed, initial, parameters, x, source } = run;
  if (!bed || source) return {};
  const coefficients = new Float64Array(3 * x.length);
  for (const [n, [, slope]] of bedSlopes(run).entries())
    coefficients[3 * n + 2] = parameters.gravity * initial.depth[n] * slope;
  return { source: { terms: 1, coefficients } };
});

export const PLANE_FAULTS: readonly Fault[] = [
  fault(
    'dx-for-dy',
    'axes',
    'The fluxes along y are divided by dx.',
    second('advection'),
    withDy(({ domain, shape }) => (domain[1] - domain[0]) / shape[0]),
  ),
  fault(
    'nx-for-ny',
    'axes',
    'The height of a cell is that of the domain over nx.',
    second('burgers'),
    withDy(({ domain, shape }) => (domain[3] - domain[2]) / shape[0]),
  ),
  fault(
    'speed-y-ignored',
    'axes',
    'The speed along x is used along y too.',
    second('advection'),
    misreading(unsplit(), ({ parameters: { speed } }) => ({ parameters: { speed, speed_y: speed } })),
  ),
  fault(
    'swapped-velocities',
    'axes',
    'The flux along y has its two momenta in the order of that along x.',
    second('shallow-water'),
    unsplit({
      flux: (right) => (q, axis, f) => {
        const speed = right(q, axis, f);
        if (axis === 1) [f[1], f[2]] = [f[2], f[1]];
        return speed;
      },
    }),
  ),
  fault(
    'kinetic-energy-without-v',
    'axes',
    'The pressure is found without the kinetic energy of v.',
    second('euler'),
    withoutKineticEnergy(() => 1),
  ),
  fault(
    'kinetic-energy-of-the-line',
    'wrong-equation',
    'Each flux finds the pressure as on the line, without the velocity along the face.',
    second('euler'),
    withoutKineticEnergy((axis) => 1 - axis),
  ),
  fault(
    'corner-ghosts',
    'boundary',
    'The ghost cells in the corners are copied from the nearest cell.',
    second('burgers'),
    unsplit({ copiedCorners: true }),
  ),
  fault(
    'tangential-velocity-flipped',
    'boundary',
    'A wall reverses both momenta.',
    second('shallow-water'),
    unsplit({ stickyWalls: true }),
  ),
  fault(
    'lie-splitting',
    'time-order',
    'Every step sweeps x and then y.',
    second('euler'),
    planeScheme(swept(LIE)),
  ),
  fault(
    'no-face-quadrature',
    'averages-for-points',
    'WENO5 on averages takes one flux a face, with no quadrature along it.',
    { ...second('burgers'), order: 5, timeOrder: 4 },
    planeScheme(midpointFluxes(wenoEdge({ z: true }))),
  ),
  fault(
    'bed-slope-in-x-only',
    'axes',
    'The bed pushes the water along x only.',
    second('shallow-water'),
    slopeInXOnly,
  ),
];
