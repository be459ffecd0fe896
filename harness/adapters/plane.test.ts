import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { problemNamed } from '../../cases/problems/catalogue.ts';
import { InputError } from '../../references/input-error.ts';
import { scratch } from '../../testing/cli.ts';
import { Unsupported } from '../check.ts';
import { cartesianMesh } from '../plane/mesh.ts';
import { runOf } from '../simulate.ts';
import { commandSolver } from './command.ts';
import { functionSolver } from './function.ts';
import { readOutput } from './output.ts';
import { fill } from './placeholders.ts';
import { runOfRequest } from './request.ts';

const counting = (length, first) => Float64Array.from({ length }, (_, i) => first + i);
const [shape, domain] = [
  [3, 2],
  [0, 3, 10, 14],
];
const { x, y } = cartesianMesh(domain, shape);
const run = {
  ...{ equation: 'shallow-water', parameters: { gravity: 2 }, shape, domain, x, y, time: 0.5, dt: 0.1 },
  boundary: ['wall', 'periodic'],
  initial: { depth: counting(6, 1), discharge_x: counting(6, 11), discharge_y: counting(6, 21) },
  bed: { cells: counting(6, 31), corners: counting(12, 41) },
  source: { terms: 2, coefficients: counting(36, 0) },
  expressions: { bed: 'x*y' },
};
const lineRun = runOf(problemNamed('stoker'), { cells: 8 }, 'averages');
const filled = (words) => fill(words, { run, values: 'averages', folder: scratch() });
const numbers = (file) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(' ').map(Number));
/** A solver that returns its initial data, last row first. */
const idle = (words) =>
  commandSolver('idle', {
    command: ['sh', '-c', 'sort -r "$0" > "$1"', '{initial}', '{output}', '{time}', ...words.split(' ')],
    cwd: scratch(),
  });

test('the placeholders state the grid, and the files run along x first', () => {
  const [words, ...files] = filled([
    '{nx} {ny} {xmin} {xmax} {ymin} {ymax} {boundary_x} {boundary_y} {gravity} {speed_y}',
    ...['{initial}', '{source}', '{bed}'],
  ]);
  const [initial, source, bed] = files.map(numbers);
  expect(words).toBe('3 2 0 3 10 14 wall periodic 2 1');
  expect([initial[1], initial[3]]).toEqual([
    [1.5, 11, 2, 12, 22, 32],
    [0.5, 13, 4, 14, 24, 34],
  ]);
  expect([source.length, source[0], source[2]]).toEqual([7, [2], [6, 7, 8, 9, 10, 11]]);
  expect(bed.flat()).toEqual([...run.bed.corners]);
});

test('a request holds the whole run', () => {
  expect(runOfRequest(JSON.parse(readFileSync(filled(['{request}'])[0], 'utf8')))).toEqual(run);
});

test('rows in any order find their cells', async () => {
  expect((await idle('{nx} {ny}').solvePlane(run)).fields).toEqual(run.initial);
});

const rows = Array.from(x, (at, i) => `${at} ${y[i]} ${i + 1} ${i + 11} ${i + 21}`);
const read = (lines) => readOutput(join(scratch({ out: `${lines.join('\n')}\n` }), 'out'), run);

test("gnuplot's blank lines between the rows of the grid are passed over", async () => {
  expect((await read(rows.toSpliced(3, 0, ''))).fields).toEqual(run.initial);
});

test.each(['y x velocity_y velocity_x depth', 'Y,X,v,u,h'])(
  'columns may be primitive and in any order: %s',
  async (header) => {
    const lines = Array.from(x, (at, i) => [y[i], at, 5, 3, 2].join(header[1]));
    const { fields } = await read([header, ...lines]);
    expect([fields.depth[4], fields.discharge_x[4], fields.discharge_y[4]]).toEqual([2, 6, 10]);
  },
);

test.each([
  [rows.toSpliced(4, 1), /no row for the cell at x = 1.5, y = 13. It has 5 rows for 3 by 2/],
  [rows.with(4, rows[1]), /line 2 and line 5 .* both hold the cell at x = 1.5, y = 11/],
  [rows.with(0, '0 11 1 1 1'), /x = 0, and the nearest centre of a cell has x = 0.5/],
  [[...rows, '0.5 15 1 1 1'], /y = 15, outside \[10, 14\].*no ghost cells/],
  [rows.with(2, 'NaN 11 1 1 1'), /line 3 .* x = NaN/],
  [rows.with(2, '2.5 11 1 NaN 1'), /line 3 .* discharge_x = NaN/],
  [rows.map((row) => row.slice(0, -3)), /needs the 5 columns/],
  [['depth discharge_x discharge_y x other', ...rows], /columns x and y/],
  [['x y depth velocity_x other', ...rows], /Name them/],
])("%j is the solver's failure", async (lines, message) => {
  await expect(read(lines)).rejects.toThrow(message);
  await expect(read(lines)).rejects.not.toThrow(InputError);
});

test.each([
  [() => idle('{cells}').solvePlane(run), /remove \{cells\} and add \{nx\} \{ny\}/],
  [() => idle('{dt}').solvePlane(run), /has two, add \{nx\} \{ny\}/],
  [() => idle('{nx} {ny}').solve(lineRun), /--dimensions 2/],
  [() => idle('{cells} {ny}'), /mixes \{cells\}/],
  [() => idle('{nx} {ny} {boundary_x}'), /both of/],
  [() => functionSolver('f', ({ initial }) => initial).solvePlane(run), /no solvePlane/],
  [() => functionSolver('f', { solvePlane: ({ initial }) => initial }).solve(lineRun), /--dimensions 2/],
])('the wrong dimension is bad input: %s', async (attempt, message) => {
  await expect(async () => attempt()).rejects.toThrow(message);
  await expect(async () => attempt()).rejects.toThrow(InputError);
});

test('what a command lacks is named', async () => {
  expect(['boundary', 'speed_y'].map(idle('{nx} {ny}').lacks)).toEqual([
    'add the placeholders {boundary_x} {boundary_y}',
    'add the placeholder {speed_y}',
  ]);
  expect(idle('{nx} {ny} {boundary_x} {boundary_y}').lacks('boundary')).toBeUndefined();
  const alike = idle('{nx} {ny} {boundary}');
  expect((await alike.solvePlane({ ...run, boundary: ['wall', 'wall'] })).fields).toEqual(run.initial);
  await expect(alike.solvePlane(run)).rejects.toThrow(Unsupported);
  await expect(alike.solvePlane(run)).rejects.toThrow(/\{boundary_x\} \{boundary_y\}/);
});

test('a function is given the grid, and the source by variable', async () => {
  function solvePlane({ nx, ny, dx, dy, boundaryX, boundaryY, time, source }) {
    expect([nx, ny, dx, dy, boundaryX, boundaryY]).toEqual([3, 2, 1, 2, 'wall', 'periodic']);
    return source(time);
  }
  const { fields } = await functionSolver('f', { solvePlane }).solvePlane(run);
  expect([...fields.discharge_x]).toEqual([5, 17, 29, 41, 53, 65]);
});
