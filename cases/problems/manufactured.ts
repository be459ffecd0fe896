import { type Boundary, type Domain, type Problem, solved } from '../../harness/problem.ts';
import type { BasicEquation } from '../../references/laws.ts';
import { balanceLawOf } from '../../references/manufactured/balance-laws.ts';
import { evaluator, manufacture } from '../../references/manufactured/manufacture.ts';
import { parse } from '../../references/manufactured/symbolic.ts';
import { profileOf } from '../../references/profile.ts';
import { type Family, type Frame, family, fundamental } from './family.ts';

/** Primitive fields, as expressions in x and t. */
export type FieldExpressions = Readonly<Record<string, string>>;

export function manufacturedProblem(frame: Frame, boundary: Boundary, fields: FieldExpressions): Problem {
  const { exact, forcing } = manufacture(balanceLawOf(frame), fields);
  const solution = evaluator(exact, frame.parameters);
  const bed = fields.bed === undefined ? undefined : evaluator([parse(fields.bed)], frame.parameters);
  return solved({
    ...frame,
    boundary,
    exact: (t) => profileOf((x) => solution(x, t)),
    source: evaluator(forcing, frame.parameters),
    bed: bed && profileOf((x) => bed(x, 0)),
    expressions: { bed: fields.bed, exact: exact.map(String), source: forcing.map(String) },
  });
}

// In the phase `s`, which runs from 0 to 2π over the domain. Every field moves at a speed and phase of its own, so
// that no term of an equation vanishes or cancels another.
const TRAVELLING: Readonly<Record<BasicEquation, FieldExpressions>> = {
  advection: { u: '1 + 0.5*sin(s - 4*t)*(1 + 0.3*sin(5*t))' },
  burgers: { u: '1 + 0.3*sin(s - 4*t)*(1 + 0.3*sin(5*t))' },
  euler: {
    density: '1 + 0.2*sin(s - 5*t)',
    velocity: '0.5 + 0.2*cos(s + 3*t)',
    pressure: '1 + 0.2*sin(s + 1 - 7*t)',
  },
  'shallow-water': {
    depth: '1 + 0.15*sin(s - 11*t)',
    velocity: '0.8 + 0.3*cos(s + 7*t)',
    bed: '0.1*sin(s + 1)',
  },
  relaxation: { u: '1 + 0.5*sin(s - 4*t)', v: '0.3 + 0.4*cos(s + 3*t)' },
};

/** Even about both ends, but for the velocity, which is odd: the fields that a wall allows. */
const STANDING: Partial<Record<BasicEquation, FieldExpressions>> = {
  euler: {
    density: '1 + 0.2*cos(s/2)*cos(5*t)',
    velocity: '0.3*sin(s/2)*cos(3*t + 1)',
    pressure: '1 - 0.2*cos(s/2)*cos(4*t)',
  },
  'shallow-water': {
    depth: '1 + 0.15*cos(s/2)*cos(9*t)',
    velocity: '0.5*sin(s/2)*cos(7*t + 1)',
    bed: '0.1*cos(s/2)',
  },
};

const TIMES: Readonly<Record<BasicEquation, number>> = {
  advection: 0.37,
  burgers: 0.23,
  euler: 0.23,
  'shallow-water': 0.11,
  relaxation: 0.37,
};

function inPhase(fields: FieldExpressions, phase: string): FieldExpressions {
  return Object.fromEntries(
    Object.entries(fields).map(([name, text]) => [name, text.replace(/\bs\b/g, phase)]),
  );
}

/**
 * The same waves in momentum and energy, in place of velocity and pressure. Every combination of conserved variables is
 * then a sine, whose third derivative vanishes at its extrema; at any other extremum WENO with a small epsilon loses
 * order (Henrick, Aslam and Powers 2005).
 */
function inConserved(fields: FieldExpressions): FieldExpressions {
  const { density, depth, velocity, pressure } = fields;
  if (depth) return { ...fields, velocity: `(${velocity})/(${depth})` };
  if (!density) return fields;
  const kinetic = `(${velocity})^2/(2*(${density}))`;
  return {
    density,
    velocity: `(${velocity})/(${density})`,
    pressure: `(gamma - 1)*(2.5*(${pressure}) - ${kinetic})`,
  };
}

/** Periodic on [0, 1]. */
export function defaultFields(equation: BasicEquation): FieldExpressions {
  return inPhase(TRAVELLING[equation], '2*pi*x');
}

function manufactured(
  equation: BasicEquation,
  suffix: string,
  boundary: Boundary,
  fields: FieldExpressions,
): Family {
  const own = { domain: [0, 1] as Domain, time: TIMES[equation] };
  return family(
    `manufactured-${equation}${suffix}`,
    `Manufactured, ${boundary} ends`,
    equation,
    own,
    (frame) => {
      // With prescribed ends the domain holds no whole period, so that a periodic wrap would show.
      const k = fundamental(frame.domain) * (boundary === 'prescribed' ? 0.7 : 1);
      return manufacturedProblem(frame, boundary, inPhase(fields, `(${k}*(x - (${frame.domain[0]})))`));
    },
  );
}

const equations = Object.keys(TRAVELLING) as BasicEquation[];

export const MANUFACTURED: readonly Family[] = equations.flatMap((equation) => {
  const travelling = inConserved(TRAVELLING[equation]);
  const { bed: _, ...flat } = travelling;
  const standing = STANDING[equation];
  return [
    manufactured(equation, '', 'periodic', travelling),
    // A run holds no bed outside the domain.
    manufactured(
      equation,
      '-inflow',
      'prescribed',
      equation === 'shallow-water' ? { ...flat, bed: '0' } : flat,
    ),
    ...(standing ? [manufactured(equation, '-walls', 'wall', standing)] : []),
  ];
});
