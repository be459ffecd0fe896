import { expect, test } from 'vitest';
import { GHOSTS } from './boundary.ts';
import { addBack, cartesianGrid, fieldsIn, gather, lineAlong, normalFirst, scatter } from './cartesian.ts';

test.each([[[5]], [[4, 3]], [[2, 3, 4]]])('the lines of each axis of %j hold every cell once', (shape) => {
  const grid = cartesianGrid(shape, [1, 1, 1]);
  const state = Float64Array.from({ length: 2 * grid.cells }, (_, i) => i + 1);
  for (const axis of grid.axes) {
    const copy = new Float64Array(state.length);
    const line = lineAlong(axis, 2);
    for (const start of axis.starts) {
      gather(fieldsIn(state, grid), axis, start, line);
      scatter(line, axis, start, fieldsIn(copy, grid));
      addBack(line, axis, start, fieldsIn(copy, grid));
    }
    expect(copy).toEqual(state.map((value) => 2 * value));
  }
});

test('x runs fastest', () => {
  const grid = cartesianGrid([2, 3, 4], [1, 1, 1]);
  const [, y] = grid.axes;
  const line = lineAlong(y, 1);
  gather([Float64Array.from({ length: 24 }, (_, i) => i)], y, y.starts[3], line);
  expect([...line[0].subarray(GHOSTS, -GHOSTS)]).toEqual([7, 9, 11]);
});

test('the normal component comes first', () => {
  expect(normalFirst([...'ruvwp'], { index: 2 }).join('')).toBe('rwvup');
  expect(normalFirst(['u'], { index: 1 })).toEqual(['u']);
});
