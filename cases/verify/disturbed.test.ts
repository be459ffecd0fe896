import { expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { measure } from '../../harness/measure.ts';
import { selectChecks } from '../../harness/run/select.ts';
import { periodicChannel } from '../../references/exact/water/periodic-channel.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from '../solvers/catalogue.ts';
import { frozen } from '../solvers/controls.ts';
import { batteryOf } from './battery.ts';
import { disturbedFlow, ringingAtmosphere } from './disturbed.ts';

const BALANCED = solverNamed('equilibrium-hll');

async function verdicts(solver, equation, claim) {
  const battery = batteryOf(solver, { equation, order: 1, claims: [claim] });
  const checks = selectChecks(battery, ['balance/**'], 'quick');
  return Promise.all(checks.map(async (check) => (await runCheck(check, { seed: 1 })).verdict));
}

test('a frozen solver holds every steady state, and fails on the waves', async () => {
  expect(await verdicts(frozen, 'euler', 'hydrostatic')).toEqual(['pass', 'pass', 'fail']);
  expect((await verdicts(frozen, 'shallow-water', 'moving-water')).join()).toBe('pass,pass,pass,pass,fail');
}, 30_000);

test.each([
  ['euler', 'hydrostatic', { terms: undefined }],
  ['shallow-water', 'moving-water', { bed: undefined }],
])(
  'a solver of %s that ignores its source, but for holding steady states, is not %s',
  async (equation, claim, without) => {
    const solve = (run) => {
      const held = BALANCED.solve(run);
      const [name] = Object.keys(run.initial);
      const still = held.fields[name].every((value, i) => Math.abs(value - run.initial[name][i]) < 1e-10);
      return still ? held : BALANCED.solve({ ...run, ...without });
    };
    expect((await verdicts({ ...BALANCED, solve }, equation, claim)).at(-1)).toBe('fail');
  },
  30_000,
);

test('the collocation solution follows an exact simple wave', () => {
  const { initial, exact, time, parameters } = problemNamed('water-wave', { time: 0.05 });
  const primitive = ([depth, discharge]) => [depth, discharge / depth];
  const channel = { ...parameters, length: 1, bed: () => 0, initial: (x) => primitive(initial.at(x)) };
  expect(periodicChannel(channel, time)(0.37)).toEqual(
    primitive(exact(time).at(0.37)).map((value) => expect.closeTo(value, 9)),
  );
});

test('a scheme of high order agrees with the disturbed flow', async () => {
  const problem = disturbedFlow(problemNamed('steady-flow'));
  const { level } = await measure(solverNamed('weno5+hll+ssprk3'), problem, { cells: 200 });
  expect(level.errors.depth.l1).toBeLessThan(1e-5);
});

test('the ringing atmosphere satisfies the Euler equations to the square of its amplitude', () => {
  const { exact, terms } = ringingAtmosphere(problemNamed('atmosphere-isothermal', { gravity: 2.3 }));
  const [x, t, d] = [0.37, 0.2, 1e-5];
  const q = (x, t) => exact(t).at(x);
  const flux = ([rho, m, E]) => {
    const p = 0.4 * (E - (m * m) / (2 * rho));
    return [m, (m * m) / rho + p, ((E + p) * m) / rho];
  };
  for (const k of [0, 1, 2]) {
    const change = q(x, t + d)[k] - q(x, t - d)[k] + flux(q(x + d, t))[k] - flux(q(x - d, t))[k];
    expect(Math.abs(change / (2 * d) + terms.acceleration * (q(x, t)[k - 1] ?? 0))).toBeLessThan(3e-7);
  }
});
