// Which column holds which variable. A name means different things in different equations, and a doubt is never guessed.
import { InputError } from '../../references/input-error.ts';
import { type EquationName, LAWS, type Law } from '../../references/laws.ts';
import { planeLawNamed } from '../../references/plane/laws.ts';
import { componentAliases, ORDINATE } from './plane/names.ts';

const list = (text: string): string[] => text.split(' ');

// In the spelling of `plain`, and in order of preference: qx is the discharge even beside q, which is then its norm.
const POSITION = list(
  'x x1v xc xi xj x1 points0 coordinatex xcoordinate coordsx xcoord cellcenters0 xcentre xcenter xcell xpos position pos centre center cellcentre cellcenter (i0.5)dx distance',
);
const INDEX = list('i j k n index idx id cell row no # unnamed0');
const ACROSS = list('y z x2v x3v points1 points2 coordinatey coordinatez (j0.5)dy');
const VELOCITY = list('velocity velocityx xvelocity vel1 velx xvel ux vx vx1 u velocity0 vel0 u0 vel v v1');
const SCALAR = list('u unum unumerical uh q phi solution numerical value');
const GAS = {
  density: list('density rho dens den massdensity'),
  momentum: list(
    'momentum momentumx xmomentum mom1 momx xmom rhou rhoux rhovx mx momentum0 mom0 rhou0 mom rhov m',
  ),
  energy: list('rhoe rhoetot etot etotal totalenergy energydensity energy ener e'),
  velocity: VELOCITY,
  pressure: list('pressure press pres prs p'),
};
const ALIASES: Readonly<Record<EquationName, Readonly<Record<string, readonly string[]>>>> = {
  advection: { u: SCALAR },
  burgers: { u: SCALAR },
  relaxation: { u: ['u'], v: ['v'] },
  euler: GAS,
  isothermal: { density: GAS.density, momentum: GAS.momentum, velocity: VELOCITY },
  'stiffened-gas': GAS,
  scalar: { u: SCALAR },
  'shallow-water': {
    depth: list('depth waterdepth h'),
    discharge: list('discharge qx hu uh hux xmomentum momentum q'),
    velocity: VELOCITY,
  },
};

const NOT_COMPUTED = /exact|analyt|theor|\bref|err|init/i;
const UNITS = /(?<=\S)(\s*(\[[^[\]]*\]|\((?:[^()]|\([^()]*\))*\)))+$|\s+(\/|in)\s+\S.*$/;

/** A name without its case, units, markup and separators: `$\rho u$ [kg/m2/s]` is `rhou`. */
export function plain(name: string): string {
  const text = name.normalize('NFKC').trim();
  return (NOT_COMPUTED.test(text) ? text : text.replace(UNITS, ''))
    .toLowerCase()
    .replace(/\\(math[a-z]+|text[a-z]*|bar|overline|cdot|,)|(?<=\\)var/g, '')
    .replaceAll('ρ', 'rho')
    .replaceAll('φ', 'phi')
    .replace(/[\s$\\{}_*·⋅×:"'-]/g, '')
    .replace(/^\((\w+)\)$/, '$1');
}

export const lawIn = (equation: EquationName, plane?: boolean): Pick<Law, 'conserved' | 'primitive'> =>
  plane ? planeLawNamed(equation) : LAWS[equation];

export function variablesOf(equation: EquationName, plane?: boolean): string[] {
  const { conserved, primitive } = lawIn(equation, plane);
  return [...new Set([...conserved, ...primitive])];
}

const aliasesOf = (equation: EquationName, variable: string, names: readonly string[]): readonly string[] =>
  componentAliases(variable, names.map(plain)) ?? ALIASES[equation][variable];

export const isIndex = (name: string): boolean => name.trim() === '' || INDEX.includes(plain(name));
const isNumbered = (name: string): boolean => /^q\d$/.test(plain(name));
export const isAcross = (name: string): boolean => ACROSS.includes(plain(name));

/** The variables sought: those of an equation, those named, or with neither, whatever the file has. */
export interface Wanted {
  readonly equation?: EquationName;
  readonly variables?: readonly string[];
  /** Whether in two dimensions. */
  readonly plane?: boolean;
}

export interface Header {
  readonly file: string;
  readonly names: readonly string[];
  readonly equation?: EquationName;
  /** Whether the user or a dialect chose the names, so that `energy` means what it does in fluxcheck. */
  readonly certain: boolean;
}

export interface Match {
  readonly x?: number;
  readonly y?: number;
  readonly columns: Readonly<Record<string, number>>;
  readonly notes: readonly string[];
}

export function matchColumns(header: Header, wanted: Wanted): Match {
  const { names } = header;
  const x = find(header, 'x', POSITION);
  const y = wanted.plane ? find(header, 'y', ORDINATE) : undefined;
  // Components that are only numbered take their meaning from what is asked of them.
  const hints = names.some(isNumbered) ? [...names, ...(wanted.variables ?? [])] : names;
  const equation = wanted.equation ?? header.equation ?? guessEquation(hints);
  const known = equation ? ofEquation(header, equation, wanted.plane) : { columns: {}, notes: [] };
  if (wanted.equation || (equation && !wanted.variables)) return { x, y, ...known };

  const own = (name: string, j: number): boolean => j !== x && !isIndex(name) && !isAcross(name);
  const columnOf = (variable: string): number | undefined => {
    if (names.includes(variable)) return names.indexOf(variable);
    // Case alone tells e from E, and t from T.
    const same = /^[et]$/i.test(variable) ? undefined : find(header, variable, [plain(variable)]);
    if (!equation) return same ?? (variable === 'u' ? ofEquation(header, 'advection').columns.u : undefined);
    const meant = variablesOf(equation, wanted.plane).find(
      (name) => variable !== 'e' && aliasesOf(equation, name, [variable]).includes(plain(variable)),
    );
    return same ?? (meant === undefined ? undefined : known.columns[meant]);
  };
  const variables = wanted.variables ?? names.filter((name, j) => name !== '_' && own(name, j));
  return { x, y, columns: defined(variables.map((name) => [name, columnOf(name)])), notes: known.notes };
}

function guessEquation(names: readonly string[]): EquationName | undefined {
  const has = (aliases: readonly string[]): boolean => names.some((name) => aliases.includes(plain(name)));
  if (has(ALIASES.euler.density) || has(['pressure'])) return 'euler';
  return has(ALIASES['shallow-water'].depth) ? 'shallow-water' : undefined;
}

function ofEquation(header: Header, equation: EquationName, plane?: boolean): Omit<Match, 'x'> {
  const { names, certain } = header;
  const { conserved } = lawIn(equation, plane);
  const inOrder = [...names.keys()]
    .filter((j) => isNumbered(names[j]))
    .sort((i, j) => plain(names[i]).localeCompare(plain(names[j])));
  // A system in x and y has the momentum along y third, which a problem on the line does without.
  const across = !plane && /^(euler|shallow-water)$/.test(equation) && names.some(isAcross);
  if (across && inOrder.length === conserved.length + 1) inOrder.splice(2, 1);
  if (inOrder.length === conserved.length) {
    return { columns: defined(conserved.map((name, k) => [name, inOrder[k]])), notes: [] };
  }
  const columns = defined(
    variablesOf(equation, plane).map((name) => [name, find(header, name, aliasesOf(equation, name, names))]),
  );
  const notes: string[] = [];
  const leaveOut = (variable: string, why: string): void => {
    notes.push(`Left out "${names[columns[variable]]}", which ${why}; --columns can name it ${variable}.`);
    delete columns[variable];
  };
  const spelt = (variable: string): string => (variable in columns ? plain(names[columns[variable]]) : '');
  const [momentum, velocity] = plane ? ['momentum_x', 'velocity_x'] : ['momentum', 'velocity'];
  if (!conserved.includes(momentum)) return { columns, notes };

  if (
    spelt('momentum') === 'm' &&
    (velocity in columns || (conserved.includes('energy') && !('energy' in columns)))
  )
    leaveOut('momentum', 'may be the Mach number');
  // Beside momentum an energy is the conserved one. Beside primitive variables it is as often internal, or specific.
  const amongConserved = momentum in columns && !(velocity in columns);
  const vague =
    spelt('energy') === 'e'
      ? !amongConserved || ('pressure' in columns && !names[columns.energy].includes('E'))
      : /^ener(gy)?$/.test(spelt('energy')) && !certain && !(momentum in columns) && 'pressure' in columns;
  if (vague) leaveOut('energy', 'may be internal or total energy, by mass or by volume');
  return { columns, notes };
}

function find({ file, names }: Header, variable: string, aliases: readonly string[]): number | undefined {
  const plains = names.map(plain);
  for (const alias of aliases) {
    // u0 is a component only beside u1; alone, it may be the initial data.
    if (/^(u|vel|mom|rhou)0$/.test(alias) && !plains.includes(alias.replace('0', '1'))) continue;
    // And of components that count from 0, number 1 lies along y.
    const alongY = /(^|_)y$/.test(variable);
    if (!alongY && alias.endsWith('1') && plains.includes(alias.replace('1', '0'))) continue;
    const found = [...plains.keys()].filter((j) => plains[j] === alias);
    if (found.length === 0) continue;
    const capital = found.filter((j) => names[j].includes('E'));
    if (found.length === 1) return found[0];
    if (variable === 'energy' && capital.length === 1) return capital[0];
    const both = found.map((j) => `"${names[j]}" (column ${j + 1})`).join(' and ');
    throw new InputError(`${file}: ${both} could each be ${variable}. Choose with --columns.`);
  }
  return undefined;
}

function defined(pairs: readonly (readonly [string, number | undefined])[]): Record<string, number> {
  return Object.fromEntries(pairs.flatMap(([name, j]) => (j === undefined ? [] : [[name, j]])));
}
