// Misprints and unstated choices on a line. Each is run as printed, and as mended.
import type { Comparison } from '../../../harness/result.ts';
import { simulate } from '../../../harness/simulate.ts';
import type { Solver } from '../../../harness/solver.ts';
import { exactFields } from '../../../harness/variables.ts';
import { LAWS } from '../../../references/laws.ts';
import { profileOf } from '../../../references/profile.ts';
import { accuracyTable } from '../../../references/published/li-2024-two-stage-hermite/accuracy.ts';
import type { Setup } from '../../../src/schemes/finite-volume.ts';
import { compactHermite } from '../../../src/schemes/hermite/compact-line.ts';
import { type FaceSystem, marchFaces, STEPPINGS, type Stepping } from '../../../src/time/two-derivative.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import { COMPACT_SCHEMES } from '../../solvers/compact-hermite.ts';
import { setupOf } from '../../solvers/core.ts';
import { hermiteStateOf } from '../../solvers/hermite-state.ts';
import { compare, equal, not } from '../compare.ts';
import { type Claim, corrected, criterion } from '../paper.ts';
import { LINE_EXAMPLES, lineRun } from './line-examples.ts';
import { printedDigits } from './line-tables.ts';

/** The first L1 error of a table on Example 3.1: one scheme must miss it, and the other give it. */
async function firstRow(
  number: string,
  schemes: Readonly<Record<string, string | Solver>>,
): Promise<Comparison[]> {
  const [row] = accuracyTable(number).rows;
  const comparisons: Comparison[] = [];
  for (const [name, scheme] of Object.entries(schemes)) {
    const { l1 } = await lineRun(scheme, LINE_EXAMPLES['3.1'](), row.cells, row.courant);
    const rule = comparisons.length === 0 ? not(printedDigits(row)) : printedDigits(row);
    comparisons.push(compare(`Table ${number}, first L1, ${name}`, row.l1, l1, rule));
  }
  return comparisons;
}

/** A scheme for advection, from a system of one's own. */
function misprinted(systemOf: (setup: Setup) => FaceSystem, stages: Stepping = STEPPINGS.improved): Solver {
  return {
    ...solverNamed('hc4'),
    solve(run) {
      const setup = setupOf(run);
      const { state, fields } = hermiteStateOf(run, ['u'], [setup.h]);
      return {
        fields,
        ...marchFaces(systemOf(setup), stages, state, { time: run.time, dt: 0, courant: 0.6 }),
      };
    },
  };
}

const hc4 = (setup: Setup): FaceSystem => compactHermite(setup, COMPACT_SCHEMES.hc4);

const fluxSign = corrected('line/errata/equation-2-22', async () => {
  const plus = misprinted((setup) => {
    const system = hc4(setup);
    return { ...system, advance: (start, t, dt, ...rest) => system.advance(start, t, -dt, ...rest) };
  });
  return {
    message: 'In (2-22) and (2-36) the difference of fluxes takes a minus sign.',
    comparisons: await firstRow('3.2', { 'as printed': plus, mended: 'hc4' }),
  };
});

const leftGhost = corrected('line/errata/equation-2-120', async () => {
  // As printed, the ghost m < 0 is cell N - m, which is itself a ghost for cell -m.
  const folded = misprinted((setup) => {
    const { cells } = setup;
    let now: Float64Array = new Float64Array(2 * cells);
    const system = hc4({ ...setup, boundary: (k, m) => now[k * cells + (m < 0 ? -m : m - cells)] });
    return {
      ...system,
      sample(state, ...rest): void {
        now = state;
        system.sample(state, ...rest);
      },
    };
  });
  return {
    message: 'In (2-120) the periodic ghost m < 0 is cell N + m, not N - m.',
    comparisons: await firstRow('3.2', { 'as printed': folded, mended: 'hc4' }),
  };
});

const thirdStage = corrected('line/errata/equation-2-119', async () => {
  const stages = STEPPINGS['three-stage'];
  const second = misprinted((setup) => {
    const system = hc4(setup);
    let samples = 0;
    // At unit speed f_tt is u_tt.
    const sample: FaceSystem['sample'] = (state, t, faces) => {
      const utt = new Float64Array(system.faceSize);
      system.sample(state, t, faces, utt);
      if (++samples % stages.length === 0) faces.ft.set(utt);
    };
    return { ...system, sample };
  }, stages);
  const order = async (scheme: string | Solver): Promise<number> => {
    const [coarse, fine] = await Promise.all(
      [40, 80].map((cells) => lineRun(scheme, LINE_EXAMPLES['3.1'](), cells)),
    );
    return Math.log2(coarse.l1 / fine.l1);
  };
  const [printed, mended] = [await order(second), await order('hc4:stepping=three-stage')];
  return {
    message:
      'The flux (2-119), and the notes beside it and (2-117), need first time derivatives where they print second ones.',
    criteria: [
      criterion('order as printed', printed < 2, `is ${printed.toFixed(2)}`),
      criterion('order as mended', mended > 3.9, `is ${mended.toFixed(2)}`),
    ],
  };
});

const upwind = corrected('line/errata/table-3.11', async () => ({
  message: 'Table 3.11 was computed with upwind derivatives in u_tt, as in (2-65), not with the mean (2-63).',
  comparisons: await firstRow('3.11', { mean: 'hc6', upwind: 'hc6:derivatives=upwind' }),
}));

const indicatorOfOrderEight = corrected('line/errata/table-3.13', async () => ({
  message:
    'The indicator of WHC-8 is not given. Summed over all seven derivatives it misses the first row of Table 3.13 by 0.03%; stopped at the third, as (3-68) is, it gives the table.',
  comparisons: await firstRow('3.13', { 'seven derivatives': 'whc8', 'three derivatives': 'whc8:highest=3' }),
}));

const simpleWave = corrected('line/errata/example-3.3', async () => {
  const [row] = accuracyTable('3.10').rows;
  const problem = LINE_EXAMPLES['3.3']();
  const resolution = { cells: row.cells, courant: row.courant };
  const solver = solverNamed('hhc4');
  const ramp = profileOf((x) => {
    const rho = (1 + 0.2 * x) / Math.sqrt(12);
    return LAWS.euler.toConserved([rho, Math.sqrt(3) * rho, rho ** 3], problem.parameters);
  });
  const printed = await simulate(solver, { ...problem, initial: ramp }, resolution);
  const { steps = NaN, fields, mesh } = await simulate(solver, problem, resolution);
  const mu = exactFields(problem, mesh, 'averages').density.map((rho) => Math.sqrt(12) * rho);
  const error = (divisor: number): number =>
    mu.reduce((sum, value, i) => sum + Math.abs(fields.density[i] - value / divisor), 0) / row.cells;
  const count = equal('A count of steps.');
  return {
    message: 'In Example 3.3, the 0.2 x of (3-92) is 0.2 sin x, and the √3 of (3-94) is √12.',
    comparisons: [
      compare('steps with 0.2 x', row.steps, printed.steps ?? NaN, not(count)),
      compare('steps with 0.2 sin x', row.steps, steps, count),
      compare('L1 against μ/√3', row.l1, error(Math.sqrt(3)), not(printedDigits(row))),
      compare('L1 against μ/√12', row.l1, error(Math.sqrt(12)), printedDigits(row)),
    ],
  };
});

const lineIndicator = corrected('line/errata/equation-3-69', async () => {
  const left = LAWS.euler.toPrimitive([0.445, 0.311, 8.928], { gamma: 1.4 });
  const lax = problemNamed('lax', { left, domain: [-1, 1], jump: 0, time: 0.28 });
  const [unlimited, limited] = await Promise.all(
    ['hhc4:indicator=unlimited', 'hhc4'].map((id) => simulate(solverNamed(id), lax, { cells: 100 })),
  );
  const { mesh } = limited;
  const exact = exactFields(lax, mesh, 'averages').density;
  const [printed, mended] = [unlimited, limited].map(
    ({ fields }) => Math.max(...fields.density) / Math.max(...exact) - 1,
  );
  const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
  const points = (density: Float64Array): [number, number][] =>
    Array.from(density, (rho, i) => [mesh.x[i], rho]);
  return {
    message: `The indicator (3-69) should take the limited slope, as (3-68) implies. With the unlimited one HHC-4 overshoots Lax's density by ${percent(printed)}.`,
    criteria: [
      criterion(
        'overshoot as printed',
        printed > 3 * Math.abs(mended),
        `is ${percent(printed)}, against ${percent(mended)} with the limited slope`,
      ),
    ],
    figures: [
      {
        caption: "Lax's problem on 100 cells, with HHC-4",
        x: { label: 'x' },
        y: { label: 'density' },
        series: [
          { name: 'exact', draw: 'line', points: points(exact) },
          { name: 'unlimited slope', points: points(unlimited.fields.density) },
          { name: 'limited slope', points: points(limited.fields.density) },
        ],
      },
    ],
  };
});

export const LINE_ERRATA_CLAIMS: readonly Claim[] = [
  fluxSign,
  thirdStage,
  leftGhost,
  lineIndicator,
  simpleWave,
  upwind,
  indicatorOfOrderEight,
];
