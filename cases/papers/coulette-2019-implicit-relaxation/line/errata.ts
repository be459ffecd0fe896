import { viscousSine } from '../../../models/implicit-flows.ts';
import { type Claim, corrected, type Evidence } from '../../paper.ts';
import { bounded, orderOf, run, STRANG } from './runs.ts';

/** The residual in (20) of the three lines of section 4.1.1, on U = cos x and V = sin x. They print `factor` for α². */
function schurResidual(alpha: number, factor: number): number {
  const half = 0.25; // θΔt, with θ = 1/2
  const predicted = 1 + half * factor;
  const u = (1 - half * (1 + predicted)) / (1 + (alpha * half) ** 2);
  const v = predicted + half * factor * u;
  return Math.hypot(u - 1 + half * (v + 1), v - 1 - half * alpha * alpha * (u + 1));
}

/** With R⁻¹ for R, the diffusion of Burgers' equation is ν (α² - u²)². */
const inverted: typeof viscousSine = {
  ...viscousSine,
  balance: (settings) => ({
    ...viscousSine.balance(settings),
    diffusion: ([u], [D]) =>
      D.set(u.map((value) => settings.viscosity * (settings.alpha ** 2 - value * value) ** 2)),
  }),
};

function lemma(): Evidence {
  const [mended, printed] = [viscousSine, inverted].map((flow) =>
    orderOf(
      [1e-3, 5e-4].map((viscosity) => ({
        dt: viscosity,
        error: run(flow, STRANG, 100, { viscosity, dt: viscosity / 5, time: 0.05 }).error,
      })),
    ),
  );
  return {
    message:
      'The proof of Lemma 2.2 ends with R⁻¹ where R is meant. With R, which is ε = ν/(α² - ρ²) in (34), a smooth flow has a model error of O(ν²).',
    criteria: [
      bounded('order in ν with R', mended, 1.8, 2.2),
      bounded('order in ν with R⁻¹', printed, 0.8, 1.2),
    ],
  };
}

export const LINE_ERRATA: readonly Claim[] = [
  corrected('line/lemma-2.2', lemma),
  corrected('line/schur-solve', () => ({
    message: 'The predictor and corrector of section 4.1.1 need α², not α, to solve the θ-scheme (20).',
    criteria: [
      bounded('residual with α²', schurResidual(2, 4), 0, 1e-14),
      bounded('residual with α', schurResidual(2, 2), 0.1, 10),
    ],
  })),
];
