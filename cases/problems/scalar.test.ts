import { expect, test } from 'vitest';
import { functionSolver } from '../../harness/adapters/function.ts';
import { mirrorImage } from '../../harness/problem.ts';
import { simulate } from '../../harness/simulate.ts';
import { timeOrder } from '../../harness/studies/time-order.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { batteryOf } from '../verify/battery.ts';
import { problemNamed } from './catalogue.ts';

test('a setting takes an expression only where its default is one', () => {
  expect(problemNamed('scalar-riemann', { flux: 'u^3' }).flux).toBe('u^3');
  expect(problemNamed('scalar-riemann', { flux: 2 }).flux).toBe('2');
  expect(() => problemNamed('scalar-riemann', { flux: 'q^2' })).toThrow(/"q"/);
  expect(() => problemNamed('cubic', { time: 'u^3' })).toThrow(/time takes one number/);
});

test('a solver that does not take the flux is not given a scalar law', async () => {
  const solver = functionSolver('burgers', { features: ['boundary'], solve: ({ initial }) => initial });
  await expect(simulate(solver, problemNamed('cubic'), { cells: 8 })).rejects.toThrow(/add 'flux'/);
  expect(() => batteryOf(solver, { equation: 'scalar', order: 1 })).toThrow(/no standard battery for scalar/);
});

test('the mirror image of a scalar law has the mirrored solution', async () => {
  const [problem, solver] = [problemNamed('buckley-leverett'), solverNamed('minmod+central-upwind+ssprk2')];
  const { fields } = await simulate(solver, problem, { cells: 20 });
  const mirrored = await simulate(solver, mirrorImage(problem), { cells: 20 });
  expect([...mirrored.fields.u].reverse()).toEqual([...fields.u].map((u) => expect.closeTo(u, 12)));
});

test('the fixed steps of a study in time are stable with viscosity', async () => {
  const problem = problemNamed('cole-hopf', { viscosity: 0.2, time: 0.05 });
  const claim = { order: 5, timeOrder: 2, ladder: { first: 16, enough: 64, most: 64 } };
  const finding = await timeOrder(solverNamed('weno5+rusanov+ssprk2'), problem, claim);
  expect(finding.verdict).toBe('pass');
  expect(finding.observed).toBeCloseTo(2, 0);
});
