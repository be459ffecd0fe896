import { eliminate } from '../../../../src/numerics/elimination.ts';
import { multiply } from '../../../../src/numerics/small-matrix.ts';
import { arrays } from '../../../../src/schemes/implicit-relaxation/plane/flow.ts';
import {
  FLUXES,
  type MatrixOf,
  speedGap,
  viscousDiffusion,
} from '../../../../src/schemes/implicit-relaxation/plane/gas.ts';
import { localRate } from '../../../../src/schemes/implicit-relaxation/plane/relaxed.ts';
import { WAVES } from '../../../models/implicit-plane.ts';
import { type Claim, corrected, criterion } from '../../paper.ts';
import { viscousError } from './diffusion.ts';
import { NAME } from './runs.ts';

const diffusion = viscousDiffusion(WAVES.mu, WAVES.lambda);

/** V_x of (27) for one variable, with each bare R read as the block in the bracket before it. */
function printedStep(
  R: readonly number[],
  V: readonly number[],
  F: readonly number[],
  dtOverEpsilon: number,
): number {
  return R.reduce((sum, r, j) => sum + (V[j] + dtOverEpsilon * r * F[j]) / (1 + dtOverEpsilon * r), 0);
}

/** What the core's step leaves of (I + Δt R/ε)(V - F) = V* - F, with a diffusion of mass added so that R exists. */
function implicitResidual(dt: number): number {
  const state = [1.2, 0.3, -0.4] as const;
  const invertible: MatrixOf = (rho, u, v, D) => {
    diffusion(rho, u, v, D);
    for (const axis of [0, 1]) D[3 * axis * (FLUXES + 1)] = WAVES.mu;
  };
  const before = Float64Array.of(1, -2, 3, 0.5, 1.5, -1);
  const rate = before.slice();
  localRate(WAVES, invertible, WAVES.alpha)(...state, rate, dt);
  const after = before.map((w, i) => w - dt * rate[i]);

  const [N, D] = arrays(2, FLUXES * FLUXES);
  speedGap(WAVES, WAVES.alpha)(...state, N);
  invertible(...state, D);
  const [z, relaxing] = [after.slice(), new Float64Array(FLUXES)];
  eliminate(D, z);
  multiply(N, z, relaxing, FLUXES);
  return Math.hypot(...after.map((w, i) => w + dt * relaxing[i] - before[i]));
}

const relaxationStep = corrected('plane/equation-27', () => {
  const F = [1, 2];
  const moved = printedStep([1, 0], F, F, 1) - F[0];
  const residual = implicitResidual(1e-3);
  return {
    message:
      'Equation (27) is not the implicit relaxation step: it inverts the blocks of R one by one, and so moves a state at equilibrium. The step solves (I + Δt R/ε)(V - F) = V* - F for both directions at once.',
    criteria: [
      criterion(
        'printed step',
        Math.abs(moved) > 1,
        `moves V_x by ${moved} from the equilibrium F = (1, 2), with R = I`,
      ),
      criterion(
        'coupled step',
        residual < 1e-12,
        `leaves ${residual.toExponential(1)} of the implicit equation`,
      ),
    ],
  };
});

const diffusionMatrices = corrected('plane/equations-35-36', () => {
  // The printed entries are the right ones with 1 for each velocity.
  const printed: MatrixOf = (rho, _u, _v, D) => diffusion(rho, 1, 1, D);
  return {
    message:
      'The first columns of (35) and (36) lack a velocity factor, and as printed they damp sound wrongly. The first matrix of (36) is D_yx. D has no inverse, so the R of Lemma 3.1 does not exist; the step needs only R⁻¹ = D (α² - A^q)⁻¹.',
    criteria: (['ap', 'cn'] as const).flatMap((method) => {
      const [right, wrong] = [diffusion, printed].map((D) => viscousError(method, { time: 0.5 }, 12, D));
      return [
        criterion(
          `error of ${NAME[method]}, with the factors,`,
          right < 0.05,
          `is ${right.toPrecision(2)} of the effect of viscosity, and may be 0.05`,
        ),
        criterion(
          `error of ${NAME[method]}, as printed,`,
          wrong > 0.25,
          `is ${wrong.toPrecision(2)} of it, and must exceed 0.25`,
        ),
      ];
    }),
  };
});

export const ERRATA_CLAIMS: readonly Claim[] = [relaxationStep, diffusionMatrices];
