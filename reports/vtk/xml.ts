// VTK's XML formats ("VTK File Formats", in VTK's documentation). Binary data are appended raw.
import { endianness } from 'node:os';
import { bytesOf } from './bytes.ts';
import { cellsOf, type Grid, type Numbers, textOf } from './grid.ts';

export function* unstructuredVtk({
  geometry,
  on,
  variables,
  time,
  binary,
}: Grid): Generator<string | Uint8Array> {
  const appended: Uint8Array[] = [];
  const array = (name: string, numbers: Numbers, components = 1): string => {
    const type = numbers.constructor.name.replace('Array', '').replace('Ui', 'UI');
    const tag = `<DataArray type="${type}" Name="${name}" NumberOfComponents="${components}"`;
    if (!binary) return `${tag} format="ascii">\n${textOf(numbers, components)}</DataArray>\n`;
    const offset = appended.reduce((sum, { length }) => sum + length, 0);
    appended.push(new Uint8Array(BigUint64Array.of(BigInt(numbers.byteLength)).buffer), bytesOf(numbers));
    return `${tag} format="appended" offset="${offset}"/>\n`;
  };
  const { points, corners, size, type } = cellsOf(geometry);
  const count = corners.length / size;
  const section = on === 'cells' ? 'CellData' : 'PointData';
  const order = endianness() === 'LE' ? 'LittleEndian' : 'BigEndian';

  yield `<?xml version="1.0"?>\n<VTKFile type="UnstructuredGrid" version="1.0" byte_order="${order}" header_type="UInt64">\n<UnstructuredGrid>\n`;
  if (time !== undefined)
    yield `<FieldData>\n<DataArray type="Float64" Name="TimeValue" NumberOfTuples="1" format="ascii">${time}</DataArray>\n</FieldData>\n`;
  yield `<Piece NumberOfPoints="${points.length / 3}" NumberOfCells="${count}">\n`;
  yield `<Points>\n${array('Points', points, 3)}</Points>\n<Cells>\n`;
  yield array('connectivity', corners);
  yield array(
    'offsets',
    new Int32Array(count).map((_, i) => size * (i + 1)),
  );
  yield array('types', new Uint8Array(count).fill(type));
  yield `</Cells>\n<${section}${variables.some(({ name }) => name === 'velocity') ? ' Vectors="velocity"' : ''}>\n`;
  for (const { name, values, components } of variables) yield array(name, values, components);
  yield `</${section}>\n</Piece>\n</UnstructuredGrid>\n`;
  if (binary) yield* ['<AppendedData encoding="raw">\n_', ...appended, '\n</AppendedData>\n'];
  yield '</VTKFile>\n';
}
