import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mathjs } from '../references/manufactured/symbolic.ts';
import { runGenerated, TOOLS } from '../testing/generated-code.ts';
import { corpusCsv, hasCorpus, hasTool } from '../testing/needs.ts';
import { mms } from './mms.ts';

const POINTS = [
  [0.137, 0.41],
  [0.713, 0.06],
  [-0.59, 0.83],
];
const inProcess = (solution, points) =>
  points.map((point) => [...solution.exact(...point), ...solution.source(...point)]);

function expectSame(solution, language, points = POINTS) {
  const expected = inProcess(solution, points).flat();
  const found = runGenerated(solution, language, points).flat();
  expect(found).toHaveLength(expected.length);
  const wrong = expected.flatMap((value, k) =>
    Math.abs(found[k] - value) <= 1e-11 * (1 + Math.abs(value)) ? [] : [[k, value, found[k]]],
  );
  expect(wrong).toEqual([]);
}

/** The law u_t + u_x = 0 for each of the fields. */
const carrying = (texts, set = {}) =>
  mms({
    fields: Object.fromEntries(texts.map((text, k) => [`u${k}`, text])),
    flux: Object.fromEntries(texts.map((_, k) => [`u${k}`, `u${k}`])),
    set,
  });

// Each function is kept within its domain.
const FORMS =
  `(A + B);(A - B);(A*B);(A/(3 + B^2));(-A);(-A^2);(A*-B);(A - -B);(A^3);((-2 - A^2)^-3);((1 + A^2)^0.3);(2^-sin(A))
;sin(A);cos(A);tan(sin(A));asin(sin(A)/2);acos(cos(A)/2);atan(A);sinh(sin(A));cosh(sin(A));tanh(A);exp(-A^2);log(2 + A^2)
;sqrt(1 + A^2);cbrt(-1 - A^2);abs(A + x);sign(A + x);floor(A + x);min(A, x);max(t, B);atan2(A + x, 1 + B^2);(A < x ? B : t)
;(x >= A);((x < A)/(1 + (t > B)));(A ? B : x)`.split(/\s*;/);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 4, depthSize: 'xlarge' },
    fc.constantFrom('x', 't', 'x', 'a', 'pi', 'e', '0', '1', '2', '(-3)', '(1/3)', '0.1', '1e-7'),
    {
      weight: 6,
      arbitrary: fc
        .tuple(fc.noBias(fc.constantFrom(...FORMS)), tie('tree'), tie('tree'))
        .map(([form, a, b]) => form.replace('A', a).replace('B', b)),
    },
  ),
}));
const TREES = fc.sample(tree, { seed: 1, numRuns: 150 });
const random = carrying(TREES, { a: -1.5 });

test('tidying keeps the value of random trees, and their derivatives are those of differences', () => {
  for (const [x, t] of POINTS) {
    const [h, values, slopes] = [1e-6, random.exact(x, t), random.source(x, t)];
    const [ahead, behind] = [random.exact(x + h, t + h), random.exact(x - h, t - h)];
    TREES.forEach((text, k) => {
      const value = Number(mathjs().evaluate(text, { x, t, a: -1.5 }));
      expect(Math.abs(values[k] - value), text).toBeLessThan(1e-11 * (1 + Math.abs(value)));
      const difference = (ahead[k] - behind[k]) / (2 * h);
      expect(Math.abs(slopes[k] - difference), text).toBeLessThan(
        1e-6 * (1 + Math.abs(value) + Math.abs(difference)),
      );
    });
  }
});

const MASA = [
  { density: '1 + 0.15*sin(pi*x)', velocity: '800 + 50*sin(1.5*pi*x)', pressure: '1e5 + 2e4*cos(2*pi*x)' },
  {
    density: '1 + 0.15*sin(pi*x) - 0.1*cos(0.5*pi*y)',
    velocity_x: '800 + 50*sin(1.5*pi*x) - 30*cos(0.6*pi*y)',
    velocity_y: '800 - 75*cos(0.5*pi*x) + 40*sin(2*pi*y/3)',
    pressure: '1e5 + 2e4*cos(2*pi*x) + 5e4*sin(pi*y)',
  },
];

function expectOracle(dimensions, evaluate) {
  const rows = corpusCsv('oracles', `mms-euler-${dimensions}d.csv`);
  const points = rows.map((row) => [row.x, row.y].slice(0, dimensions).map(Number).concat(0));
  const found = evaluate(mms({ equation: 'euler', fields: MASA[dimensions - 1] }), points);
  const columns = Object.keys(rows[0]).filter((name) => name.startsWith('q_'));
  expect(columns).toHaveLength(dimensions + 2);
  const errors = columns.map((name, k) => {
    const scale = Math.max(...rows.map((row) => Math.abs(row[name])));
    return Math.max(...rows.map((row, i) => Math.abs(found[i][columns.length + k] - row[name]))) / scale;
  });
  expect(Math.max(...errors)).toBeLessThan(1e-12);
}

test.runIf(hasCorpus()).each([1, 2])('the Euler source in %i dimensions is that of MASA', (dimensions) =>
  expectOracle(dimensions, inProcess),
);

for (const [language, tool] of Object.entries(TOOLS)) {
  describe.runIf(hasTool(tool))(language, { timeout: 60_000 }, () => {
    test.runIf(hasCorpus()).each([1, 2])('gives the source of MASA in %i dimensions', (dimensions) =>
      expectOracle(dimensions, (solution, points) => runGenerated(solution, language, points)),
    );
    test('computes random trees', () => expectSame(random, language));
    test('computes Euler in three dimensions', () =>
      expectSame(mms({ equation: 'euler', dimensions: 3 }), language, [[0.1, 0.2, 0.3, 0.4]]));
    test('keeps out of the traps of syntax', () => {
      const traps = [
        '1/3*x',
        '-x^2',
        '(-x)^3',
        'x^-2',
        '2^-x^2',
        '(x^2)^3',
        'a^n',
        'x*exp(-1000*n)',
        '1e21*x',
        '3000000000*x',
        'floor(1e12*x)',
        '0',
      ];
      expectSame(carrying([...traps, 'x > 0 ? sqrt(x)*sin(sqrt(x)) : 0'], { a: -1.5, n: 2 }), language);
    });
    test('takes any name', () => {
      const names =
        'gamma y1 lambda int real dp T X a A PI M_PI NAN EOF Math math out c1 sin pow abs kind merge new mms signum'.split(
          ' ',
        );
      const sum = names.map((name, k) => `${name}*sin(${k + 1}*x - t)`).join(' + ');
      const text = `${sum} + sign(x)*abs(x)^3*pi + (x < t)`;
      expectSame(carrying([text], Object.fromEntries(names.map((name, k) => [name, k + 1]))), language);
      const fields = Object.fromEntries(names.map((name, k) => [name, `${k} + sin(x - ${k}*t)`]));
      expectSame(mms({ fields, conserved: { q: text }, flux: { q: 'gamma_x' } }), language);
    });
    test("keeps a user's text in its comment", () =>
      expectSame(
        carrying(
          ['\n x # */ """ \r stop \u2028 ??/', `x # ${'long'.repeat(60)} \\`].map((text) => text.trim()),
        ),
        language,
      ));
  });
}

test('Julia gets real literals, its own atan, and no reserved name', () => {
  const code = carrying(['begin*atan2(x, 2)^2 + (x < t)/3'], { begin: 2 }).code('julia');
  expect(code).toContain('const begin_ = 2.0');
  expect(code).toContain('u0 = begin_*atan(x, 2.0)^2 + Float64(x < t)/3.0');
});
