// The paper's analysis, tried on the schemes' own coefficients.
import { short } from '../../../harness/words.ts';
import { characteristic, reduce } from '../../../src/equations/damped.ts';
import { type Matrix2, similar } from '../../../src/numerics/two-by-two.ts';
import { forwardEulerByModes } from '../../../src/schemes/linear/modal.ts';
import { PULSE, SYSTEM, schemeOf } from '../../models/damped.ts';
import { compare, not, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted } from '../paper.ts';
import { computedOn, motion, nodes } from './pulse.ts';

const EXACTLY = withinDistance(1e-10, 'An identity, up to round-off.');
const { d } = SYSTEM;
const LAMBDA = Math.SQRT2;
const H = 0.02;

function monotone(name: string, expected: boolean, { leastWeight }: { leastWeight: number }) {
  return criterion(`least weight of ${name}`, leastWeight > -1e-10 === expected, `is ${short(leastWeight)}`);
}

function diffusiveBounds(): Evidence {
  const bound = (a: number): number =>
    (2 * LAMBDA * H) / (2 * LAMBDA ** 2 + H * d * (LAMBDA + a) * (LAMBDA ** 2 + 1));
  const step = (a: number): number => schemeOf('aho2p', { ...SYSTEM, a, c: -a }, H).longestStep;
  return {
    message: 'In (85), h < 4/d should be h ≤ 1/(λd), and λ + a should be λ + |a|.',
    criteria: [
      monotone('aho2p just below h = 1/(λd)', true, schemeOf('aho2p', SYSTEM, 0.99 / (LAMBDA * d))),
      monotone('aho2p just above it', false, schemeOf('aho2p', SYSTEM, 1.01 / (LAMBDA * d))),
    ],
    comparisons: [
      compare('Longest step, a = 1', bound(1), step(1), EXACTLY),
      compare('Longest step, a = -1, as printed', bound(-1), step(-1), not(EXACTLY)),
      compare('Longest step, a = -1, with |a|', bound(1), step(-1), EXACTLY),
    ],
  };
}

function testedSchemes(): Evidence {
  return {
    message:
      'With the viscosity of the tests aho4 is not monotone, nor are the upwind schemes at Courant number 1.',
    criteria: [
      monotone('aho4', false, schemeOf('aho4', SYSTEM, H)),
      monotone('aho4 with 1.1 times the viscosity, as (67) allows', true, schemeOf('aho4', SYSTEM, H, 1.1)),
    ],
    comparisons: (['aho1-up', 'aho2-roe'] as const).map((id) =>
      compare(
        `Monotone Courant number of ${id}`,
        1,
        (LAMBDA * schemeOf(id, SYSTEM, H).longestStep) / H,
        not(withinDistance(0.01, 'The source adds O(hd) to (42).')),
      ),
    ),
  };
}

function drift(): Evidence {
  const a = 0.5;
  const mesh = nodes(H);
  const measured = motion(computedOn(mesh, 'aho4', H * H, { ...PULSE, a, c: -a }), mesh, a).drift;
  const excess = (H * d) / (4 * Math.hypot(1, a) ** 3 + H * a * a * d);
  const close = withinDistance(1e-6, 'The centre moves uniformly, up to round-off.');
  return {
    message: 'The drift of aho4 in (78) has a factor a too many: it is a (1 + hd/(4λ³ + ha²d)).',
    comparisons: [
      compare('Drift at a = 0.5, as printed', a * (1 + a * excess), measured, not(close)),
      compare('Drift at a = 0.5, corrected', a * (1 + excess), measured, close),
    ],
  };
}

function maximumNorm(): Evidence {
  const { R } = characteristic(SYSTEM);
  const ones = R.map((row) => Float64Array.of(row[0] + row[1]));
  const [[u], [v]] = forwardEulerByModes(schemeOf('aho1-up', SYSTEM, H).stencil, ones, 0.01, 1000);
  const second = (v - R[1][0] * u) / (R[1][1] - R[1][0]);
  const w = [u - second, second].map(Math.abs);
  return {
    message:
      'The bound (52) needs the norm max |w₁| + max |w₂|: the constant state w = (1, 1) leaves the unit square.',
    comparisons: [compare('|w₁| + |w₂| at t = 10', 2, w[0] + w[1], EXACTLY)],
    criteria: [
      criterion('plain maximum norm', Math.max(...w) > 1.5, `grows from 1 to ${short(Math.max(...w))}`),
    ],
  };
}

function reduction(): Evidence {
  const [alpha, beta, gamma, delta, zeta, eta] = [0.3, 2, 1.5, -0.7, 0.8, 3];
  const A: Matrix2 = [
    [alpha, beta],
    [gamma, delta],
  ];
  const reduced = reduce(A, zeta, eta);
  if (!reduced) return { verdict: 'fail', message: 'A subcharacteristic system was not reduced.' };
  const { a, b, c, d } = reduced.system;
  const nu = (beta / eta ** 2) * (gamma * eta - (beta / eta) * zeta ** 2 - (alpha - delta) * zeta);
  const flux = similar(reduced.change, A).flat();
  const source = similar(reduced.change, [
    [0, 0],
    [zeta, -eta],
  ]).flat();
  return {
    message: 'The reduction of Proposition 2.1 holds, and shows that ν = b²/a in Theorem 2.6 should be b²/d.',
    comparisons: [
      ...[a, b, b, c].map((entry, j) =>
        compare(`Entry ${j + 1} of the flux matrix in (10)`, entry, flux[j], EXACTLY),
      ),
      ...[0, 0, 0, -d].map((entry, j) =>
        compare(`Entry ${j + 1} of the source in (10)`, entry, source[j], EXACTLY),
      ),
      compare('ν of (6), against b²/a', nu, (b * b) / a, not(EXACTLY)),
      compare('ν of (6), against b²/d', nu, (b * b) / d, EXACTLY),
    ],
    criteria: [criterion('reduction', !reduce(A, 2 * eta, eta), 'is refused where condition (8) fails')],
  };
}

export const ERRATA: readonly Claim[] = [
  corrected('errata/aho2p-bounds', diffusiveBounds),
  refuted('errata/monotonicity', testedSchemes),
  corrected('errata/aho4-drift', drift),
  corrected('errata/maximum-norm', maximumNorm),
  corrected('errata/reduction', reduction),
];
