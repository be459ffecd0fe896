// Lemmas 3.1 and 3.2, which the paper states and does not run, on linear waves that are oblique to a stream.
import { cartesianMesh, planeIntegral } from '../../../../harness/plane/mesh.ts';
import type { MatrixOf } from '../../../../src/schemes/implicit-relaxation/plane/gas.ts';
import { solveGas, WAVES, wavesAt, wavesProblem } from '../../../models/implicit-plane.ts';
import { sidesOf } from '../../../plane/family.ts';
import { compare, compareTheory, withinDistance, withinPercent } from '../../compare.ts';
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

const WAVE_VECTOR = sidesOf(WAVES.domain).map((side) => (2 * Math.PI) / side);
const WAVE_NUMBER = Math.hypot(...WAVE_VECTOR);

/** The share of its amplitude that an inviscid shear wave at rest keeps. The exact wave keeps all. */
function shearKept(method: Method, time: number, dt: number): number {
  const mesh = cartesianMesh(WAVES.domain, [14, 12]);
  const [kx, ky] = WAVE_VECTOR;
  const problem = wavesProblem({ ...WAVES, mu: 0, lambda: 0, drift: [0, 0], time, dt });
  const [before, after] = [
    fieldsOf(problem.initial, mesh),
    solveGas(METHOD[method], problem, mesh).fields,
  ].map(({ momentum_x: m, momentum_y: n }) =>
    planeIntegral(
      m.map((_, i) => (kx * n[i] - ky * m[i]) ** 2),
      mesh,
    ),
  );
  return Math.sqrt(after / before);
}

const numericalDiffusion = reproduced(
  'plane/lemma-3.2',
  () => {
    const [time, dt] = [0.1, 0.01];
    const coefficient = -Math.log(shearKept('lie', time, dt)) / (time * WAVE_NUMBER ** 2);
    return {
      message:
        'The first-order splitting diffuses a shear wave at rest, on which A^q vanishes, with the coefficient α² Δt of (29).',
      comparisons: [
        compare(
          'Coefficient of diffusion',
          WAVES.alpha ** 2 * dt,
          coefficient,
          withinPercent(1, 'The next term is α² Δt² k²/2 of it, or 0.35%.'),
        ),
      ],
    };
  },
  'quick',
);

const waveAtRest = reproduced('plane/wave-at-rest', () => {
  const [time, dt] = [20, 0.1];
  // Transport turns (α U, V) by 2 atan(α k τ/2) in a time τ, and between two reflections it turns them back.
  const turn = (share: number): number => 2 * Math.atan((WAVES.alpha * WAVE_NUMBER * share * dt) / 2);
  const angle = (time / dt) * (2 * turn(1 / 4) - turn(1 / 2));
  const splines = withinPercent(0.1, 'The splines damp the wave a little.');
  return {
    message:
      'The splitting (19) keeps a wave at rest. The AP splitting does not: its three transports fail to cancel by an angle (α k Δt)³/128 a step, so the wave swings at a frequency that does not fall with the Mach number.',
    comparisons: [
      compare(`Amplitude kept by ${NAME.strang}`, 1, shearKept('strang', time, dt), splines),
      compareTheory(
        `Amplitude kept by ${NAME.ap}, against the cosine of the angle`,
        Math.cos(angle),
        shearKept('ap', time, dt),
        splines,
      ),
    ],
  };
});

export const DIFFUSION_CLAIMS: readonly Claim[] = [everyMethod, modelError, numericalDiffusion, waveAtRest];
