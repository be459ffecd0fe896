import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { specOf } from '../cases/config/subject.ts';
import { fingerprintOf } from '../cases/solvers/fingerprint.ts';
import { tableauNamed } from '../cases/solvers/integrator.ts';
import { judgeOrder } from '../harness/tableau/judge.ts';
import { orderOf, stageOrder } from '../harness/tableau/order.ts';
import { huShuConditions, sspCoefficient, typeOf } from '../harness/tableau/properties.ts';
import { readTableau, writtenOf } from '../harness/tableau/read.ts';
import { boundaryOf } from '../harness/tableau/region.ts';
import { stabilityOf } from '../harness/tableau/stability.ts';
import { stiffError } from '../harness/tableau/stiff-errors.ts';
import { statedOf } from '../harness/tableau/written.ts';
import { InputError } from '../references/input-error.ts';
import { fluxcheck, scratch } from '../testing/cli.ts';
import { corpus, hasCorpus } from '../testing/needs.ts';
import { solve } from './fields.ts';
import { tableau } from './tableau.ts';

const read = (text, digits?) => statedOf(writtenOf(text), digits);
const explicit = (name) => tableauNamed(name).explicit;
const ssprk3 = (sixth, twoThirds) => `{A: [[], [1], [0.25, 0.25]], b: [${sixth}, ${sixth}, ${twoThirds}]}`;
const SSP222 = `gamma = 1 - 1/sqrt(2)
explicit
0 |
1 | 1
--+--------
  | 1/2 1/2
implicit
gamma     | gamma        0
1 - gamma | 1 - 2 * gamma  gamma
----------+---------
          | 0.5 0.5`;

describe('order', () => {
  test('there is a condition for each tree', () => {
    const counts = (name) => {
      const { conditions } = orderOf(tableauNamed(name));
      return [1, 2, 3, 4, 5].map((p) => conditions.filter(({ order }) => order === p).length);
    };
    // OEIS A000081 and A038055.
    expect(counts('rk4')).toEqual([1, 1, 2, 4, 9]);
    expect(counts('ars443')).toEqual([2, 4, 14, 52, 0]);
  });

  test('two parts of order 2 can fail a coupling condition', () => {
    const pair = { explicit: explicit('midpoint'), implicit: tableauNamed('ssp222').implicit };
    expect(orderOf(pair)).toMatchObject({ order: 1, failed: { name: 'b·c~ = 1/2', coupling: true } });
  });

  test.each([
    ['0.16666667', '0.66666667', 3],
    ['0.16666666', '0.66666666', 3],
    ['1.6667e-1', '6.6667D-1', 3],
    ['0.16666667', '0.66666697', 0],
    ['1/6', '2/3 + 1e-13', 0],
  ])('the tolerance follows from the digits of %s and %s', (sixth, twoThirds, order) => {
    expect(orderOf(read(ssprk3(sixth, twoThirds))).order).toBe(order);
  });

  test('digits can be distrusted, but too few decide nothing', () => {
    const text = ssprk3('0.16666666669123', '0.66666666666667');
    expect(judgeOrder(read(text), 3).verdict).toBe('fail');
    expect(judgeOrder(read(text, 10), 3).verdict).toBe('pass');
    expect(judgeOrder(read(text, 1), 3).verdict).toBe('inconclusive');
  });

  test('a c that is not the row sum fails', () => {
    const finding = judgeOrder(read('{a: [[], [1]], b: [0.5, 0.5], c: [0, 0.5]}'));
    expect(finding).toMatchObject({ verdict: 'fail', cause: 'stage-time' });
    expect(finding.message).toContain('c2 is 0.5, but the row sum is 1.');
  });
});

describe('properties', () => {
  test.each(Object.entries({ euler: 1, ssprk3: 1, ssprk104: 6, rk4: 0, midpoint: 0 }))(
    'the SSP coefficient of %s is %d',
    (name, coefficient) => expect(sspCoefficient(explicit(name))).toBeCloseTo(coefficient, 6),
  );

  test.each([
    ['euler', 2, 0],
    ['ssprk2', 2, 0],
    ['ssprk3', 2.5127453, Math.sqrt(3)],
    ['rk4', 2.7852936, Math.sqrt(8)],
  ])('the stability intervals of %s', (name, real, imaginary) => {
    const expected = { real: expect.closeTo(real, 6), imaginary: expect.closeTo(imaginary, 6) };
    expect(stabilityOf(explicit(name))).toMatchObject({ ...expected, aStable: false });
  });

  test("Euler's region is a disc", () => {
    const radii = boundaryOf(stabilityOf(explicit('euler'))).map(([x, y]) => Math.hypot(x + 1, y));
    expect(radii).toEqual(Array(90).fill(expect.closeTo(1, 9)));
  });

  test('the trapezoidal rule is A-stable, and backward Euler L-stable', () => {
    const trapezoidal = { a: [[0], [0.5, 0.5]], b: [0.5, 0.5] };
    expect(stabilityOf(trapezoidal)).toMatchObject({ aStable: true, lStable: false, atInfinity: 1 });
    expect([stageOrder(trapezoidal), sspCoefficient(trapezoidal)]).toEqual([2, expect.closeTo(2, 6)]);
    expect(stabilityOf({ a: [[1]], b: [1] }).lStable).toBe(true);
    expect(sspCoefficient({ a: [[1]], b: [1] })).toBe(Number.POSITIVE_INFINITY);
  });

  test.each([
    ['+', true],
    ['-', false],
  ])("Crouzeix's method with the sign %s", (sign, aStable) => {
    const method = read(`g: (3 ${sign} √3)/6\nA: [[g], [1 - 2g, g]]\nb: [1/2, 1/2]`);
    expect([orderOf(method).order, stabilityOf(method.implicit).aStable]).toEqual([3, aStable]);
    expect(Math.log2(stiffError(method, 1, 100) / stiffError(method, 1, 200))).toBeCloseTo(3, 1);
  });

  test.each([
    ['ars443', 'ARS', ['stageOrder', 'vanishing']],
    ['ars222', 'ARS', ['vanishing']],
    ['bhr553star', 'CK', []],
  ])('the Hu-Shu conditions of %s', (name, type, failing) => {
    const pair = tableauNamed(name);
    const failed = Object.entries(huShuConditions(pair)).flatMap(([key, { holds }]) => (holds ? [] : key));
    expect([typeOf(pair.implicit), failed]).toEqual([type, failing]);
  });
});

describe('order over epsilon', () => {
  // Computed apart from fluxcheck, in extended precision, for dt = 1/400.
  test.each([
    ['ars222', 1, 5.6078e-6],
    ['ars443', 1e-3, 3.5768e-7],
    ['bhr553star', 1e-7, 2.0712e-9],
    ['ssp222', 1e-7, 2.5285e-3],
  ])('the error of %s at epsilon %d', (name, epsilon, error) => {
    expect(stiffError(tableauNamed(name), epsilon, 400) / error).toBeCloseTo(1, 3);
  });

  test.each([
    ['ars443', expect.closeTo(2, 1)],
    ['bhr553star', expect.closeTo(3, 1)],
    ['rk4', undefined],
  ])('the envelope of %s', (name, order) => {
    expect(tableau(name).checks[0].tableau.envelopeOrder).toEqual(order);
  });
});

describe('files', () => {
  test.each([
    ['{A: [[1/4, 1/8], [1/2, 1/4]], b: [1/2, 1/2]}', /fully implicit/],
    ['{A: [[0, 0], [1]], b: [1/2, 1/2]}', /ragged/],
    ['{A: [[], [1]], b: [1]}', /2 rows and b has 1/],
    ['{A: [[], [x]], b: [0, 1]}', /row 2 of A: "x" is not defined/],
    ['{x: 2x, A: [[], [x]], b: [0, 1]}', /defined by itself/],
    ['{A: [[]], b: [1/0]}', /cannot read/],
    ['{A: [[]], b: [1/2 sqrt(4)]}', /two ways/],
    ['{A: [[]], b: [1], C: [0]}', /Unknown key "C"/],
    ['{explicit: {A: [[1]], b: [1]}, implicit: {A: [[0]], b: [1]}}', /swapped/],
    ['part,coefficient,i,j,value\nexplicit,b,,1,1\nexplicit,b,,1,1', /twice/],
    ['Value;j;Coefficient\n(1);1;B', /negative number/],
    ['{A: [', /not valid/],
    ['', /no tableau/],
  ])('%j is bad input', (text, message) => {
    expect(() => read(text)).toThrow(message);
    expect(() => read(text)).toThrow(InputError);
  });

  test.skipIf(!hasCorpus()).each(['ars222', 'ars443', 'bhr553star'])("Hu and Shu's CSV of %s", (name) => {
    const file = corpus('papers/hu-2023-imex-uniform-accuracy/tables', `${name}-tableau.csv`);
    const { order } = tableauNamed(name);
    expect(judgeOrder(readTableau(file), order)).toMatchObject({ verdict: 'pass', observed: order });
  });

  test('the command gates on the claim', () => {
    const { status, results } = fluxcheck(
      ['tableau', 'my', '--claim', '3', '--json'],
      scratch({ my: SSP222 }),
    );
    expect(status).toBe(1);
    expect(results.checks[0]).toMatchObject({ observed: 2, tableau: { pair: { type: 'A', isa: false } } });
  });

  test('a file is an integrator, and its contents are in the cache key', async () => {
    const folder = scratch({ 'a+b.txt': SSP222 });
    const spec = specOf({ core: 'minmod+hll+./a+b.txt' }, folder);
    const [mine, builtIn] = [spec.core, 'minmod+hll+ssp222'].map((solver) =>
      solve('sod', { solver, cells: 20 }),
    );
    expect(await mine).toEqual(await builtIn);
    const { digest } = fingerprintOf(spec);
    writeFileSync(join(folder, 'a+b.txt'), ssprk3('1/6', '2/3'));
    expect(fingerprintOf(spec).digest).not.toBe(digest);
  });
});
