import { expect, test } from 'vitest';
import { InputError } from '../input-error.ts';
import { compile, programOf } from './program.ts';
import { derivative, mathjs, parse } from './symbolic.ts';

const value = (expression, x) => compile(programOf([expression], ['x']))(x)[0];

test.each([
  '-x^2',
  '2^-x',
  '(-2)^2*x',
  '1 - -x',
  '0 - x',
  '2 x/3/4',
  'x < 0.5 ? 1 : max(x, 2)',
  'atan2(x, 2)*e',
])('%s has the value that mathjs gives it', (text) =>
  expect(value(parse(text), 0.7)).toBeCloseTo(mathjs().evaluate(text, { x: 0.7 }), 14),
);

test.each('sin cos tan asin acos atan sinh cosh tanh exp log sqrt cbrt abs'.split(' '))(
  'differentiates %s',
  (name) => {
    const f = parse(`${name}(x/2)^3`);
    expect(value(derivative(f, 'x'), 0.7)).toBeCloseTo(
      (value(f, 0.7 + 1e-6) - value(f, 0.7 - 1e-6)) / 2e-6,
      7,
    );
  },
);

test.each([
  'y',
  'x = 1',
  'x.constructor',
  'import(x)',
  '"text"',
  '[1, 2]',
  'sin(x, 2)',
  'constructor',
  '1 +',
  '',
])('refuses %j', (text) => expect(() => value(parse(text), 0)).toThrow(InputError));
