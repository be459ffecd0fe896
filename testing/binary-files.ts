// Small writers of the binary formats, and a way to read what they write.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { afterAll, expect } from 'vitest';
import { readTable } from '../harness/files/read.ts';
import { InputError } from '../references/input-error.ts';

const folder = mkdtempSync(join(tmpdir(), 'fluxcheck-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

export const scratch = join(folder, 'output');
export const valuesOf = (table) => table.columns.map(({ values }) => [...values]);
export const join64 = (...parts) => parts.map((part) => part.toString('base64')).join('');
export const concat = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part, 'latin1')));

export function read(bytes, options = {}) {
  writeFileSync(scratch, bytes);
  return readTable(scratch, options);
}

/** Cut anywhere, a file is refused by name, or its columns are those of the whole: all, unless `fewer` may be. */
export async function expectCutsSafe(bytes, fewer = false, step = 1) {
  const whole = valuesOf(await read(bytes));
  for (let length = 0; length < bytes.length; length += step) {
    const result = await read(bytes.subarray(0, length)).catch((error) => error);
    if (result instanceof InputError) expect(result.message).toContain(scratch);
    else if (result instanceof Error) throw result;
    else
      expect(valuesOf(result), `cut at ${length}`).toEqual(
        fewer ? whole.slice(0, result.columns.length) : whole,
      );
  }
}

const SETTERS = {
  f4: 'setFloat32',
  f8: 'setFloat64',
  i2: 'setInt16',
  i4: 'setInt32',
  u4: 'setUint32',
  i8: 'setBigInt64',
  u8: 'setBigUint64',
};

/** `type` is as NumPy's, such as '>f8'. */
export function pack(values, type) {
  const [code, size] = [type.slice(1), Number(type[2])];
  const view = new DataView(new ArrayBuffer(values.length * size));
  for (const [i, value] of values.entries())
    view[SETTERS[code]](i * size, /[iu]8/.test(code) ? BigInt(value) : value, type[0] === '<');
  return Buffer.from(view.buffer);
}

export function npy(values, shape, type = '<f8', fortran = false, descr = `'${type}'`) {
  const header = `{'descr': ${descr}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape.map((n) => `${n},`).join(' ')}), }\n`;
  return concat('\x93NUMPY\x01\x00', pack([header.length], '<i2'), header, pack(values, type));
}

export function npz(arrays, deflated = false, zip64 = false) {
  let [body, directory] = [concat(), concat()];
  for (const [key, data] of Object.entries<Buffer>(arrays)) {
    const [name, stored] = [`${key}.npy`, deflated ? deflateRawSync(data) : data];
    const extra = zip64 ? concat(pack([1, 16], '<i2'), pack([data.length, stored.length], '<u8')) : concat();
    const sizes = pack(zip64 ? [-1, -1] : [stored.length, data.length], '<i4');
    const common = concat(
      pack([45, 0, deflated ? 8 : 0, 0, 0], '<i2'),
      gzipSync(data).subarray(-8, -4),
      sizes,
      pack([name.length, extra.length], '<i2'),
    );
    directory = concat(
      directory,
      'PK\x01\x02\0\0',
      common,
      Buffer.alloc(10),
      pack([body.length], '<u4'),
      name,
      extra,
    );
    body = concat(body, 'PK\x03\x04', common, name, extra, stored);
  }
  const count = Object.keys(arrays).length;
  return concat(
    body,
    directory,
    'PK\x05\x06',
    pack([0, 0, count, count], '<i2'),
    pack([directory.length, body.length], '<u4'),
    '\0\0',
  );
}

/** Cell i is the line from x = i to i + 1, and holds q[i]. */
export function vtu(q, { format = 'ascii', order = '<', header = 'u4', zlib = false, joined = false } = {}) {
  let appended = concat();
  const array = (name, values, components = 1) => {
    const tag = `<DataArray type="Float64" Name="${name}" NumberOfComponents="${components}" format=`;
    if (format === 'ascii') return `${tag}"ascii">${values.join(' ')}</DataArray>`;
    const data = pack(values, `${order}f8`);
    const blocks = zlib
      ? Array.from({ length: Math.ceil(data.length / 32) }, (_, i) =>
          deflateSync(data.subarray(32 * i, 32 * i + 32)),
        )
      : [data];
    const head = pack(
      [...(zlib ? [blocks.length, 32, data.length % 32] : []), ...blocks.map(({ length }) => length)],
      order + header,
    );
    const text = joined ? join64(concat(head, ...blocks)) : join64(head, concat(...blocks));
    if (format === 'binary') return `${tag}"binary">\n${text}\n</DataArray>`;
    const offset = appended.length;
    appended = format === 'raw' ? concat(appended, head, ...blocks) : concat(appended, text);
    return `${tag}"appended" offset="${offset}"/>`;
  };
  const xml = `<VTKFile type="UnstructuredGrid" byte_order="${order === '<' ? 'Little' : 'Big'}Endian" header_type="UInt${8 * Number(header[1])}"${zlib ? ' compressor="vtkZLibDataCompressor"' : ''}>
<UnstructuredGrid><FieldData>${array('TimeValue', [0.25])}</FieldData><Piece NumberOfPoints="${q.length + 1}" NumberOfCells="${q.length}">
<Points>${array(
    'Points',
    [...q, 0].flatMap((_, i) => [i, 0, 0]),
    3,
  )}</Points>
<Cells>${array(
    'connectivity',
    q.flatMap((_, i) => [i, i + 1]),
  )}${array(
    'offsets',
    q.map((_, i) => 2 * i + 2),
  )}</Cells>
<CellData>${array('q', q)}</CellData></Piece></UnstructuredGrid>`;
  const tail =
    appended.length > 0 ? [`<AppendedData encoding="${format}">\n_`, appended, '\n</AppendedData>'] : [];
  return concat(xml, ...tail, '</VTKFile>\n');
}

export const LEGACY_KINDS = ['points', 'rectilinear', 'structured', 'unstructured', 'version 5'];

/** The same grid as `vtu`, with q as SCALARS and again as a FIELD. */
export function legacyVtk(q, kind, binary) {
  const n = q.length;
  const numbers = (values, type = '>f8') => concat(binary ? pack(values, type) : values.join(' '), '\n');
  const x = [...q, 0].map((_, i) => i);
  const dimensions = `DIMENSIONS ${n + 1} 1 1\n`;
  const points = concat(`POINTS ${n + 1} double\n`, numbers(x.flatMap((at) => [at, 0, 0])));
  const grid = {
    points: ['STRUCTURED_POINTS\n', dimensions, 'ORIGIN 0 0 0\nSPACING 1 1 1\n'],
    rectilinear: [
      'RECTILINEAR_GRID\n',
      dimensions,
      ...[x, [0], [0]].flatMap((axis, d) => [
        `${'XYZ'[d]}_COORDINATES ${axis.length} double\n`,
        numbers(axis),
      ]),
    ],
    structured: ['STRUCTURED_GRID\n', dimensions, points],
    unstructured: [
      'UNSTRUCTURED_GRID\n',
      points,
      `CELLS ${n} ${3 * n}\n`,
      numbers(
        q.flatMap((_, i) => [2, i, i + 1]),
        '>i4',
      ),
    ],
    'version 5': [
      'UNSTRUCTURED_GRID\n',
      points,
      `METADATA\nINFORMATION 0\n\nCELLS ${n + 1} ${2 * n}\nOFFSETS vtktypeint64\n`,
      numbers(
        x.map((i) => 2 * i),
        '>i8',
      ),
      'CONNECTIVITY vtktypeint64\n',
      numbers(
        q.flatMap((_, i) => [i, i + 1]),
        '>i8',
      ),
    ],
  }[kind];
  return concat(
    `# vtk DataFile Version 3.0\ntime = 0.25\n${binary ? 'BINARY' : 'ASCII'}\nDATASET `,
    ...grid,
    `CELL_DATA ${n}\nSCALARS q double\nLOOKUP_TABLE default\n`,
    numbers(q),
    `FIELD more 1\nq%20again 1 ${n} double\n`,
    numbers(q),
  );
}
