import { expect, test } from 'vitest';
import { integral } from '../../harness/analysis/norms.ts';
import { steadyStream } from '../../references/exact/geometric-source.ts';
import { InputError } from '../../references/input-error.ts';
import { newLine } from '../../src/grids/line.ts';
import { unevenGrid } from '../../src/grids/uneven.ts';
import { eno2 } from '../../src/reconstruction/eno2.ts';
import { vanLeer } from '../../src/reconstruction/limited.ts';
import { unevenKernel } from '../../src/reconstruction/uneven.ts';
import { uno } from '../../src/reconstruction/uno.ts';
import { errorsOf } from '../papers/katsaounis-2005-upwind-interface-source/study.ts';
import { sourceAlone, sourceStream, sourceTransport } from './geometric-source.ts';
import { unevenMesh } from './uneven-mesh.ts';

test('uno has the slope of a parabola beside its crest, and none at a step', () => {
  const [left, right] = newLine(2, 8);
  uno.kernel(
    Float64Array.of(-2, -1, 0, 1, 2).map((x) => (x - 0.25) ** 2),
    left,
    right,
    2,
    3,
  );
  expect(left[3] - right[2]).toBe(-0.5);
  uno.kernel(Float64Array.of(0, 0, 0, 1, 1, 1), left, right, 2, 4);
  expect([right[2], left[3], right[3], left[4]]).toEqual([0, 0, 1, 1]);
});

test.each([vanLeer, eno2, uno])('$name is exact for a line on a rough grid', (reconstruction) => {
  const { x, faces, widths } = unevenGrid([0, 1], 9, { jitter: 0.8, seed: 3 });
  const [left, right] = newLine(2, 10);
  unevenKernel(reconstruction, widths)(x, left, right, 2, 7);
  for (let i = 2; i < 7; i++) {
    expect(right[i]).toBeCloseTo(faces[i], 14);
    expect(left[i + 1]).toBeCloseTo(faces[i + 1], 14);
  }
});

test.each([
  ['s1', { sigma: 1 }, 1],
  ['s2-uno', { sigma: 1 }, 2],
  ['s3-uno', { sigma: 1 }, 1],
  ['s3-uno', { stretch: 0.5 }, 2],
  ['s2-uno', { jitter: 0.5 }, 2],
  ['s3-uno-weighted', { jitter: 0.5 }, 2],
])('%s with %o has order %i', (solver, set, order) => {
  const [coarse, fine] = [80, 320].map((cells) => errorsOf(sourceTransport, solver, cells, set).l1);
  expect(Math.log2(coarse / fine) / 2).toBeCloseTo(order, 0.3);
});

test('a stream keeps its water, and solve and exact share their grid', () => {
  const set = { discharge: 1.5, jitter: 0.5, seed: 2 };
  const mesh = unevenMesh({ domain: [0, 1], ...set }, 30);
  const [computed, exact] = [sourceStream.solve('s2-uno', 30, set), sourceStream.exact(30, 'averages', set)];
  expect([computed.x, exact.x]).toEqual([mesh.x, mesh.x]);
  expect(integral(computed.depth, mesh)).toBeCloseTo(integral(exact.depth, mesh), 13);
});

test("the exact stream is subcritical and keeps Bernoulli's constant", () => {
  const [h, q] = steadyStream({ gravity: 3, discharge: -1, head: 2 }, Math.sin).at(0.4);
  expect(h + Math.sin(0.4) + (q / h) ** 2 / 6).toBeCloseTo(2, 13);
  expect((q / h) ** 2).toBeLessThan(3 * h);
});

test('bad settings are refused', () => {
  for (const set of [{ sigma: 2 }, { stretch: 1 }, { jitter: -1 }, { seed: 0.5 }])
    expect(() => sourceAlone.solve('s1', 10, set)).toThrow(InputError);
  for (const set of [{ discharge: 9 }, { head: 0.5 }, { upwinded: 2 }])
    expect(() => sourceStream.exact(10, 'points', set)).toThrow(InputError);
});
