import type { Fields, Run } from '../../harness/solver.ts';
import { hermiteViews } from '../../src/grids/hermite/state.ts';

/** The initial state of a Hermite scheme on cells of the given spacings, and its values by name, which follow it. */
export function hermiteStateOf(
  { initial, gradients }: Pick<Run, 'initial' | 'gradients'>,
  names: readonly string[],
  spacings: readonly number[],
): { state: Float64Array; fields: Fields } {
  const state = new Float64Array(names.length * initial[names[0]].length * (1 + spacings.length));
  const views = hermiteViews(state, names.length, spacings.length);
  for (const [k, name] of names.entries()) {
    views.values[k].set(initial[name]);
    for (const [axis, h] of spacings.entries())
      if (gradients) views.gradients[axis][k].set(gradients[axis][name].map((slope) => h * slope));
  }
  return { state, fields: Object.fromEntries(names.map((name, k) => [name, views.values[k]])) };
}
