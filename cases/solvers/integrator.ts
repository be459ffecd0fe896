// Integrators by name or from a user's file, and the tableaux of the built-in ones.
import { wrongAbscissae } from '../../harness/tableau/judge.ts';
import { orderOf } from '../../harness/tableau/order.ts';
import { valuesOf } from '../../harness/tableau/part.ts';
import { readTableau } from '../../harness/tableau/read.ts';
import { MOST_STAGES, type Stated } from '../../harness/tableau/written.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { INTEGRATORS, TABLEAUX } from '../../src/parts.ts';
import { rungeKutta } from '../../src/time/runge-kutta.ts';
import type { Integrator } from '../../src/time/system.ts';

/** No built-in name has a slash or an extension. */
export const isPath = (name: string): boolean => /[/\\]|\.[a-z]+$/i.test(name);

/** The id of a core solver with its tableau's file, if it has one, replaced by `change` of it. */
export function withTableauFile(id: string, change: (file: string) => string): string {
  const file = tableauFileOf(id);
  return file === undefined ? id : id.slice(0, -file.length) + change(file);
}

/** The path follows the second plus sign, and may hold more of them. */
export function tableauFileOf(id: string): string | undefined {
  const integrator = id.split('+').slice(2).join('+');
  return isPath(integrator) ? integrator : undefined;
}

export function integratorNamed(name: string): Integrator {
  if (!isPath(name)) return lookUp('integrator', name, INTEGRATORS, (integrator) => integrator.name);
  const method = readTableau(name);
  const { explicit, implicit } = method;
  if (!explicit) {
    throw new InputError(
      `${name} is diagonally implicit, and the core takes fluxes explicitly. Add an explicit part to make it an IMEX pair.`,
    );
  }
  const [wrong] = wrongAbscissae(method);
  if (wrong) throw new InputError(`${name}: ${wrong} Mend c or A, or leave c out.`);
  const { order } = orderOf(method);
  return rungeKutta({ name, order, explicit: valuesOf(explicit), implicit: implicit && valuesOf(implicit) });
}

export function tableauNamed(name: string): Stated {
  return TABLEAUX.find((tableau) => tableau.name === name) ?? probed(integratorNamed(name));
}

/**
 * The Butcher form of an explicit method, however it is stored. One step of length 1 from y = 0, whose j-th rate is
 * the j-th unit vector, passes through the rows of A at the times c, and ends at b.
 */
export function probed({ order, prepare }: Integrator): Stated {
  const a: number[][] = [];
  const c: number[] = [];
  const rate = (stage: Float64Array, t: number, unit: Float64Array): void => {
    const j = a.length;
    a.push([...stage.subarray(0, j)]);
    c.push(t);
    unit.fill(0)[j] = 1;
  };
  const y = new Float64Array(MOST_STAGES);
  prepare({ size: y.length, rate, unitStep: () => 1 })(y, 0, 1);
  return { order, explicit: { a, b: [...y.subarray(0, a.length)], c } };
}
