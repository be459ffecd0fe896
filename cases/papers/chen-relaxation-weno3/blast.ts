import { largest } from '../../../harness/analysis/norms.ts';
import type { Comparison } from '../../../harness/result.ts';
import type { Solver } from '../../../harness/solver.ts';
import { scalesOf } from '../../../harness/variables.ts';
import { short } from '../../../harness/words.ts';
import { BLAST } from '../../../references/published/chen-relaxation-weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { compare, equal, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted } from '../paper.ts';
import {
  distance,
  FINE,
  fateOf,
  fineRun,
  outline,
  type ShockRun,
  shockPlace,
  shockRun,
  soundness,
} from '../shock-runs.ts';
import { COURANT, type Name, redraw, scheme } from './schemes.ts';

/** Above every wave speed of the flow, as condition (3) asks. */
const SAFE_A = [65 ** 2];

const PEAK = withinPercent(5, 'A peak a few cells wide depends on unstated choices.');
const PLACE = withinDistance(2 / BLAST.cells, 'A shock is spread over some cells; this is two.');
const ALIKE = withinPercent(10, 'A difference of this size cannot be seen in a figure.');

function blast(name: string, solver: Solver, time: number, cells: number = BLAST.cells): Promise<ShockRun> {
  return shockRun(name, solver, problemNamed('blast-waves', { time }), { cells, courant: COURANT });
}

/** Until they meet, the two shocks are those of the two Riemann problems. Each stands at half its pressure. */
function shocks(runs: readonly ShockRun[], fine: ShockRun): Comparison[] {
  return BLAST.shocks.flatMap(({ side, at, density, pressure }) => {
    const mine = (x: number): boolean => x < 0.5 === (side === 'left');
    const places = [...runs, fine].map((run) => {
      const place =
        side === 'left'
          ? shockPlace(run, pressure / 2, 'last', [0, 0.5])
          : shockPlace(run, pressure / 2, 'first', [0.5, 1]);
      return compare(`${run.name}, ${side} shock, exact place`, at, place, PLACE);
    });
    const peak = largest(fine.fields.density.filter((_, i) => mine(fine.x[i])));
    return [...places, compare(`${fine.name}, exact density behind the ${side} shock`, density, peak, PEAK)];
  });
}

async function figuresAt(
  { time, figure, peak, at }: (typeof BLAST.times)[number],
  fineCells: number,
): Promise<Evidence> {
  const safe = (name: Name, cells: number) => blast(`${name}, √a = 65`, scheme(name, SAFE_A), time, cells);
  const fine = await fineRun(problemNamed('blast-waves', { time }), fineCells);
  const printed = await blast('RW3, printed a', scheme('RW3', BLAST.a), time, BLAST.cells);
  const rw3 = await safe('RW3', BLAST.cells);
  const rcw3 = await safe('RCW3', BLAST.cells);
  const refined = await safe('RW3', 2 * BLAST.cells);
  const runs = [printed, rw3, rcw3];
  const top = largest(printed.fields.density);
  const [before, after] = [rw3, refined].map((run) => distance(run, fine));
  return {
    message: `With the middle density read as 1, and √a = 65 so that both run, RW3 and RCW3 resolve the blast waves alike at t = ${time}.`,
    comparisons: [
      compare(`${printed.name}, peak density, independent run`, peak, top, PEAK),
      compare(
        `${printed.name}, place of the peak, independent run`,
        at,
        printed.x[printed.fields.density.indexOf(top)],
        PLACE,
      ),
      compare(
        'L1 distance of density to the fine run, RW3 over RCW3',
        1,
        before / distance(rcw3, fine),
        ALIKE,
      ),
      ...(time === BLAST.times[0].time ? shocks(runs, fine) : []),
      ...(time === BLAST.times[2].time
        ? [rw3, rcw3].map(({ name, fields }) =>
            compare(`${name}, peak density, independent run`, BLAST.safePeak, largest(fields.density), PEAK),
          )
        : []),
    ],
    criteria: [
      ...runs.flatMap(soundness),
      // At least at the order 1/2 with which a first-order scheme converges at a contact.
      criterion(
        'distance to the fine run',
        after < Math.SQRT1_2 * before,
        `goes from ${short(before)} to ${short(after)} on twice the cells`,
      ),
    ],
    tables: [
      {
        caption: `L1 distance of density to ${FINE} on ${fineCells} cells`,
        head: ['scheme', 'cells', 'distance'],
        rows: [...runs, refined].map((run) => [
          run.name,
          `${run.x.length}`,
          distance(run, fine).toPrecision(3),
        ]),
      },
    ],
    figures: redraw(figure, `the blast waves at t = ${time}`, outline(fine, 2 * BLAST.cells), runs),
  };
}

async function printedSpeeds(): Promise<Evidence> {
  const { speed } = scalesOf(problemNamed('blast-waves'));
  const bound = Math.sqrt(Math.max(...BLAST.a));
  const comparisons: Comparison[] = [];
  for (const [name, integrator, fate] of BLAST.fates) {
    const label = `${name}, ${integrator}, independent run`;
    const same = equal('The run keeps density and pressure positive, or it does not.');
    comparisons.push(
      compare(
        `Printed a: ${label}`,
        fate,
        await fateOf(blast(name, scheme(name, BLAST.a, integrator), fate === 'runs' ? 0.038 : 0.004)),
        same,
      ),
      compare(
        `√a = 65: ${name}, ${integrator}`,
        'runs',
        await fateOf(blast(name, scheme(name, SAFE_A, integrator), 0.038)),
        same,
      ),
    );
  }
  return {
    message:
      "The printed a of the blast waves break the paper's own condition (3), and RCW3 breaks down with them before t = 0.004.",
    criteria: [
      criterion(
        'largest √a',
        bound < speed,
        `is ${bound.toFixed(1)}, and the initial sound speed ${speed.toFixed(1)}`,
      ),
    ],
    comparisons,
  };
}

export const BLAST_CLAIMS: readonly Claim[] = [
  ...BLAST.times.map((moment) => corrected(`blast/t-${moment.time}`, () => figuresAt(moment, 1600))),
  ...BLAST.times.map((moment) =>
    corrected(`blast/finer-reference/t-${moment.time}`, () => figuresAt(moment, 6400), 'long'),
  ),
  refuted('blast/printed-speeds', printedSpeeds),
];
