import { FORTRAN } from './fortran.ts';
import { anyOf, atom, infixPower, type Language, RANK, ternary } from './language.ts';

const C: Language = {
  comment: '//',
  // The keywords of C and C++, and the macros of their libraries, most of which are in capitals.
  reserved:
    anyOf(`auto break case char const continue default do double else enum extern float for goto if inline int
    long register restrict return short signed sizeof static struct switch typedef union unsigned void volatile while
    asm typeof bool true false alignas alignof constexpr nullptr static_assert thread_local class new delete this
    template typename namespace using try catch throw operator private public protected friend virtual complex
    imaginary errno stdin stdout stderr linux unix i386 math_errhandling pow fabs fmin fmax I [A-Z]{3,}\\d* [A-Z]+_[A-Z0-9]\\w*[^_]
    M_E`),
  prefix: 'mms_',
  functions: {
    abs: ['fabs'],
    min: ['fmin'],
    max: ['fmax'],
    sign: ['mms_sign', 'static double mms_sign(double a) { return (a > 0) - (a < 0); }'],
  },
  power: (base, exponent) => atom(`pow(${base.text}, ${exponent.text})`),
  choice: ternary,
  indicator: (condition) => ternary(condition, '1.0', '0.0'),
  file: ({ constants, helpers, routines }) => [
    '#include <math.h>',
    '',
    ...constants.map(([name, value]) => `static const double ${name} = ${value};`),
    ...helpers.flatMap((helper) => ['', helper]),
    ...routines.flatMap((routine) => [
      '',
      `// ${routine.summary}`,
      `void mms_${routine.name}(double ${routine.arguments.join(', double ')}, double out[${routine.results.length}])`,
      '{',
      ...routine.unused.map((name) => `    (void)${name};`),
      ...routine.locals.map(([name, value]) => `    const double ${name} = ${value};`),
      ...routine.results.map((value, k) => `    out[${k}] = ${value};`),
      '}',
    ]),
  ],
};

const PYTHON: Language = {
  comment: '#',
  reserved:
    anyOf(`False None True and as assert async await break class continue def del elif else except finally for
    from global if import in is lambda nonlocal not or pass raise return try while with yield math float`),
  pi: 'math.pi',
  namespace: 'math.',
  functions: {
    abs: ['abs'],
    min: ['min'],
    max: ['max'],
    sign: ['sign', 'def sign(a):\n    return float(a > 0) - float(a < 0)'],
    cbrt: ['cbrt', 'def cbrt(a):\n    return math.copysign(abs(a) ** (1 / 3), a)'],
    floor: ['floor', 'def floor(a):\n    return float(math.floor(a))'],
  },
  // With ** a negative base would give a complex number, in silence.
  power: (base, exponent, whole) =>
    whole ? infixPower('**')(base, exponent) : atom(`math.pow(${base.text}, ${exponent.text})`),
  choice: (condition, yes, no) => ({ text: `${yes} if ${condition} else ${no}`, rank: RANK.choice }),
  indicator: (condition) => atom(`float(${condition})`),
  file: ({ constants, helpers, routines }) => [
    'import math',
    '',
    ...constants.map(([name, value]) => `${name} = ${value}`),
    ...helpers.map((helper) => `\n\n${helper}`),
    ...routines.flatMap((routine) => [
      `\n\ndef mms_${routine.name}(${routine.arguments.join(', ')}):`,
      `    """${routine.summary}"""`,
      ...routine.locals.map(([name, value]) => `    ${name} = ${value}`),
      '    return (',
      ...routine.results.map((value) => `        ${value},`),
      '    )',
    ]),
  ],
};

const JULIA: Language = {
  comment: '#',
  reserved:
    anyOf(`baremodule begin break catch const continue do else elseif end export false finally for function
    global if import in isa let local macro module public quote return struct true try using where while ccall cglobal
    eval include Base Core Main MMS Float64`),
  // Its own pi is of a type that some powers refuse, so pi is declared.
  functions: { atan2: ['atan'] },
  power: infixPower('^'),
  choice: ternary,
  indicator: (condition) => atom(`Float64(${condition})`),
  file: ({ constants, routines }) => [
    'module MMS',
    '',
    `export ${routines.map(({ name }) => `mms_${name}`).join(', ')}`,
    '',
    ...constants.map(([name, value]) => `const ${name} = ${value}`),
    ...routines.flatMap((routine) => [
      '',
      `"${routine.summary}"`,
      `function mms_${routine.name}(${routine.arguments.join(', ')})`,
      ...routine.locals.map(([name, value]) => `    ${name} = ${value}`),
      '    return (',
      ...routine.results.map((value) => `        ${value},`),
      '    )',
      'end',
    ]),
    '',
    'end',
  ],
};

const TYPESCRIPT: Language = {
  comment: '//',
  reserved:
    anyOf(`arguments await break case catch class const continue debugger default delete do else enum eval export
    exports extends false finally for function if implements import in instanceof interface let module new null package
    private protected public require return static super switch this throw true try typeof undefined var void while with
    yield Math Number Object NaN Infinity`),
  pi: 'Math.PI',
  namespace: 'Math.',
  functions: {},
  bracketsPowerAfterMinus: true,
  power: infixPower('**'),
  choice: ternary,
  indicator: (condition) => atom(`Number(${condition})`),
  file: ({ constants, routines }) => [
    ...constants.map(([name, value]) => `const ${name} = ${value};`),
    ...routines.flatMap((routine) => {
      const list = routine.arguments.map(
        (name) => `${routine.unused.includes(name) ? '_' : ''}${name}: number`,
      );
      return [
        '',
        `/** ${routine.summary} */`,
        `export function mms_${routine.name}(${list.join(', ')}): number[] {`,
        ...routine.locals.map(([name, value]) => `  const ${name} = ${value};`),
        '  return [',
        ...routine.results.map((value) => `    ${value},`),
        '  ];',
        '}',
      ];
    }),
  ],
};

export const LANGUAGES = { c: C, fortran: FORTRAN, python: PYTHON, julia: JULIA, typescript: TYPESCRIPT };
