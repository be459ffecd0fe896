import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fieldPicture } from '../../reports/html/map.ts';
import { fieldMap } from './maps.ts';
import { cartesianMesh, polygonMesh } from './mesh.ts';

const shadesOf = ({ shades }) => [...Buffer.from(shades, 'base64')];

test('a small grid keeps its cells, and the picture has north at the top', () => {
  const map = fieldMap('<b>', cartesianMesh([0, 3, 0, 1], [3, 2]), [0, 1, 2, 4, NaN, 4]);
  expect(shadesOf(map)).toEqual([0, 64, 127, 254, 255, 254]);
  const page = fieldPicture(map).text;
  expect(page).not.toContain('<b><b>');
  const png = Buffer.from(/base64,([^"]+)/.exec(page)[1], 'base64');
  const rows = inflateSync(png.subarray(png.indexOf('IDAT') + 4, png.indexOf('IEND') - 8));
  expect([...rows]).toEqual([0, 254, 255, 254, 0, 0, 64, 127]);
});

test('a large grid is thinned, and one wrong cell still shows', () => {
  const mesh = cartesianMesh([0, 1, 0, 1], [400, 300]);
  const map = fieldMap(
    'error',
    mesh,
    mesh.x.map((_, i) => (i === 40_400 ? -1 : 0)),
    { signed: true, edges: true },
  );
  expect(JSON.stringify(map).length).toBeLessThan(23_000);
  expect(shadesOf(map).filter((shade) => shade !== 127)).toEqual([0]);
});

test('triangles fill their own pixels, and share an edge', () => {
  const mesh = polygonMesh([
    [
      [0, 0],
      [1, 0],
      [0, 1],
    ],
    [
      [1, 0],
      [0, 1],
      [1, 1],
    ],
  ]);
  const map = fieldMap('h', mesh, [1, 2], { edges: true });
  const shades = shadesOf(map);
  expect([shades[0], shades.at(-1), shades.includes(255), map.edges.length]).toEqual([0, 254, false, 20]);
});
