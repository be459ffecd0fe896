// How well a computed solution shows each wave of a Riemann problem.
import { LAWS } from '../../references/laws.ts';
import type { Measurement } from '../measure.ts';
import type { Problem } from '../problem.ts';
import type { Cause } from '../result.ts';
import { scalesOf } from '../variables.ts';
import { percent, short } from '../words.ts';

/** A fault in one feature of the solution. A right scheme has it small, or makes it vanish with h. */
export interface Defect {
  readonly name: string;
  readonly cause: Cause;
  readonly size: number;
  readonly small: boolean;
  readonly detail: string;
}

/** Of a variable's scale. Well below what a wrong jump condition does to a plateau, which is some percent. */
const PLATEAU_ERROR = 2e-3;
/** A captured shock is spread over a few cells, so its position is not known better. */
const SHOCK_CELLS = 2;
/** Times the exact step from cell to cell. Godunov's own scheme has a kink at a sonic point, but no jump. */
const FAN_STEEPNESS = 4;
/** Of a variable's scale. A weaker wave has no position to speak of. */
const WEAK = 1e-2;

export function waveDefects(problem: Problem, measurement: Measurement): Defect[] {
  if (!problem.riemann) return [];
  const { states, waves, jump } = problem.riemann;
  const { mesh, computed, reference } = measurement;
  const law = LAWS[problem.equation];
  const scales = scalesOf(problem).of;
  const conserved = states.map((w) => law.toConserved(w, problem.parameters));
  const position = (speed: number): number => jump + speed * problem.time;
  const cellsIn = (a: number, b: number): number[] =>
    [...mesh.x.keys()].filter((i) => a <= mesh.x[i] && mesh.x[i] <= b);
  /** The ends of the uniform region `j`. */
  const region = (j: number): [number, number] => [
    j > 0 ? position(waves[j - 1].to) : problem.domain[0],
    j < waves.length ? position(waves[j].from) : problem.domain[1],
  ];

  /** The mean error in the middle third, away from the smeared waves at its ends. */
  function plateau(j: number): Defect[] {
    const [a, b] = region(j);
    if (b - a < mesh.length / 50) return [];
    const cells = cellsIn(a + (b - a) / 3, b - (b - a) / 3);
    const offset = (name: string): number =>
      Math.abs(cells.reduce((sum, i) => sum + computed[name][i] - reference[name][i], 0)) /
      (cells.length * scales[name]);
    const size = Math.max(...law.conserved.map(offset));
    const detail = `is off by ${percent(size)}`;
    return [
      {
        name: `plateau at x = ${short((a + b) / 2)}`,
        cause: 'wrong-equation',
        size,
        small: size <= PLATEAU_ERROR,
        detail,
      },
    ];
  }

  /** Where the solution crosses halfway up the jump, nearest to where it should. */
  function shock(j: number, k: number): Defect {
    const x = position(waves[j].from);
    const half = (conserved[j][k] + conserved[j + 1][k]) / 2;
    const q = computed[law.conserved[k]];
    const direction = Math.sign(conserved[j + 1][k] - conserved[j][k]);
    let size = mesh.length;
    for (let i = 0; i + 1 < q.length; i++) {
      if (direction * (q[i] - half) > 0 || direction * (q[i + 1] - half) <= 0) continue;
      size = Math.min(size, Math.abs(mesh.x[i] + (mesh.h * (half - q[i])) / (q[i + 1] - q[i]) - x));
    }
    const detail =
      size < mesh.length ? `is ${(size / mesh.h).toFixed(1)} cells from its place` : 'is missing';
    return {
      name: `shock at x = ${short(x)}`,
      cause: 'wrong-equation',
      size,
      small: size <= SHOCK_CELLS * mesh.h,
      detail,
    };
  }

  /** The largest step from cell to cell. An expansion shock keeps its height under refinement. */
  function fan(j: number, k: number): Defect[] {
    const [a, b] = [position(waves[j].from), position(waves[j].to)];
    if (b - a < mesh.length / 50) return [];
    // In a composite wave the fan ends on a jump, whose smeared foot is no part of it.
    const margin = (next: number, [west, east]: [number, number]): number =>
      waves[next] &&
      waves[next].kind !== 'fan' &&
      east - west < mesh.length / 50 &&
      problem.equation === 'scalar'
        ? (b - a) / 5
        : 0;
    const cells = cellsIn(a + margin(j - 1, region(j)), b - margin(j + 1, region(j + 1))).slice(1);
    const steepest = (q: Float64Array): number => Math.max(...cells.map((i) => Math.abs(q[i] - q[i - 1])));
    const size = steepest(computed[law.conserved[k]]);
    const ratio = size / steepest(reference[law.conserved[k]]);
    const detail = `has a step ${short(ratio)} times the exact one`;
    return [
      { name: `fan from x = ${short(a)}`, cause: 'entropy', size, small: ratio <= FAN_STEEPNESS, detail },
    ];
  }

  return waves.flatMap(({ kind }, j) => {
    const strengths = law.conserved.map(
      (name, k) => Math.abs(conserved[j + 1][k] - conserved[j][k]) / scales[name],
    );
    const k = strengths[0] >= WEAK ? 0 : strengths.indexOf(Math.max(...strengths));
    const own =
      strengths[k] < WEAK / 100 || kind === 'contact' ? [] : kind === 'fan' ? fan(j, k) : [shock(j, k)];
    return [...(j > 0 ? plateau(j) : []), ...own];
  });
}
