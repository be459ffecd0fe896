import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { workBudget } from '../../harness/studies/budget.ts';
import { fluxcheck, ROOT, scratch } from '../../testing/cli.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { ladderOf } from './checks.ts';
import { loadConfig } from './load.ts';
import { projectOf } from './project.ts';
import { jsonSchema } from './schema.ts';
import { checksOf } from './suite.ts';

const WAVE = { equation: 'advection', time: 0.3, exact: { u: 'sin(2*pi*(x - speed*t))' } };

function config({ solver = {}, problem = {}, check = {}, ...rest } = {}) {
  return {
    solvers: {
      s: { core: 'constant+hll+euler', equation: 'advection', order: 1, battery: false, ...solver },
    },
    problems: { p: { ...WAVE, ...problem } },
    checks: { c: { solver: 's', problem: 'p', ...check } },
    ...rest,
  };
}
const checks = async (parts) => checksOf({ project: projectOf(config(parts), 'f.yaml') });
const results = async (parts) =>
  Promise.all((await checks(parts)).map((check) => runCheck(check, { seed: 1 })));
const verdicts = async (parts) => (await results(parts)).map(({ verdict }) => verdict);

test("the manual's example passes", () => {
  const [, text] = /```yaml\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/config.md'), 'utf8'));
  const args = ['run', '--tier', 'full', '--jobs', '1', '--json'];
  const { results } = fluxcheck(args, scratch({ 'fluxcheck.config.yaml': text }));
  expect(results.checks.map(({ id, verdict }) => `${id} ${verdict}`).sort()).toEqual([
    'efficiency/euler/config/smooth/error/mine pass',
    'efficiency/euler/config/smooth/work/mine pass',
    'efficiency/timing/speed/cheap pass',
    'order/euler/config/smooth/mine pass',
    'riemann/euler/config/shock/cheap pass',
  ]);
}, 60_000);

test('a config of solvers alone loads whole', async () => {
  const { solvers } = await loadConfig(join(ROOT, 'cases/config/fixtures/solvers-only.yaml'));
  expect(solvers).toMatchObject([
    {
      spec: {
        name: 'gas',
        command: ['./solver', '{time}', '{dt}', '{initial}', '{output}'],
        values: 'averages',
        timeout: 30,
      },
      claims: { equation: 'euler', order: 5, timeOrder: 3, claims: ['positive'], maxCourant: 0.4 },
    },
  ]);
});

test('the published schema is in step (vitest -u rewrites it)', async () => {
  await expect(`${JSON.stringify(jsonSchema(), null, 2)}\n`).toMatchFileSnapshot(
    '../../schemas/config.schema.json',
  );
});

test('a true order passes and a false one fails', async () => {
  expect(await verdicts({ $schema: 'any', check: { timeOrder: 1 } })).toEqual(['pass', 'pass']);
  expect(await verdicts({ check: { order: 2 } })).toEqual(['fail']);
});

test('manufactured fields get their source, over a bed', async () => {
  const manufactured = { depth: '1 + 0.1*sin(2*pi*x - t)', velocity: 0.3 };
  const problem = {
    equation: 'shallow-water',
    time: 0.05,
    exact: undefined,
    manufactured,
    bed: '0.1*cos(2*pi*x)',
  };
  expect(await results({ problem, solver: { equation: 'shallow-water' } })).toMatchObject([
    { kind: 'manufactured', verdict: 'pass' },
  ]);
});

test('budgets fail when overspent, and bound the grids', async () => {
  const [study, ...spent] = await results({
    check: { budgets: { cells: 64, error: 1e-6, work: 3, finest: 300 } },
  });
  expect(study.levels.map(({ cells }) => cells)).toEqual([64, 128, 256]);
  expect(spent.map(({ verdict }) => verdict)).toEqual(['fail', 'fail']);
});

test('work that is not counted is skipped', async () => {
  const solver = { id: 'idle', values: 'averages', solve: ({ initial }) => ({ fields: initial }) };
  expect((await workBudget(solver, problemNamed('sod'), 16, 10)).verdict).toBe('skipped');
});

test.each([64, 399, 400, 799, 5000])('three grids fit within %i cells', (finest) => {
  const { first, enough, most } = ladderOf({ budgets: { finest } }, { first: 100, enough: 400, most: 1600 });
  expect([enough, enough <= most, most]).toEqual([4 * first, true, finest]);
});

test('the key of a check follows its solver, problem, claim and budgets; a timing has none', async () => {
  const changes = [
    {},
    { solver: { core: 'minmod+hll+ssprk2' } },
    { solver: { maxCourant: 0.2 } },
    { problem: { time: 0.4 } },
    { check: { order: 2 } },
    { check: { grids: [16, 32, 64] } },
    { budgets: { finest: 256 } },
  ];
  const keys = await Promise.all(
    [...changes, {}].map(async (parts) => (await checks(parts))[0].inputs().digest),
  );
  expect(new Set(keys).size).toBe(changes.length);
  const [, timing] = await checks({
    timings: { t: { reference: 's', candidate: 's', problem: 'p', cells: 64 } },
  });
  expect([timing.exclusive, timing.inputs]).toEqual([true, undefined]);
});

test.each([
  [{ chekcs: {} }, /^f.yaml: Unknown key "chekcs". Did you mean checks/],
  [{ checks: {} }, /^f.yaml: There is nothing to check/],
  [{ solver: { claims: ['tvd'] } }, /solvers.s.claims: Only the battery/],
  [{ solver: { equation: 'burgers' } }, /checks.c.solver: s solves burgers/],
  [{ problem: { boundary: 'wal' } }, /problems.p.boundary: .* Did you mean wall/],
  [{ problem: { boundary: 'outflow' } }, /problems.p.boundary: The fields do not fit/],
  [{ problem: { domain: [0, 0.5] } }, /problems.p.boundary: The fields do not fit periodic/],
  [{ problem: { parameters: { sped: 2 } } }, /problems.p.parameters: .* Did you mean speed/],
  [{ problem: { exact: { u: 'sin(2*pi*(x - 1.000001*t))' } } }, /problems.p.exact: This is no solution/],
  [{ problem: { exact: { u: 'abs(sin(2*pi*(x - t)))' } } }, /problems.p.exact: .* changes branch/],
  [{ problem: { exact: { u: 'sine(x)' } } }, /problems.p.exact.u: Unknown function/],
  [{ problem: { exact: {} } }, /problems.p.exact: The field u has no expression/],
  [{ problem: { builtIn: 'sod' } }, /problems.p.equation: A built-in problem/],
  [{ check: { solver: 'ss' } }, /checks.c.solver: Unknown solver "ss". Did you mean s/],
  [{ check: { problem: 'advection-step', order: 1 } }, /checks.c.order: A Riemann problem/],
  [{ check: { grids: [16, 32] } }, /checks.c.grids: Expected three/],
  [{ check: { grids: [16, 32, 48] } }, /checks.c.grids: Each grid/],
  [{ check: { budgets: { error: 1 } } }, /checks.c.budgets.cells: Give the grid/],
  [{ check: { budgets: { cells: 64, error: { v: 1 } } } }, /checks.c.budgets.error: Unknown variable/],
])('%j is refused', async (parts, message) => {
  await expect(checks(parts)).rejects.toThrow(message);
});
