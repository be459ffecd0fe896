// The transport scheme alone, on Burgers' equation: its order (for Figure 4), its total variation, and the sign in (11).
import { bisect } from '../../../references/roots.ts';
import { fillGhosts, GHOSTS } from '../../../src/grids/boundary.ts';
import { newLine } from '../../../src/grids/line.ts';
import { uniformNumbers } from '../../../src/numerics/random.ts';
import { limitedSlopes, mc, minmod, smaller, vanLeer } from '../../../src/reconstruction/limited.ts';
import type { Kernel } from '../../../src/reconstruction/reconstruction.ts';
import { relaxedTransport } from '../../../src/schemes/chemotaxis/transport.ts';
import { march } from '../../../src/time/march.ts';
import { rungeKutta } from '../../../src/time/runge-kutta.ts';
import { forwardEuler, ssprk2 } from '../../../src/time/tableaux/explicit.ts';
import { totalVariation } from '../common/variation.ts';
import { compare, compareTheory, not, withinDistance } from '../compare.ts';
import { corrected, criterion, notCheckable, refuted, reproduced } from '../paper.ts';

const SPEED = 1.5;
const TIME = 0.15;

const WRITTEN = {
  name: 'as written',
  tableau: forwardEuler,
  laxWendroff: true,
  kernel: vanLeer.kernel,
  courant: 0.5,
};
const HEUN = { ...WRITTEN, name: 'the same flux with Heun', tableau: ssprk2 };
const WHOLE = { ...HEUN, name: 'whole slopes with Heun', laxWendroff: false };
type Variant = typeof WRITTEN;

function burgers(
  { tableau, laxWendroff, kernel, courant }: Variant,
  u: Float64Array,
  time: number,
): Float64Array {
  const size = u.length;
  const transport = relaxedTransport(kernel, size, 1 / size);
  const [q, v, change] = newLine(3, size + 2 * GHOSTS);
  const rate = (state: Float64Array, _t: number, result: Float64Array): void => {
    q.set(state, GHOSTS);
    fillGhosts([q], 'periodic', [], 0);
    for (let i = 0; i < q.length; i++) v[i] = q[i] / 2;
    transport(q, v, SPEED, laxWendroff ? 1 - courant : 1, change);
    result.set(change.subarray(GHOSTS, GHOSTS + size));
  };
  march({ size, rate, unitStep: () => 1 / (size * SPEED) }, rungeKutta(tableau), u, { time, dt: 0, courant });
  return u;
}

const sine = (x: number): number => 0.5 + 0.5 * Math.sin(2 * Math.PI * x);
const exact = (x: number): number => bisect((u) => u - sine(x - u * TIME), -0.1, 1.1);
const smooth = (variant: Variant, cells: number): Float64Array =>
  burgers(
    variant,
    new Float64Array(cells).map((_, i) => sine((i + 0.5) / cells)),
    TIME,
  );
const errorOn = (variant: Variant, cells: number, truth = exact): number =>
  smooth(variant, cells).reduce((sum, u, i) => sum + Math.abs(u - truth((i + 0.5) / cells)) / cells, 0);

const ORDER = withinDistance(0.1, 'The grids are fine enough for the leading term to decide.');

const order = refuted('figure-4/order', () => {
  const series = [WRITTEN, HEUN, WHOLE].map((variant) => ({
    name: variant.name,
    points: [100, 200, 400, 800].map((cells) => [1 / cells, errorOn(variant, cells)] as const),
  }));
  const orders = series.map(({ points }) => Math.log2(points[2][1] / points[3][1]));
  return {
    message: `The scheme as written has order ${orders[0].toFixed(2)}, not 2: its Lax-Wendroff term leaves a viscosity (dt/2)(A - f'²). Whole slopes with Heun's method reach ${orders[2].toFixed(2)}.`,
    comparisons: [
      compare('Order as written, against the claim', 2, orders[0], not(ORDER)),
      ...series.map(({ name }, k) =>
        compareTheory(`Order, ${name}, against theory`, k < 2 ? 1 : 2, orders[k], ORDER),
      ),
    ],
    figures: [
      {
        caption: "Burgers' equation, in place of Figure 4",
        x: { label: 'h', log: true },
        y: { label: 'L1 error', log: true },
        series,
        slope: 2,
      },
    ],
  };
});

const nearReference = refuted('figure-4/reference', () => {
  const fine = smooth(WRITTEN, 256);
  const reference = (x: number): number => {
    const i = Math.floor(256 * x - 0.5);
    return fine[i] + (256 * x - 0.5 - i) * (fine[i + 1] - fine[i]);
  };
  const [apparent, actual] = [reference, exact].map(
    (truth) => Math.log(errorOn(WRITTEN, 64, truth) / errorOn(WRITTEN, 200, truth)) / Math.log(200 / 64),
  );
  return {
    message: `A reference on 256 cells cannot show second order from 64 to 200 cells: it makes a scheme of order ${actual.toFixed(2)} measure ${apparent.toFixed(2)}.`,
    comparisons: [
      compare('Order against the exact solution', 1, actual, ORDER),
      compareTheory(
        'Order against 256 cells, for errors of C (h - 1/256)',
        Math.log((1 / 64 - 1 / 256) / (1 / 200 - 1 / 256)) / Math.log(200 / 64),
        apparent,
        ORDER,
      ),
    ],
  };
});

/** (11) as printed turns the slope of the westward wave round. */
const printedSign: Kernel = (u, left, right, from, to) => {
  vanLeer.kernel(u, left, right, from, to);
  for (let i = from; i < to; i++) right[i] = 2 * u[i] - right[i];
};

const sign = corrected('equation-11', () => {
  const [printed, mended] = [printedSign, vanLeer.kernel].map((kernel) =>
    errorOn({ ...WRITTEN, kernel }, 400),
  );
  return {
    message: `(11) gives s⁻ the wrong sign, which makes the error ${(printed / mended).toFixed(1)} times as large; the form after (12) is right.`,
    criteria: [
      criterion(
        'printed sign',
        printed > 1.5 * mended,
        `errs by ${printed.toExponential(2)}, against ${mended.toExponential(2)}`,
      ),
    ],
  };
});

const superbee = limitedSlopes(
  'superbee',
  (a, b) => Math.sign(a) * Math.max(Math.abs(smaller(2 * a, b)), Math.abs(smaller(a, 2 * b))),
);
const variation = (u: Float64Array): number => totalVariation(u, u.at(-1));

/** In any one step, from random data and square waves of both signs. */
function largestRise(variant: Variant, seed: number): number {
  const [uniform, cells] = [uniformNumbers(seed), 32];
  let rise = -Infinity;
  for (let trial = 0; trial < 12; trial++) {
    const u = new Float64Array(cells).map(() => SPEED * (2 * uniform() - 1));
    if (trial % 2) u.fill(u[0], 0, cells / 2).fill(u[cells - 1], cells / 2);
    for (let step = 0; step < 10; step++) {
      const before = variation(u);
      rise = Math.max(rise, variation(burgers(variant, u, variant.courant / (cells * SPEED))) - before);
    }
  }
  return rise;
}

const tvd = reproduced('tvd', ({ seed }) => {
  const control = largestRise({ ...WRITTEN, courant: 1.3 }, seed);
  return {
    message:
      'No step raises the total variation of a scalar law, up to Courant number 1, as (12) and (13) prove.',
    criteria: [
      ...[minmod, vanLeer, mc, superbee].map(({ name, kernel }) => {
        const rise = Math.max(
          ...[0.3, 0.6, 0.9, 1].map((courant) => largestRise({ ...WRITTEN, kernel, courant }, seed)),
        );
        return criterion(`variation with ${name}`, rise < 1e-13, `rises by at most ${rise.toExponential(1)}`);
      }),
      criterion(
        'control, at Courant number 1.3,',
        control > 1e-3,
        `raises it by ${control.toExponential(1)}`,
      ),
    ],
  };
});

export const SCALAR_CLAIMS = [
  order,
  nearReference,
  notCheckable(
    'figure-4/errors',
    'The errors depend on the limiter, the Courant number, the scaling of n and the seeded positions, and none is given.',
  ),
  sign,
  tvd,
];
