import { expect, test } from 'vitest';
import { fieldPicture } from '../../reports/html/map.ts';
import { projectionMap, sliceMap } from './slices.ts';

// Each value is its cell's index, and on this range each shade is its value.
const volume = { shape: [2, 3, 4], sides: [1, 6, 8], values: Array.from({ length: 24 }, (_, n) => n) };
const range = [0, 254];
const shadesOf = ({ shades }) => [...Buffer.from(shades, 'base64')];

test.each([
  ['z', undefined, [0, 1, 0, 6], [12, 13, 14, 15, 16, 17]],
  ['y', 6, [0, 1, 0, 8], [4, 5, 10, 11, 16, 17, 22, 23]],
  ['x', 0.4, [0, 6, 0, 8], [0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22]],
])('a slice along %s at %s', (along, at, box, shades) => {
  const map = sliceMap('n', volume, { along, at, range });
  expect([map.box, shadesOf(map)]).toEqual([box, shades]);
});

test('a slice outside the box is refused', () => {
  expect(() => sliceMap('n', volume, { at: 9 })).toThrow('outside the box');
});

test('projections take the largest or the mean, and see through NaN', () => {
  const values = volume.values.map((n) => (n % 6 === 5 || n === 18 ? NaN : n));
  const seen = (of) => shadesOf(projectionMap('n', { ...volume, values }, { of, range }));
  expect(seen('max')).toEqual([12, 19, 20, 21, 22, 255]);
  expect(seen('mean')).toEqual([6, 10, 11, 12, 13, 255]);
});

test('the picture names the axes that it shows', () => {
  const { text } = fieldPicture(sliceMap('n', volume, { along: 'x' }));
  expect(text.match(/>[xyz]</g)).toEqual(['>y<', '>z<']);
});
