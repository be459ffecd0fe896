// A mesh that follows the numerical entropy production (Mungkasi 2016, section 4).
import { coarsen, type Remeshing, refine, transfer } from '../../grids/bisection.ts';
import { type Schedule, stepThrough } from '../../time/march.ts';
import type { Stepped, TriangleScheme, Water } from './first-order.ts';

interface Adaptation {
  /** Triangles are marked where |E| is above this share of its maximum. */
  readonly threshold: number;
  /** The range of levels. On an irregular root mesh, conformity can bisect a triangle beyond the finest. */
  readonly coarsest: number;
  readonly finest: number;
  /** Takes each step again, from the old state on the refined mesh. */
  readonly redo?: boolean;
}

/** Sees each step before the mesh changes, with the |E| above which it marks, and the water afterwards. */
export type Watcher = (stepped: Stepped, tolerance: number, adapted: Water) => void;

interface Marked extends Water {
  /** |E|. Children inherit it, and a parent takes the larger. */
  readonly roughness: Float64Array;
}

/** The levels by which a step may refine, and then coarsen. */
const PASSES = 2;

export function marchAdaptively(
  scheme: TriangleScheme,
  initial: Water,
  { threshold, coarsest, finest, redo }: Adaptation,
  schedule: Schedule,
  watch?: Watcher,
): Water {
  const marksOf = ({ mesh, q }: Water, { production }: Stepped): [Marked, number] => {
    const roughness = production.map(Math.abs);
    return [{ mesh, q, roughness }, threshold * roughness.reduce((a, b) => Math.max(a, b))];
  };
  const refined = (start: Marked, tolerance: number): Marked =>
    remeshed(start, ({ mesh, roughness }) =>
      refine(mesh, ({ level }, i) => level < finest && roughness[i] > tolerance),
    );
  const coarsened = (start: Marked, tolerance: number): Marked =>
    remeshed(start, ({ mesh, roughness }) =>
      coarsen(mesh, ({ level }, i) => level > coarsest && roughness[i] <= tolerance),
    );

  let water = initial;
  stepThrough(schedule, {
    // Each bisection shrinks a triangle by √2, and a step that is redone must be stable on the result.
    unitStep: () => scheme.unitStep(water) / (redo ? Math.SQRT2 ** PASSES : 1),
    step(_, dt): void {
      let stepped = scheme.step(water, dt);
      if (redo) stepped = scheme.step(refined(...marksOf(water, stepped)), dt);
      const [marked, tolerance] = marksOf(stepped, stepped);
      water =
        coarsest === finest ? stepped : coarsened(redo ? marked : refined(marked, tolerance), tolerance);
      watch?.(stepped, tolerance, water);
    },
  });
  return water;
}

function remeshed(start: Marked, pass: (water: Marked) => Remeshing): Marked {
  let water = start;
  for (let n = 0; n < PASSES; n++) {
    const change = pass(water);
    if (change.first.length === water.roughness.length) break;
    water = {
      mesh: change.mesh,
      q: water.q.map((values) => transfer(change, values)),
      roughness: transfer(change, water.roughness, Math.max),
    };
  }
  return water;
}
