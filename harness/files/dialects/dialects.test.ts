import { describe, expect, test } from 'vitest';
import { corpus, hasCorpus } from '../../../testing/needs.ts';
import { readText } from '../text.ts';

const read = (path) => readText(corpus('solver-outputs', path));

describe.runIf(hasCorpus())('real files', () => {
  test.each([
    ['athena/sod/n64/Sod.block0.out1.00001.tab', 'i x density pressure velocity', 0.25, 'averages', 64],
    ['clawpack/sharpclaw-weno5/n100/fort.q0001', 'x q1 q2 q3', 0.2, 'averages', 100],
    ['openfoam/cells-xy/n100/0.007/line_T_p_rho.xy', 'x temperature pressure density', 0.007, undefined, 100],
    ['gerris/stoker-64.txt', 'x y z depth discharge', 6, 'averages', 64],
    ['hypar/sod/n101/op.dat', 'i x q1 q2 q3', undefined, 'points', 101],
    ['hydro1d/sod/n64/sod_000035', 'x density momentum energy velocity', 0.2, 'averages', 64],
    ['swashes/dressler-200.dat', 'x depth velocity bed discharge', 40, 'points', 200],
    ['fullswof/huz_final.dat', 'x y depth velocity velocity_y', undefined, 'averages', 1000],
    ['paraview/plot-over-line.csv', 'T velocity U:1 U:2 p', undefined, undefined, 201],
  ])('%s', (path, ...expected) => {
    const { names, time, values, columns } = read(path);
    expect([names.slice(0, 5).join(' '), time?.value, values, columns[0].values.length]).toEqual(expected);
  });

  test.each([
    ['fortran/sod-d-exponent.dat', [0, 1, 2, 3]],
    ['fortran/sod-decimal-comma.csv', [0, 1, 2, 3]],
    ['fortran/sod-list-directed.dat', [1, 2, 3, 4]],
    ['fortran/sod-touching-fields.dat', [1, 0, 2, 3]],
    ['fortran/sod-wrapped-arrays.dat', [0, 1, 2, 3]],
    ['numpy/sod-savetxt-one-row-per-variable.txt', [0, 1, 2, 3]],
  ])('%s holds the numbers that Athena++ wrote', (path, places) => {
    const { columns } = read('athena/sod/n128/Sod.block0.out1.00001.tab');
    for (const [j, k] of [1, 2, 4, 3].entries()) {
      const { values, resolution } = read(path).columns[places[j]];
      const errors = columns[k].values.map((value, i) => Math.abs(value - values[i]));
      expect(Math.max(...errors)).toBeLessThanOrEqual(resolution + 2e-16);
    }
  });

  test('exponents without the E', () => {
    const [x, u] = read('fortran/gaussian-three-digit-exponents.dat').columns;
    for (const [i, at] of x.values.entries())
      expect(u.values[i] / Math.exp(-1200 * (at - 0.3) ** 2)).toBeCloseTo(1, 6);
  });
});
