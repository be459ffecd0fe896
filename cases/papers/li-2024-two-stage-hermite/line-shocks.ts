// Figures 3.9 to 3.13, in both kinds of variables.
import type { Comparison, Criterion, Figure } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import {
  BLAST_PEAKS,
  ERRORS,
  SHOCKS,
  STARS,
  TITAREV_TORO_DEVIATIONS,
} from '../../../references/published/li-2024-two-stage-hermite/line-shocks.ts';
import { type Drawn, outline, profileFigure } from '../common/profiles.ts';
import { distance, fineRun, peakOf, shockPlace, soundness } from '../common/shock-runs.ts';
import { compareIndependent, compareTheory, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, notCheckable, reproduced } from '../paper.ts';
import { limitedSlope, withoutSafeguard } from './shock-errata.ts';
import {
  BLAST,
  bothOn,
  errorOf,
  exactOn,
  LARGE_RATIO,
  LAX,
  SCHEMES,
  SHU_OSHER,
  type ShockExample,
  TITAREV_TORO,
  VARIABLES,
  type Variables,
} from './shock-examples.ts';

/** Eight times the cells of the blast waves, and six times those of Shu-Osher. The thesis's references have 10,000. */
const FINE_CELLS = 2400;

const STAR = withinPercent(1e-3, 'Two exact solvers, compared to seven digits.');
function redrawn(
  { figure }: ShockExample,
  variables: Variables,
  reference: Drawn,
  runs: readonly Drawn[],
): Figure[] {
  return [profileFigure(`${figure}, in ${variables} variables`, 'density', reference, runs)];
}

/** Only shown: two codes differ by their Riemann solvers and their references. */
function beside(
  what: string,
  independent: readonly number[] | undefined,
  computed: readonly number[],
): Comparison[] {
  return (independent ?? []).map((value, j) =>
    compareIndependent(`${SCHEMES[j]}, ${what}, independent run`, value, computed[j]),
  );
}

function below(bound: number, errors: readonly number[]): Criterion[] {
  return errors.map((error, j) =>
    criterion(
      `mean density error of ${SCHEMES[j]}`,
      error < bound,
      `is ${short(error)}, and must be below ${bound}`,
    ),
  );
}

function sharper([whc, hhc]: readonly number[]): Criterion {
  return criterion('error of HHC-4', hhc < whc, `is ${short(hhc / whc)} times that of WHC-4`);
}

/** The gas ahead has the pressure 1, and `level` lies halfway up the shock. */
function shocksAt(place: number, within: number, level: number, runs: readonly Drawn[]): Comparison[] {
  const near = withinDistance(within, 'A shock is spread over some cells.');
  return runs.map((run) =>
    compareIndependent(
      `${run.name}, place of the shock, independent run`,
      place,
      shockPlace(run, level, 'last'),
      near,
    ),
  );
}

/** That the problem which is run is the thesis's. */
function starState({ problem }: ShockExample, expected: readonly number[]): Comparison[] {
  const [, left, right] = problem().riemann?.states ?? [];
  const star = { pressure: left[2], velocity: left[1], 'left density': left[0], 'right density': right[0] };
  return Object.entries(star).map(([name, value], j) =>
    compareIndependent(`Exact star ${name}, independent solver`, expected[j], value, STAR),
  );
}

async function lax(variables: Variables): Promise<Evidence> {
  const runs = await bothOn(LAX, variables);
  const errors = runs.map((run) => errorOf(LAX, run));
  return {
    message: `In ${variables} variables both schemes capture Lax's shock tube, and HHC-4 is the sharper.`,
    comparisons: [
      ...starState(LAX, STARS.lax),
      ...beside('mean density error', ERRORS.lax[variables], errors),
    ],
    criteria: [...below(0.011, errors), sharper(errors)],
    figures: redrawn(LAX, variables, exactOn(LAX, 400), runs),
  };
}

async function shuOsher(variables: Variables): Promise<Evidence> {
  const fine = await fineRun(SHU_OSHER.problem(), FINE_CELLS);
  const runs = await bothOn(SHU_OSHER, variables);
  const errors = runs.map((run) => distance(run, fine));
  return {
    message: `In ${variables} variables HHC-4 keeps the short waves of the Shu-Osher problem better than WHC-4.`,
    comparisons: [
      ...shocksAt(SHOCKS.shuOsher, 0.05, 5, runs),
      ...beside('mean density error', ERRORS.shuOsher[variables], errors),
    ],
    criteria: [...below(0.045, errors), sharper(errors)],
    figures: redrawn(SHU_OSHER, variables, outline(fine, 1200), runs),
  };
}

/** The part of Figure 3.11 where the waves have lived longest. */
function wavesOf({ name, x, fields }: Drawn): Drawn {
  const inside = (_: number, i: number): boolean => x[i] >= -1.5 && x[i] <= 1;
  return { name, x: x.filter(inside), fields: { density: fields.density.filter(inside) } };
}

function deviationOf(run: Drawn): number {
  const { density } = wavesOf(run).fields;
  const mean = density.reduce((sum, value) => sum + value) / density.length;
  return Math.sqrt(density.reduce((sum, value) => sum + (value - mean) ** 2, 0) / density.length);
}

async function titarevToro(variables: Variables, fineCells?: number): Promise<Evidence> {
  const runs = await bothOn(TITAREV_TORO, variables);
  const fine = fineCells ? [await fineRun(TITAREV_TORO.problem(), fineCells)] : [];
  const [whc, hhc] = runs.map(deviationOf);
  const [first, ...others] = [...fine, ...runs.toReversed()];
  const caption = `${TITAREV_TORO.figure}, in ${variables} variables`;
  return {
    message: `In ${variables} variables HHC-4 keeps the waves of the Titarev-Toro problem, which WHC-4 smooths away.`,
    comparisons: [
      ...shocksAt(SHOCKS.titarevToro, 0.03, 1.4, runs),
      ...beside(
        'deviation of density',
        variables === 'characteristic' ? TITAREV_TORO_DEVIATIONS : undefined,
        [whc, hhc],
      ),
    ],
    criteria: [
      criterion(
        'standard deviation of density on [-1.5, 1]',
        hhc > 3 * whc,
        `is ${short(hhc)} for HHC-4, and must be thrice the ${short(whc)} of WHC-4`,
      ),
      ...fine
        .map(deviationOf)
        .map((truth) =>
          criterion(
            'same in the fine run',
            Math.abs(hhc - truth) < Math.abs(whc - truth),
            `is ${short(truth)}, and must be nearer to HHC-4`,
          ),
        ),
    ],
    figures: [
      profileFigure(caption, 'density', runs[1], [runs[0]]),
      profileFigure(`${caption}, enlarged`, 'density', wavesOf(first), others.map(wavesOf)),
    ],
    notes: [
      'Gas enters at x = -5 through copied ghost cells, so the density drifts there, west of the part that is judged.',
    ],
  };
}

async function blast(variables: Variables): Promise<Evidence> {
  const fine = await fineRun(BLAST.problem(), FINE_CELLS);
  const runs = await bothOn(BLAST, variables, 'safeguard=faces');
  const errors = runs.map((run) => distance(run, fine));
  const peaks = runs.map(peakOf);
  const [whc, hhc] = peaks.map(({ density }) => density);
  const near = withinDistance(0.015, 'The peak is flat over some cells.');
  return {
    message: `With a safeguard on the face states, both schemes run the blast waves in ${variables} variables, and HHC-4 is the sharper.`,
    comparisons: [
      ...peaks.map(({ at }, j) =>
        compareIndependent(`${SCHEMES[j]}, place of the peak, independent run`, BLAST_PEAKS.at, at, near),
      ),
      ...beside('peak density', BLAST_PEAKS[variables], [whc, hhc]),
      ...beside('mean density error', ERRORS.blast[variables], errors),
    ],
    criteria: [
      ...runs.flatMap(soundness),
      criterion(
        'peak density',
        whc > 5.2 && hhc > whc,
        `is ${short(whc)} for WHC-4 and ${short(hhc)} for HHC-4; it must pass 5.2, and rise`,
      ),
      sharper(errors),
    ],
    figures: redrawn(BLAST, variables, outline(fine, 600), runs),
  };
}

async function largeRatio(variables: Variables): Promise<Evidence> {
  const safeguard = variables === 'conserved' ? 'faces' : 'fluxes';
  const runs = await bothOn(LARGE_RATIO, variables, `safeguard=${safeguard}`);
  const errors = runs.map((run) => errorOf(LARGE_RATIO, run));
  const [whc, hhc] = errors;
  const places = runs.map((run) => shockPlace(run, 9, 'last'));
  const [whcMiss, hhcMiss] = places.map((place) => Math.abs(place - SHOCKS.largeRatio));
  return {
    message: `With a safeguard on the ${safeguard}, both schemes run the large ratio in ${variables} variables. HHC-4 is the better only at the shock: its mean density error is ${short(hhc)}, against ${short(whc)}.`,
    comparisons: [
      ...starState(LARGE_RATIO, STARS.largeRatio),
      ...beside(
        'mean density error',
        variables === 'conserved' ? ERRORS.largeRatio.conserved : undefined,
        errors,
      ),
      ...places.map((place, j) =>
        compareTheory(`${SCHEMES[j]}, exact place of the shock`, SHOCKS.largeRatio, place),
      ),
    ],
    criteria: [
      ...below(20, errors),
      criterion(
        'shock of HHC-4',
        hhcMiss < whcMiss,
        `is off by ${short(hhcMiss)}, and that of WHC-4 by ${short(whcMiss)}`,
      ),
      criterion('error of HHC-4', hhc > whc, `is ${short(hhc / whc)} times that of WHC-4`),
    ],
    figures: redrawn(LARGE_RATIO, variables, exactOn(LARGE_RATIO, 600), runs).map((figure) => ({
      ...figure,
      y: { label: 'density', log: true },
    })),
  };
}

export const LINE_SHOCK_CLAIMS: readonly Claim[] = [
  ...VARIABLES.flatMap((variables) => [
    reproduced(
      `line-shocks/lax/${variables}`,
      () => lax(variables),
      variables === 'characteristic' ? 'quick' : 'full',
    ),
    reproduced(`line-shocks/shu-osher/${variables}`, () => shuOsher(variables)),
    reproduced(`line-shocks/titarev-toro/${variables}`, () => titarevToro(variables)),
    corrected(`line-shocks/blast/${variables}`, () => blast(variables)),
    corrected(`line-shocks/large-ratio/${variables}`, () => largeRatio(variables)),
  ]),
  reproduced('line-shocks/titarev-toro/fine-reference', () => titarevToro('characteristic', 5000), 'long'),
  corrected('line-shocks/safeguard', withoutSafeguard),
  corrected('line-shocks/limited-slope', limitedSlope),
  notCheckable(
    'line-shocks/against-hweno5',
    'The scheme S2O4-HWENO5 of Figures 3.9 to 3.13 is cited, and not specified.',
  ),
];
