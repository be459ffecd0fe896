import { describe, expect, test } from 'vitest';
import { largestEigenvalue } from '../equations/equation.ts';
import { euler } from '../equations/euler.ts';
import { burgers } from '../equations/scalar.ts';
import { shallowWater } from '../equations/shallow-water.ts';
import { hllc } from '../fluxes/hllc.ts';
import { TILE } from '../grids/tiles.ts';
import { constant } from '../reconstruction/constant.ts';
import { mc } from '../reconstruction/limited.ts';
import { weno5 } from '../reconstruction/weno5.ts';
import { finiteVolume } from './finite-volume.ts';

const PERIOD = 7;
const rough = (k, i) => [1, 0, 4][k] + 0.4 * Math.sin(5 * k + (i % PERIOD) ** 2);

function evaluate(equation, reconstruction, cells) {
  const bed = Float64Array.from({ length: cells }, (_, i) => rough(1, i + 3));
  const setup = { equation, cells, h: 0.1, boundary: 'periodic', bed };
  const system = finiteVolume(setup, { reconstruction, flux: hllc });
  const state = new Float64Array(system.size).map((_, j) => rough(Math.floor(j / cells), j % cells));
  const rate = new Float64Array(system.size);
  system.rate(state, 0, rate);
  return { system, state, rate };
}

describe.each([burgers(), euler(1.3), shallowWater(3.7)])('$name on several tiles', (equation) => {
  const cells = PERIOD * Math.ceil((2 * TILE) / PERIOD);

  test.each([constant, mc, weno5, { ...weno5, variables: 'characteristic' }])(
    '$name in $variables variables repeats the rate of one period',
    (reconstruction) => {
      const one = evaluate(equation, reconstruction, PERIOD).rate;
      const { rate } = evaluate(equation, reconstruction, cells);
      expect(rate).toEqual(rate.map((_, j) => one[Math.floor(j / cells) * PERIOD + (j % PERIOD)]));
    },
  );

  test.each([0, TILE - 1, TILE, cells - 1])('the step sees a NaN in cell %i', (cell) => {
    const { system, state } = evaluate(equation, constant, cells);
    state[cell] = NaN;
    expect(system.unitStep(state)).toBeNaN();
  });
});

describe('the largest speed of a gas', () => {
  const gas = euler(1.3);

  test('is its largest eigenvalue', () => {
    const q = [0, 1, 2].map((k) => new Float64Array(PERIOD).map((_, i) => rough(k, i)));
    for (let from = 0; from < PERIOD; from++) {
      expect(gas.largestSpeed(q, from, PERIOD)).toBeCloseTo(
        largestEigenvalue(gas, PERIOD)(q, from, PERIOD),
        14,
      );
    }
  });

  test.each([[[1, 2, 1]], [[-1, 0, 1]], [[-1, 0, -1]], [[0, 0, 1]]])('is NaN with the state %j', (bad) => {
    const q = [1, 0, 100].map((good, k) => Float64Array.of(good, bad[k], good));
    expect(gas.largestSpeed(q, 0, 3)).toBeNaN();
  });
});
