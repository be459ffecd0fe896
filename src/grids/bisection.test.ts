import { expect, test } from 'vitest';
import { coarsen, refine, refineTo, transfer } from './bisection.ts';
import { cornersOf, cutRectangles, edgesOf, OUTSIDE, rootMesh, signedArea } from './triangles.ts';

const square = () => cutRectangles([-1, 1, -1, 1], [1, 1]);
const shapes = (mesh) => cornersOf(mesh).map(String).sort();

test('a root triangle runs anticlockwise from the corner opposite to its longest edge', () => {
  const mesh = rootMesh(
    [
      [0, 0],
      [3, 0],
      [1, 1],
    ],
    [[0, 2, 1]],
  );
  expect(mesh.triangles[0].corners).toEqual([2, 0, 1]);
  expect(signedArea(mesh.vertices, mesh.triangles[0].corners)).toBe(1.5);
});

test('each edge is listed once', () => {
  const { count, outer } = edgesOf(cutRectangles([0, 1, 0, 1], [3, 2]));
  expect(count).toBe(23);
  expect(outer.slice(0, count).filter((i) => i === OUTSIDE)).toHaveLength(10);
});

test('bisecting a square gives the alternating diagonals', () => {
  expect(shapes(refineTo(square(), 4))).toEqual(shapes(cutRectangles([-1, 1, -1, 1], [4, 4])));
});

test('one mark cuts the neighbour across the refinement edge, and no other', () => {
  const { mesh, first } = refine(cutRectangles([0, 2, 0, 1], [2, 1]), (_, i) => i === 0);
  expect(first).toEqual([0, 0, 1, 1, 2, 3]);
  expect(mesh.triangles.map(({ level }) => level)).toEqual([1, 1, 1, 1, 0, 0]);
});

test('coarsening undoes any refinement, and stops at the root', () => {
  const root = square();
  let mesh = root;
  for (let n = 0; n < 8; n++) mesh = refine(mesh, (_, i) => i % 5 === 1).mesh;
  expect(mesh.triangles.length).toBeGreaterThan(40);
  for (let n = 0; n < 20; n++) mesh = coarsen(mesh, () => true).mesh;
  expect(mesh.triangles).toEqual(root.triangles);
});

test('a vertex goes only if all its triangles are marked, and parents take the mean', () => {
  const mesh = refineTo(square(), 1);
  expect(coarsen(mesh, (_, i) => i > 0).mesh.triangles).toHaveLength(4);
  expect([
    ...transfer(
      coarsen(mesh, () => true),
      Float64Array.of(1, 2, 3, 5),
    ),
  ]).toEqual([1.5, 4]);
});
