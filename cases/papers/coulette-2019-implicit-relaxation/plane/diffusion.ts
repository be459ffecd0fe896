// Lemmas 3.1 and 3.2, which the paper states and does not run, on linear waves that are oblique to a stream.
import { cartesianMesh, planeIntegral } from '../../../../harness/plane/mesh.ts';
import type { MatrixOf } from '../../../../src/schemes/implicit-relaxation/plane/gas.ts';
import { solveGas, WAVES, wavesAt, wavesProblem } from '../../../models/implicit-plane.ts';
import { sidesOf } from '../../../plane/family.ts';
import { compare, withinDistance, withinPercent } from '../../compare.ts';
import { type Claim, criterion, reproduced } from '../../paper.ts';
import { distance, fieldsOf, METHOD, type Method, NAME } from './runs.ts';

type Changes = Partial<typeof WAVES>;

/** The error as a share of what viscosity does to the exact solution: a scheme that ignored viscosity would have 1. */
export function viscousError(method: Method, changes: Changes, cells = 12, diffusion?: MatrixOf): number {
  const settings = { ...WAVES, ...changes };
  const mesh = cartesianMesh(settings.domain, [cells, cells - 2]);
  const [exact, inviscid] = [settings, { ...settings, mu: 0, lambda: 0 }].map((own) =>
    fieldsOf(wavesAt(own, own.time), mesh),
  );
  const problem = wavesProblem(settings);
  const gas = diffusion ? { ...problem.gas, diffusion } : problem.gas;
  return (
    distance(solveGas(METHOD[method], { ...problem, gas }, mesh).fields, exact, mesh) /
    distance(inviscid, exact, mesh)
  );
}

const BRIEF = { time: 0.1, dt: 0.025, mu: 0.01, lambda: 0.005 };

const everyMethod = reproduced(
  'plane/viscous-waves',
  () => ({
    message: 'Every method of second order damps sound and shear as the viscous equations do.',
    criteria: (['strang', 'ap', 'cn', 'newton'] as const).map((method) => {
      const error = viscousError(method, BRIEF, 10);
      return criterion(
        `error of ${NAME[method]}`,
        error < 0.1,
        `is ${error.toPrecision(2)} of the effect of viscosity, and may be 0.1`,
      );
    }),
  }),
  'quick',
);

const modelError = reproduced('plane/lemma-3.1', () => {
  const viscosities = [0.016, 0.008, 0.004];
  const share = (method: Method, mu: number): number =>
    viscousError(method, { mu, lambda: mu / 2, time: 0.5, dt: 0.004 }, 16);
  const relaxed = viscosities.map((mu) => share('ap', mu));
  const direct = share('cn', viscosities[2]);
  // The effect of viscosity is itself of first order.
  const order = 1 + Math.log2(relaxed[1] / relaxed[2]);
  return {
    message: 'The relaxed system in the plane has the physical diffusion, up to an error of order ν².',
    comparisons: [
      compare(
        'Order of the model error in ν',
        2,
        order,
        withinDistance(0.15, 'The term in ν³ and the error of the step remain.'),
      ),
    ],
    criteria: [
      criterion(
        'error of Crank-Nicolson, which has no model error,',
        direct < relaxed[2] / 3,
        `is ${direct.toPrecision(2)} of the effect of the least viscosity, and must be under a third of relaxation’s ${relaxed[2].toPrecision(2)}`,
      ),
    ],
    figures: [
      {
        caption: 'Viscous waves at Δt = 0.004',
        x: { label: 'μ = 2λ', log: true },
        y: { label: 'error over the effect of viscosity', log: true },
        series: [
          { name: NAME.ap, points: viscosities.map((mu, n) => [mu, relaxed[n]]) },
          { name: NAME.cn, points: [[viscosities[2], direct]] },
        ],
        slope: 1,
      },
    ],
  };
});

const numericalDiffusion = reproduced(
  'plane/lemma-3.2',
  () => {
    const settings = { ...WAVES, mu: 0, lambda: 0, drift: [0, 0] as const, time: 0.1 };
    const { domain, time, dt, alpha } = settings;
    const mesh = cartesianMesh(domain, [14, 12]);
    const [kx, ky] = sidesOf(domain).map((side) => (2 * Math.PI) / side);
    const problem = wavesProblem(settings);
    const [before, after] = [fieldsOf(problem.initial, mesh), solveGas(METHOD.lie, problem, mesh).fields].map(
      (fields) => {
        const [, m, n] = Object.values(fields);
        return planeIntegral(
          m.map((_, i) => (kx * n[i] - ky * m[i]) ** 2),
          mesh,
        );
      },
    );
    return {
      message:
        'The first-order splitting diffuses a shear wave at rest, on which A^q vanishes, with the coefficient α² Δt of (29).',
      comparisons: [
        compare(
          'Coefficient of diffusion',
          alpha ** 2 * dt,
          Math.log(before / after) / (2 * time * (kx ** 2 + ky ** 2)),
          withinPercent(1, 'The next term is α² Δt² k²/2 of it, or 0.35%.'),
        ),
      ],
    };
  },
  'quick',
);

export const DIFFUSION_CLAIMS: readonly Claim[] = [everyMethod, modelError, numericalDiffusion];
