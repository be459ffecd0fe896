// Sections 3.2 to 3.4, at the solvers' Courant number of 0.2.
import { errorNorms } from '../../../harness/analysis/norms.ts';
import type { Problem } from '../../../harness/problem.ts';
import type { Criterion, Figure, Table } from '../../../harness/result.ts';
import { simulate } from '../../../harness/simulate.ts';
import type { Solver } from '../../../harness/solver.ts';
import { exactFields } from '../../../harness/variables.ts';
import { short } from '../../../harness/words.ts';
import { BLAST, LAX, SHU_OSHER } from '../../../references/published/wang-2026-hweno-fluxes.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { fateOf } from '../common/breakdown.ts';
import { type Drawn, outline, profileFigure } from '../common/profiles.ts';
import {
  distance,
  FINE,
  fineRun,
  peakOf,
  type ShockRun,
  shockPlace,
  shockRun,
  soundness,
} from '../common/shock-runs.ts';
import { compare, compareIndependent, equal, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted } from '../paper.ts';
import { asPrinted, eachOf, laxTube, NAMES, type Name, safeguarded } from './runs.ts';

const allSix = (solver: (name: Name) => Solver, problem: Problem, cells: number): Promise<ShockRun[]> =>
  eachOf(NAMES, (name) => shockRun(name, solver(name), problem, { cells }));

/** That each of `better` errs less than each of `worse`. The errors are in the order of NAMES. */
function ranked(
  what: string,
  errors: readonly number[],
  better: readonly Name[],
  worse: readonly Name[],
): Criterion[] {
  const of = (name: Name): number => errors[NAMES.indexOf(name)];
  const bound = Math.min(...worse.map(of));
  return better.map((name) =>
    criterion(
      `${what} of ${name}`,
      of(name) < bound,
      `is ${short(of(name))}, against ${short(bound)} at best for ${worse.join(', ')}`,
    ),
  );
}

function atMost(what: string, values: readonly number[], bound: number): Criterion {
  const most = Math.max(...values);
  return criterion(`largest ${what}`, most < bound, `is ${most.toPrecision(4)}, and may be ${bound}`);
}

function errorTable(reference: string, runs: readonly ShockRun[], errors: readonly number[]): Table {
  return {
    caption: `Density against ${reference}`,
    head: ['flux', 'mean error', 'peak', 'steps'],
    rows: runs.map((run, j) => [
      run.name,
      errors[j].toPrecision(3),
      peakOf(run).density.toPrecision(4),
      `${run.steps}`,
    ]),
  };
}

/** The whole profile, and the part that the paper enlarges. */
function redraw(
  caption: string,
  reference: Drawn,
  runs: readonly Drawn[],
  [from, to]: readonly number[],
): Figure[] {
  const whole = profileFigure(caption, 'density', reference, runs);
  const series = whole.series.map((curve) => ({
    ...curve,
    points: curve.points.filter(([x]) => from <= x && x <= to),
  }));
  return [whole, { ...whole, caption: `${caption}, from ${from} to ${to}`, series }];
}

const OTHERS = NAMES.slice(1);

async function lax(): Promise<Evidence> {
  const problem = laxTube();
  const runs = await allSix(asPrinted, problem, LAX.cells);
  const [{ mesh }] = runs;
  const exact = { name: 'exact', x: mesh.x, fields: exactFields(problem, mesh, 'points') };
  const errors = runs.map(({ fields }) => errorNorms(fields.density, exact.fields.density, mesh).l1);
  const digits = withinPercent(2, 'Two digits round by up to 0.6%, and the steps may differ.');
  return {
    message:
      "With (16) mended, no flux oscillates on Lax's problem, and HLL and HLLC are a little sharper than the rest.",
    comparisons: NAMES.map((name, j) =>
      compareIndependent(
        `${name}, mean error of density, independent run`,
        LAX.errors[name],
        errors[j],
        digits,
      ),
    ),
    criteria: [
      // The exact density is at most 1.304, and this is 2% more.
      atMost(
        'density',
        runs.map((run) => peakOf(run).density),
        1.33,
      ),
      ...ranked('error', errors, ['HLL', 'HLLC'], ['LF', 'LLF', 'FORCE', 'FLIC']),
    ],
    tables: [errorTable('the exact solution', runs, errors)],
    figures: redraw("Figure 1: Lax's problem", exact, runs, [-1, 4]),
  };
}

async function shuOsher(): Promise<Evidence> {
  const problem = problemNamed('shu-osher');
  const fine = await fineRun(problem, 8 * SHU_OSHER.cells);
  const runs = await allSix(safeguarded, problem, SHU_OSHER.cells);
  const errors = runs.map((run) => distance(run, fine));
  const place = withinDistance(0.05, 'A shock is spread over some cells; this is one and a half.');
  return {
    message:
      "With the safeguard all six fluxes run on Shu and Osher's problem, and LF resolves its waves worst.",
    // The pressure rises from 1 to about 10.
    comparisons: runs.map((run) =>
      compareIndependent(
        `${run.name}, place of the shock, independent run`,
        SHU_OSHER.shock,
        shockPlace(run, 5, 'last'),
        place,
      ),
    ),
    criteria: [atMost('mean error of density', errors, 0.055), ...ranked('error', errors, OTHERS, ['LF'])],
    tables: [errorTable(`${FINE} on ${fine.x.length} cells`, runs, errors)],
    figures: redraw(
      "Figure 2: Shu and Osher's problem",
      outline(fine, 2 * SHU_OSHER.cells),
      runs,
      [0.5, 2.5],
    ),
  };
}

async function blast(): Promise<Evidence> {
  const problem = problemNamed('blast-waves');
  const fine = await fineRun(problem, 4 * BLAST.cells);
  const runs = await allSix(safeguarded, problem, BLAST.cells);
  const errors = runs.map((run) => distance(run, fine));
  const shortfalls = runs.map((run) => Math.abs(peakOf(fine).density - peakOf(run).density));
  const place = withinDistance(0.01, 'The peak is some cells wide; this is four.');
  return {
    message:
      'With the safeguard all six fluxes run the blast waves. The paper’s ranking holds for the peak density, where LF is worst and HLL and HLLC are best. It does not for the mean error, where LF and LLF are last together.',
    comparisons: runs.map((run) =>
      compareIndependent(
        `${run.name}, place of the peak, independent run`,
        BLAST.peakAt,
        peakOf(run).at,
        place,
      ),
    ),
    criteria: [
      ...runs.flatMap(soundness),
      ...ranked('error', errors, ['HLL', 'HLLC', 'FORCE', 'FLIC'], ['LF', 'LLF']),
      ...ranked('shortfall of the peak', shortfalls, ['LLF', 'FORCE', 'FLIC'], ['LF']),
      ...ranked('shortfall of the peak', shortfalls, ['HLL', 'HLLC'], ['LF', 'LLF', 'FORCE', 'FLIC']),
    ],
    tables: [errorTable(`${FINE} on ${fine.x.length} cells`, runs, errors)],
    figures: redraw('Figure 3: the blast waves', outline(fine, 2 * BLAST.cells), runs, [0.53, 0.88]),
  };
}

/** At the usual Courant number and at a tenth of it, so that the step is not to blame. */
async function breakdowns(
  problem: Problem,
  cells: number,
  names: readonly Name[],
  message: string,
): Promise<Evidence> {
  const fate = equal('The run keeps density and pressure positive, or it does not.');
  const cases = names.flatMap((name) => [0.2, 0.02].map((courant) => ({ name, courant })));
  const comparisons = await eachOf(cases, async ({ name, courant }) =>
    compare(
      `${name}, Courant number ${courant}, expected`,
      'breaks down',
      await fateOf(simulate(asPrinted(name), problem, { cells, courant })),
      fate,
    ),
  );
  return { message, comparisons };
}

export const SHOCK_CLAIMS: readonly Claim[] = [
  corrected('lax', lax),
  refuted('shu-osher/as-printed', () =>
    breakdowns(
      problemNamed('shu-osher', { time: 0.05 }),
      SHU_OSHER.cells,
      ['HLL', 'HLLC'],
      "Without a safeguard, of which the paper has none, HLL and HLLC lose positivity on Shu and Osher's problem before t = 0.05.",
    ),
  ),
  corrected('shu-osher/safeguarded', shuOsher),
  refuted('blast/as-printed', () =>
    breakdowns(
      problemNamed('blast-waves', { time: 1e-4 }),
      BLAST.cells,
      NAMES,
      'The blast waves defeat all six fluxes before t = 0.0001: the correction (16) is linear, and the pressure jumps by a factor 100000.',
    ),
  ),
  corrected('blast/safeguarded', blast),
];
