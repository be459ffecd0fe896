// Section 4.3: a standing shock behind a bump.
import { largest } from '../../../harness/analysis/norms.ts';
import type { Problem } from '../../../harness/problem.ts';
import { LAWS } from '../../../references/laws.ts';
import { profileOf } from '../../../references/profile.ts';
import { BUMP, INDEPENDENT } from '../../../references/published/mungkasi-2015-weak-local-residuals.ts';
import { compare, compareTheory, not, withinDistance, withinPercent } from '../compare.ts';
import { type Claim, type Evidence, refuted, reproduced } from '../paper.ts';
import {
  atLeast,
  besideIndependent,
  COURANT,
  FLUX,
  indicators,
  OTHER_FLUXES,
  redraw,
  run,
} from './experiment.ts';

const { cells, time, domain, depths, discharge, shock, fastest } = BUMP;
const dx = (domain[1] - domain[0]) / cells;

function flowOverBump(): Problem {
  const z = (x: number): number => Math.max(0, 0.2 - 0.05 * (x - 10) ** 2);
  const ghosts = profileOf((x) => [x < 10 ? depths.inflow : depths.outflow, discharge]);
  return {
    ...{ id: 'bump', equation: 'shallow-water', domain, time, boundary: 'prescribed' },
    parameters: LAWS['shallow-water'].defaults,
    bed: profileOf((x) => [z(x)], [8, 12]),
    initial: profileOf((x) => [depths.outflow - z(x), 0], [8, 12]),
    // No solution: prescribed ends read it in the ghost cells alone.
    exact: () => ghosts,
  };
}

/** These capture the shock so sharply that its momentum residuals miss the contrast that the figures show. */
const SHARP_FLUXES = ['hll', 'roe'];

async function standingShock(flux: string): Promise<Evidence> {
  const levels = await run(flowOverBump(), cells, flux, Math.ceil((time * fastest) / (COURANT * dx)));
  const { mesh, states } = levels;
  const { depth, discharge: q } = states[1];
  const all = indicators(levels);
  const away = (x: number): boolean => Math.abs(x - shock) > 0.5;
  const rises = depth.slice(1).map((h, i) => Math.abs(h - depth[i]));
  const jump = mesh.faces[rises.indexOf(largest(rises)) + 1];
  const misses = q.map((value, i) => (away(mesh.x[i]) ? Math.abs(value - discharge) : 0));
  const near = withinDistance(2 * dx, 'A standing shock is captured within two cells.');
  const clear = atLeast(5, 'A peak five times the rest stands out in a figure.');
  const inflow = withinPercent(
    4,
    'The inflow fixes both h and hu, and 0.42 is 1.5% above the depth of this discharge.',
  );
  const sharp = SHARP_FLUXES.includes(flux);
  return {
    message: sharp
      ? `The contrast of Figures 7 and 8 depends on the flux, which the paper does not name: with ${flux}, the momentum residuals peak at the standing shock at less than five times the rest.`
      : `With the ${flux} flux, each residual peaks at the standing shock behind the bump.`,
    comparisons: [
      compareTheory('Steepest face, against the exact shock', shock, jump, near),
      ...all.flatMap(({ name, ofMass, peak }) => [
        compareTheory(`Peak of ${name}, against the exact shock`, shock, peak().at, near),
        compare(
          'That peak over the largest beyond 0.5 of it',
          5,
          peak().size / peak(away).size,
          sharp && !ofMass ? not(clear) : clear,
        ),
      ]),
      compare('Worst discharge away from the shock', discharge, q[misses.indexOf(largest(misses))], inflow),
      ...(flux === FLUX ? besideIndependent(all, INDEPENDENT.bump) : []),
    ],
    figures: redraw(flux === FLUX ? 'Figures 7 and 8' : flux, levels),
  };
}

export const BUMP_CLAIMS: readonly Claim[] = [
  reproduced('bump/figures', () => standingShock(FLUX)),
  ...OTHER_FLUXES.map((flux) =>
    (SHARP_FLUXES.includes(flux) ? refuted : reproduced)(`bump/${flux}`, () => standingShock(flux)),
  ),
];
