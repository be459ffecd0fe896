import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { problemNamed } from '../../cases/problems/catalogue.ts';
import { scratch } from '../../testing/cli.ts';
import { runOf } from '../simulate.ts';
import { fill } from './placeholders.ts';
import { runOfRequest } from './request.ts';

test('a request holds the whole run, to the last bit', () => {
  const run = runOf(problemNamed('manufactured-shallow-water-inflow'), { cells: 8, steps: 5 }, 'points');
  const [file] = fill(['{request}'], { run, values: 'points', folder: scratch() });
  expect(runOfRequest(JSON.parse(readFileSync(file, 'utf8')))).toEqual(run);
});

test('placeholders are filled within words, and files are written even with nothing to say', () => {
  const run = runOf(problemNamed('stoker'), { cells: 8 }, 'averages');
  const command = ['--n={cells},{dt}', '{{cells}}', '{source}', '{bed}', '{initial}'];
  const [sizes, literal, ...files] = fill(command, { run, values: 'averages', folder: scratch() });
  const [source, bed, initial] = files.map((file) => readFileSync(file, 'utf8').trim().split('\n'));
  expect([sizes, literal, source, bed.length]).toEqual(['--n=8,0', '{cells}', ['0'], 9]);
  expect(initial[0].split(' ').map(Number)).toEqual([run.x[0], run.initial.depth[0], 0, 0]);
});
