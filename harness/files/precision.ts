// What printed digits are worth, and how they carry over to other variables.
import type { Law, Parameters } from '../../references/laws.ts';
import { largest } from '../analysis/norms.ts';
import { fieldsOf, stateAt } from '../mesh.ts';
import type { Snapshot } from './snapshot.ts';

export type Conversions = Pick<Law, 'conserved' | 'primitive' | 'toConserved' | 'toPrimitive'>;
export type Printed = Pick<Snapshot, 'fields' | 'resolution'>;

/**
 * A column of a few round numbers, such as 1 and 0.125, says nothing of the format, and a last digit of that size
 * would excuse any error. It is taken to have the six digits of C's %g.
 */
export function believable(resolution: number, values: Float64Array): number {
  const ceiling = 1e-5 * largest(values);
  return resolution > ceiling && new Set(values).size <= 4 ? ceiling : resolution;
}

/** Whether every number ends in a printed zero, as 1.00 does, which shows a fixed format. Python's 1.0 does not. */
export function padded(resolution: number, values: Float64Array): boolean {
  const tens = (value: number): number => value / (10 * resolution);
  return resolution < 0.05 && values.every((value) => Math.abs(tens(value) - Math.round(tens(value))) < 1e-6);
}

/** Adds the variables of one kind, if all of the other are there. Their last digits go through the conversion too. */
export function adding(
  kind: 'conserved' | 'primitive',
  printed: Printed,
  law: Pick<Law, 'conserved' | 'primitive' | 'toConserved' | 'toPrimitive'>,
  parameters: Parameters,
): Printed {
  const { fields, resolution } = printed;
  const [from, convert] =
    kind === 'conserved' ? [law.primitive, law.toConserved] : [law.conserved, law.toPrimitive];
  if (law[kind].every((name) => name in fields) || !from.every((name) => name in fields)) return printed;

  const digits = from.map((name) => believable(resolution[name], fields[name]));
  const converted = (nudged: number): Printed['fields'] =>
    fieldsOf(law[kind], fields[from[0]].length, (i) =>
      convert(
        stateAt(fields, from, i).map((value, k) => (k === nudged ? value + digits[k] : value)),
        parameters,
      ),
    );
  const added = converted(-1);
  const changes = from.map((_, k) => converted(k));
  const spread = (name: string): number =>
    changes.reduce((sum, other) => sum + largest(other[name].map((q, i) => q - added[name][i])), 0);
  return {
    fields: { ...added, ...fields },
    resolution: { ...Object.fromEntries(law[kind].map((name) => [name, spread(name)])), ...resolution },
  };
}
