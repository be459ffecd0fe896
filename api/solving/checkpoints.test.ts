import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { InputError } from '../../references/input-error.ts';
import { stepThrough } from '../../src/time/march.ts';
import { supervising } from '../../src/time/supervisor.ts';
import { scratch } from '../../testing/cli.ts';
import { solve } from '../fields.ts';
import { checkpoints, Interrupted, identityOf } from './checkpoints.ts';

/** Asks to stop after `steps` steps. */
function saving(file, identity, run, steps = Infinity) {
  let asked = 0;
  const { supervisor } = checkpoints(identity, { file, seconds: 1e9, stopping: () => ++asked >= steps });
  return supervising(supervisor, async () => run());
}

const SOD = { solver: 'mc+hllc+ssprk2', cells: 20 };
const newFile = () => join(scratch(), 'saved');

test.each([
  ['sod', 'weno5+hllc:positive+lsrk54', 20],
  ['sod', 'weno3+jin-xin+ssp433', 20],
  ['sod', 'hhc4', 20],
  ['sod', 'hweno5-hllc-positive', 20],
  ['zephyr1', 'zephyr-replica-r1-m4', 20],
  ['stoker', 'kurganov-petrova-hancock', 40],
  ['isentropic-vortex', 'mc+hllc+ssprk2', 16],
  ['entropy-box', 'adaptive', 20],
  ['gas-box-glazed', 'large-particles-slopes', 8, { time: 0.01 }],
  ['plasma-soliton', 'sd3', 32, { time: 0.1 }],
  ['plasma-soliton', 'nnt', 32, { time: 0.1 }],
  ['chemotaxis-network-3d', 'relaxed2', 8, { time: 1, dt: 0.2 }],
])('%s by %s resumes bit for bit', async (problem, solver, cells, set) => {
  const [file, run] = [newFile(), () => solve(problem, { solver, cells, set })];
  await expect(saving(file, {}, run, 2)).rejects.toThrow(Interrupted);
  expect(await saving(file, {}, run)).toEqual(await run());
});

test('a checkpoint of another run, or a damaged one, is refused and kept', async () => {
  const [file, identity] = [newFile(), identityOf('sod', SOD)];
  await expect(saving(file, identity, () => solve('sod', SOD), 2)).rejects.toThrow('resumes from');
  const sound = readFileSync(file);
  const refused = (bytes, other, words) => {
    writeFileSync(file, bytes);
    expect(() => saving(file, other)).toThrow(InputError);
    expect(() => saving(file, other)).toThrow(words);
    expect(readFileSync(file).equals(bytes)).toBe(true);
  };
  refused(sound, identityOf('lax', SOD), 'its problem is sod; here it is lax');
  refused(sound, identityOf('sod', { ...SOD, solver: 'hhc4' }), 'same solver');
  refused(sound, identityOf('sod', { ...SOD, cells: 21 }), 'same --cells');
  refused(sound, identityOf('sod', { ...SOD, courant: 0.3 }), 'its --courant is not given');
  refused(sound, identityOf('sod', { ...SOD, set: { gamma: 1.5 } }), 'setting gamma is 1.4');
  refused(sound, { ...identity, version: '9' }, 'same version');
  refused(sound.subarray(0, -1), identity, 'damaged');
  refused(
    sound.map((byte, i) => byte ^ (i === sound.length - 40)),
    identity,
    'damaged',
  );
  refused(Buffer.from('fluxcheck checkpoint 2\n'), identity, 'format 2');
  refused(Buffer.from('notes'), identity, 'no checkpoint');
});

test('a file that appears during the run is not overwritten', async () => {
  const file = newFile();
  const run = () => {
    writeFileSync(file, 'notes');
    return solve('sod', SOD);
  };
  await expect(saving(file, {}, run, 2)).rejects.toThrow('something else');
  expect(readFileSync(file, 'utf8')).toBe('notes');
});

test('a scheme that does not declare its state is refused at once', async () => {
  const file = newFile();
  const run = () => solve('triangles-radial-dam', { solver: 'adaptive', cells: 4 });
  await expect(saving(file, {}, run, 1)).rejects.toThrow('Leave out --checkpoint');
  expect(existsSync(file)).toBe(false);
});

/** Two time loops in a row. */
function summing(hides) {
  const y = Float64Array.of(1);
  let hidden = 0;
  const step = (t) => {
    y[0] += Math.sin(y[0] + t) + (hides ? hidden++ : 0);
  };
  for (const time of [4, 8])
    stepThrough({ time, dt: 1, courant: 0 }, { step, unitStep: () => 1, carried: [y] });
  return y[0];
}

test('a run resumes in its second time loop, unless it hides state', async () => {
  const [honest, hiding] = [newFile(), newFile()];
  await expect(saving(honest, {}, () => summing(false), 7)).rejects.toThrow(Interrupted);
  expect(readFileSync(honest, 'latin1')).toContain('"loop":1');
  expect(await saving(honest, {}, () => summing(false))).toBe(summing(false));
  await expect(saving(hiding, {}, () => summing(true), 7)).rejects.toThrow(Interrupted);
  await expect(saving(hiding, {}, () => summing(true))).rejects.toThrow('cannot be resumed bit for bit');
});
