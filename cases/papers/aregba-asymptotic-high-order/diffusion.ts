// What holds in Test 2, with h = 0.02 and dt = h².
import { errorNorms } from '../../../harness/analysis/norms.ts';
import { slope } from '../../../harness/analysis/slopes.ts';
import { type Mesh, sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import type { Comparison, Figure } from '../../../harness/result.ts';
import { decayFit, decayStudy, type Sample } from '../../../harness/studies/decay.ts';
import { short } from '../../../harness/words.ts';
import { diffusiveResponse } from '../../../references/exact/damped.ts';
import { DECAY_FITS } from '../../../references/published/aregba-asymptotic-high-order.ts';
import { PULSE, pulseExact, schemeOf, solveDiffusionLimit } from '../../models/damped.ts';
import { compare, withinDistance } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { curve, figure, linear, log, ranking } from './drawing.ts';
import { computedOn, errorsOf, exactOn, motion, nodes, offsets, type Solution, TIMES } from './pulse.ts';

const H = 0.02;
const DT = H * H;
const BEST_FIRST = ['aho2p', 'aho2-roe', 'aho1-up'] as const;
/** The rows of Table 1: the schemes, then the diffusion limit. */
const ROWS = ['AHO2p', 'ROE', 'UP', 'parabolic'] as const;
const ENDS = [TIMES[0], TIMES[7]];
const RATE = withinDistance(0.1, 'The data, the grid and the two times of the fit are not given.');

const schemesOn = (mesh: Mesh): Solution[] => BEST_FIRST.map((id) => computedOn(mesh, id, DT));

function table(errors: readonly Sample[][]): Comparison[] {
  return ROWS.flatMap((row, j) => {
    const { rate, constant } = decayFit(errors[j][0], errors[j][errors[j].length - 1]);
    return [
      compare(`Table 1, ${row}, γ`, DECAY_FITS[row].gamma, rate, RATE),
      compare(`Table 1, ${row}, C (depends on the data)`, DECAY_FITS[row].C, constant),
    ];
  });
}

/** Within two standard deviations or so of the peak. */
function profiles(caption: string, mesh: Mesh, t: number, names: string[], solutions: Solution[]): Figure {
  const y = offsets(mesh, t);
  const near = [...y.keys()].filter((l) => Math.abs(y[l]) < 1.5 * Math.sqrt(t)).sort((i, j) => y[i] - y[j]);
  const series = solutions.map((u, j) =>
    curve(
      names[j],
      near.map((l) => t + y[l]),
      near.map((l) => u(t)[l]),
      'line',
    ),
  );
  return figure(`${caption}: t = ${t}`, linear('x'), linear('u'), series);
}

function decay(): Evidence {
  const mesh = nodes(H);
  const [exact, schemes] = [exactOn(mesh), schemesOn(mesh)];
  const errors = [...schemes, exactOn(mesh, diffusiveResponse(PULSE))].map((u) => errorsOf(u, exact, mesh));
  const study = decayStudy(errors[0], 1);
  const norms = ['l1', 'linf'] as const;
  return {
    ...study,
    message:
      'Table 1 holds if the time step is about h², which the paper does not say: aho2p then decays like 1/t.',
    notes: [study.message],
    comparisons: table(errors),
    criteria: norms.map((norm) =>
      ranking(
        `${norm} error at t = 350`,
        BEST_FIRST,
        schemes.map((_, j) => errors[j][7][norm]),
      ),
    ),
    figures: [
      ...ENDS.map((t) => profiles('Figure 3a-b', mesh, t, [...BEST_FIRST, 'exact'], [...schemes, exact])),
      ...norms.map((norm) =>
        figure(
          'Figure 3c-d',
          log('t'),
          log(`${norm} error of u`),
          ROWS.map((row, j) =>
            curve(
              row,
              TIMES,
              errors[j].map((error) => error[norm]),
            ),
          ),
        ),
      ),
    ],
  };
}

function limit(): Evidence {
  const mesh = nodes(H);
  const schemes = schemesOn(mesh);
  const { a, d } = PULSE;
  const lambda = Math.hypot(1, a);
  const printed = [1 / d, 1 / d + (H * lambda) / 2 - H / (2 * lambda), 1 / d + (H * lambda) / 2];
  const motions = schemes.map((u) => motion(u, mesh));
  const exactly = withinDistance(1e-6, 'The moments of a linear scheme grow linearly, up to round-off.');
  const secondOrder = withinDistance(
    2 * H * H,
    'The remainder is O(h²); the O(h) terms of the others are 8 times this or more.',
  );
  const parabolic = exactOn(mesh, diffusiveResponse(PULSE));
  return {
    message:
      'The pulse moves at speed a, and spreads as (73), (76) and (77) say, less a² dt/2 from forward Euler.',
    comparisons: BEST_FIRST.flatMap((id, j) => [
      compare(`Drift of ${id}`, a, motions[j].drift, exactly),
      compare(
        `Diffusion of ${id}, plus a² dt/2`,
        printed[j],
        motions[j].diffusion + (a * a * DT) / 2,
        j === 0 ? secondOrder : exactly,
      ),
    ]),
    criteria: motions.map(({ gain }, j) =>
      criterion(
        `mass of ${BEST_FIRST[j]}`,
        Math.abs(gain) < 1e-9,
        `changes by a share ${short(gain)}; round-off over 875000 steps is under 1e-9`,
      ),
    ),
    figures: [profiles('Figure 4', mesh, 350, [...BEST_FIRST, 'diffusion limit'], [...schemes, parabolic])],
  };
}

function ownReferences(): Evidence {
  const refinement = 16;
  const [mesh, fine] = [nodes(H), nodes(H / refinement)];
  const thinned =
    (u: Solution): Solution =>
    (t) =>
      u(t).filter((_, l) => l % refinement === 0);
  const reference = thinned(computedOn(fine, 'aho2-roe', schemeOf('aho2-roe', PULSE, fine.h).longestStep));
  const parabolic = thinned((time) => solveDiffusionLimit({ ...PULSE, time }, fine, fine.h).u);
  const errors = [...schemesOn(mesh), parabolic].map((u) => errorsOf(u, reference, mesh, ENDS));
  const [own] = errorsOf(reference, exactOn(mesh), mesh, [350]);
  const share = own.error / errors[0][1].error;
  return {
    message:
      "Table 1 also holds with the paper's references: aho2-roe at its CFL limit and Crank-Nicolson, at h = 0.00125.",
    comparisons: table(errors),
    criteria: [
      criterion(
        "reference's own error",
        share < 0.1,
        `is ${short(share)} of that of aho2p, and must be under 0.1`,
      ),
    ],
  };
}

function crankNicolson(): Evidence {
  const settings = { ...PULSE, time: 10, domain: [-16, 16] as const };
  const exact = pulseExact(settings, diffusiveResponse(settings));
  const [coarse, fine] = [256, 512].map((cells) => {
    const mesh = uniformMesh(settings.domain, cells);
    const { u } = solveDiffusionLimit(settings, mesh, mesh.h);
    return { h: mesh.h, error: errorNorms(u, sampleFields(exact, ['u'], mesh, 'points').u, mesh).linf };
  });
  const order = withinDistance(0.15, 'The next term of the error moves a slope by O(h²).');
  return {
    message: 'The Crank-Nicolson reference converges to the solution of (73).',
    comparisons: [compare('Order of Crank-Nicolson', 2, slope(coarse, fine), order)],
  };
}

export const DIFFUSION_CLAIMS: readonly Claim[] = [
  reproduced('diffusion/crank-nicolson', crankNicolson, 'quick'),
  corrected('diffusion/table-1', decay),
  reproduced('diffusion/figure-4', limit),
  reproduced('diffusion/fine-references', ownReferences),
];
