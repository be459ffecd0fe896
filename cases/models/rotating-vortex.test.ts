import { expect, test } from 'vitest';
import { range } from '../../harness/analysis/norms.ts';
import { InputError } from '../../references/input-error.ts';
import { rotatingVortex } from './rotating-vortex.ts';

test.each(['ap-ars111', 'ap-ars222', 'ap-ars222-compact', 'explicit'])(
  '%s follows a drifting vortex on oblong cells',
  (scheme) => {
    const set = { epsilon: 0.2, swirl: 3, drift: [1, -0.5], time: 0.08, domain: [-0.9, 1.1, -0.8, 0.8] };
    const exact = rotatingVortex.exact([48, 32], 'points', set).depth;
    const start = rotatingVortex.exact([48, 32], 'points', { ...set, time: 0 }).depth;
    const { depth } = rotatingVortex.solve(scheme, [48, 32], set);
    const error = (values) => range(values.map((h, i) => h - exact[i]));
    expect(error(depth)).toBeLessThan(error(start) / 3);
  },
);

test.each([{ epsilon: 2 }, { epsilon: 1e-9 }, { theta: 3 }, { power: 0.5 }, { swirl: 0 }, { dt: -1 }])(
  '%o is refused',
  (set) => {
    const solve = () => rotatingVortex.solve('ap-ars222', 8, set);
    expect(solve).toThrow(InputError);
    expect(solve).toThrow(Object.keys(set)[0]);
  },
);
