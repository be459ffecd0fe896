import { expect, test } from 'vitest';
import { Unsupported } from '../../harness/check.ts';
import { measure } from '../../harness/measure.ts';
import { InputError } from '../../references/input-error.ts';
import { problemNamed } from '../problems/catalogue.ts';
import { solverNamed } from './catalogue.ts';
import { compactOptionsNamed } from './compact-hermite.ts';

test('options follow the name', () => {
  expect(compactOptionsNamed('hhc8:r=2:threshold=500:safeguard=faces')).toEqual({
    ...{ kind: 'hybrid', k: 4, r: 2 },
    ...{ threshold: 500, safeguard: 'faces' },
  });
  expect(compactOptionsNamed('hhc8')).toEqual({ kind: 'hybrid', k: 4, r: 1 });
  expect(compactOptionsNamed('weno5:characteristic+hllc+ssprk3')).toBeUndefined();
});

test.each([
  ['hc4:steping=original', 'Did you mean stepping?'],
  ['hc4:safeguard', 'none, faces, fluxes'],
  ['hc4:r=2', 'from 0 to 1'],
  ['whc4:threshold=5', 'Only hhc4'],
  ['hhc4:threshold=x', 'above 1'],
  ['whc8:highest=0', 'from 1 to 7'],
])('%s is refused', (id, mend) => {
  expect(() => solverNamed(id)).toThrow(InputError);
  expect(() => solverNamed(id)).toThrow(mend);
});

test.each([
  ['hc4', 'stoker'],
  ['hc4:derivatives=upwind', 'sod'],
])('%s does not take %s', async (id, problem) => {
  await expect(measure(solverNamed(id), problemNamed(problem), { cells: 20 })).rejects.toThrow(Unsupported);
});

test.each([
  ['hc4', 'burgers-wave', 'u', {}],
  ['whc4:variables=characteristic', 'sound-wave', 'energy', { direction: -1, gamma: 1.6 }],
  ['hhc8:variables=characteristic:safeguard=fluxes', 'sound-wave', 'energy', {}],
])('%s is of fourth order on %s', async (id, problem, name, settings) => {
  const error = async (cells) =>
    (await measure(solverNamed(id), problemNamed(problem, settings), { cells })).level.errors[name].l1;
  expect(Math.log2((await error(64)) / (await error(128)))).toBeGreaterThan(3.8);
});
