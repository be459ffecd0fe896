import { expect, test } from 'vitest';
import { PULSE, solvePulse } from '../cases/models/damped.ts';
import { SolverFailure } from '../harness/check.ts';
import { uniformMesh } from '../harness/mesh.ts';
import { solve } from './fields.ts';

test('aho2p is refused on cells too wide for any time step', async () => {
  await expect(solve('damped-pulse', { solver: 'aho2p', cells: 50 })).rejects.toThrow('at least 1159 cells');
  const { u } = await solve('damped-pulse', { solver: 'aho2p', cells: 1159 });
  expect(Math.max(...u)).toBeLessThan(1.1);
});

test.each([{}, { a: 0.5, b: 2, c: -0.5, d: 3 }])('aho2p turns unstable at h = 2b²/(λd), with %j', (set) => {
  const { a, b, d } = { ...PULSE, ...set };
  const peak = (share) => {
    const half = (32 * share * 2 * b * b) / (Math.hypot(a, b) * d);
    const settings = { ...PULSE, ...set, domain: [-half, half] };
    return Math.max(...solvePulse('aho2p', settings, uniformMesh(settings.domain, 64), 1e-3).v.map(Math.abs));
  };
  expect(peak(0.97)).toBeLessThan(1);
  expect(peak(1.05)).toBeGreaterThan(100);
});

test('a finite blow-up is a failure, and a large solution is not', async () => {
  const run = (set, courant) => solve('damped-pulse', { solver: 'aho1-up', cells: 512, set, courant });
  await expect(run({ time: 30 }, 2)).rejects.toThrow(SolverFailure);
  await expect(run({ time: 30 }, 2)).rejects.toThrow(/blew up, to \d/);
  expect(Math.max(...(await run({ height: 1e9, time: 3 })).u)).toBeGreaterThan(1e7);
});
