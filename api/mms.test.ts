import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultFields } from '../cases/problems/manufactured.ts';
import { BASIC_EQUATIONS, LAWS } from '../references/laws.ts';
import { BALANCE_LAWS } from '../references/manufactured/balance-laws.ts';
import { evaluator, manufacture } from '../references/manufactured/manufacture.ts';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { mms } from './mms.ts';

const close = (values) => values.map((value) => expect.closeTo(value, 11));

test.each(BASIC_EQUATIONS)('the source of %s is the one that mathjs derives', (equation) => {
  const { forcing } = manufacture(BALANCE_LAWS[equation], defaultFields(equation));
  expect(mms({ equation }).source(0.3, 0.2)).toEqual(
    close(evaluator(forcing, LAWS[equation].defaults)(0.3, 0.2)),
  );
});

test.each([
  ['euler', 3],
  ['shallow-water', 2],
  ['advection', 3],
  ['burgers', 3],
  ['relaxation', 1],
])('the default fields of %s draw no warning', (equation, most) => {
  for (let dimensions = 1; dimensions <= most; dimensions++)
    expect(mms({ equation, dimensions }).warnings).toEqual([]);
});

test.each([
  ['euler', 'z'],
  ['shallow-water', 'y'],
])('a flow of %s along %s is the one along x', (equation, axis) => {
  const { velocity, ...rest } = defaultFields(equation);
  const still = axis === 'z' ? { velocity_x: '0', velocity_y: '0' } : { velocity_x: '0' };
  const turned = Object.entries({ ...rest, [`velocity_${axis}`]: velocity }).map(([name, text]) => [
    name,
    text.replace(/\bx\b/g, axis),
  ]);
  const zeros = Object.keys(still).map(() => 0);
  const [mass, ...others] = mms({ equation }).source(0.3, 0.2);
  const solution = mms({ equation, fields: { ...still, ...Object.fromEntries(turned) } });
  expect(solution.source(...zeros, 0.3, 0.2)).toEqual(close([mass, ...zeros, ...others]));
});

const scalar = (u, rest = {}) => ({ fields: { u }, flux: { u: 'u' }, ...rest });

test.each([
  [{ equation: 'euler', fields: { pressure: 'sin(x - t)' } }, 'pressure falls to -0.841 at x = 0, t = 1'],
  [{ equation: 'shallow-water', fields: { depth: '1 + sin(7*x - t)' } }, 'depth falls to 0'],
  [
    { equation: 'euler', fields: { velocity: '1/pressure' } },
    'The term velocity*pressure in the flux of energy',
  ],
  [
    { equation: 'euler', fields: { velocity: '1/density' } },
    'The flux of density, density*velocity, does not vary with x',
  ],
  [{ equation: 'euler', fields: { pressure: 1, velocity: 1 } }, 'The parameter gamma has no effect'],
  [{ equation: 'shallow-water', fields: { bed: 0 } }, 'The source of discharge'],
  [{ equation: 'relaxation', fields: { v: 'b*u' } }, 'The source of v'],
  [scalar('sin(x)'), 'does not vary with t'],
  [scalar('log(x - t)'), 'The field u is'],
  [scalar('t/(x - 0.377)'), 'divisor that passes through 0'],
  [scalar('abs(x - t)'), 'changes branch'],
  [scalar('x*t', { diffusion: { u: 'u_x' } }), 'The diffusive flux of u'],
])('%j warns: %s', (options, words) => expect(mms(options).warnings.join('\n')).toContain(words));

test('neither a solution that needs no source nor a small term draws a warning', () => {
  expect(mms({ equation: 'advection', fields: { u: 'sin(x - speed*t)' } }).warnings).toEqual([]);
  expect(mms(scalar('sin(x + t)', { diffusion: { u: 'nu*u_x' }, set: { nu: 1e-9 } })).warnings).toEqual([]);
});

test('averages are means over the cells', () => {
  const grid = mms({
    fields: { u: 'x^2*y*t' },
    flux: { u: ['0', '0'] },
    set: { time: 2, domain: [0, 1, 0, 4] },
  }).grid(1, 'averages');
  expect([grid.u[0], grid.source_u[0]]).toEqual(close([4 / 3, 2 / 3]));
});

test('a law is the same from a file and from flags', () => {
  const law = 'fields: {u: x^3*t}\nflux: {u: u^2/2}\ndiffusion: {u: nu*u_x}\nsource: {u: u_xx}\nset: {nu: 1}';
  const flags = ['--field', 'u=x^3*t', '--flux', 'u=u^2/2', '--diffusion', 'u=nu*u_x', '--source', 'u=u_xx'];
  for (const args of [['--law', 'law.yaml'], flags]) {
    const outcome = fluxcheck(
      ['mms', ...args, '--set', 'nu=0.5', '--at', '2,1'],
      scratch({ 'law.yaml': law }),
    );
    expect(outcome).toMatchObject({
      status: 0,
      stderr: '',
      stdout: `x,t,u,source_u\n2,1,8,${8 + 8 * 12 - 6 - 12}\n`,
    });
  }
});

test('a warning goes to standard error, and the code is still written', () => {
  const { status, stderr, cwd } = fluxcheck([
    'mms',
    '--equation',
    'burgers',
    '--field',
    'u=x',
    '--output',
    'm.f90',
  ]);
  expect([status, stderr]).toEqual([0, expect.stringContaining('fluxcheck: warning:')]);
  expect(readFileSync(join(cwd, 'm.f90'), 'utf8')).toContain('module mms');
});

test.each([
  ['--language c', 'Name an equation'],
  ['--equation euler', '--language'],
  ['--equation euler --language csv', '--cells'],
  ['--equation euler --at 1', 'A point is 2 numbers'],
  ['--equation euler --at 1,1 --field densty=1', 'Did you mean density'],
  ['--equation euler --at 1,1 --set gama=2', 'Did you mean gamma'],
  ['--equation euler --at 1,1 --set gamma=1', 'above 1'],
  ['--equation burgers --at 1,1 --field u=u_x', 'defined by itself'],
  ['--equation burgers --language c --field u=x*log(0)', 'constant part'],
  ['--equation burgers --output no/such.c', 'Cannot write'],
  ['--equation relaxation --dimensions 2 --cells 2', 'at most 1'],
  ['--field u=x --flux q=u --at 1,1', '--conserved'],
  ['--law none.yaml --at 1,1', 'Cannot read none.yaml'],
])('mms %s is bad input', (args, words) =>
  expect(fluxcheck(['mms', ...args.split(' ')])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(words),
  }),
);
