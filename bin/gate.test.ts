import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { fluxcheck, scratch } from '../testing/cli.ts';

const errors = (size, order = 2) =>
  `N error\n${[16, 32, 64].map((n) => `${n} ${size / n ** order}`).join('\n')}`;

test('only --accept writes a baseline, even in the report folder, and never from a failing run', () => {
  const cwd = scratch({ good: errors(1), worse: errors(1.5), wrong: errors(1, 1) });
  const file = 'fluxcheck-report/results.json';
  const gate = (name, ...flags) =>
    fluxcheck(['table', name, '--claim', '2', '--baseline', file, ...flags], cwd);
  expect(gate('good', '--accept').status).toBe(0);
  const accepted = readFileSync(join(cwd, file), 'utf8');
  const worse = gate('worse');
  expect(worse.status).toBe(1);
  expect(worse.stdout).toMatch(/REGRESSION.*\n.*grew by 50%/);
  expect(
    fluxcheck(['compare', file, 'fluxcheck-report/results.new.json', '--margin', '60%'], cwd).status,
  ).toBe(0);
  expect(gate('wrong', '--accept').status).toBe(1);
  expect(readFileSync(join(cwd, file), 'utf8')).toBe(accepted);
  expect(gate('worse', '--accept').status).toBe(0);
  expect(gate('worse', '--margin', '0').status).toBe(0);
}, 60_000);

test('accepting a part keeps the rest, and a bad baseline stops the run before it starts', () => {
  const cwd = scratch();
  const ids = ['property/flux-consistency/euler/rusanov', 'riemann/sod/constant+hllc+euler'];
  for (const id of ids)
    expect(fluxcheck(['run', id, '--baseline', 'b.json', '--accept'], cwd).status).toBe(0);
  const text = readFileSync(join(cwd, 'b.json'), 'utf8');
  expect(JSON.parse(text).checks.map(({ id }) => id)).toEqual(ids);
  expect(text).not.toContain('profiles');
  writeFileSync(join(cwd, 'b.json'), text.slice(0, 300));
  expect(fluxcheck(['run', '--baseline', 'b.json', '--out', 'new'], cwd).status).toBe(2);
  expect(existsSync(join(cwd, 'new'))).toBe(false);
}, 60_000);
