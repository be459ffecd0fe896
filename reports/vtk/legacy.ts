// Legacy VTK, version 3 ("VTK File Formats", in VTK's documentation).
import { endianness } from 'node:os';
import { bytesOf } from './bytes.ts';
import {
  type Axes,
  type Cells,
  type Grid,
  inThreeDimensions,
  type Numbers,
  spacingOf,
  textOf,
} from './grid.ts';

type Piece = string | Uint8Array;
type Encode = (numbers: Numbers, width?: number) => Piece[];

export function* legacyVtk({ geometry, on, rows, variables, time, binary }: Grid): Generator<Piece> {
  const encode: Encode = (numbers, width) => (binary ? [bigEndian(numbers), '\n'] : [textOf(numbers, width)]);
  const title = time === undefined ? 'fluxcheck' : `fluxcheck, time = ${time}`;
  const [kind, ...shape] =
    'axes' in geometry ? structured(geometry.axes, encode) : unstructured(geometry, encode);
  yield `# vtk DataFile Version 3.0\n${title}\n${binary ? 'BINARY' : 'ASCII'}\nDATASET ${kind}\n`;
  if (time !== undefined)
    yield* ['FIELD FieldData 1\nTimeValue 1 1 double\n', ...encode(Float64Array.of(time))];
  yield* shape;
  yield `${on === 'cells' ? 'CELL' : 'POINT'}_DATA ${rows}\n`;

  // By default VTK reads only the first SCALARS and the first VECTORS, but every array of a FIELD.
  const scalar = variables.find(({ components }) => components === 1);
  const vector = variables.find(({ name }) => name === 'velocity');
  const others = variables.filter((variable) => variable !== scalar && variable !== vector);
  if (scalar) yield* [`SCALARS ${scalar.name} double 1\nLOOKUP_TABLE default\n`, ...encode(scalar.values)];
  if (vector) yield* [`VECTORS ${vector.name} double\n`, ...encode(vector.values, 3)];
  if (others.length > 0) yield `FIELD FieldData ${others.length}\n`;
  for (const { name, components, values } of others)
    yield* [`${name} ${components} ${rows} double\n`, ...encode(values, components)];
}

/** Even axes make an image, which ParaView can render as a volume. */
function structured(given: Axes, encode: Encode): Piece[] {
  const axes = inThreeDimensions(given);
  const dimensions = `DIMENSIONS ${axes.map(({ length }) => length).join(' ')}\n`;
  const spacing = axes.map(spacingOf);
  if (spacing.every(Number.isFinite)) {
    const origin = axes.map(([first]) => first);
    return ['STRUCTURED_POINTS', dimensions, `ORIGIN ${origin.join(' ')}\nSPACING ${spacing.join(' ')}\n`];
  }
  const coordinates = axes.flatMap((axis, d) => [
    `${'XYZ'[d]}_COORDINATES ${axis.length} double\n`,
    ...encode(axis),
  ]);
  return ['RECTILINEAR_GRID', dimensions, ...coordinates];
}

function unstructured({ points, corners, size, type }: Cells, encode: Encode): Piece[] {
  const count = corners.length / size;
  const list = new Int32Array(count * (size + 1)).fill(size);
  for (let i = 0; i < corners.length; i++) list[i + 1 + Math.floor(i / size)] = corners[i];
  return [
    'UNSTRUCTURED_GRID',
    ...[`POINTS ${points.length / 3} double\n`, ...encode(points, 3)],
    ...[`CELLS ${count} ${list.length}\n`, ...encode(list, size + 1)],
    ...[`CELL_TYPES ${count}\n`, ...encode(new Int32Array(count).fill(type))],
  ];
}

function bigEndian(numbers: Numbers): Buffer {
  const copy = bytesOf(numbers.slice());
  if (endianness() === 'BE') return copy;
  return numbers instanceof Float64Array ? copy.swap64() : copy.swap32();
}
