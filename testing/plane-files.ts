// A function of x and y on [0, 2] by [0, 1], as solvers' files hold it.
import { npy, npz } from './binary-files.ts';

const upTo = (n, of) => Array.from({ length: n }, (_, i) => of(i));
export const over = (nx, ny, of) => upTo(nx * ny, (n) => of(n % nx, Math.floor(n / nx)));
const lines = (rows) => `${rows.map((row) => [row].flat().join(' ')).join('\n')}\n`;

export function sample(nx, ny, f) {
  const [dx, dy] = [2 / nx, 1 / ny];
  const nodes = over(nx + 1, ny + 1, (i, j) => [i * dx, j * dy]);
  const quads = over(nx, ny, (i, j) => [0, 1, nx + 2, nx + 1].map((k) => k + i + j * (nx + 1)));
  const triangles = quads.flatMap(([a, b, c, d]) => [
    [a, b, c],
    [a, c, d],
  ]);
  const middle = (cell) => [0, 1].map((d) => cell.reduce((sum, n) => sum + nodes[n][d], 0) / cell.length);
  const centres = over(nx, ny, (i, j) => [(i + 0.5) * dx, (j + 0.5) * dy]);
  const at = (points) => points.map(([x, y]) => f(x, y));
  const rows = (points) => points.map(([x, y]) => [x, y, f(x, y)]);
  const [xs, ys] = [upTo(nx + 1, (i) => i * dx), upTo(ny + 1, (j) => j * dy)];
  const [q, points] = [at(centres), lines(nodes.map((node) => [...node, 0]))];

  const vtk = (grid, kind, values) =>
    `# vtk DataFile Version 3.0\nrun\nASCII\nDATASET ${grid}${kind}_DATA ${values.length}\nSCALARS u double\nLOOKUP_TABLE default\n${lines(values)}`;
  const size = `DIMENSIONS ${nx + 1} ${ny + 1} 1\n`;
  const image = `STRUCTURED_POINTS\n${size}ORIGIN 0 0 0\nSPACING ${dx} ${dy} 1\n`;
  const mesh = (cells) =>
    `UNSTRUCTURED_GRID\nPOINTS ${nodes.length} double\n${points}CELLS ${cells.length} ${cells.flat().length + cells.length}\n${lines(cells.map((cell) => [cell.length, ...cell]))}`;
  const array = (name, values, more = '') =>
    `<DataArray type="Float64" Name="${name}" ${more} format="ascii">${values.flat().join(' ')}</DataArray>`;
  const mixed = [...quads.slice(0, (nx * ny) / 2), ...triangles.slice(nx * ny)];
  let end = 0;
  const ends = mixed.map(({ length }) => {
    end += length;
    return end;
  });
  const zone = (head, ...data) => `VARIABLES = "X", "Y", "U"\nZONE ${head}\n${data.map(lines).join('')}`;
  const block = [0, 1].map((d) => nodes.map((node) => node[d]));
  const fromOne = triangles.map((cell) => cell.map((n) => n + 1));
  const centred = 'DATAPACKING=BLOCK, VARLOCATION=([3]=CELLCENTERED)';
  return {
    'text, shuffled': `x y u\n${lines(rows(centres).sort((a, b) => Math.sin(1e4 * a[2]) - Math.sin(1e4 * b[2])))}`,
    'gnuplot blocks': upTo(nx, (i) => lines(rows(centres).filter((_, n) => n % nx === i))).join('\n'),
    'nodes with both ends': `x y u\n${lines(rows(nodes))}`,
    'periodic nodes': `x y u\n${lines(rows(over(nx, ny, (i, j) => [i * dx, j * dy])))}`,
    'centroids with areas': `x y u area\n${lines(rows(triangles.map(middle)).map((row) => [...row, (dx * dy) / 2]))}`,
    'Tecplot POINT': zone(`I=${nx}, J=${ny}, F=POINT`, rows(centres)),
    'Tecplot BLOCK, cell-centred': zone(`I=${nx + 1}, J=${ny + 1}, ${centred}`, ...block, q),
    'Tecplot FEPOINT': zone(
      `N=${nodes.length}, E=${triangles.length}, F=FEPOINT, ET=TRIANGLE`,
      rows(nodes),
      fromOne,
    ),
    'Tecplot triangles': zone(
      `NODES=${nodes.length}, ELEMENTS=${triangles.length}, ZONETYPE=FETRIANGLE, ${centred}`,
      ...block,
      at(triangles.map(middle)),
      fromOne,
    ),
    Clawpack: `1 grid_number\n1 AMR_level\n${nx} mx\n${ny} my\n0.0 xlow\n0.0 ylow\n${dx.toExponential(15)} dx\n${dy.toExponential(15)} dy\n\n${lines(q)}`,
    'VTK image': vtk(image, 'CELL', q),
    'VTK image, point data': vtk(image, 'POINT', at(nodes)),
    'VTK rectilinear': vtk(
      `RECTILINEAR_GRID\n${size}X_COORDINATES ${nx + 1} double\n${lines(xs)}Y_COORDINATES ${ny + 1} double\n${lines(ys)}Z_COORDINATES 1 double\n0\n`,
      'CELL',
      q,
    ),
    'VTK structured': vtk(`STRUCTURED_GRID\n${size}POINTS ${nodes.length} double\n${points}`, 'CELL', q),
    'VTK triangles': vtk(mesh(triangles), 'CELL', at(triangles.map(middle))),
    'VTU, mixed cells': `<VTKFile type="UnstructuredGrid"><UnstructuredGrid><Piece NumberOfPoints="${nodes.length}" NumberOfCells="${mixed.length}"><Points>${array('p', [points], 'NumberOfComponents="3"')}</Points><Cells>${array('connectivity', mixed)}${array('offsets', ends)}</Cells><CellData>${array('u', at(mixed.map(middle)))}</CellData></Piece></UnstructuredGrid></VTKFile>`,
    'npz [y, x], with faces': npz({ x: npy(xs, [nx + 1]), y: npy(ys, [ny + 1]), u: npy(q, [ny, nx]) }),
    'npz meshgrid': npz({
      X: npy(
        centres.map(([x]) => x),
        [ny, nx],
      ),
      Y: npy(
        centres.map(([, y]) => y),
        [ny, nx],
      ),
      u: npy(q, [ny, nx]),
    }),
    'npy [x, y]': npy(q, [nx, ny], '<f8', true),
  };
}
