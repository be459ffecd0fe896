import { expect, test } from 'vitest';
import { matchColumns } from './names.ts';

const match = (header, equation) =>
  matchColumns({ file: 'f', names: header.split('|'), certain: false }, { equation });

test.each([
  ['X (m)|ρ [kg/m³]|U (m/s)|P / Pa', 'euler', { density: 1, velocity: 2, pressure: 3 }],
  ['$x$|$\\varrho$|$\\rho u$|$E$', 'euler', { density: 1, momentum: 2, energy: 3 }],
  ['x|rho|rho u|rho E|u|p|e|M', 'euler', { density: 1, momentum: 2, energy: 3, velocity: 4, pressure: 5 }],
  ['x|rho|u|p|E|T|M', 'euler', { density: 1, velocity: 2, pressure: 3 }],
  ['x|Density|Velocity|Pressure|Energy', 'euler', { density: 1, velocity: 2, pressure: 3 }],
  ['x|h|u|q|qx', 'shallow-water', { depth: 1, velocity: 2, discharge: 4 }],
  ['x|u (exact)|u0|u_num', 'burgers', { u: 3 }],
])('%s', (header, equation, columns) => {
  expect(match(header, equation)).toEqual({ x: 0, columns, notes: expect.any(Array) });
});

test('a doubt is told or refused', () => {
  expect(match('x|rho|u|e', 'euler').notes).toEqual([expect.stringMatching(/Left out "e"/)]);
  expect(() => match('x|h|H', 'shallow-water')).toThrow(/could each be depth/);
});
