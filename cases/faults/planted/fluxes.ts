// Mistakes in upwinding, in the form of the update, and near vacuum.
import type { Solver } from '../../../harness/solver.ts';
import { type Flux, newSide } from '../../../src/fluxes/flux.ts';
import { hll } from '../../../src/fluxes/hll.ts';
import { twoWaveFlux } from '../../../src/fluxes/two-wave.ts';
import { newLine } from '../../../src/grids/line.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { alwaysLeft, unfixedRoe } from '../../solvers/controls.ts';
import { audusse } from '../schemes/hydrostatic.ts';
import { newLines, oneStep } from '../schemes/one-step.ts';
import { threePoint } from '../schemes/scalar.ts';
import { altered, type Fault, fault } from '../specimen.ts';

const using = (id: string, flux: Flux): Solver => altered(id, () => ({ flux }));

const advectiveForm: Solver = oneStep(({ length, from, to }) => {
  const old = new Float64Array(length);
  return ([u], ratio) => {
    old.set(u);
    for (let i = from; i < to; i++)
      u[i] -= ratio * old[i] * (old[i] > 0 ? old[i] - old[i - 1] : old[i + 1] - old[i]);
  };
});

/** Rusanov's scheme, written cell by cell with the speed of the cell at both of its faces. */
const viscosityByCell: Solver = oneStep(({ equation, length, from, to }) => {
  const w = newLine(equation.size, length);
  const old = newSide(equation, length);
  const [slow, fast] = [old.lambda[0], old.lambda[equation.size - 1]];
  return (q, ratio) => {
    equation.toPrimitive(q, w, 0, length);
    old.evaluate(w, 0, length);
    for (let k = 0; k < q.length; k++) {
      const u = old.q[k];
      const f = old.f[k];
      for (let i = from; i < to; i++) {
        const viscosity = Math.max(-slow[i], fast[i]) * (u[i + 1] - 2 * u[i] + u[i - 1]);
        q[k][i] -= 0.5 * ratio * (f[i + 1] - f[i - 1] - viscosity);
      }
    }
  };
}, 0.4);

/** HLL, with the flux of the left state wherever all waves go left. */
const hllWrongBranch: Flux = {
  name: 'hll-wrong-branch',
  prepare(equation, length) {
    const pass = hll.prepare(equation, length);
    const [lambdaL, lambdaR] = newLines(2, equation.size, length);
    const fast = equation.size - 1;
    return (wL, wR, flux, from, to) => {
      pass(wL, wR, flux, from, to);
      equation.eigenvalues(wL, lambdaL, from, to);
      equation.eigenvalues(wR, lambdaR, from, to);
      for (let i = from; i < to; i++) {
        if (Math.max(lambdaL[fast][i], lambdaR[fast][i]) <= 0) equation.flux(wL, flux, i, i + 1);
      }
    };
  },
};

const rusanovWithoutAbs: Flux = twoWaveFlux(
  'rusanov-without-abs',
  ({ size }) =>
    ({ lambdaL, lambdaR }, [sL, sR], from, to) => {
      for (let i = from; i < to; i++) {
        sR[i] = Math.max(lambdaL[size - 1][i], lambdaR[size - 1][i]);
        sL[i] = -sR[i];
      }
    },
);

export const FLUX_FAULTS: readonly Fault[] = [
  fault(
    'advective-form',
    'conservation',
    'The update is upwind for u u_x, not a difference of fluxes.',
    { equation: 'burgers', order: 1 },
    advectiveForm,
  ),
  fault(
    'viscosity-by-cell',
    'conservation',
    "Each cell uses its own wave speed in Rusanov's flux, so the two sides of a face disagree.",
    { equation: 'euler', order: 1 },
    viscosityByCell,
  ),
  fault(
    'godunov-without-sonic-case',
    'entropy',
    "Godunov's flux treats every jump as a shock, also a rarefaction through u = 0.",
    { equation: 'burgers', order: 1 },
    threePoint((left, right) => 0.5 * (left + right > 0 ? left : right) ** 2),
  ),
  ...(['euler', 'shallow-water'] as const).map((equation) =>
    fault('no-entropy-fix', 'entropy', "Roe's flux has no entropy fix.", { equation, order: 1 }, unfixedRoe),
  ),
  fault(
    'always-left',
    'asymmetry',
    'The flux takes the left state, whatever the sign of the speed.',
    { equation: 'advection', order: 1 },
    using('constant+rusanov+euler', alwaysLeft),
  ),
  fault(
    'hll-wrong-branch',
    'asymmetry',
    'Where the flow is supersonic to the left, HLL returns the left flux.',
    { equation: 'euler', order: 2 },
    using('minmod+hll+ssprk2', hllWrongBranch),
  ),
  fault(
    'speed-without-abs',
    'asymmetry',
    "The speed in Rusanov's flux is u + c, not |u| + c.",
    { equation: 'shallow-water', order: 2 },
    using('minmod+rusanov+ssprk2', rusanovWithoutAbs),
  ),
  fault(
    'roe-near-vacuum',
    'positivity',
    "Roe's flux stands where HLL is needed: no linearisation keeps the pressure positive.",
    { equation: 'euler', order: 1, claims: ['positive'] },
    solverNamed('constant+roe+euler'),
  ),
  fault(
    'velocity-on-dry-land',
    'positivity',
    'The velocity is discharge over depth, with no test for a dry cell.',
    { equation: 'shallow-water', order: 1, claims: ['positive'] },
    audusse({ velocity: (depth, discharge) => discharge / depth }),
  ),
];
