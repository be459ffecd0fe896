import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../references/input-error.ts';
import { scratch } from '../../testing/cli.ts';
import { readText } from './text.ts';

function reader() {
  const file = join(scratch({}), 'out');
  return (content, options?) => {
    writeFileSync(file, content);
    return readText(file, options);
  };
}
const read = (content, options?) => reader()(content, options);
const numbersOf = (table) => table.columns.map(({ values }) => [...values]);
const TABLE = [
  [0.25, 0.75],
  [2, -1.5],
  [3, 3],
];
const ROWS = '0.25 2 3\n0.75 -1.5 3\n';

test.each([
  ['titles with numbers', `Run 3 of 2024-01-31\n2 cells\n time = 0.5 n = 2\n${ROWS}CPU time 3.5 s\n`],
  ['a bare time', `0.5\n${ROWS}`],
  ['Fortran', '2.5D-01 0.2+001 3.\n7.5E-01-1.5E+003.0E+00\n'],
  ['repeat counts', '0.25 1*2 3\n0.75 -1.5 1*3.0\n'],
  ['a sep line', 'sep=;\r0,25;2;3;;\r;;;;\r0,75;−1,5;3;;\r'],
  ['quoted decimal commas', '"0,25","2","3"\n"0,75","-1,5","3"\n'],
  ['decimal commas and spaces', '0,25\u00a02\t3\n0,75 -1,5 3\n'],
  ['an empty column', 'x,,a,b\n0.25,,2,3\n0.75,,-1.5,3\n'],
  ['a column of words', 'x,scheme,a,b\n0.25,weno5,2,3\n0.75,"mc, hll",-1.5,3\n'],
  ['words first and last', 'run x a b ok\nA 0.25 2 3 True\nB 0.75 -1.5 3 False\n'],
  ['a repeated header', 'x a b\n0.25 2 3\nx a b\n0.75 -1.5 3 # last\n'],
  ['a Markdown table', '| x | a | b |\n|---|---|---|\n| 0.25 | 2 | 3 |\n| 0.75 | -1.5 | 3 |\n'],
  ['wrapped rows', '0.25 2\n3\n0.75 -1.5\n3\n'],
  ['a legacy code page', Buffer.from(`x \xb5 \xf1\n${ROWS}`, 'latin1')],
  ['Tecplot blocks', 'VARIABLES = "x"\n"a", "b"\nZONE I=2, F=BLOCK\n0.25 0.75 2\n-1.5 2*3\n'],
  [
    'Tecplot cells',
    'VARIABLES=x,a,b\nZONE I=3 DATAPACKING=BLOCK VARLOCATION=([2,3]=CELLCENTERED)\n0 .5 1\n2 -1.5\n3 3\n',
  ],
])('reads %s', (_, text) => expect(numbersOf(read(text))).toEqual(TABLE));

test.each([
  ['# x rho u', 'x|rho|u'],
  ['x [m] rho [kg/m^3] u (m/s)', 'x [m]|rho [kg/m^3]|u (m/s)'],
  ['x rho u\nm kg/m3 m/s', 'x|rho|u'],
  ['#  x   rho u   rho E', 'x|rho u|rho E'],
  ['# 1:x 2:ρ 3:u\n# ---\n# my first run', 'x|ρ|u'],
  ['# t = 0.2', undefined],
])('the names in %j', (header, names) => expect(read(`${header}\n${ROWS}`).names?.join('|')).toBe(names));

test('an index may go unnamed, and rows may be variables', () => {
  expect(read(',x,u\n0,0.25,2\n1,0.75,1\n').names).toEqual(['', 'x', 'u']);
  const table = read('x,0.1,0.2,0.3,0.4\nu,5,3,2,NaN\n');
  expect([table.names, numbersOf(table)[1]]).toEqual([
    ['x', 'u'],
    [5, 3, 2, NaN],
  ]);
  expect(numbersOf(read('0.25 0.75\n2 -1.5\n3 3\n', { layout: 'rows' }))).toEqual(TABLE);
});

test.each([
  ['t = 0.2', 0.2],
  ['dt = 0.1, time: 2D-1', 0.2],
  ['step 4 at t=0.2 s', 0.2],
  ['n = 4 time = 0.2', 0.2],
  ['cpu time = 3', undefined],
  ['relaxation time: 3', undefined],
  ['delta t = 3, T = 300, t_end = 1', undefined],
  ['time: 12:30:01', undefined],
  ['t = 7 ms', undefined],
])('the time in %j', (title, time) => expect(read(`# ${title}\n${ROWS}`).time?.value).toBe(time));

test.each([
  ['1 1,234\n2 5,678\n', /line 1: .*--decimal/],
  [`0.1 2.0*****\n${ROWS}`, /line 1: .*asterisks/],
  [`0.1 oops 3\n${ROWS}`, /line 1: "oops"/],
  [`0.1 1.0000100.0000\n${ROWS}`, /line 1: .*touch/],
  [`0.1 2\n${ROWS}${ROWS}`, /line 2: 3 columns/],
  [`${ROWS}1.25 2`, /line 3: .*cut short/],
  ['x,u,v\nn/a,1,0\n1,2,3\n2,5,6\n', /line 2: "n\/a"/],
  ['x,u,v\n#DIV/0!,1,0\n1,2,3\n2,5,6\n', /line 2: "#DIV\/0!"/],
  ['x,u,v\n０.５,1,0\n1,2,3\n2,5,6\n', /line 2: /],
  ['x,u\n0,oops\n1,2\n2,5\n', /line 2: "oops"/],
  ['0 1\n1 5\n2 NA\n', /line 3: "NA"/],
  ['0.25,,3\n0.75,1,3\n', /line 1: a field is empty/],
  [`# t = 0\n${ROWS}# t = 1\n${ROWS}`, /line 4: .*several times/],
  ['t x u\n0 1 5\n0 2 5\n1 1 6\n1 2 6\n', /line 4: .*several times/],
  [`x a b\n${ROWS}x b a\n${ROWS}`, /line 4: a second table/],
  ['1 grid_number\n2 mx\n\n1\n2\n2 grid_number\n', /line 6: .*patches/],
  [Buffer.from([1, 2, 3, 0, 200, 7, 1]), /binary/],
])('refuses %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
  expect(() => read(text)).toThrow(InputError);
});

test('--decimal settles 1,234, and a folder is no file', () => {
  const second = (decimal) => numbersOf(read('1 1,234\n2 5,678\n', { decimal }))[1];
  expect([second(','), second('.')]).toEqual([
    [1.234, 5.678],
    [1234, 5678],
  ]);
  expect(() => readText(scratch({}))).toThrow(/a folder/);
});

test.each([
  ['round numbers', '1 1 0.125', 1e-5],
  ['the shortest form', '1.0 1.0 0.1', 1e-5],
  ['%.3f', '1.000 0.125 0.001', 1e-3],
  ['%.2e', '1.00e+02 1.25e-07', 1],
  ['%.3g', '1 0.912 0.834 0.717 0.655 0.521 0.0123', 1e-2],
  ['an exact ramp', '0.15 0.25 0.35 0.45 0.55 0.65', 1e-6],
])('the resolution of %s', (_, column, expected) => {
  const text = column.split(' ').map((word, i) => `${i} ${word}\n`);
  expect(read(text.join('')).columns[1].resolution / expected).toBeCloseTo(1, 9);
});

const twoDigits = (word) => word.replace(/(e[+-])(\d)$/, '$10$2');
const FIXED = [
  (v) => v.toFixed(6),
  (v) => twoDigits(v.toExponential(8)),
  (v) => twoDigits(v.toExponential(15)).replace('e', 'D'),
];
const wide = (text) => Buffer.from(text, 'utf16le');
const ENCODINGS = [(t) => t, (t) => `\ufeff${t}`, wide, (t) => wide(`\ufeff${t}`), (t) => wide(t).swap16()];
const value = fc
  .tuple(fc.integer({ min: -1e9, max: 1e9 }), fc.integer({ min: 4, max: 14 }))
  .map(([m, e]) => m / 10 ** e);
const files = (formats) =>
  fc
    .record({
      rows: fc.array(fc.tuple(value, value), { minLength: 3, maxLength: 12 }),
      format: fc.constantFrom(...formats),
      marks: fc.constantFrom(' .', '\t.', ',.', ';.', ';,', '\t,', ' ,'),
      end: fc.constantFrom('\n', '\r\n', '\r'),
      header: fc.boolean(),
    })
    .map(({ rows, format, marks: [delimiter, decimal], end, header }) => {
      const words = rows.map((row, i) => [(i + 0.5) / 16, ...row].map(format));
      const lines = [...(header ? [['x', 'ρ', 'u']] : []), ...words].map(
        (row) => row.join(delimiter).replaceAll('.', decimal) + end,
      );
      return {
        text: lines.join(''),
        columns: [0, 1, 2].map((j) => words.map((row) => Number(row[j].replace('D', 'e')))),
      };
    });

test('what is written is read back exactly', () => {
  const again = reader();
  const property = fc.property(
    files([...FIXED, String]),
    fc.constantFrom(...ENCODINGS),
    ({ text, columns }, encode) => {
      expect(numbersOf(again(encode(text)))).toEqual(columns);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
});

test('in a fixed format, every prefix is refused or gives the first rows exactly', () => {
  const again = reader();
  const property = fc.property(files(FIXED), ({ text, columns }) => {
    for (let length = 0; length < text.length; length++) {
      let found: number[][];
      try {
        found = numbersOf(again(text.slice(0, length)));
      } catch (error) {
        if (error instanceof InputError) continue;
        throw error;
      }
      expect(found).toEqual(columns.map((column) => column.slice(0, found[0].length)));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 12 });
});

test('an empty last column costs the others no name, and gets a note', () => {
  const { names, notes } = read('x,a,b,remark\n0.25,2,3,\n0.75,-1.5,3,\n');
  expect(names).toEqual(['x', 'a', 'b']);
  expect(notes).toEqual(['The column remark holds no numbers, and is left out.']);
});

test.each(['x,a,b\n0.25,2,3\n0.5,2,3\n0.75,1,oops\n', 'x,a,b\n0.25,2,NA\n0.5,2,NA\n0.75,1,NA\n'])(
  'a lost value is no column of words: %j',
  (text) => expect(() => read(text)).toThrow(InputError),
);

test.each([
  ['0,1,2\n0.25,1.0,2.0\n0.75,1.5,2.0\n1.25,1.0,2.0\n', [0.25, 0.75, 1.25]],
  [',0,1\n0,0.5,1.0\n1,1.0,1.5\n2,1.5,1.0\n', [0.5, 1, 1.5]],
  ['0,1\n0.0,1.0\n0.1,1.5\n0.2,1.0\n', [0, 0.1, 0.2]],
  ['0,1\n0.1,0.9\n0.2,0.8\n0.3,0.7\n', [0, 0.1, 0.2, 0.3]],
])('tells the numbered header of pandas from a row: %j', (text, x) =>
  expect(numbersOf(read(text))[0]).toEqual(x),
);
