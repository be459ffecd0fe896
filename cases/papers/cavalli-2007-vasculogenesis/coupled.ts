// The whole system against what is known exactly: a manufactured solution, and the growth of a linear mode.
import { weightedNorms } from '../../../harness/analysis/norms.ts';
import { judgeOrder } from '../../../harness/analysis/order.ts';
import type { Finding, Level } from '../../../harness/result.ts';
import { growthRate, manufacturedChemotaxis } from '../../../references/exact/chemotaxis.ts';
import { derive } from '../../../references/manufactured/system.ts';
import { fieldsIn } from '../../../src/grids/cartesian.ts';
import { boxMesh, centresOf } from '../../models/box.ts';
import { evolve, TWO_BUMPS, variablesIn } from '../../models/chemotaxis.ts';
import { compareTheory, withinPercent } from '../compare.ts';
import { corrected, criterion, reproduced } from '../paper.ts';

const unitBox = (dimensions: number): number[] => Array.from({ length: 2 * dimensions }, (_, j) => j % 2);

const FORCED = {
  mu: 0.3,
  alpha: 0.8,
  beta: 0.7,
  diffusion: 0.03,
  tau: 1.3,
  packing: 0.4,
  stiffness: 0.1,
  power: 3,
  threshold: 0.9,
};

function manufactured(
  dimensions: number,
  order: 1 | 2,
  grids: readonly number[],
  time: number,
  acoustic = true,
): Finding {
  const derived = derive(manufacturedChemotaxis(dimensions, FORCED));
  const [exact, forcing] = [derived.exact, derived.forcing].map((terms) => derived.evaluator(terms));
  const names = variablesIn(dimensions);
  const levels = grids.map((count): Level => {
    const mesh = boxMesh(unitBox(dimensions), count);
    const places = Object.values(centresOf(mesh));
    const cells = count ** dimensions;
    const add = (terms: typeof exact, t: number, state: Float64Array): void => {
      const point = [...places.map(() => 0), t];
      for (let i = 0; i < cells; i++) {
        for (let j = 0; j < dimensions; j++) point[j] = places[j][i];
        const values = terms(point);
        for (let k = 0; k < values.length; k++) state[k * cells + i] += values[k];
      }
    };
    const [initial, final] = [0, time].map((t) => {
      const state = new Float64Array(names.length * cells);
      add(exact, t, state);
      return Object.fromEntries(fieldsIn(state, { cells }).map((field, k) => [names[k], field]));
    });
    // A limiter clips extrema, which holds the order near 1.7 on the coarse grids of the plane and of space.
    const limiter = dimensions > 1 && order === 2 ? 'none' : 'vanleer';
    const settings = { ...TWO_BUMPS, ...FORCED, switches: [1, 1, 1], limiter, time };
    const { fields } = evolve(settings, mesh, initial, {
      order,
      acoustic,
      forcing: (t, rate) => add(forcing, t, rate),
    });
    const errors = names.map((name) => {
      const { l1, l2, linf } = weightedNorms(fields[name], final[name], () => 1, cells);
      return [name, { l1, l2, linf }];
    });
    return { cells, h: 1 / count, shape: mesh.shape, errors: Object.fromEntries(errors) };
  });
  return judgeOrder(levels, names, order).finding;
}

const LADDERS = [
  { grids: [64, 128, 256, 512], time: 0.31 },
  { grids: [20, 40, 80, 160], time: 0.11 },
  { grids: [10, 20, 40], time: 0.027 },
];

const soundSpeed = corrected('relaxation-speed', () => {
  const [printed, mended] = [false, true].map((acoustic) => {
    const [coarse, fine] = manufactured(1, 1, [256, 1024], LADDERS[0].time, acoustic).levels ?? [];
    return fine.errors.momentum.l1 / coarse.errors.momentum.l1;
  });
  return {
    message:
      'The relaxation speed max |v| leaves out the sound speed √(n φ′), so under pressure the scheme is unstable on fine grids. With it, it converges.',
    criteria: [
      criterion(
        'error as printed',
        printed > 1,
        `is multiplied by ${printed.toPrecision(3)} from 256 to 1024 cells`,
      ),
      criterion('error with the sound speed', mended < 0.3, `is multiplied by ${mended.toPrecision(3)}`),
    ],
  };
});

const LINEAR = { ...TWO_BUMPS, mu: 1, packing: 2, time: 1 };
const AMPLITUDE = 1e-6;

/** The exact and the measured rate of the growing mode along the diagonal, about n = 1. */
function growth(dimensions: number, order: 1 | 2, cells: number): readonly [number, number] {
  const { alpha, tau, diffusion, time } = LINEAR;
  const mesh = boxMesh(unitBox(dimensions), cells);
  const places = Object.values(centresOf(mesh));
  const phase = places[0].map((_, i) => 2 * Math.PI * places.reduce((sum, x) => sum + x[i], 0));
  const k = 2 * Math.PI * Math.sqrt(dimensions);
  const s = growthRate(LINEAR, 1, k);
  const wave = phase.map((angle) => AMPLITUDE * Math.cos(angle));
  const momentum = phase.map((angle) => (-AMPLITUDE * s * Math.sin(angle)) / (2 * Math.PI * dimensions));
  const initial = {
    ...Object.fromEntries(variablesIn(dimensions).map((name) => [name, momentum])),
    density: wave.map((value) => 1 + value),
    attractant: wave.map((value) => alpha * (tau + value / (s + diffusion * k ** 2 + 1 / tau))),
  };
  const { density } = evolve({ ...LINEAR, dt: 0.25 / cells }, mesh, initial, { order }).fields;
  const amplitude = (2 * density.reduce((sum, n, i) => sum + (n - 1) * Math.cos(phase[i]), 0)) / phase.length;
  return [s, Math.log(amplitude / AMPLITUDE) / time];
}

const RATE = withinPercent(1, 'The error of the scheme as written is 0.3% on 128 cells, and halves with h.');

const linearMode = (path: string, runs: readonly (readonly [number, 1 | 2, number])[], tier?: 'quick') =>
  reproduced(
    path,
    () => ({
      message: 'A small wave grows at the rate s of s (s + β)(s + D k² + 1/τ) = μ α n k².',
      comparisons: runs.map(([dimensions, order, cells]) =>
        compareTheory(
          `Exact rate in ${dimensions}D, and that of relaxed${order} on ${cells} cells a side`,
          ...growth(dimensions, order, cells),
          RATE,
        ),
      ),
    }),
    tier,
  );

export const COUPLED_CLAIMS = [
  soundSpeed,
  linearMode(
    'linear-mode/1d',
    [
      [1, 1, 128],
      [1, 2, 32],
    ],
    'quick',
  ),
  linearMode('linear-mode/2d-3d', [
    [2, 1, 64],
    [2, 2, 32],
    [3, 2, 24],
  ]),
  ...LADDERS.flatMap(({ grids, time }, j) =>
    ([1, 2] as const).map((order) =>
      reproduced(`manufactured/${j + 1}d/relaxed${order}`, () => manufactured(j + 1, order, grids, time)),
    ),
  ),
];
