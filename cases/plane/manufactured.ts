import type { PlaneProblem } from '../../harness/plane/problem.ts';
import type { Side } from '../../harness/problem.ts';
import { builtInSystem } from '../../references/manufactured/built-in-systems.ts';
import { derive, type Texts } from '../../references/manufactured/system.ts';
import { textOf } from '../../references/manufactured/text.ts';
import { smoothField } from '../../references/plane/field.ts';
import type { PlaneEquation } from '../../references/plane/laws.ts';
import { OBLONG, onDomain, type PlaneFamily, type PlaneFrame, planeFamily, solvedPlane } from './family.ts';

/** From the primitive fields, and the bed, as expressions in x, y and t. */
export function manufacturedPlane(frame: PlaneFrame, side: Side, fields: Texts): PlaneProblem {
  const { equation, parameters } = frame;
  const system = builtInSystem(equation, ['x', 'y'], {});
  const definitions = equation === 'advection' ? { speed_x: 'speed' } : system.definitions;
  const { graph, exact, forcing, read, evaluator } = derive({ ...system, fields, definitions, parameters });
  const [solution, source] = [evaluator(exact), evaluator(forcing)];
  const bed = fields.bed === undefined ? undefined : evaluator([read('bed')]);
  const texts = (terms: readonly number[]): string[] => terms.map((term) => textOf(graph, term));
  return {
    ...solvedPlane(frame, side, (t) => smoothField((x, y) => solution([x, y, t]))),
    source: (x, y, t) => source([x, y, t]),
    bed: bed && smoothField((x, y) => bed([x, y, 0])),
    expressions: { bed: fields.bed, exact: texts(exact), source: texts(forcing) },
  };
}

// X and Y run from 0 to 2π over the domain. Every field has speeds and phases of its own along each axis, so that no
// term vanishes or cancels another. As on the line, it is the conserved variables that are sines, for the sake of WENO.
const TRAVELLING: Readonly<Record<PlaneEquation, Texts>> = {
  advection: { u: '1 + 0.4*sin(X - 4*t)*cos(Y + 1 + 3*t) + 0.15*sin(Y - 5*t)' },
  burgers: { u: '1 + 0.25*sin(X - 4*t)*cos(Y + 1 + 3*t) + 0.1*sin(Y - 5*t)' },
  euler: {
    density: '1 + 0.2*sin(X - 5*t)*cos(Y + 1 + 2*t)',
    velocity_x: '(0.5 + 0.2*cos(X + 3*t)*sin(Y + 2 - 4*t))/density',
    velocity_y: '(-0.35 + 0.15*sin(X + 2 - 2*t)*sin(Y + 6*t))/density',
    pressure:
      '(gamma - 1)*(2.5 + 0.5*sin(X + 1 - 7*t)*cos(Y - 3*t) - density*(velocity_x^2 + velocity_y^2)/2)',
  },
  'shallow-water': {
    depth: '1 + 0.15*sin(X - 11*t)*cos(Y + 1 + 5*t)',
    velocity_x: '(0.8 + 0.3*cos(X + 7*t)*sin(Y + 2 - 9*t))/depth',
    velocity_y: '(-0.55 + 0.2*sin(X + 2 - 6*t)*sin(Y + 13*t))/depth',
    bed: '0.08*sin(X + 1)*cos(Y + 2) + 0.03*sin(Y)',
  },
};

/** Even about every side, but for the velocity through it, which is odd: the fields that walls allow. */
const STANDING: Partial<Record<PlaneEquation, Texts>> = {
  euler: {
    density: '1 + 0.2*cos(X/2)*cos(Y/2)*cos(5*t)',
    velocity_x: '0.35*sin(X/2)*(0.4 + cos(Y/2))*cos(3*t + 0.3)/density',
    velocity_y: '0.3*(cos(X/2) - 0.7)*sin(Y/2)*cos(6*t - 0.1)/density',
    pressure: '(gamma - 1)*(2.5 - 0.5*cos(X/2)*cos(Y/2)*cos(4*t) - density*(velocity_x^2 + velocity_y^2)/2)',
  },
  'shallow-water': {
    depth: '1 + 0.15*cos(X/2)*cos(Y/2)*cos(9*t)',
    velocity_x: '0.5*sin(X/2)*(0.4 + cos(Y/2))*cos(7*t + 0.3)/depth',
    velocity_y: '0.3*(cos(X/2) - 0.7)*sin(Y/2)*cos(12*t - 0.1)/depth',
    bed: '0.08*cos(X/2)*cos(Y/2) + 0.03*cos(Y/2)',
  },
};

const TIMES: Readonly<Record<PlaneEquation, number>> = {
  advection: 0.17,
  burgers: 0.13,
  euler: 0.11,
  'shallow-water': 0.053,
};

function manufactured(equation: PlaneEquation, side: Side, fields: Texts): PlaneFamily {
  return planeFamily(
    `manufactured-${equation}${side === 'wall' ? '-walls' : ''}-2d`,
    `Manufactured, ${side === 'wall' ? 'between walls' : side}`,
    equation,
    { domain: OBLONG, time: TIMES[equation] },
    (frame) => {
      const placed = Object.entries(fields).map(([name, text]) => [
        name,
        onDomain(text, frame.domain, 2 * Math.PI),
      ]);
      return manufacturedPlane(frame, side, Object.fromEntries(placed));
    },
  );
}

export const PLANE_MANUFACTURED: readonly PlaneFamily[] = (
  Object.keys(TRAVELLING) as PlaneEquation[]
).flatMap((equation) => {
  const standing = STANDING[equation];
  return [
    manufactured(equation, 'periodic', TRAVELLING[equation]),
    ...(standing ? [manufactured(equation, 'wall', standing)] : []),
  ];
});
