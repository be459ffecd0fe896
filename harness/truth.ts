// What files are compared with: a problem's exact solution, or the user's expressions.
import { InputError } from '../references/input-error.ts';
import { LAWS, type Parameters, type State } from '../references/laws.ts';
import { compile, programOf } from '../references/manufactured/program.ts';
import { parse } from '../references/manufactured/symbolic.ts';
import { type Profile, profileOf } from '../references/profile.ts';
import type { Roughness } from './analysis/convergence.ts';
import { errorNorms } from './analysis/norms.ts';
import { variablesOf } from './files/names.ts';
import type { Conversions } from './files/precision.ts';
import { type Measured, pictures } from './measure.ts';
import { type Mesh, sampleFields } from './mesh.ts';
import type { Domain, Problem } from './problem.ts';
import type { Errors, Finding } from './result.ts';
import { hasJump, roughnessOf } from './roughness.ts';
import type { Fields, Values } from './solver.ts';
import { exactFields, type Scales, scalesOf } from './variables.ts';

/** What the meshes of any dimension have. */
export interface Places extends Pick<Mesh, 'x' | 'h'> {
  readonly shape?: readonly [number, number];
  /** Whether the values stand for no cell whose corners are known, so that they cannot be averages. */
  readonly pointsOnly?: boolean;
}

export interface Compared<M> extends Measured {
  readonly mesh: M;
}

/** How errors are measured and drawn on one kind of mesh. */
export interface Space<M> {
  norms(computed: Float64Array, exact: Float64Array, mesh: M): Errors;
  /** Its mean size, which turns a doubt about places into one about values. */
  gradient(values: Float64Array, mesh: M): number;
  /** The most cells on which the exact solution can be sampled dozens of times, for a mere hint. */
  readonly fewCells: number;
  draw(run: Compared<M>, variables: readonly string[]): Pick<Finding, 'profiles' | 'maps'>;
}

const LINE: Space<Mesh> = {
  norms: errorNorms,
  gradient: (values, { length }) =>
    values.reduce((sum, value, i) => (i === 0 ? 0 : sum + Math.abs(value - values[i - 1])), 0) / length,
  fewCells: 20_000,
  draw: (run, variables) => ({ profiles: pictures(run, variables) }),
};

/** What a problem knows and bare expressions do not. */
export interface Physics {
  readonly law: Conversions;
  readonly parameters: Parameters;
  readonly accuracy?: number;
  scales(): Scales;
}

export interface Truth<M = Mesh> {
  readonly space: Space<M>;
  readonly variables: readonly string[];
  readonly physics?: Physics;
  /** On the line. */
  readonly problem?: Problem;
  /** Absent if the solution does not depend on it. */
  readonly time?: number;
  /** Absent if the solution is smooth. */
  readonly roughness?: Roughness;
  on(mesh: M, values: Values, time?: number): Fields;
}

export function truthOfProblem(problem: Problem): Truth {
  const { id, exact, time, steady, equation, parameters, accuracy } = problem;
  if (!exact)
    throw new InputError(`${id} has no exact solution. Leave out --problem to judge self-convergence.`);
  return {
    ...{ problem, time: steady ? undefined : time, variables: variablesOf(equation) },
    space: LINE,
    physics: { law: LAWS[equation], parameters, accuracy, scales: () => scalesOf(problem) },
    roughness: roughnessOf(problem, exact(time)),
    on: (mesh, values, at) => exactFields(problem, mesh, values, at),
  };
}

/** From expressions in x, t and the parameters, by the name of their variable. */
export function truthOfExpressions(
  expressions: Readonly<Record<string, string>>,
  settings: Parameters,
  domain: Domain,
): Truth {
  const { variables, time, at } = formulasOf(expressions, settings, ['x']);
  const exact = (t?: number): Profile => profileOf((x) => at([x], t));
  return {
    ...{ space: LINE, variables, time },
    roughness: hasJump(exact(time), domain) ? 'jump' : undefined,
    on: (mesh, values, t = time) => sampleFields(exact(t), variables, mesh, values),
  };
}

interface Formulas extends Pick<Truth, 'variables' | 'time'> {
  at(place: readonly number[], t?: number): State;
}

/** Expressions in the `axes`, t and the parameters, as one function that refuses to give NaN. */
export function formulasOf(
  expressions: Readonly<Record<string, string>>,
  { time, ...parameters }: Parameters,
  axes: readonly string[],
): Formulas {
  const variables = Object.keys(expressions);
  const moves = Object.values(expressions).some((text) => /(?<![a-z_])t\b/i.test(text));
  if (moves && time === undefined)
    throw new InputError('The exact solution depends on t, and the files do not give it. Add --set time=T.');
  const inputs = [...axes, 't', ...Object.keys(parameters)];
  const [run, values] = [
    compile(programOf(Object.values(expressions).map(parse), inputs)),
    Object.values(parameters),
  ];
  const at = (place: readonly number[], t = 0): State => {
    const state = run(...place, t, ...values);
    const bad = state.findIndex((value) => !Number.isFinite(value));
    if (bad < 0) return state;
    const where = axes.map((axis, d) => `${axis} = ${place[d]}`).join(', ');
    throw new InputError(`The exact ${variables[bad]} is ${state[bad]} at ${where}. Mend its expression.`);
  };
  return { variables, time: moves ? time : undefined, at };
}
