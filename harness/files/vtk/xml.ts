// VTK's XML formats .vtu, .vts, .vtr and .vti. Raw appended data make them no XML, so a general parser cannot serve.
import { type Contents, damaged, product, refuse } from '../binary/bytes.ts';
import type { ReadOptions } from '../table.ts';
import { componentOf, type DataArray, type Numbers, parseNumbers } from './data.ts';
import { cellsAlong, evenAxes, type Geometry, isTimeArray, tableOfDataset } from './dataset.ts';
import { arrayReader, type Element } from './xml-arrays.ts';

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const MOST_ELEMENTS = 100_000;

export function readXmlVtk(bytes: Buffer, options: ReadOptions): Contents {
  const { elements, appended } = scan(bytes);
  const named = (tag: string): Element[] => elements.filter((element) => element.tag === tag);
  const arraysIn = (parent: string): Element[] =>
    named('DataArray').filter((element) => element.parent === parent);
  const root = named('VTKFile')[0] ?? damaged('it has no VTKFile');
  const kind = root.attributes.type ?? '';
  if (!/^(ImageData|(Unstructured|Structured|Rectilinear)Grid)$/.test(kind)) {
    refuse(`VTK files of type "${kind}" are not read. Give the .vtu files that it lists, or save it as one`);
  }
  const pieces = named('Piece');
  if (pieces.length !== 1) refuse(`it has ${pieces.length} pieces. Save it as one piece`);
  const piece = pieces[0].attributes;
  const read = arrayReader(root, appended);
  const pointsOf = (count: number): DataArray => {
    const points = read(arraysIn('Points')[0] ?? damaged('it has no Points'), count);
    return points.components === 3 ? points : damaged('its Points have not three components');
  };

  let [points, cells] = [Number(piece.NumberOfPoints), Number(piece.NumberOfCells)];
  let geometry: Geometry;
  if (kind === 'UnstructuredGrid') {
    const part = (name: string, count: number): Float64Array =>
      count === 0
        ? new Float64Array(0)
        : read(
            arraysIn('Cells').find(({ attributes }) => attributes.Name === name) ??
              damaged(`it has no ${name}`),
            count,
          ).values;
    const ends = part('offsets', cells);
    geometry = {
      kind: 'cells',
      points: pointsOf(points),
      ends,
      connectivity: part('connectivity', ends.at(-1) ?? 0),
    };
  } else {
    const extent = listed(piece.Extent, 6, 'Extent').values;
    const first = [0, 1, 2].map((d) => extent[2 * d]);
    const dimensions = first.map((low, d) => extent[2 * d + 1] - low + 1);
    if (!dimensions.every((n) => Number.isInteger(n) && n >= 1)) damaged('its Extent is empty');
    [points, cells] = [product(dimensions), product(cellsAlong(dimensions))];
    if (kind === 'StructuredGrid') geometry = { kind: 'lattice', points: pointsOf(points), dimensions };
    else if (kind === 'RectilinearGrid') {
      const axes = dimensions.map((n, d) =>
        componentOf(read(arraysIn('Coordinates')[d] ?? damaged('it lacks Coordinates'), n), 0, 1),
      );
      geometry = { kind: 'axes', axes };
    } else {
      const { Origin, Spacing, Direction } = named(kind)[0]?.attributes ?? {};
      if (Direction && listed(Direction, 9, 'Direction').values.join('') !== '100010001')
        refuse('its image is rotated. Save it as .vtu');
      geometry = evenAxes(dimensions, listed(Origin, 3, 'Origin'), listed(Spacing, 3, 'Spacing'), first);
    }
  }
  if (elements.some(({ attributes }) => attributes.TimeStep))
    refuse('it holds several times. Save one time a file');
  const time = arraysIn('FieldData').find(({ attributes }) => isTimeArray(attributes.Name ?? ''));
  return tableOfDataset(
    {
      format: `VTK XML, ${kind}`,
      geometry,
      cellData: arraysIn('CellData').map((element) => read(element, cells)),
      pointData: arraysIn('PointData').map((element) => read(element, points)),
      time: time && read(time, Number(time.attributes.NumberOfTuples ?? 1)),
    },
    options,
  );
}

function listed(attribute: string | undefined, count: number, what: string): Numbers {
  const words = (attribute ?? '').trim().split(/\s+/, count);
  return parseNumbers(() => words.shift() ?? '', count, 'f8', what);
}

/** Every element, with the text that lies directly in it, and the bytes after the underscore of <AppendedData>. */
function scan(bytes: Buffer): { elements: Element[]; appended?: { bytes: Buffer; raw: boolean } } {
  if (!bytes.includes('</VTKFile>', Math.max(0, bytes.length - 4096)))
    damaged('it does not end in </VTKFile>');
  const [elements, open]: Element[][] = [[], []];
  let at = 0;
  for (let start = bytes.indexOf('<'); start >= 0; start = bytes.indexOf('<', at)) {
    const parent = open.at(-1);
    if (parent?.tag === 'DataArray') parent.text += bytes.toString('latin1', at, start);
    const close = bytes.toString('latin1', start, start + 4) === '<!--' ? '-->' : '>';
    const end = bytes.indexOf(close, start);
    if (end < 0 || (close === '>' && end - start > 10_000)) damaged('a tag has no end');
    at = end + close.length;
    const markup = bytes.toString('utf8', start + 1, end);
    if (/^[!?]/.test(markup)) continue;
    const [, closing, tag] = /^(\/?)([^\s/]*)/.exec(markup) ?? [];
    if (closing) {
      if (open.pop()?.tag !== tag) damaged(`</${tag.slice(0, 30)}> closes nothing`);
      continue;
    }
    const pairs = Array.from(markup.matchAll(/\s(\w+)\s*=\s*(["'])(.*?)\2/gs), ([, key, , value]) => [
      key,
      value.replace(/&(lt|gt|amp|quot|apos);/g, (_, name) => ENTITIES[name]),
    ]);
    const element: Element = {
      tag,
      parent: parent?.tag ?? '',
      attributes: Object.fromEntries(pairs),
      text: '',
    };
    if (tag === 'AppendedData') {
      const data = bytes.subarray(bytes.indexOf('_', at) + 1, bytes.lastIndexOf('</AppendedData>'));
      return { elements, appended: { bytes: data, raw: element.attributes.encoding === 'raw' } };
    }
    if (elements.push(element) > MOST_ELEMENTS)
      refuse(`it has over ${MOST_ELEMENTS} elements. Save only what is to be judged`);
    if (!markup.endsWith('/')) open.push(element);
  }
  return { elements };
}
