import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import h5wasm from 'h5wasm/node';
import { describe, expect, test } from 'vitest';
import {
  concat,
  expectCutsSafe,
  npy,
  npz,
  pack,
  read,
  scratch,
  valuesOf,
} from '../../../testing/binary-files.ts';
import { storedResolution } from './resolution.ts';

const SEEDED = { seed: 5, numRuns: 80 };
const [x, rho] = [
  [0.5, 1.5, 2.5, 3.5],
  [1, 0.75, 0.5, 0.125],
];
const arrays = { x: npy(x, [4]), rho: npy(rho, [4]), t: npy([0.2], []) };

describe('NumPy', () => {
  test('every type, order and layout round-trips', () => {
    const rows = fc.array(fc.array(fc.integer({ min: -999, max: 999 }), { minLength: 3, maxLength: 3 }), {
      minLength: 4,
    });
    const type = fc.constantFrom(
      ...['f4', 'f8', 'i2', 'i4', 'i8'].flatMap((code) => [`<${code}`, `>${code}`]),
    );
    return fc.assert(
      fc.asyncProperty(rows, type, fc.boolean(), fc.boolean(), async (byRow, descr, transposed, fortran) => {
        const columns = [0, 1, 2].map((j) => byRow.map((row) => row[j]));
        const shape = transposed ? [3, byRow.length] : [byRow.length, 3];
        expect(
          valuesOf(await read(npy((transposed === fortran ? byRow : columns).flat(), shape, descr, fortran))),
        ).toEqual(columns);
      }),
      SEEDED,
    );
  });

  test('archives round-trip, with their time', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.double(), { minLength: 2 }),
        fc.boolean(),
        fc.boolean(),
        async (q, deflated, zip64) => {
          const table = await read(npz({ q: npy(q, [q.length]), t: arrays.t }, deflated, zip64));
          expect([valuesOf(table), table.names, table.time.value]).toEqual([[q], ['q'], 0.2]);
        },
      ),
      SEEDED,
    ));

  test('an x with one value more is the faces', async () => {
    expect(valuesOf(await read(npz({ ...arrays, x: npy([0, 1, 2, 3, 4], [5]) })))).toEqual([x, rho]);
  });

  test('a cut file is refused', async () => {
    for (const bytes of [arrays.x, npz(arrays, true, true), gzipSync(arrays.x)]) await expectCutsSafe(bytes);
  }, 60_000);

  test.each([
    [/pickled/, npy(x, [4], '<f8', false, "'|O'")],
    [/<c16/, npy(x, [2], '<f8', false, "'<c16'")],
    [/cut short/, npy(x, [1e12])],
    [/--layout/, npy(x, [2, 2])],
    [/more data follow/, concat(arrays.x, arrays.rho)],
    [/several times/, npz({ ...arrays, t: npy([0, 1], [2]) })],
    [/differ in length/, npz({ ...arrays, u: npy([...x, 0, 0], [6]) })],
    [/checksum/, npz(arrays).fill(1, 110, 111)],
  ])('refuses: %s', (cause, bytes) => expect(read(bytes)).rejects.toThrow(cause));
});

describe('HDF5', () => {
  async function hdf5(groups, type = '<d') {
    await h5wasm.ready;
    const file = new h5wasm.File(`${scratch}.h5`, 'w');
    file.create_dataset({ name: 'x', data: x, dtype: '<d' });
    for (const name of groups) {
      const group = file.create_group(name);
      group.create_attribute('time', 0.2, [], '<d');
      group.create_dataset({ name: 'rho', data: rho, dtype: type, chunks: [3], compression: 'gzip' });
    }
    file.close();
    return readFileSync(`${scratch}.h5`);
  }

  test.each(['<d', '<f'])('reads chunked, gzipped %s in a group', async (type) => {
    const table = await read(await hdf5(['fields'], type));
    expect([table.names, valuesOf(table), table.time.value]).toEqual([['rho', 'x'], [rho, x], 0.2]);
  });
  test('refuses several times', async () =>
    expect(read(await hdf5(['a', 'b']))).rejects.toThrow(/several times/));
  test('refuses a cut file', async () => expectCutsSafe(await hdf5(['fields']), false, 211), 60_000);
});

describe('Fortran records', () => {
  const records = (order, ...all) =>
    concat(
      ...all.flatMap((data) => [pack([data.length], `${order}i4`), data, pack([data.length], `${order}i4`)]),
    );

  test.each(['<f4', '<f8', '>f4', '>f8'])('reads %s, and no cut of it wrongly', async (type) => {
    const bytes = records(type[0], pack([4], `${type[0]}i4`), pack(x, type), pack(rho, type));
    expect(valuesOf(await read(bytes))).toEqual([x, rho]);
    await expectCutsSafe(bytes);
  });

  test('refuses two arrays of singles in one record', () => {
    const both = pack([...x, ...rho], '<f4');
    return expect(read(records('<', pack([4], '<i4'), both, both))).rejects.toThrow(
      /do not say what they hold/,
    );
  });
});

test('gzipped text is text', async () => {
  expect(valuesOf(await read(gzipSync(`x rho\n${x.map((at, i) => `${at} ${rho[i]}\n`).join('')}`)))).toEqual([
    x,
    rho,
  ]);
});

test.each([
  ['doubles', (s) => 2.5 + Math.sin(s) / 3, 2 ** -51],
  ['singles', (s) => Math.fround(2.5 + Math.sin(s) / 3), 2 ** -22],
  ['six digits', (s) => Number((2.5 + Math.sin(s) / 3).toPrecision(6)), 1e-5],
  ['two plateaus', (s) => (s < 0.5 ? 2.12345 : 0.125), 2 ** -51],
  ['an exact parabola', (s) => 2 + s * s, 2 ** -51],
])('the resolution of %s stored as doubles', (_, f, resolution) => {
  expect(
    storedResolution(
      Float64Array.from({ length: 100 }, (_, i) => f((i + 0.5) / 100)),
      'f8',
    ) / resolution,
  ).toBeCloseTo(1);
});
