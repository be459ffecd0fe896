// Two bounds that the paper proves and does not run: uniform stability, and the terms in N of the error.
import { fittedSlope } from '../../../harness/analysis/slopes.ts';
import { type Mode, propagate } from '../../../references/exact/relaxation.ts';
import { fourierGalerkin } from '../../../src/schemes/fourier-relaxation.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import type { Tableau } from '../../../src/time/tableau.ts';
import { ars222, ars443 } from '../../../src/time/tableaux/ars.ts';
import { bhr553star } from '../../../src/time/tableaux/bhr.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';
import { againstStep, B, curve, envelope, epsilons, error, MODES, PERIOD, refinement } from './experiment.ts';
import { independent, NOTE } from './independent.ts';

const HALF = 2 * MODES + 2;
const WEIGHT = Math.sqrt(1 - B * B);

/** The largest factor by which any data grow in the norm √((1 - b²)|U|² + |W|²), W = V - b U, within a unit of time. */
export function amplification(tableau: Tableau, epsilon: number, steps: number): number {
  const step = rungeKutta(tableau).prepare(fourierGalerkin(MODES, PERIOD, epsilon, B));
  // Two states that are orthonormal in every mode grow into the columns of that mode's amplification matrix.
  const columns = [
    [1 / WEIGHT, B / WEIGHT],
    [0, 1],
  ].map(([u, v]) => Float64Array.from({ length: 2 * HALF }, (_, j) => (j % 2 ? 0 : j < HALF ? u : v)));
  const product = (y: Float64Array, i: number, z: Float64Array, j: number): number =>
    WEIGHT ** 2 * y[i] * z[j] + (y[HALF + i] - B * y[i]) * (z[HALF + j] - B * z[j]);
  const [p, q] = columns;
  let largest = 0;
  for (let n = 0; n < steps; n++) {
    for (const column of columns) step(column, n / steps, 1 / steps);
    for (let re = 0, im = 1; re < HALF; re += 2, im += 2) {
      const pp = product(p, re, p, re) + product(p, im, p, im);
      const qq = product(q, re, q, re) + product(q, im, q, im);
      const real = product(p, re, q, re) + product(p, im, q, im);
      const imaginary = product(p, re, q, im) - product(p, im, q, re);
      // The larger eigenvalue of their Gram matrix.
      largest = Math.max(
        largest,
        (pp + qq) / 2 + Math.sqrt(((pp - qq) / 2) ** 2 + real ** 2 + imaginary ** 2),
      );
    }
  }
  return Math.sqrt(largest);
}

function stability(): Evidence {
  const studies = (
    [
      [ars222, 1.0021],
      [ars443, 1.0002],
      [bhr553star, 1],
    ] as const
  ).map(([tableau, measured]) => {
    const points = epsilons(4).map((epsilon) => [epsilon, amplification(tableau, epsilon, 400)] as const);
    return { name: tableau.name, measured, points, worst: Math.max(...points.map(([, factor]) => factor)) };
  });
  return {
    message: 'At dt = 1/400 no data grow by more than 1% in the energy norm, at any epsilon.',
    criteria: studies.map(({ name, worst }) =>
      criterion(`amplification of ${name}`, worst <= 1.01, `is ${worst.toFixed(4)}, against a bound of 1.01`),
    ),
    comparisons: studies.map(({ name, measured, worst }) =>
      independent(`${name}, amplification`, measured, worst),
    ),
    figures: [
      {
        caption: 'The largest growth of any mode within a unit of time',
        x: { label: 'epsilon', log: true },
        y: { label: 'amplification' },
        series: studies.map(({ name, points }) => ({ name, points })),
      },
    ],
    notes: [NOTE],
  };
}

const RESOLUTIONS = [8, 16, 32];

/** The theorem of order q asks for 2q + 2 derivatives and dt ≤ c/N², and bounds the error by dt^q + N^-2q. */
function termInN(tableau: Tableau, q: number): Evidence {
  const derivatives = 2 * q + 2;
  const data = Array.from({ length: 257 }, (_, k): Mode => {
    const size = Math.max(k, 1) ** -(derivatives + 0.6);
    return { k, u: [size, 0], v: [B * size, 0] };
  });
  const worstOver = (errorAt: (epsilon: number, modes: number) => number) =>
    envelope(epsilons(4).map((epsilon) => refinement(RESOLUTIONS, (modes) => errorAt(epsilon, modes))));
  const whole = worstOver((epsilon, modes) => error(tableau, epsilon, modes ** 2, { modes, data }));
  const truncation = worstOver((epsilon, modes) =>
    Math.hypot(
      ...data.slice(modes + 1).flatMap((mode) => {
        const { u, v } = propagate(mode, epsilon, B, 2);
        return [...u, ...v].map((part) => part * Math.sqrt(Math.PI));
      }),
    ),
  );
  const order = fittedSlope(whole);
  return {
    message: `With dt = 1/N² and data barely in H^${derivatives}, the worst error of ${tableau.name} falls as N^-${order.toFixed(2)}; the modes left out fall as N^-${fittedSlope(truncation).toFixed(2)}.`,
    criteria: [
      criterion('order in N', order >= 2 * q - 0.2, `must reach ${2 * q}, less the 0.2 that 0.1 in dt makes`),
    ],
    figures: [
      {
        ...againstStep(
          'The worst error over epsilon',
          [curve('whole', whole), curve('modes left out', truncation)],
          2 * q,
        ),
        x: { label: '1/N', log: true },
      },
    ],
    notes: [`The paper runs no rough data. The stand-in has coefficients k^-${derivatives + 0.6}.`],
  };
}

export const BOUNDS: readonly Claim[] = [
  reproduced('theorem-3.4', stability),
  reproduced('theorem-4.3/ars222', () => termInN(ars222, 2)),
  reproduced('theorem-4.3/ars443', () => termInN(ars443, 2)),
  reproduced('theorem-5.1/bhr553star', () => termInN(bhr553star, 3)),
];
