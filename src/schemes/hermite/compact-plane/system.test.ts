import { describe, expect, it } from 'vitest';
import { euler } from '../../../equations/euler.ts';
import { advection } from '../../../equations/scalar.ts';
import { cartesianGrid, fieldsIn } from '../../../grids/cartesian.ts';
import { gauss } from '../../../numerics/gauss.ts';
import { hybrid, weighted } from '../../../reconstruction/hermite/blend.ts';
import { Breakdown } from '../../../time/march.ts';
import { marchFaces, STEPPINGS } from '../../../time/two-derivative.ts';
import { compactPlane } from './system.ts';

const { nodes, weights } = gauss(5);
const mean = (f) => nodes.reduce((sum, s, g) => sum + weights[g] * f(s), 0);
const all = (side) => [0, 1].map(() => [side, side]);
const GAS = [euler(1.4, 2), euler(1.4, 2)];
const gas = (rho, u, v, p) => [rho, rho * u, rho * v, p / 0.4 + 0.5 * rho * (u * u + v * v)];
const distance = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);

/** The averages of q(x, y), h q_x and h q_y in a cell. */
function cellOf(q, i, j, [hx, hy]) {
  const variables = [...q(0, 0).keys()];
  const at = (a, b, k) => q((i + a) * hx, (j + b) * hy)[k];
  return [
    ...variables.map((k) => mean((a) => mean((b) => at(a, b, k)))),
    ...variables.map((k) => mean((b) => at(1, b, k) - at(0, b, k))),
    ...variables.map((k) => mean((a) => at(a, 1, k) - at(a, 0, k))),
  ];
}

function stateOf([nx, ny], cell) {
  const cells = Array.from({ length: nx * ny }, (_, n) => cell(n % nx, Math.floor(n / nx)));
  return Float64Array.from([...cells[0].keys()].flatMap((k) => cells.map((values) => values[k])));
}

const smooth = (shape, h, q) => stateOf(shape, (i, j) => cellOf(q, i, j, h));
const constants = (shape, q) => stateOf(shape, (i, j) => [...q(i, j), ...Array(8).fill(0)]);

function run({ shape, h, equations = GAS, ...enclosure }, scheme, state, time, courant = 0.4) {
  const grid = cartesianGrid(shape, h);
  const system = compactPlane({ grid, equations, ...enclosure }, scheme);
  marchFaces(system, STEPPINGS.improved, state, { time, dt: 0, courant });
  return fieldsIn(state, grid);
}

describe.each([
  ['HC-4', { k: 2 }],
  ['WHC-4', { k: 2, blend: weighted(2) }],
  ['HHC-8', { k: 4, blend: hybrid(2e5) }],
  ['WHC-8', { k: 4, blend: weighted(3) }],
])('%s in the plane', (_, scheme) => {
  it('gives on one sheared row what it gives on the whole square', () => {
    const h = [0.125, 0.125];
    const wave = (x, y) => {
      const s = 0.2 * Math.sin(2 * Math.PI * (x + y));
      return gas(1 + s, 0.7 + s, -0.3 - s, 1 + s);
    };
    const [square, row] = [8, 1].map((rows) => {
      const shape = [8, rows];
      return run({ shape, h, sides: all('periodic'), shear: rows % 8 }, scheme, smooth(shape, h, wave), 0.05);
    });
    for (const [k, field] of square.entries()) {
      const sheared = field.map((_, n) => row[k][(n + Math.floor(n / 8)) % 8]);
      expect(distance(field, sheared)).toBeLessThan(1e-12);
    }
  });

  it('takes a wall for a mirror', () => {
    const h = [0.25, 1 / 3];
    const [c, s] = [Math.cos, Math.sin].map((f) => (x) => f(Math.PI * x));
    const even = (x, y) => gas(1 + 0.1 * c(x) * c(y), 0.1 * s(x) * c(y), 0.2 * c(x) * s(y), 1 + 0.1 * c(y));
    const box = run({ shape: [4, 3], h, sides: all('wall') }, scheme, smooth([4, 3], h, even), 0.1);
    const whole = run({ shape: [8, 6], h, sides: all('periodic') }, scheme, smooth([8, 6], h, even), 0.1);
    for (const [k, field] of box.entries()) {
      const quarter = field.map((_, n) => whole[k][(n % 4) + 8 * Math.floor(n / 4)]);
      expect(distance(field, quarter)).toBeLessThan(1e-11);
    }
  });
});

it('is of order 4 on oblong cells, with ghosts that are given in place and time', () => {
  const exact = (t) => (x, y) => [Math.sin(3 * (x - t)) * Math.cos(2 * (y + 0.5 * t))];
  const [coarse, fine] = [8, 16].map((n) => {
    const [shape, h] = [
      [n, n],
      [1 / n, 1.5 / n],
    ];
    const given = (i, j, t, q) => {
      q.set(cellOf(exact(t), i, j, h));
      return 'given';
    };
    const setup = { shape, h, equations: [advection(1), advection(-0.5)], sides: all(given) };
    const [u] = run(setup, { k: 2 }, smooth(shape, h, exact(0)), 0.2);
    return distance(u, smooth(shape, h, exact(0.2)));
  });
  expect(Math.log2(coarse / fine)).toBeGreaterThan(3.7);
});

it('keeps the gas in a box with a step, and reads no solid cell', () => {
  const shape = [12, 10];
  const state = constants(shape, (i, j) => (i >= 6 && j < 4 ? Array(4).fill(NaN) : gas(1.4, 3, 0, 1)));
  const total = (field) => field.reduce((sum, value) => sum + (Number.isNaN(value) ? 0 : value), 0);
  const before = fieldsIn(state, { cells: 120 }).map(total);
  const setup = { shape, h: [0.1, 0.1], sides: all('wall'), step: [6, 4] };
  const after = run(setup, { k: 2, blend: hybrid(20), safeguard: 'fluxes' }, state, 0.2);
  for (const k of [0, 3]) expect(total(after[k]) / before[k]).toBeCloseTo(1, 13);
  expect(after[0].filter(Number.isNaN)).toHaveLength(24);
  // At the foot of the step the gas has piled up.
  expect(after[0][5]).toBeGreaterThan(2 * 1.4);
});

it('survives a strong blast with the safeguard, and only with it', () => {
  const setup = { shape: [10, 10], h: [0.1, 0.1], sides: all('outflow') };
  const blast = (safeguard) => {
    const state = constants(setup.shape, (i, j) => gas(1, 0, 0, i + j < 4 ? 1e4 : 1e-4));
    return run(setup, { k: 2, safeguard }, state, 3e-3);
  };
  expect(() => blast('none')).toThrow(Breakdown);
  const [density] = blast('fluxes');
  const transposed = density.map((_, n) => density[10 * (n % 10) + Math.floor(n / 10)]);
  expect(Math.min(...density)).toBeGreaterThan(0);
  expect(distance(density, transposed)).toBeLessThan(1e-8);
});
