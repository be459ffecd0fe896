import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { corpus, hasCorpus } from '../../testing/needs.ts';
import { readTable } from './read.ts';

const path = (name) => corpus('solver-outputs', name);

/** The columns of a text twin, read without the readers under test. */
function twin(name) {
  const rows = readFileSync(path(name), 'utf8')
    .split('\n')
    .filter((line) => /^[\d-]/.test(line))
    .map((line) =>
      line
        .trim()
        .split(/[\s,]+/)
        .map(Number),
    );
  return rows[0].map((_, j) => rows.map((row) => row[j]));
}

function expectColumns(columns, expected, tolerance) {
  expect(columns.map(({ values }) => values.length)).toEqual(expected.map(({ length }) => length));
  for (const [j, { values }] of columns.entries()) {
    expect(
      Math.max(...expected[j].map((q, i) => Math.abs(values[i] - q) - tolerance * Math.abs(q))),
    ).toBeLessThanOrEqual(0);
  }
}

describe.skipIf(!hasCorpus())('the binary files of the corpus', () => {
  const sod = () => {
    const [, x, rho, p, u] = twin('athena/sod/n128/Sod.block0.out1.00001.tab');
    return [x, rho, u, p];
  };

  test.each([
    ...['rows', 'big-endian', 'float32', 'structured', 'transposed-fortran-order'].map(
      (name) => `numpy/sod-${name}.npy`,
    ),
    'numpy/sod.npz',
    'numpy/sod-compressed.npz',
    'fortran/sod-unformatted.bin',
  ])('%s holds the table of Athena++, to its six digits', async (name) => {
    const table = await readTable(path(name));
    expectColumns(table.columns, sod(), name.includes('32') ? 2 ** -24 : 0);
    expect(table.columns[1].resolution / 1e-5).toBeCloseTo(1);
    if (name.endsWith('npz'))
      expect(table).toMatchObject({ names: ['x', 'rho', 'u', 'p'], time: { value: 0.25 } });
  });

  test('one array alone is one column', async () => {
    expectColumns((await readTable(path('numpy/sod-density-only.npy'))).columns, [sod()[1]], 0);
  });

  test('the VTK file of Athena++ rounds to its table', async () => {
    const { columns, names, time } = await readTable(path('athena/sod-vtk/Sod.block0.out1.00001.vtk'));
    expectColumns(
      ['x', 'rho', 'vel_x', 'press'].map((name) => columns[names.indexOf(name)]),
      sod(),
      5e-6 + 2 ** -24,
    );
    expect([time.value, columns[3].resolution]).toEqual([0.25, 2 ** -23]);
  });

  test.each(['n100_142.vtk', 'internal.vtu'])("OpenFOAM's %s holds its sampled cells", async (name) => {
    const { columns, names, time } = await readTable(path(`openfoam/vtk/${name}`));
    expect([names, time.value]).toEqual([['x', 'y', 'z', 'T', 'p', 'rho', 'U_x', 'U_y', 'U_z'], 0.007]);
    // Single precision, printed to six digits, may differ from the doubles in the last.
    expectColumns(
      [0, 3, 4, 5].map((j) => columns[j]),
      twin('openfoam/cells-csv/n100/0.007/line_T_p_rho.csv'),
      1e-5,
    );
    const points = await readTable(path(`openfoam/vtk/${name}`), { values: 'points' });
    expect([points.values, points.columns[0].values.length]).toEqual(['points', 404]);
  });
});
