import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  expectCutsSafe,
  LEGACY_KINDS,
  legacyVtk,
  read,
  valuesOf,
  vtu,
} from '../../../testing/binary-files.ts';

const SEEDED = { seed: 5, numRuns: 120 };
const field = fc.array(
  fc.double().map((q) => q + 0),
  { minLength: 2, maxLength: 12 },
);
const q = [1.5, -2.25, 3.125];

function expectLine(table, values) {
  expect(valuesOf(table).slice(0, 4)).toEqual([
    values.map((_, i) => i + 0.5),
    values.map(() => 0),
    values.map(() => 0),
    values,
  ]);
  expect([...table.cells.east]).toEqual(values.map((_, i) => i + 1));
  expect(table).toMatchObject({ values: 'averages', time: { value: 0.25 } });
}

test('every kind of legacy file round-trips', () =>
  fc.assert(
    fc.asyncProperty(field, fc.constantFrom(...LEGACY_KINDS), fc.boolean(), async (values, kind, binary) => {
      const table = await read(legacyVtk(values, kind, binary));
      expectLine(table, values);
      expect(table.names).toEqual(['x', 'y', 'z', 'q', 'q again']);
    }),
    SEEDED,
  ));

test('every encoding of .vtu round-trips', () => {
  const encoding = fc.record({
    format: fc.constantFrom('ascii', 'binary', 'raw', 'base64'),
    order: fc.constantFrom('<', '>'),
    header: fc.constantFrom('u4', 'u8'),
    zlib: fc.boolean(),
    joined: fc.boolean(),
  });
  return fc.assert(
    fc.asyncProperty(field, encoding, async (values, how) =>
      expectLine(await read(vtu(values, how)), values),
    ),
    SEEDED,
  );
});

test('a file cut at any byte is refused, or gives only right columns', async () => {
  for (const kind of ['rectilinear', 'version 5'])
    for (const binary of [false, true]) await expectCutsSafe(legacyVtk(q, kind, binary), true);
  await expectCutsSafe(vtu(q, { format: 'raw', zlib: true }));
}, 60_000);

test('no changed byte crashes a reader', () => {
  const files = [
    vtu(q),
    vtu(q, { format: 'raw', zlib: true }),
    vtu(q, { format: 'binary' }),
    ...LEGACY_KINDS.flatMap((kind) => [legacyVtk(q, kind, true), legacyVtk(q, kind, false)]),
  ];
  return fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...files),
      fc.nat(),
      fc.constantFrom(0, 10, 32, 45, 46, 57, 60, 255),
      async (file, at, byte) => {
        const changed = Buffer.from(file);
        changed[at % file.length] = byte;
        await read(changed).catch((error) => expect(error.name).toBe('InputError'));
      },
    ),
    { seed: 5, numRuns: 600 },
  );
}, 60_000);

const image = (data) =>
  `<VTKFile type="ImageData"><ImageData Origin="1 0 0" Spacing="0.5 2 1"><Piece Extent="2 4 0 2 0 0"><CellData>${data}</CellData></Piece></ImageData></VTKFile>`;
const cells = (name, text) => `<DataArray type="Float32" Name="${name}" format="ascii">${text}</DataArray>`;

test('an image starts at its extent, runs in x first, and loses its ghost cells', async () => {
  const table = await read(image(cells('q', '5 6 7 8') + cells('vtkGhostType', '0 0 0 1')));
  expect(valuesOf(table)).toEqual([
    [2.25, 2.75, 2.25],
    [1, 1, 3],
    [0, 0, 0],
    [5, 6, 7],
  ]);
});

test.each([
  ['1 1 0.5 0.5', 1e-5],
  ['1.000 1.000 0.500 0.500', 1e-3],
  ['1.23456789012 1 1 1', 1e-11],
])('the text %s is known to %d', async (text, resolution) => {
  expect((await read(image(cells('q', text)))).columns[3].resolution / resolution).toBeCloseTo(1);
});

test.each([
  ['NumberOfCells="3"', 'NumberOfCells="2"', /more than its 2/],
  ['NumberOfCells="3"', 'NumberOfCells="3000000000"', /limit/],
  ['0 1 1 2 2 3', '0 1 1 2 2 9', /names point 9/],
  ['"UnstructuredGrid"', '"PUnstructuredGrid"', /not read/],
  ['-2.25', '*****', /not a number/],
])('%s changed to %s is refused', (from, to, cause) =>
  expect(read(vtu(q).toString().replace(from, to))).rejects.toThrow(cause),
);
