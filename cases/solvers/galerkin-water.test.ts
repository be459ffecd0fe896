import { expect, test } from 'vitest';
import { errorsOn } from '../../harness/moving-mesh.ts';
import { mirrorImage } from '../../harness/problem.ts';
import { simulate } from '../../harness/simulate.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from './catalogue.ts';

async function errors(options, problem, cells) {
  const { mesh, fields } = await simulate(solverNamed(`galerkin-water${options}`), problem, { cells });
  return errorsOn(mesh, fields, problem.exact(problem.time), 'points');
}

test.each(['', ':degree=3', ':mesh=interpolation', ':mesh=projection'])(
  '"%s" keeps a lake',
  async (options) => {
    const { depth, discharge } = await errors(options, problemNamed('lake-smooth', { gravity: 3 }), 20);
    expect(Math.max(depth.linf, discharge.linf)).toBeLessThan(1e-9);
  },
);

test('a direct source does not', async () => {
  const { depth } = await errors(':source=direct', problemNamed('lake-smooth'), 20);
  expect(depth.linf).toBeGreaterThan(1e-6);
});

test.each(['', ':source=direct'])('"%s" has order 2 on a periodic flow over a bed', async (options) => {
  const [coarse, fine] = await Promise.all(
    [32, 64].map((n) => errors(options, problemNamed('steady-flow'), n)),
  );
  expect(Math.log2(coarse.depth.l1 / fine.depth.l1)).toBeGreaterThan(1.8);
});

test.each([(p) => p, mirrorImage])('the ends of a channel stay stable as ε → 0', async (turn) => {
  const { discharge } = await errors('', turn(problemNamed('bump-subcritical', { time: 60 })), 50);
  expect(discharge.linf).toBeLessThan(1e-3);
});

test('walls keep the volume of the data', async () => {
  const problem = { ...problemNamed('water-wave'), boundary: 'wall' };
  const { run, fields } = await simulate(solverNamed('galerkin-water'), problem, { cells: 20 });
  const volume = ({ depth }) => depth.reduce((sum, h) => sum + h);
  expect(volume(fields)).toBeCloseTo(volume(run.initial), 11);
});

test('waves leave through free ends', async () => {
  const { depth } = await errors(
    ':epsilon=1e-3',
    problemNamed('stoker', { left: [1, 0], right: [0.8, 0] }),
    50,
  );
  expect(depth.linf).toBeLessThan(2e-3);
});

test('what it cannot do is refused, with the mend', async () => {
  expect(() => solverNamed('galerkin-water:degree=1.5')).toThrow('1, 2, 3 or 4');
  expect(() => solverNamed('galerkin-water:alpha')).toThrow('from 0 to 1');
  expect(() => solverNamed('galerkin-water:mesh=moving')).toThrow('interpolation');
  await expect(errors('', problemNamed('ritter'), 20)).rejects.toThrow('no dry land');
  await expect(errors('', problemNamed('sod'), 20)).rejects.toThrow('only shallow water');
});
