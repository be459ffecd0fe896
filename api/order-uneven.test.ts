import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { problemNamed } from '../cases/problems/catalogue.ts';
import { errorsOn, meshOfFaces, meshOfNodes } from '../harness/moving-mesh.ts';
import { uniformNumbers } from '../src/numerics/random.ts';
import { scratch } from '../testing/cli.ts';
import { solve } from './fields.ts';
import { order } from './order.ts';

async function judged(solutions, options, digits = 17) {
  const texts = solutions.map(({ x, u }) => [
    `n${x.length}.csv`,
    `x,u\n${Array.from(x, (at, i) => `${at.toPrecision(digits)},${u[i]}\n`).join('')}`,
  ]);
  const folder = scratch(Object.fromEntries(texts));
  const { checks } = await order(
    texts.map(([name]) => join(folder, name)),
    options,
  );
  return checks[0];
}

describe('the output of a moving mesh', () => {
  const set = { mean: 0.5, amplitude: 0.5, time: 0.66 };
  const runs = (own = {}) =>
    Promise.all(
      [50, 100, 200, 400].map((cells) =>
        solve('entropy-sine', { solver: 'adaptive', cells, set: { ...set, shift: 0, ...own } }),
      ),
    );

  test.each(['points', 'averages'])('has the errors of its own cells, as %s', async (values) => {
    const solutions = await runs();
    const check = await judged(solutions, { problem: 'burgers-breaking', set, values });
    const exact = problemNamed('burgers-breaking', set).exact(set.time);
    for (const [j, { x, u }] of solutions.entries())
      expect(check.levels[j].errors.u.l1).toBeCloseTo(
        errorsOn(meshOfNodes(x), { u }, exact, values).u.l1,
        12,
      );
    expect(check.verdict).toBe('pass');
  });

  test('does not pass with its shock in the wrong place', async () => {
    const check = await judged(await runs({ shift: 0.05 }), { problem: 'burgers-breaking', set });
    expect(check.verdict).toBe('fail');
  });
});

const K = 2 * Math.PI;
const exact = { u: 'sin(2*pi*x)' };
const places = (n, at) =>
  Float64Array.from({ length: n + 1 }, (_, i) => (i === 0 || i === n ? i / n : at(i / n, n)));
const next = uniformNumbers(1);
const MESHES = {
  uniform: (s) => s,
  smooth: (s) => s + 0.12 * Math.sin(K * s),
  rough: (s, n) => s + (0.6 * (next() - 0.5)) / n,
  graded: (s) => s ** 3,
  'two levels': (s) => (s < 0.75 ? s / 1.5 : 2 * s - 1),
  'nearly uniform': (s, n) => s + (0.01 * Math.sin(K * s)) / n,
};
const SIZES = [32, 64, 128, 256];

/** The sine, with an error of `error(x, h)`. */
const LAYOUTS = {
  nodes: (x, error) => ({ x, u: x.map((at) => Math.sin(K * at) + error(at, 1 / (x.length - 1))) }),
  cells(faces, error) {
    const { x, h } = meshOfFaces(faces);
    const u = x.map((at, i) => {
      const half = (K * (faces[i + 1] - faces[i])) / 2;
      return (Math.sin(K * at) * Math.sin(half)) / half + error(at, h);
    });
    return { x, u };
  },
};

describe.each(Object.keys(MESHES).flatMap((mesh) => Object.keys(LAYOUTS).map((layout) => [mesh, layout])))(
  'a %s mesh of %s',
  (mesh, layout) => {
    const series = (error) => SIZES.map((n) => LAYOUTS[layout](places(n, MESHES[mesh]), error));

    test.each([17, 10])(
      'shows third order and the integral of the error, with %i digits of x',
      async (digits) => {
        const check = await judged(
          series((x, h) => 100 * x * h ** 3),
          { exact, claim: 3 },
          digits,
        );
        expect(check.verdict).toBe('pass');
        expect(check.observed).toBeCloseTo(3, 1);
        expect(check.levels[3].errors.u.l1 * 256 ** 3).toBeCloseTo(50, 0);
      },
    );

    test('passes that first-order error alone', async () => {
      const check = await judged(
        series((x, h) => Math.cos(K * x) * 5 * h),
        { exact, claim: 1 },
      );
      expect(check.verdict).toBe('pass');
    });

    test('fails a claim that is too high', async () => {
      expect(
        (
          await judged(
            series((x, h) => x * h ** 2),
            { exact, claim: 3 },
          )
        ).verdict,
      ).toBe('fail');
    });

    // The wrong reading adds a term in h² as large as the offset, and extrapolation removes only one power.
    test.each([1, undefined])(
      'fails an offset under a first-order error, with the claim %s',
      async (claim) => {
        const check = await judged(
          series((x, h) => Math.cos(K * x) * 5 * h + 1e-3),
          { exact, claim },
        );
        expect(check).toMatchObject({ verdict: 'fail', cause: 'wrong-equation' });
      },
    );
  },
);
