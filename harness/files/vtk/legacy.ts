// Legacy VTK, versions 1 to 5.1 ("VTK File Formats", in VTK's documentation).
import { type Contents, damaged, refuse } from '../binary/bytes.ts';
import type { ReadOptions } from '../table.ts';
import { Cursor } from './cursor.ts';
import { componentOf, type DataArray, type Numbers, parseNumbers } from './data.ts';
import { evenAxes, type Geometry, isTimeArray, tableOfDataset } from './dataset.ts';

const COMPONENTS = new Map(
  Object.entries({ VECTORS: 3, NORMALS: 3, TENSORS: 9, TENSORS6: 6, GLOBAL_IDS: 1 }),
);
const TITLE_TIME =
  /(?:\b[Tt]ime\s*[=:]?|\bTIME\s*[=:]?|\bt\s*=)\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eEdD][+-]?\d+)?)(?![\w:/-]|[.,]\d)/;

export function readLegacyVtk(bytes: Buffer, options: ReadOptions): Contents {
  const cursor = new Cursor(bytes);
  cursor.words();
  const stated = TITLE_TIME.exec(cursor.line())?.[1];
  let time = stated ? parseNumbers(() => stated, 1, 'f8', 'the title') : undefined;
  const encoding = cursor.words()[0]?.toUpperCase();
  if (encoding !== 'ASCII' && encoding !== 'BINARY') damaged('its third line is neither ASCII nor BINARY');
  cursor.binary = encoding === 'BINARY';

  const parts = new Map<string, Numbers>();
  const [fieldData, cellData, pointData]: DataArray[][] = [[], [], []];
  let [kind, section, tuples] = ['', fieldData, 0];
  const array = (name: string, components: number, count: number, type: string): void => {
    if (!(components >= 1 && Number.isInteger(components))) damaged(`${name} has no count of components`);
    const plain = name.replace(/%([2-7][0-9a-f])/gi, (_, hex) =>
      String.fromCharCode(Number.parseInt(hex, 16)),
    );
    section.push({ name: plain, components, ...cursor.numbers(components * count, type, name) });
  };

  for (let words = cursor.words(); words.length > 0; words = cursor.words()) {
    const [key, a, b, c] = [words[0].toUpperCase(), ...words.slice(1)];
    const components = COMPONENTS.get(key);
    if (key === 'DATASET') {
      kind = a?.toUpperCase() ?? '';
      if (!/^(STRUCTURED_(POINTS|GRID)|(RECTILINEAR|UNSTRUCTURED)_GRID)$/.test(kind))
        refuse(`data sets of kind ${kind} are not read. Save an unstructured grid, or CSV`);
    } else if (/^(DIMENSIONS|ORIGIN|SPACING|ASPECT_RATIO)$/.test(key)) {
      const rest = words.slice(1);
      parts.set(
        key.replace('ASPECT_RATIO', 'SPACING'),
        parseNumbers(() => rest.shift() ?? '', 3, 'f8', key),
      );
    } else if (/^[XYZ]_COORDINATES$/.test(key)) parts.set(key, cursor.numbers(Number(a), b, key));
    else if (key === 'POINTS') parts.set(key, cursor.numbers(3 * Number(a), b, key));
    else if (key === 'CELL_TYPES') parts.set(key, cursor.numbers(Number(a), 'int', key));
    else if (key === 'CELLS') readCells(cursor, Number(a), Number(b), parts);
    else if (key === 'CELL_DATA' || key === 'POINT_DATA')
      [section, tuples] = [key === 'CELL_DATA' ? cellData : pointData, Number(a)];
    else if (key === 'SCALARS') {
      if (cursor.startsWith('LOOKUP_TABLE')) cursor.line();
      array(a ?? key, Number(c ?? 1), tuples, b);
    } else if (components) array(a ?? key, components, tuples, b);
    else if (key === 'LOOKUP_TABLE') cursor.numbers(4 * Number(b), 'unsigned_char', key);
    else if (key === 'FIELD') {
      for (let i = 0; i < Number(b); i++) {
        const [name = 'an array of FIELD', width, count, type] = cursor.words();
        if (name !== 'NULL_ARRAY') array(name, Number(width), Number(count), type);
      }
    } else
      refuse(
        `"${key.slice(0, 30).replace(/[^ -~]/g, '?')}" stands where a known keyword should. Check the count and type of the array before it, or leave this section out`,
      );
  }
  time = fieldData.find(({ name }) => isTimeArray(name)) ?? time;
  return tableOfDataset(
    { format: `legacy VTK, ${encoding}`, geometry: geometryOf(kind, parts), cellData, pointData, time },
    options,
  );
}

/** Version 5 lists offsets and connectivity; before it, each cell's points follow their count. */
function readCells(cursor: Cursor, count: number, size: number, parts: Map<string, Numbers>): void {
  if (cursor.startsWith('OFFSETS')) {
    const offsets = cursor.numbers(count, cursor.words()[1], 'OFFSETS');
    parts.set('CELLS', { ...offsets, values: offsets.values.subarray(1) });
    parts.set('CONNECTIVITY', cursor.numbers(size, cursor.words()[1], 'CONNECTIVITY'));
    return;
  }
  const list = cursor.numbers(size, 'int', 'CELLS').values;
  if (!(Number.isInteger(count) && count >= 0 && count <= size)) damaged('CELLS has a wrong count');
  const [ends, connectivity] = [new Float64Array(count), new Float64Array(size - count)];
  let end = 0;
  for (let cell = 0; cell < count; cell++) {
    const corners = list[end + cell];
    if (!(corners > 0 && end + corners <= connectivity.length))
      damaged(`cell ${cell} runs past the end of CELLS`);
    for (let k = 0; k < corners; k++, end++) connectivity[end] = list[end + cell + 1];
    ends[cell] = end;
  }
  parts.set('CELLS', { type: 'i4', values: ends });
  parts.set('CONNECTIVITY', { type: 'i4', values: connectivity });
}

function geometryOf(kind: string, parts: ReadonlyMap<string, Numbers>): Geometry {
  const part = (key: string): Numbers => parts.get(key) ?? damaged(`it has no ${key}`);
  if (kind === '') damaged('it has no DATASET');
  if (kind === 'UNSTRUCTURED_GRID') {
    // A polyhedron lists its faces, with their counts, in the place of its points.
    if (parts.get('CELL_TYPES')?.values.includes(42))
      refuse('polyhedra are not read from legacy VTK. Save it as .vtu');
    const [ends, connectivity] = ['CELLS', 'CONNECTIVITY'].map(
      (key) => parts.get(key)?.values ?? new Float64Array(0),
    );
    return { kind: 'cells', points: part('POINTS'), ends, connectivity };
  }
  const dimensions = [...part('DIMENSIONS').values];
  if (!dimensions.every((n) => Number.isInteger(n) && n >= 1)) damaged('DIMENSIONS are not counts');
  if (kind === 'STRUCTURED_POINTS') return evenAxes(dimensions, part('ORIGIN'), part('SPACING'));
  if (kind === 'STRUCTURED_GRID') return { kind: 'lattice', points: part('POINTS'), dimensions };
  const axes = [...'XYZ'].map((axis) => componentOf(part(`${axis}_COORDINATES`), 0, 1));
  if (axes.some(({ values }, d) => values.length !== dimensions[d]))
    damaged('the coordinates do not match DIMENSIONS');
  return { kind: 'axes', axes };
}
