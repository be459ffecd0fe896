import { anyOf, atom, infixPower, type Language } from './language.ts';

/** Free form allows 132 columns. */
const WIDTH = 120;

function helper(name: string, value: string): [string, string] {
  const head = `  pure real(dp) function ${name}(a)\n    real(dp), intent(in) :: a`;
  return [name, `${head}\n    ${name} = ${value}\n  end function ${name}`];
}

/** With & on both sides a line may break anywhere, though a space is the better place. */
function continued(line: string): string[] {
  if (line.length <= WIDTH) return [line];
  const space = line.lastIndexOf(' ', WIDTH) + 1;
  const cut = space > WIDTH / 2 && space < line.length ? space : WIDTH;
  return [`${line.slice(0, cut)}&`, ...continued(`      &${line.slice(cut)}`)];
}

export const FORTRAN: Language = {
  comment: '!',
  // Fortran reserves no words. Only the names that this module uses itself can clash.
  reserved: anyOf('dp kind merge aint signum round_down mms unused real'),
  ignoresCase: true,
  kind: '_dp',
  functions: {
    // The intrinsic sign takes two arguments and is never 0, and floor gives an integer.
    sign: helper('signum', 'merge(1, 0, a > 0) - merge(1, 0, a < 0)'),
    floor: helper('round_down', 'aint(a) - merge(1, 0, aint(a) > a)'),
    cbrt: helper('cbrt', 'sign(abs(a)**(1.0_dp/3), a)'),
  },
  power: infixPower('**'),
  choice: (condition, yes, no) => atom(`merge(${yes}, ${no}, ${condition})`),
  indicator: (condition) => atom(`merge(1.0_dp, 0.0_dp, ${condition})`),
  file: ({ constants, helpers, routines }) => [
    'module mms',
    '  implicit none',
    '  private',
    `  public :: ${routines.map(({ name }) => `mms_${name}`).join(', ')}`,
    '',
    '  integer, parameter :: dp = kind(1.0d0)',
    // Variables, since a compiler refuses some constant expressions that are fine at run time, such as an underflow.
    ...constants.map(([name, value]) => `  real(dp) :: ${name} = ${value}`),
    '',
    'contains',
    ...helpers.flatMap((definition) => ['', definition]),
    ...routines.flatMap((routine) => [
      '',
      `  ! ${routine.summary}`,
      ...[
        `  pure subroutine mms_${routine.name}(${routine.arguments.join(', ')}, out)`,
        `    real(dp), intent(in) :: ${routine.arguments.join(', ')}`,
        `    real(dp), intent(out) :: out(${routine.results.length})`,
        ...(routine.locals.length > 0
          ? [`    real(dp) :: ${routine.locals.map(([name]) => name).join(', ')}`]
          : []),
        ...routine.unused.map((name) => `    associate (unused => ${name}); end associate`),
        ...routine.locals.map(([name, value]) => `    ${name} = ${value}`),
        ...routine.results.map((value, k) => `    out(${k + 1}) = ${value}`),
        `  end subroutine mms_${routine.name}`,
      ].flatMap(continued),
    ]),
    '',
    'end module mms',
  ],
};
