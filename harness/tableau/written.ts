// A tableau as it was written, and its vetting and evaluation, which all file forms share.
import { InputError } from '../../references/input-error.ts';
import type { Ball } from './ball.ts';
import { evaluator } from './expression.ts';
import type { Coefficient, Method, Part } from './part.ts';

export type Role = 'explicit' | 'implicit';

export interface WrittenPart {
  /** If absent, the diagonal tells. */
  readonly role?: Role;
  readonly a: readonly (readonly string[])[];
  readonly b: readonly string[];
  readonly c?: readonly string[];
}

export interface Written {
  readonly parts: readonly WrittenPart[];
  readonly constants: ReadonlyMap<string, string>;
  readonly order?: string;
  readonly notes?: readonly string[];
}

/** `c` is as its source states it, which may not be the row sums. */
export interface StatedPart extends Part {
  readonly c?: readonly Coefficient[];
}

export interface Stated extends Method {
  readonly explicit?: StatedPart;
  readonly implicit?: StatedPart;
  /** The order that its source claims. */
  readonly order?: number;
  readonly notes?: readonly string[];
}

export const MOST_STAGES = 64;

/** `digits` is the number of decimals to trust, where more are written. */
export function statedOf({ parts, constants, order, notes }: Written, digits?: number): Stated {
  if (parts.length < 1 || parts.length > 2)
    throw new InputError(`it holds ${parts.length} Butcher arrays. Give one, or two for an IMEX pair.`);
  if (order !== undefined && !/^[1-9]\d*$/.test(order))
    throw new InputError(`the order must be a whole number above 0, not "${order}".`);
  const evaluate = evaluator(
    parts.flatMap(({ a, b, c = [] }) => [...a.flat(), ...b, ...c]),
    constants,
  );
  const doubt = digits === undefined ? 0 : 10 ** -digits;
  const entry = (text: string): Ball => {
    const { value, radius } = evaluate(text);
    return { value, radius: value === 0 ? radius : Math.max(radius, doubt) };
  };
  const method: Partial<Record<Role, StatedPart>> = {};
  for (const written of parts) {
    const [role, part] = within(written.role && `the ${written.role} part`, () => partOf(written, entry));
    if (method[role])
      throw new InputError(`both parts are ${role}. A pair has an explicit part and an implicit one.`);
    method[role] = part;
  }
  const [first, second = first] = parts.map(({ b }) => b.length);
  if (first !== second) {
    throw new InputError(
      `the parts have ${first} and ${second} stages. Pad the implicit one with a first row and column of zeros.`,
    );
  }
  return { ...method, order: order === undefined ? undefined : Number(order), notes };
}

/** Bad input, with its place in front. */
export function within<T>(place: string | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw place && error instanceof InputError ? new InputError(`${place}: ${error.message}`) : error;
  }
}

function partOf(written: WrittenPart, entry: (text: string) => Ball): [Role, StatedPart] {
  vetShape(written);
  const row = (name: string, texts: readonly string[]): Ball[] => within(name, () => texts.map(entry));
  const a = written.a.map((texts, i) => row(`row ${i + 1} of A`, texts));
  const nonzero = (x?: Ball): boolean => x !== undefined && Math.abs(x.value) > x.radius;
  const above = a.findIndex((entries, i) => entries.slice(i + 1).some(nonzero));
  if (above >= 0) {
    throw new InputError(
      `row ${above + 1} of A has an entry above the diagonal, so the tableau is fully implicit. Give an explicit or diagonally implicit one.`,
    );
  }
  const diagonal = a.findIndex((entries, i) => nonzero(entries[i]));
  if (diagonal >= 0 && written.role === 'explicit')
    throw new InputError(`row ${diagonal + 1} of A has an entry on the diagonal. Are the parts swapped?`);
  const role = written.role ?? (diagonal >= 0 ? 'implicit' : 'explicit');
  return [role, { a, b: row('b', written.b), c: written.c && row('c', written.c) }];
}

/** Rows of mixed forms are refused, since a dropped entry would shift its neighbours unseen. */
function vetShape({ a, b, c }: WrittenPart): void {
  const s = b.length;
  if (s < 1 || s > MOST_STAGES) throw new InputError(`b has ${s} entries. Give 1 to ${MOST_STAGES}.`);
  if (a.length !== s)
    throw new InputError(`A has ${a.length} rows and b has ${s} entries. Give one of each for every stage.`);
  if (c && c.length !== s) throw new InputError(`c has ${c.length} entries and b has ${s}. Make them agree.`);
  const forms = [() => s, (i: number) => i, (i: number) => i + 1, (i: number) => i && i + 1];
  if (forms.some((length) => a.every((row, i) => row.length === length(i)))) return;
  throw new InputError(
    `A is ragged: its rows have ${a.map((row) => row.length).join(', ')} entries. Give ${s} in each, or stop each at the diagonal, or each before it.`,
  );
}
