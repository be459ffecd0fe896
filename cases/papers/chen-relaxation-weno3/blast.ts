import { largest } from '../../../harness/analysis/norms.ts';
import type { Comparison } from '../../../harness/result.ts';
import type { Solver } from '../../../harness/solver.ts';
import { scalesOf } from '../../../harness/variables.ts';
import { BLAST } from '../../../references/published/chen-relaxation-weno3.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { approaches, distanceTables, earlyShocks, PEAK, PLACE } from '../common/blast-waves.ts';
import { fateOf } from '../common/breakdown.ts';
import { outline, primitiveFigures } from '../common/profiles.ts';
import { ALIKE, distance, fineRun, type ShockRun, shockRun, soundness } from '../common/shock-runs.ts';
import { compare, compareIndependent, equal } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted } from '../paper.ts';
import { COURANT, type Name, scheme } from './schemes.ts';

/** Above every wave speed of the flow, as condition (3) asks. */
const SAFE_A = [65 ** 2];

function blast(name: string, solver: Solver, time: number, cells: number = BLAST.cells): Promise<ShockRun> {
  return shockRun(name, solver, problemNamed('blast-waves', { time }), { cells, courant: COURANT });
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
  return {
    message: `With the middle density read as 1, and √a = 65 so that both run, RW3 and RCW3 resolve the blast waves alike at t = ${time}.`,
    comparisons: [
      compareIndependent(`${printed.name}, peak density, independent run`, peak, top, PEAK),
      compareIndependent(
        `${printed.name}, place of the peak, independent run`,
        at,
        printed.x[printed.fields.density.indexOf(top)],
        PLACE,
      ),
      compare(
        'L1 distance of density to the fine run, RW3 over RCW3',
        1,
        distance(rw3, fine) / distance(rcw3, fine),
        ALIKE,
      ),
      ...(time === BLAST.times[0].time ? earlyShocks(runs, fine) : []),
      ...(time === BLAST.times[2].time
        ? [rw3, rcw3].map(({ name, fields }) =>
            compareIndependent(
              `${name}, peak density, independent run`,
              BLAST.safePeak,
              largest(fields.density),
              PEAK,
            ),
          )
        : []),
    ],
    criteria: [...runs.flatMap(soundness), approaches(rw3, refined, fine)],
    tables: distanceTables([...runs, refined], fine),
    figures: primitiveFigures(
      [figure, figure + 1, figure + 2],
      `the blast waves at t = ${time}`,
      outline(fine, 2 * BLAST.cells),
      runs,
    ),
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
      compareIndependent(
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
