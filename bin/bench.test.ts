import { expect, test } from 'vitest';
import { problemNamed } from '../cases/problems/catalogue.ts';
import { solverNamed } from '../cases/solvers/catalogue.ts';
import { stabilityLimit } from '../harness/bench/limit.ts';
import { sweep } from '../harness/bench/sweep.ts';
import { fluxcheck, scratch } from '../testing/cli.ts';

// Von Neumann limits of upwind differences of orders 1 and 5; Wang and Spiteri (2007) give the latter.
test.each([
  ['constant+hll+euler', 1],
  ['weno5+hll+ssprk3', 1.43],
  ['weno5+hll+rk4', 1.73],
])('%s is stable up to %d', async (id, theory) => {
  const { stable } = await stabilityLimit(solverNamed(id), problemNamed('advection-wave', { time: 4 }), 100);
  expect(Math.abs(stable / theory - 1)).toBeLessThan(0.03);
});

const UPWIND = `({ initial: { u }, dx, dt, time }) => {
  const steps = dt ? Math.round(time / dt) : Math.ceil(2 * time / dx);
  for (let n = 0; n < steps; n++) u = u.map((q, i) => q - time / steps / dx * (q - u.at(i - 1)));
  return { u };
}`;
const ARGS = ['bench', '--problem', 'advection-wave', '--cells', '100,200', '--json'];

test('a large but smooth time error is no instability', async () => {
  const solver = solverNamed('weno5+hllc+ssprk3');
  const entrant = { solver, cells: [12, 25, 100], courant: [0.2, 1.4] };
  const [{ unstable }] = await sweep(problemNamed('sound-wave'), [entrant], 1);
  expect(unstable).toEqual([]);
});

test('core, configured and foreign solvers meet, and an unstable run is a result', () => {
  const folder = scratch({
    'stepped.mjs': `export default { features: ['dt'], solve: ${UPWIND} };`,
    'free.mjs': `export default ${UPWIND};`,
    'fluxcheck.config.yaml': 'solvers: { mine: { module: stepped.mjs, equation: advection, order: 1 } }',
  });
  const solvers = ['--solver', 'constant+hll+euler', 'mine', '--module', 'free.mjs'];
  const { status, results } = fluxcheck([...ARGS, ...solvers, '--courant', '0.5,1.6'], folder);
  expect(status).toBe(0);
  const [whole, core, mine, free] = results.checks;
  expect(whole.figures).toHaveLength(2);
  expect(core.levels.map(({ evaluations }) => evaluations)).toEqual([74, 148]);
  expect(core.efficiency).toMatchObject({ registers: 2, unstable: [{ courant: 1.6 }, { courant: 1.6 }] });
  expect(mine.levels[1].errors.u.l1).toBeCloseTo(core.levels[1].errors.u.l1, 12);
  expect(mine.efficiency.stableCourant).toBe(core.efficiency.stableCourant);
  expect(free.levels).toHaveLength(2);
  expect(free.notes[0]).toContain('one run a grid');
}, 60_000);

test('a solver with no result fails, and an error out of reach has no answer', () => {
  const folder = scratch({ 'huge.mjs': 'export default ({ x }) => ({ u: x.map(() => 1e9) });' });
  expect(fluxcheck([...ARGS, '--module', 'huge.mjs'], folder).status).toBe(1);
  expect(fluxcheck([...ARGS, '--solver', 'constant+hll+euler', '--error', '1e-9']).status).toBe(3);
}, 60_000);

test.each([
  [[], 'Give a solver'],
  [['--solver', 'constant+hll+euler', '--variable', 'v'], 'variable'],
])('%j is bad input', (args, cause) => {
  const { status, stderr } = fluxcheck([...ARGS, ...args]);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});
