// Sections 5.3 and 5.4: Riemann problems over a step. The paper prints no numbers, so the exact solution stands in.
import type { Domain } from '../../../harness/problem.ts';
import type { Comparison, Criterion, Figure } from '../../../harness/result.ts';
import type { Simulation } from '../../../harness/simulate.ts';
import { short } from '../../../harness/words.ts';
import { stepRiemann } from '../../../references/exact/riemann/step.ts';
import { type RiemannSolution, sample } from '../../../references/exact/riemann/waves.ts';
import { compare, compareTheory, not, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import { curve, type Experiment, FINE, flow, HANCOCK, profile, within } from './experiment.ts';

const [STEP, GRAVITY] = [0.5, 2];

/** Bed, surface and velocity. */
type Side = readonly [B: number, w: number, u: number];

interface StepExperiment extends Experiment {
  readonly exact: RiemannSolution;
}

function overStep(left: Side, right: Side, time: number): StepExperiment {
  const side = (x: number): Side => (x < STEP ? left : right);
  const [west, east] = [left, right].map(([B, w, u]) => [w - B, u]);
  return {
    ...{ gravity: GRAVITY, domain: [0, 1], time, boundary: 'outflow', courant: 0.3 },
    bed: (x) => (x === STEP ? (left[0] + right[0]) / 2 : side(x)[0]),
    water: (x, B) => [side(x)[1] - B, (side(x)[1] - B) * side(x)[2]],
    exact: stepRiemann(west, east, right[0] - left[0], GRAVITY),
  };
}

export const NEARLY_DRY = overStep([2, 2.222, -1], [0.1, 0.8246, -1.6359], 0.2);
const COMPOSITE = overStep([1.5, 5, 1], [1.1, 1.6, -2], 0.15);

const CAPTURED = 'A scheme that smears the step over two cells does not keep the head across it exactly.';

/** An exact value stands where a printed one would, and is shown with all its digits. */
const rounded = (value: number): number => Number(value.toPrecision(6));

function mean({ mesh, fields }: Simulation, variable: string, range: Domain): number {
  const cells = within(mesh, range);
  return cells.reduce((sum, i) => sum + fields[variable][i], 0) / cells.length;
}

/** Where the depth last falls through `level`. */
function front({ mesh, fields: { depth } }: Simulation, level: number): number {
  const i = depth.findLastIndex((h) => h > level);
  return mesh.x[i] + (mesh.h * (depth[i] - level)) / (depth[i] - depth[i + 1]);
}

interface Redrawing {
  readonly figure: number;
  readonly message: string;
  readonly drawn: readonly string[];
  /** Where the state behind the last shock is measured, and the percentages to which it is held. */
  readonly plateau: Domain;
  readonly percent: Readonly<Record<string, number>>;
  further?(run: Simulation): Criterion;
}

async function redraw(experiment: StepExperiment, redrawing: Redrawing): Promise<Evidence> {
  const { exact, time, bed } = experiment;
  const { figure, message, drawn, plateau, percent, further } = redrawing;
  const exactAt = (x: number): Record<string, number> => {
    const [h, u] = sample(exact, (x - STEP) / time);
    return { depth: h, discharge: h * u, velocity: u, surface: h + bed(x) };
  };
  const behind = exactAt(plateau[0]);
  const shock = STEP + time * exact.waves[exact.waves.length - 1].from;
  const fine = await flow(HANCOCK, experiment, FINE);
  const comparisons: Comparison[] = [];
  const criteria: Criterion[] = [];
  const figures: Figure[] = [];
  for (const cells of [100, 200]) {
    const run = await flow(HANCOCK, experiment, cells);
    const least = Math.min(...run.fields.depth);
    const place = front(run, (behind.depth + exactAt(1).depth) / 2);
    comparisons.push(
      ...Object.entries(percent).map(([variable, share]) =>
        compareTheory(
          `Exact ${variable} behind the shock, ${cells} cells`,
          rounded(behind[variable]),
          mean(run, variable, plateau),
          withinPercent(share, CAPTURED),
        ),
      ),
      compareTheory(
        `Exact place of the shock, ${cells} cells`,
        rounded(shock),
        place,
        withinDistance(2 / cells, 'A captured shock is some cells wide.'),
      ),
    );
    criteria.push(criterion(`least depth on ${cells} cells`, least >= 0, `is ${short(least)}`));
    if (further) criteria.push(further(run));
    for (const variable of drawn) {
      figures.push(
        profile(`Figure ${figure}: ${variable} on ${cells} cells`, variable, [
          curve(
            'exact',
            fine.mesh,
            fine.mesh.x.map((x) => exactAt(x)[variable]),
            'line',
          ),
          curve(`${FINE} cells`, fine.mesh, fine.fields[variable], 'line'),
          curve('MUSCL-Hancock', run.mesh, run.fields[variable], 'dots'),
          ...(variable === 'surface' ? [curve('bed', fine.mesh, fine.mesh.x.map(bed), 'line')] : []),
        ]),
      );
    }
  }
  return { message, comparisons, criteria, figures };
}

function dip({ mesh, fields: { depth } }: Simulation): Criterion {
  const near = within(mesh, [STEP - 0.03, STEP + 0.05]).map((i) => depth[i]);
  const [least, beside] = [Math.min(...near), Math.min(near[0], near[near.length - 1])];
  const detail = `falls to ${short(least)}, from at least ${short(beside)} on both sides`;
  return criterion(`depth at the step on ${depth.length} cells`, least < beside, detail);
}

async function standingShock(): Promise<Evidence> {
  const { exact, time } = COMPOSITE;
  const [speed, shallow, deep] = [exact.waves[2].from, exact.states[2][0], exact.states[3][0]];
  const fine = await flow(HANCOCK, COMPOSITE, FINE);
  const { mesh, fields } = fine;
  const last = within(mesh, [STEP, 0.6]).findLast((i) => fields.depth[i] < (shallow + deep) / 2) ?? NaN;
  const still = withinDistance(
    rounded((4 * mesh.h) / time),
    'The step and the shock are each some two cells wide.',
  );
  return {
    message: `The shock of Section 5.4 does not stand in the step: it leaves at the speed ${speed.toFixed(4)}, too slowly for 200 cells to show.`,
    comparisons: [
      compare('Speed of the shock, exact solution', 0, speed, not(still)),
      compare(`Speed of the shock, ${FINE} cells`, 0, (mesh.faces[last + 1] - STEP) / time, not(still)),
      compareTheory(
        `Exact depth before it, ${FINE} cells`,
        rounded(shallow),
        mean(fine, 'depth', [0.503, 0.506]),
      ),
    ],
  };
}

export const STEP_CLAIMS: readonly Claim[] = [
  reproduced('figure-4', () =>
    redraw(NEARLY_DRY, {
      ...{ figure: 4, drawn: ['surface', 'discharge'], plateau: [0.55, 0.65], percent: { depth: 0.2 } },
      message: 'MUSCL-Hancock keeps the thin layer on the step wet, and has the right shock beyond it.',
    }),
  ),
  reproduced('figure-5', () =>
    redraw(COMPOSITE, {
      ...{ figure: 5, drawn: ['surface', 'velocity'], plateau: [0.6, 0.8], further: dip },
      percent: { depth: 0.5, discharge: 1 },
      message: 'MUSCL-Hancock resolves the fan that is sonic at the step, the dip beyond it and the shock.',
    }),
  ),
  refuted('figure-5/standing-shock', standingShock),
];
