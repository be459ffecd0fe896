import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readLegacyVtk } from '../../harness/files/vtk/legacy.ts';
import { readXmlVtk } from '../../harness/files/vtk/xml.ts';
import { scratch } from '../../testing/cli.ts';
import { exactSnapshot, solvedSnapshot } from '../fields.ts';
import { order } from '../order.ts';
import { writePieces } from '../write-whole.ts';
import { writerOf } from './output.ts';

const CORE = 'mc+hllc+ssprk2';
const cube = (of) =>
  Float64Array.from({ length: 24 }, (_, n) => of(n % 2, Math.floor(n / 2) % 3, Math.floor(n / 6)));
const SNAPSHOTS = {
  line: () => solvedSnapshot('sod', { solver: CORE, cells: 20 }),
  'long line': () => exactSnapshot('sod', { cells: 10_001 }),
  'unequal cells': () => solvedSnapshot('source-stream', { solver: 's1', cells: 20, set: { jitter: 0.5 } }),
  plane: () => solvedSnapshot('isentropic-vortex', { solver: CORE, cells: [8, 6] }),
  triangles: () => solvedSnapshot('triangles-radial-dam', { solver: 'adaptive', cells: 4 }),
  box: () => ({
    ...{ values: 'averages', time: 1 / 3 },
    fields: {
      ...{ x: cube((i) => i), y: cube((_, j) => j / 2), z: cube((_, __, k) => k / 4) },
      ...{ velocity_x: cube(Math.hypot), velocity_y: cube(Math.max), velocity_z: cube(Math.min) },
    },
  }),
};

describe.each([
  ['vtk', readLegacyVtk],
  ['vtu', readXmlVtk],
])('.%s', (extension, read) => {
  test.each(Object.keys(SNAPSHOTS))('keeps every digit, place and the time: %s', async (name) => {
    const snapshot = await SNAPSHOTS[name]();
    const file = join(scratch(), `out.${extension}`);
    writerOf(file)(snapshot);
    const bytes = readFileSync(file);
    const { names, columns, time, format } = read(bytes, {});
    expect(time.value).toBe(snapshot.time);
    expect(format).toContain(snapshot.values === 'averages' ? 'cell data' : 'point data');
    expect(/BINARY|AppendedData/.test(bytes.toString('latin1'))).toBe(name === 'long line');
    for (const [key, values] of Object.entries(snapshot.fields)) {
      const back = columns[names.indexOf(key === 'velocity' ? 'velocity_x' : key)].values;
      expect(back).toHaveLength(values.length);
      const slack = /^[xyz]$/.test(key) ? 1e-13 : 0;
      expect(
        values.every((value, i) => Math.abs(value - back[i]) <= slack),
        key,
      ).toBe(true);
    }
    if (name !== 'unequal cells') expect(names).toContain('velocity_z');
  });

  test('is judged by order', async () => {
    const folder = scratch();
    const files = [];
    for (const cells of [20, 40, 80]) {
      files.push(join(folder, `${cells}.${extension}`));
      writerOf(files.at(-1))(await solvedSnapshot('advection-wave', { solver: 'weno5+hll+rk4', cells }));
    }
    const { checks } = await order(files, { problem: 'advection-wave', claim: 5 });
    expect(checks[0].verdict).toBe('pass');
  });
});

test('a bad name is refused before the run', () => {
  expect(() => writerOf('out.png')).toThrow('End it in .vtk or .vtu');
  expect(() => writerOf(join(scratch(), 'missing/out.vtk'))).toThrow('another place with --output');
});

test('a write that fails leaves the old file, and no draft', () => {
  const folder = scratch({ old: 'whole' });
  function* pieces() {
    yield 'half';
    throw Object.assign(new Error(), { code: 'ENOSPC' });
  }
  expect(() => writePieces(join(folder, 'old'), pieces(), '--output')).toThrow('ENOSPC');
  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['whole']);
});
