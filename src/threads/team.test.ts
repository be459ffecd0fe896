import { expect, test } from 'vitest';
import { growNetwork } from '../../cases/models/chemotaxis.ts';
import { scratch } from '../../testing/cli.ts';
import { LostThread, sharedArray, team } from './team.ts';

test('threads change no bit of a run', () => {
  const run = (threads) =>
    growNetwork({ domain: [0, 0.2, 0, 0.2, 0, 0.2], time: 5 }, [9, 8, 7], { order: 2, threads }).fields;
  expect(run(2)).toEqual(run(1));
});

test.each(['throw new Error()', 'process.exit()'])(
  'a thread that ends in its part by %s stops the run',
  (death) => {
    const folder = scratch({
      'work.mjs': `export const workOn = (taken) => () => { taken[0] = 1; ${death}; };`,
    });
    const taken = sharedArray(1);
    const idle = new Int32Array(new SharedArrayBuffer(4));
    const { run } = team(2, () => taken[0] || Atomics.wait(idle, 0, 0, 100), `${folder}/work.mjs`, taken);
    expect(() => run(0)).toThrow(LostThread);
    expect(taken[0]).toBe(1);
  },
);
