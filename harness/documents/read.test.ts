import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { InputError } from '../../references/input-error.ts';
import { fluxcheck, ROOT, scratch } from '../../testing/cli.ts';
import { readResults } from './read.ts';
import { resultsJsonSchema } from './schema.ts';

const text = readFileSync(join(ROOT, 'harness/documents/fixtures/format-1.json'), 'utf8');
const stored = JSON.parse(text);
const read = (content) => readResults(join(scratch({ 'a.json': content }), 'a.json'));

test('a format 1 document opens whole, with defaults and with fields of a later release', () => {
  const later = { ...stored, extra: 1, checks: [{ ...stored.checks[0], kind: 'novel', extra: [2] }] };
  expect(read(JSON.stringify(later))).toMatchObject(later);
  expect(read(`\uFEFF${text}`)).toMatchObject({ ...stored, seconds: 0, environment: { node: 'unknown' } });
});

test.each([
  ['', /empty/],
  [text.slice(0, 200), /cut short/],
  ['x,u\n1,2', /not JSON/],
  ['null', /not a results document/],
  ['{"format":2}', /newer.*Upgrade/],
  [text.replace('960', '"many"'), /checks\.0\.levels\.0\.evaluations/],
  [JSON.stringify({ ...stored, checks: [...stored.checks, ...stored.checks] }), /twice/],
])('bad file %# is refused with its cause', (content, cause) => {
  expect(() => read(content)).toThrow(InputError);
  expect(() => read(content)).toThrow(cause);
});

test('the published schema is in step (npm run schema:results), and holds for real output', () => {
  const published = JSON.parse(readFileSync(join(ROOT, 'schemas/results.schema.json'), 'utf8'));
  expect(published).toEqual(resultsJsonSchema());
  const valid = new Ajv({ allowUnionTypes: true }).compile(published);
  const { results } = fluxcheck(['run', 'riemann/sod/constant+hllc+euler', '--json']);
  const baseline = JSON.parse(readFileSync(join(ROOT, '.ci/baseline.json'), 'utf8'));
  for (const document of [stored, results, baseline]) expect(valid(document)).toBe(true);
  expect(valid({ ...stored, checks: [{ id: 'a' }] })).toBe(false);
});
