// What holds of any scheme on the blast waves of Woodward and Colella.
import { largest } from '../../../harness/analysis/norms.ts';
import type { Comparison, Criterion } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { compareTheory, withinDistance, withinPercent } from '../compare.ts';
import { criterion, type Evidence } from '../paper.ts';
import { distance, FINE, type ShockRun, shockPlace } from './shock-runs.ts';

export const PEAK = withinPercent(5, 'A peak a few cells wide depends on unstated choices.');
export const PLACE = withinDistance(2 / 400, 'A shock is spread over some cells; this is two of 400.');

/** Exact at t = 0.01, with the state behind (Toro 2009, table 4.3, tests 3 and 4). */
const SHOCKS = [
  { side: 'left', at: 0.3352, density: 5.999, pressure: 460.894, front: 'last', half: [0, 0.5] },
  { side: 'right', at: 0.8256, density: 5.992, pressure: 46.095, front: 'first', half: [0.5, 1] },
] as const;

/** At t = 0.01 the two shocks are still those of the two Riemann problems. Each stands at half its pressure. */
export function earlyShocks(runs: readonly ShockRun[], fine: ShockRun): Comparison[] {
  return SHOCKS.flatMap(({ side, at, density, pressure, front, half }) => {
    const places = [...runs, fine].map((run) =>
      compareTheory(
        `${run.name}, ${side} shock, exact place`,
        at,
        shockPlace(run, pressure / 2, front, half),
        PLACE,
      ),
    );
    const peak = largest(fine.fields.density.filter((_, i) => half[0] <= fine.x[i] && fine.x[i] < half[1]));
    return [
      ...places,
      compareTheory(`${fine.name}, exact density behind the ${side} shock`, density, peak, PEAK),
    ];
  });
}

/** On twice the cells, at least at the order 1/2 with which a first-order scheme converges at a contact. */
export function approaches(coarse: ShockRun, refined: ShockRun, fine: ShockRun): Criterion {
  const [before, after] = [coarse, refined].map((run) => distance(run, fine));
  const detail = `goes from ${short(before)} to ${short(after)} on twice the cells`;
  return criterion('distance to the fine run', after < Math.SQRT1_2 * before, detail);
}

export function distanceTables(runs: readonly ShockRun[], fine: ShockRun): Evidence['tables'] {
  const rows = runs.map((run) => [run.name, `${run.x.length}`, distance(run, fine).toPrecision(3)]);
  const caption = `L1 distance of density to ${FINE} on ${fine.x.length} cells`;
  return [{ caption, head: ['scheme', 'cells', 'distance'], rows }];
}
