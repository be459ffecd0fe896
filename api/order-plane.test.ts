import { join } from 'node:path';
import { expect, test } from 'vitest';
import { planeProblemNamed } from '../cases/plane/catalogue.ts';
import { cartesianMesh } from '../harness/plane/mesh.ts';
import { planeExact } from '../harness/plane/variables.ts';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { corpus, corpusCsv, hasCorpus } from '../testing/needs.ts';
import { over, sample } from '../testing/plane-files.ts';
import { order } from './order.ts';

async function check(contents, options) {
  const folder = scratch(Object.fromEntries(contents.map((content, j) => [`run${j}`, content])));
  return (
    await order(
      contents.map((_, j) => join(folder, `run${j}`)),
      options,
    )
  ).checks[0];
}
const f = (x, y) => Math.sin(x + 3 * y);
const exact = { u: 'sin(x + 3*y)' };
const GRIDS = [
  [12, 8],
  [18, 12],
  [27, 18],
];
const samples = GRIDS.map(([nx, ny]) => sample(nx, ny, (x, y) => f(x, y) + 1 / nx ** 2));
const series = (kind) => samples.map((files) => files[kind]);
const table = (head, rows) => `${head}\n${rows.map((row) => row.join(' ')).join('\n')}\n`;

test.each(Object.keys(samples[0]))('%s has the error that was put in', async (kind) => {
  const bare = kind.startsWith('npy') && { axes: 'xy', set: { domain: [0, 2, 0, 1] } };
  const result = await check(series(kind), { exact, claim: 2, values: 'points', ...bare });
  expect(result.verdict, result.message).toBe('pass');
  for (const [j, [nx]] of GRIDS.entries()) {
    expect(result.levels[j].errors.u.l1).toBeCloseTo(1 / nx ** 2, 10);
    expect(result.levels[j].errors.u.linf).toBeCloseTo(1 / nx ** 2, 10);
  }
  expect(result.observed).toBeCloseTo(2, 5);
  expect(result.maps.map(({ caption }) => caption)).toEqual(['u', 'error of u']);
});

test('too high a claim fails, and triangles are drawn with their edges', async () => {
  const result = await check(series('VTK triangles'), { exact, claim: 3, values: 'points' });
  expect(result.verdict).toBe('fail');
  expect(result.maps[0].edges.length / 4).toBe(3 * 27 * 18 + 27 + 18);
});

test('averages are told from point values', async () => {
  // The mean of x² + y² over a cell exceeds its central value by (dx² + dy²)/12.
  const files = GRIDS.map(
    ([nx, ny]) =>
      sample(nx, ny, (x, y) => x * x + y * y + (4 / nx ** 2 + 1 / ny ** 2) / 12)['text, shuffled'],
  );
  const { message, notes } = await check(files, { exact: { u: 'x^2 + y^2' } });
  expect(message).toMatch(/^Exact/);
  expect(notes.join()).toMatch(/Read as cell averages, because/);
});

test.each(['rhou rhov', 'mom1 mom2', 'xmom ymom', 'rhoU:0 rhoU:1', 'momentum_x momentum_y'])(
  '%s are the momenta',
  async (names) => {
    const file = table(
      `x y rho ${names}`,
      over(4, 3, (i, j) => [i, j, 1, 2, j]),
    );
    const { levels } = await check([file], { exact: { momentum_x: '2', momentum_y: 'y' }, values: 'points' });
    expect(levels[0].errors).toMatchObject({ momentum_x: { linf: 0 }, momentum_y: { linf: 0 } });
  },
);

test.each(['Clawpack', 'Tecplot BLOCK, cell-centred', 'VTK image', 'npz [y, x], with faces'])(
  '%s that is uniform in y solves a problem on the line',
  async (kind) => {
    const file = sample(12, 8, (x) => Math.sin(x) + 0.01)[kind];
    const { levels } = await check([file], { exact: { u: 'sin(x)' }, values: 'points' });
    expect(levels[0].cells).toBe(12);
    expect(levels[0].errors.u.l1).toBeCloseTo(0.01, 12);
  },
);

test('the primitive variables of a vortex are exact, and fail once the velocities are exchanged', async () => {
  const problem = planeProblemNamed('isentropic-vortex');
  const grids = GRIDS.map((shape) => {
    const mesh = cartesianMesh(problem.domain, shape);
    const { density, velocity_x, velocity_y, pressure } = planeExact(problem, mesh, 'points');
    return Array.from(mesh.x, (x, i) => [
      x,
      mesh.y[i],
      density[i],
      velocity_x[i],
      velocity_y[i],
      pressure[i],
    ]);
  });
  const named = (head) =>
    check(
      grids.map((rows) => table(head, rows)),
      { problem: problem.id, claim: 2, values: 'points' },
    );
  const right = await named('x y rho u v p');
  expect(right.message).toMatch(/^Exact/);
  expect(right.levels[2].errors.momentum_y.linf).toBeLessThan(1e-13);
  expect((await named('x y rho v u p')).verdict).toBe('fail');
});

const [coarse] = samples;
test.each([
  [/no row at x = .* Give every row/, [coarse['periodic nodes'].replace(/\n.*\n/, '\n')]],
  [/one time and one plane/, [`${coarse['periodic nodes']}0 0 7\n`]],
  [/--axes xy/, [coarse['npy [x, y]']]],
  [/--set domain=XMIN/, [coarse['npy [x, y]']], { axes: 'xy' }],
  [/no cells/, [coarse['centroids with areas'].replace('area', 'other')]],
  [/no cell for each value/, [coarse['centroids with areas']], { values: 'averages' }],
  [/do not cover the domain/, [coarse['VTK triangles']], { set: { domain: [0, 1, 0, 1] } }],
  [/names a node outside/, [coarse['Tecplot triangles'].replace('\n1 2 15\n', '\n0 2 15\n')]],
  [/not refined alike/, [12, 24, 48].map((nx) => sample(nx, 8, f)['VTK image'])],
  [/no column y/, ['x u\n0 1\n1 2\n2 3\n']],
])('refuses: %s', (cause, files, options) =>
  expect(check(files, { exact, ...options })).rejects.toThrow(cause),
);

test('a command is run on each grid', () => {
  const solver = `const [nx, ny, top] = process.argv.slice(2, 5).map(Number);
    let text = 'x y u\\n';
    for (let n = 0; n < nx * ny; n++) {
      const [x, y] = [((n % nx) + 0.5) / nx, (top * (Math.floor(n / nx) + 0.5)) / ny];
      text += [x, y, Math.sin(x + y) + 1 / nx ** 2].join(' ') + '\\n';
    }
    require('node:fs').writeFileSync(process.argv[5], text);`;
  const flags =
    '--exact u=sin(x+y) --set domain=0,1,0,3 --values points --claim 2 --json --cells 8x6,16x12,32x24';
  const { stdout } = fluxcheck(
    `order ${flags} -- node solver.cjs {nx} {ny} {ymax} {output}`.split(' '),
    scratch({ 'solver.cjs': solver }),
  );
  const [{ verdict, levels }] = JSON.parse(stdout).checks;
  expect([verdict, levels[2].shape]).toEqual(['pass', [32, 24]]);
});

test.runIf(hasCorpus())("HyPar's wave has the listed errors, and order 5 as point values", async () => {
  const rows = corpusCsv('solver-outputs/expected.csv').filter((row) => row.series === 'hypar-wave-2d');
  const files = rows.map(({ file }) => corpus('solver-outputs', file));
  const wave = {
    exact: { density: '1 + 0.1*sin(2*pi*(x - t))*cos(2*pi*(y - t))' },
    set: { time: 0.25 },
    claim: 5,
  };
  for (const [values, column, verdict] of [
    [undefined, 'l1_point', 'pass'],
    ['averages', 'l1_average', 'fail'],
  ]) {
    const [result] = (await order(files, { ...wave, values })).checks;
    expect(result.verdict).toBe(verdict);
    expect(result.levels).toHaveLength(3);
    for (const [j, row] of rows.entries())
      expect(result.levels[j].errors.density.l1 / row[column]).toBeCloseTo(1, 6);
  }
});
