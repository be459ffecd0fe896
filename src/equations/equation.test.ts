import { describe, expect, test } from 'vitest';
import { newLine } from '../grids/line.ts';
import { euler } from './euler.ts';
import { isothermal } from './isothermal.ts';
import { relaxation } from './relaxation.ts';
import { advection, burgers, scalarLaw } from './scalar.ts';
import { shallowWater } from './shallow-water.ts';
import { stiffenedGas } from './stiffened-gas.ts';

describe.each([
  advection(-0.7),
  burgers(),
  euler(1.3),
  euler(1.3, 2),
  euler(1.3, 3),
  shallowWater(3.7),
  shallowWater(3.7, 2),
  relaxation(0.1, 0.5),
  isothermal(0.8),
  stiffenedGas(4.4, 0.7),
  scalarLaw(
    (u) => Math.sin(4 * u),
    (u) => 4 * Math.cos(4 * u),
  ),
])('$name of $size variables', (law) => {
  const { size } = law;
  const [wL, wR] = [
    [1.3, -0.4, 2.1, 0.7, 1.6],
    [0.6, 0.9, 0.5, 1.8, 0.3],
  ].map((w) => w.slice(0, size).map((value) => Float64Array.of(value)));
  const through = (pass, line) => {
    const output = newLine(size, 1);
    pass(line, output, 0, 1);
    return output;
  };
  const numbers = (line) => line.map(([value]) => value);

  test('converts to primitive variables in place', () => {
    const q = through(law.toConserved, wL);
    law.toPrimitive(q, q, 0, 1);
    expect(numbers(q)).toEqual(numbers(wL).map((value) => expect.closeTo(value, 14)));
  });

  test('R Λ L at the Roe average takes the jump in q to the jump in f', () => {
    const average = newLine(size, 1);
    law.roeAverage(wL, wR, average, 0, 1);
    const [L, R] = newLine(2, size * size);
    law.eigenvectors(average, 0, L, R);
    const lambda = numbers(through(law.eigenvalues, average));
    const jump = (pass) =>
      numbers(through(pass, wR)).map((value, k) => value - numbers(through(pass, wL))[k]);
    const times = (M, v) =>
      v.map((_, row) => v.reduce((sum, value, k) => sum + M[row * size + k] * value, 0));
    const waves = times(L, jump(law.toConserved)).map((alpha, k) => lambda[k] * alpha);
    expect(times(R, waves)).toEqual(jump(law.flux).map((value) => expect.closeTo(value, 13)));
  });
});

test('the speeds of a scalar law cover the states between the two sides, on any range', () => {
  const law = scalarLaw(Math.sin, Math.cos);
  const [slow, fast] = [newLine(1, 3), newLine(1, 3)];
  law.speedsBetween([Float64Array.of(0.5, 1, 20)], [Float64Array.of(1, -2, 27)], slow, fast, 0, 3);
  expect([...slow[0]]).toEqual([Math.cos(1), Math.cos(2), expect.closeTo(-1, 14)]);
  expect([...fast[0]]).toEqual([Math.cos(0.5), expect.closeTo(1, 14), expect.closeTo(1, 14)]);
});
