import { InputError } from '../references/input-error.ts';
import { LAWS, lawOf, type State } from '../references/laws.ts';
import type { Profile } from '../references/profile.ts';
import { fieldsOf, type Mesh, sampleFields, stateAt } from './mesh.ts';
import type { Problem } from './problem.ts';
import type { Fields, Values } from './solver.ts';

export function bedOn(problem: Problem, mesh: Mesh, values: Values): Float64Array {
  return problem.bed ? sampleFields(problem.bed, ['bed'], mesh, values).bed : new Float64Array(mesh.x.length);
}

/** The conserved variables, then those computed from them: in the same way for a solver and for its reference. */
export function allVariables(problem: Problem, conserved: Fields, mesh: Mesh, values: Values): Fields {
  const law = LAWS[problem.equation];
  const primitive = fieldsOf(law.primitive, mesh.x.length, (i) =>
    law.toPrimitive(stateAt(conserved, law.conserved, i), problem.parameters),
  );
  const fields = { ...conserved, ...primitive };
  if (problem.equation !== 'shallow-water') return fields;
  const bed = bedOn(problem, mesh, values);
  return { ...fields, bed, surface: bed.map((z, i) => z + conserved.depth[i]) };
}

/** Every variable of the exact solution, at the final time unless another is given. */
export function exactFields(problem: Problem, mesh: Mesh, values: Values, time = problem.time): Fields {
  if (!problem.exact) throw noExactSolution(problem.id);
  const conserved = sampleFields(problem.exact(time), LAWS[problem.equation].conserved, mesh, values);
  return allVariables(problem, conserved, mesh, values);
}

export function noExactSolution(id: string): InputError {
  return new InputError(
    `${id} has no exact solution. Choose another problem, or run it with: fluxcheck solve ${id}`,
  );
}

export interface Scales {
  /** The fastest wave. */
  readonly speed: number;
  /** The size of each conserved variable, or of its flux over that speed: still water has a scale of discharge too. */
  readonly of: Readonly<Record<string, number>>;
}

const known = new WeakMap<Problem, Scales>();

/** Read off the initial data and, where there is one, the exact solution along the way. */
export function scalesOf(problem: Problem): Scales {
  const scales = known.get(problem) ?? measureScales(problem);
  known.set(problem, scales);
  return scales;
}

function measureScales(problem: Problem): Scales {
  const { equation, parameters, domain, time, initial, exact, riemann } = problem;
  const law = lawOf(problem);
  const profiles = [initial, ...(exact ? [0.25, 0.5, 0.75, 1].map((share) => exact(share * time)) : [])];
  const sampled = profiles.flatMap((profile) => samplesOf(profile, domain));
  const states = [...sampled.map((q) => law.toPrimitive(q, parameters)), ...(riemann?.states ?? [])];
  if (equation === 'scalar') {
    // With a flux that is not convex, the fastest state may be one that a shock passes over.
    const [low, high] = [Math.min(...states.flat()), Math.max(...states.flat())];
    for (let j = 1; j < 256; j++) states.push([low + ((high - low) * j) / 256]);
  }
  const fronts = (riemann?.waves ?? []).flatMap(({ from, to }) => [Math.abs(from), Math.abs(to)]);
  const speed = Math.max(...states.map((w) => law.speed(w, parameters)), ...fronts);
  const sizes = law.conserved.map(() => 0);
  for (const w of states) {
    const q = law.toConserved(w, parameters);
    const f = law.flux(w, parameters);
    for (let k = 0; k < sizes.length; k++)
      sizes[k] = Math.max(sizes[k], Math.abs(q[k]), speed > 0 ? Math.abs(f[k]) / speed : 0);
  }
  return { speed, of: Object.fromEntries(law.conserved.map((name, k) => [name, sizes[k]])) };
}

const SAMPLES = 257;

/** A plateau gives one state: a property check asks for the scales of thousands of problems that are all plateaus. */
function samplesOf(profile: Profile, [from, to]: Problem['domain']): State[] {
  const states: State[] = [];
  for (let i = 0; i < SAMPLES; i++) {
    const state = profile.at(from + ((to - from) * (i + 0.5)) / SAMPLES);
    const last = states.at(-1);
    if (!last || state.some((value, k) => value !== last[k])) states.push(state);
  }
  return states;
}
