// Section 3 on the first-order scheme, and the sign in (4.1).
import { largest } from '../../../harness/analysis/norms.ts';
import { uniformMesh } from '../../../harness/mesh.ts';
import { CELLS, TABLE_1 } from '../../../references/published/cavalli-relaxed-convection-diffusion.ts';
import {
  type DiffusiveRelaxation,
  monotoneStep,
  waveSpeed,
} from '../../../src/schemes/diffusive-relaxation/system.ts';
import { advance, ENO2, FIRST_ORDER } from '../../models/diffusive-relaxation-schemes.ts';
import { surviving } from '../common/breakdown.ts';
import { compare, not, withinFactor } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { run, wave } from './experiment.ts';

const MESH = uniformMesh([0, 4], 40);
/** Rough values in all three phases, none near a kink of p. */
const ROUGH = MESH.x.map((_, j) => 0.5 + Math.round(4 * Math.sin(j * j)) / 3);

/** One periodic step of the core's first-order scheme. */
function stepped(law: DiffusiveRelaxation, u: Float64Array, dt: number): Float64Array {
  const problem = { law, u: (x: number) => u[Math.floor(x / MESH.h)], periodic: true, time: dt, epsilon: 0 };
  return advance(problem, FIRST_ORDER, MESH, dt).u;
}

/** The least derivative of a new value by an old one. Differences give it exactly, as p is piecewise linear. */
function leastDerivative(law: DiffusiveRelaxation, dt: number): number {
  const nudge = 0.01;
  const base = stepped(law, ROUGH, dt);
  const columns = Array.from(ROUGH, (value, k) => stepped(law, ROUGH.with(k, value + nudge), dt));
  return Math.min(
    ...columns.flatMap((column) => Array.from(column, (value, j) => (value - base[j]) / nudge)),
  );
}

const ROUND_OFF = 1e-10;
const shown = (least: number): string => `has a least derivative of ${least.toPrecision(2)}`;

function monotonicity(): Evidence {
  const bound = monotoneStep(wave(1).law, MESH.h);
  // The speed is 1 - W, and the first condition allows up to 1/√2.
  const trials = [
    ['scheme at the bound, with no convection', 1, 1, true],
    ["scheme at the bound, with f' = 0.7", 0.3, 1, true],
    ["scheme at the bound, with f' = -0.7", 1.7, 1, true],
    ['control with a step 2% longer', 1, 1.02, false],
    ["control with f' = 0.72", 0.28, 1, false],
    ["paper's own case W = -V", -1, 0.125, false],
  ] as const;
  return {
    message:
      'The first-order scheme is monotone under (3.3), and both conditions are sharp. The case W = -V breaks the first.',
    criteria: trials.map(([name, W, share, monotone]) => {
      const least = leastDerivative(wave(W).law, share * bound);
      return criterion(name, monotone ? least > -ROUND_OFF : least < -ROUND_OFF, shown(least));
    }),
  };
}

/** The error of the Stefan problem on 80 cells; infinite if it overflows. */
function errorAt(scheme: typeof ENO2, dt: number): number {
  return surviving(() => run(wave(1), scheme, 80, dt))?.error ?? Infinity;
}

function restatedBound(): Evidence {
  const { law } = wave(1);
  // V = 0 and D = 1.
  const least = leastDerivative(law, 2 * MESH.h ** 2);
  const [first, second] = [FIRST_ORDER, ENO2].map((scheme) => errorAt(scheme, monotoneStep(law, 4 / 80)));
  return {
    message:
      'The restated step h/(V + D/2h) does not follow from (3.3): at that step the scheme is not monotone.',
    criteria: [
      criterion('scheme at the restated step', least < -ROUND_OFF, shown(least)),
      criterion('first-order error at the step (3.3)', first < 0.1, `is ${first.toPrecision(2)} on 80 cells`),
      criterion(
        'ENO2 error at the step (3.3)',
        second > 1,
        `is ${second.toPrecision(2)}: it needs a shorter step`,
      ),
    ],
  };
}

function formulas(): Evidence {
  const law = { ...wave(0.4).law, a: 1.3, b: 0.8, phi: 0.6 };
  const { f, p, a, phi } = law;
  const [h, dt, mu, n] = [MESH.h, 1e-3, waveSpeed(law), ROUGH.length];
  const core = stepped(law, ROUGH, dt);
  /** The distance of (3.2) from the core, given the coefficients of its two viscous terms. */
  const gap = (ofU: number, ofW: number): number =>
    largest(
      core.map((value, j) => {
        const u = (k: number): number => ROUGH[(j + k + n) % n];
        const w = (k: number): number => p(u(k));
        const viscous = ofU * (u(-1) - 2 * u(0) + u(1)) + ofW * (w(-1) - 2 * w(0) + w(1));
        const diffusive = (w(-2) - 2 * w(0) + w(2)) / (2 * h);
        return u(0) + (dt / (2 * h)) * (f(u(-1)) - f(u(1)) + diffusive + viscous) - value;
      }),
    );
  const versions = [
    ['corrected formula', gap((a * a) / mu, (phi * phi) / mu), true],
    ['printed (3.1)', gap((a * a) / mu, -(phi * phi) / mu), false],
    ['printed (3.2)', gap(a * a, (phi * phi) / mu), false],
  ] as const;
  return {
    message: 'The upwind scheme is (3.1) with its w term added, and (3.2) with its a² term divided by μ.',
    criteria: versions.map(([name, size, agrees]) =>
      criterion(
        name,
        agrees ? size < ROUND_OFF : size > ROUND_OFF,
        `differs from one upwind step by ${size.toPrecision(2)}`,
      ),
    ),
  };
}

function printedSign(): Evidence {
  const { W, errors } = TABLE_1[1];
  const problem = wave(W);
  const asPrinted = { ...problem, law: { ...problem.law, f: (u: number) => (W - 1) * u } };
  const far = not(withinFactor(10, 'No choice of step or grid moves the errors so far.'));
  return {
    message: 'With the printed speed W - V, u₀(x + W t) does not solve (4.1), and the error does not fall.',
    comparisons: CELLS.slice(0, 4).map((cells, j) =>
      compare(`Table 1, W=-V, ${cells} cells`, errors[j], run(asPrinted, ENO2, cells).error, far),
    ),
  };
}

export const ERRATA: readonly Claim[] = [
  reproduced('monotonicity', monotonicity),
  refuted('restated-step', restatedBound),
  corrected('first-order-formulas', formulas),
  refuted('convection-sign', printedSign),
];
