import { expect, test } from 'vitest';
import { profileOf } from '../references/profile.ts';
import { histories, trajectories } from './histories.ts';
import { errorsOn, meshOfFaces, meshOfNodes } from './moving-mesh.ts';

const places = Float64Array.of(0, 1, 4);
const line = profileOf((x) => [x]);

test('an error weighs as its cell', () => {
  const { u } = errorsOn(meshOfFaces(places), { u: Float64Array.of(1.5, 2.5) }, line, 'averages');
  expect(u.l1).toBeCloseTo(1 / 4, 14);
  expect(u.at).toBe(0.5);
});

test('a node is not the centre of its cell', () => {
  const mesh = meshOfNodes(places);
  expect([...mesh.faces]).toEqual([0, 0.5, 2.5, 4]);
  expect(errorsOn(mesh, { u: places }, line, 'points').u.linf).toBe(0);
  expect(errorsOn(mesh, { u: places }, line, 'averages').u.linf).toBeCloseTo(0.75, 14);
});

test('figures are thinned, and keep the first and last times', () => {
  const meshes = Array.from({ length: 1000 }, (_, t) => ({ t, x: [t, 2000] }));
  const [{ points, pathLength }] = trajectories('', meshes).series;
  expect([points.length, pathLength, points[49], points[50]]).toEqual([100, 50, [999, 999], [2000, 0]]);
  const [entropy] = histories('', '', { run: meshes.map(({ t }) => [t, -t]) }).series;
  expect([entropy.points.length, entropy.points.at(-1)]).toEqual([150, [999, -999]]);
});
