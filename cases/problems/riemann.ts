import { type Domain, solved } from '../../harness/problem.ts';
import { solveRiemann } from '../../references/exact/riemann/solvers.ts';
import { riemannBreaks, riemannEvolution } from '../../references/exact/riemann/waves.ts';
import { InputError } from '../../references/input-error.ts';
import { type EquationName, LAWS, type Law, type Parameters, type State } from '../../references/laws.ts';
import { type Family, family } from './family.ts';

interface Setup {
  readonly left: number | State;
  readonly right: number | State;
  readonly time: number;
  readonly domain?: Domain;
  readonly jump?: number;
  readonly gamma?: number;
  readonly stiffness?: number;
  readonly sound?: number;
}

/** Refuses a primitive state that is no state of the law, in any dimension. */
export function admissible(
  { positive, primitive }: Pick<Law, 'positive' | 'primitive'>,
  parameters: Parameters,
  side: string,
  w: State,
): State {
  const negative = positive.find((name) => w[primitive.indexOf(name)] < 0);
  if (negative) throw new InputError(`${side}=${w} has a negative ${negative}. Give ${primitive.join(',')}.`);
  if (!primitive.includes('pressure')) return w;
  const least = 0 - (parameters.stiffness ?? 0);
  const pressure = w[primitive.indexOf('pressure')];
  if (pressure < least)
    throw new InputError(
      `${side}=${w} has more tension than the gas bears. Give a pressure of at least ${least}.`,
    );
  if (w[0] === 0 && pressure > least)
    throw new InputError(
      `${side}=${w} has pressure but no density. Vacuum is ${w.map(() => 0).with(-1, least)}.`,
    );
  return w;
}

function riemann(equation: EquationName, id: string, title: string, setup: Setup): Family {
  const law = LAWS[equation];
  const { domain = [0, 1], jump = (domain[0] + domain[1]) / 2 } = setup;
  return family(id, title, equation, { ...setup, domain, jump }, (frame, settings, given) => {
    const [a, b] = frame.domain;
    // On another domain the jump keeps its relative place, unless it is set too.
    const x0 =
      given.domain && given.jump === undefined
        ? a + ((b - a) * (jump - domain[0])) / (domain[1] - domain[0])
        : settings.jump;
    const [left, right] = (['left', 'right'] as const).map((side) =>
      admissible(law, frame.parameters, side, [settings[side]].flat()),
    );
    const solution = solveRiemann(equation, left, right, frame.parameters);
    const exact = riemannEvolution(law, frame.parameters, solution, x0);
    const breaks = (t: number): number[] => riemannBreaks(solution, x0, t);
    return solved({ ...frame, boundary: 'outflow', exact, breaks, riemann: { ...solution, jump: x0 } });
  });
}

const gas = riemann.bind(null, 'euler');
const isothermal = riemann.bind(null, 'isothermal');
const stiffened = riemann.bind(null, 'stiffened-gas');
const water = riemann.bind(null, 'shallow-water');

// Sources: Toro 2009, sections 4.3.3 and 6.4, for the gas; Toro 2001, section 7.1, and Delestre et al. 2013 for the water.
export const RIEMANN_PROBLEMS: readonly Family[] = [
  gas('sod', "Sod's shock tube, Toro's test 1", { left: [1, 0, 1], right: [0.125, 0, 0.1], time: 0.25 }),
  gas('sod-sonic', 'Sod with a sonic point in the fan', {
    left: [1, 0.75, 1],
    right: [0.125, 0, 0.1],
    jump: 0.3,
    time: 0.2,
  }),
  gas('lax', "Lax's shock tube", { left: [0.445, 0.698, 3.528], right: [0.5, 0, 0.571], time: 0.13 }),
  gas('toro2', 'Two strong fans', { left: [1, -2, 0.4], right: [1, 2, 0.4], time: 0.15 }),
  gas('toro3', 'Left half of the blast wave', { left: [1, 0, 1000], right: [1, 0, 0.01], time: 0.012 }),
  gas('toro4', 'Right half of the blast wave', { left: [1, 0, 0.01], right: [1, 0, 100], time: 0.035 }),
  gas('toro5', 'Collision of two strong shocks', {
    left: [5.99924, 19.5975, 460.894],
    right: [5.99242, -6.19633, 46.095],
    time: 0.035,
  }),
  gas('einfeldt', "Einfeldt's two fans, pulled to near vacuum", {
    left: [1, -3.5, 0.4],
    right: [1, 3.5, 0.4],
    time: 0.1,
  }),
  gas('leblanc', "LeBlanc's tube, with a pressure ratio of 1e9", {
    ...{ left: [1, 0, 0.2 / 3], right: [1e-3, 0, 2e-10 / 3], gamma: 5 / 3 },
    ...{ domain: [0, 9], jump: 3, time: 6 },
  }),
  gas('collision', 'Cold streams that meet', {
    left: [1, 1, 1e-6],
    right: [1, -1, 1e-6],
    gamma: 5 / 3,
    time: 0.6,
  }),
  gas('zephyr1', 'Problem 1 of wang-2005-zephyr', { left: [1, 0, 1e5], right: [0.01, 0, 1e3], time: 4e-4 }),
  gas('zephyr2', 'Problem 2 of wang-2005-zephyr', { left: [0.125, 0, 1e4], right: [1, 0, 1e5], time: 6e-4 }),
  isothermal('isothermal-tube', 'A shock tube at one temperature', {
    left: [1, 0],
    right: [0.125, 0],
    time: 0.2,
  }),
  isothermal('isothermal-sonic', 'A fan through the sonic point, towards the right', {
    left: [0.1, 0],
    right: [1, -0.4],
    sound: 0.7,
    jump: 0.6,
    time: 0.27,
  }),
  isothermal('isothermal-collision', 'Supersonic streams that meet', {
    left: [1, 2.5],
    right: [0.6, -2],
    sound: 1.3,
    time: 0.37,
  }),
  stiffened('stiffened-tube', 'A shock tube of water, in SI units', {
    left: [1000, 0, 1e9],
    right: [1000, 0, 1e5],
    gamma: 4.4,
    stiffness: 6e8,
    time: 1.2e-4,
  }),
  stiffened('stiffened-tension', 'Two fans that pull the pressure below 0', {
    left: [1, -0.5, 0.5],
    right: [0.6, 0.7, 0.2],
    gamma: 3,
    stiffness: 2,
    time: 0.09,
  }),
  stiffened('stiffened-impact', 'Two shocks and a contact', {
    left: [1, 1.5, 0.3],
    right: [2.5, -1, 1],
    gamma: 2,
    stiffness: 1.5,
    time: 0.15,
  }),
  water('stoker', 'Dam break on a wet bed', {
    left: [0.005, 0],
    right: [0.001, 0],
    domain: [0, 10],
    time: 6,
  }),
  water('ritter', 'Dam break on a dry bed', { left: [0.005, 0], right: [0, 0], domain: [0, 10], time: 6 }),
  water('dam-sonic', 'Dam break with a critical point in the fan', {
    left: [1, 2.5],
    right: [0.1, 0],
    domain: [0, 50],
    jump: 10,
    time: 7,
  }),
  riemann('burgers', 'burgers-shock', 'A moving shock', { left: 1, right: -0.4, time: 0.7 }),
  riemann('burgers', 'burgers-fan', 'A fan through the sonic point', { left: -0.6, right: 1, time: 0.35 }),
  riemann('advection', 'advection-step', 'A moving jump', { left: 1, right: 0.2, time: 0.23 }),
];
