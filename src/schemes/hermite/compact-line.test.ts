import { expect, test } from 'vitest';
import { euler } from '../../equations/euler.ts';
import { advection } from '../../equations/scalar.ts';
import { hybrid, weighted } from '../../reconstruction/hermite/blend.ts';
import { Breakdown } from '../../time/march.ts';
import { marchFaces, STEPPINGS } from '../../time/two-derivative.ts';
import { compactHermite } from './compact-line.ts';

/** Piecewise constant gas on cells of width 1/50. It returns the three conserved variables. */
function gas(states, boundary, scheme, time) {
  const cells = states.length;
  const state = new Float64Array(6 * cells);
  for (const k of [0, 1, 2]) for (const [i, q] of states.entries()) state[k * cells + i] = q[k];
  const system = compactHermite({ equation: euler(1.4), cells, h: 0.02, boundary }, scheme);
  marchFaces(system, STEPPINGS.improved, state, { time, dt: 0, courant: 0.5 });
  return [0, 1, 2].map((k) => state.subarray(k * cells, (k + 1) * cells));
}

const tube = (left, right) => Array.from({ length: 50 }, (_, i) => (i < 20 ? left : right));
const sum = (values) => values.reduce((a, b) => a + b);

// Eigenvectors are symmetric only to round-off, which the weights of order 8 amplify after some twenty steps.
test.each([
  [{ k: 4, r: 1, blend: weighted(3) }, 0.6],
  [{ k: 2, r: 0, blend: weighted(2), variables: 'characteristic' }, 0.6],
  [{ k: 4, r: 1, blend: weighted(3), variables: 'characteristic' }, 0.1],
])('a wall is a mirror, for %j', (scheme, time) => {
  const states = tube([1, 0.2, 2.5], [0.5, 0.1, 1]);
  const mirrored = states.map(([rho, m, E]) => [rho, -m, E]).reverse();
  const whole = gas([...states, ...mirrored], 'periodic', scheme, time);
  for (const [k, q] of gas(states, 'wall', scheme, time).entries())
    for (const [i, value] of q.entries()) expect(value).toBeCloseTo(whole[k][i], 8);
});

test('a supersonic contact leaves through an open end', () => {
  const scheme = { k: 2, r: 0, blend: weighted(2) };
  const [density] = gas(tube([1, 3, 7], [0.5, 1.5, 4.75]), 'outflow', scheme, 1.5);
  for (const rho of density) expect(rho).toBeCloseTo(1, 10);
});

test('the safeguard carries a blast that breaks the plain scheme, and conserves', () => {
  const states = tube([1, 0, 2500], [1, 0, 0.025]);
  const scheme = { k: 2, r: 0, blend: hybrid(1e9) };
  expect(() => gas(states, 'wall', scheme, 0.04)).toThrow(Breakdown);
  const [density, , energy] = gas(states, 'wall', { ...scheme, safeguard: 'fluxes' }, 0.04);
  expect(Math.min(...density)).toBeGreaterThan(0);
  expect(sum(density)).toBeCloseTo(50, 10);
  expect(sum(energy)).toBeCloseTo(20 * 2500 + 30 * 0.025, 7);
});

// Exact ghosts lack the O(τ³) error of the half step, and the mismatch costs an order.
test.each(['improved', 'three-stage'])('%s stepping keeps third order between prescribed ends', (name) => {
  const error = (cells) => {
    const h = 1 / cells;
    const exact = (k, i, t) => {
      const [a, b] = [i * h + t, (i + 1) * h + t];
      return k === 0 ? (Math.cos(5 * a) - Math.cos(5 * b)) / (5 * h) : Math.sin(5 * b) - Math.sin(5 * a);
    };
    const state = Float64Array.from({ length: 2 * cells }, (_, j) =>
      exact(Math.floor(j / cells), j % cells, 0),
    );
    const system = compactHermite({ equation: advection(-1), cells, h, boundary: exact }, { k: 2, r: 0 });
    marchFaces(system, STEPPINGS[name], state, { time: 0.6, dt: 0, courant: 0.5 });
    return h * sum(state.subarray(0, cells).map((u, i) => Math.abs(u - exact(0, i, 0.6))));
  };
  expect(Math.log2(error(80) / error(160))).toBeGreaterThan(3);
});
