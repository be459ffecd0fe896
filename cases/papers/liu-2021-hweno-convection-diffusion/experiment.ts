import { errorNorms } from '../../../harness/analysis/norms.ts';
import { slope } from '../../../harness/analysis/slopes.ts';
import { type Mesh, sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import type { Domain } from '../../../harness/problem.ts';
import type { Curve, Figure, Level, Norms } from '../../../harness/result.ts';
import { profileOf } from '../../../references/profile.ts';
import type { HermiteParts } from '../../../src/schemes/hermite/diffusion.ts';
import { diffusingSine, viscous } from '../../models/convection-diffusion.ts';
import {
  advanceHermite,
  DECAYING_BURGERS,
  poseBurgers,
  type ViscousProblem,
} from '../../models/hermite-diffusion.ts';
import type { Drawn } from '../common/profiles.ts';

export interface Experiment extends ViscousProblem {
  readonly domain: Domain;
  /** The paper gives none. */
  step(h: number): number;
}

/** Third order in time then keeps pace with fifth in space, and diffusion stays stable. */
export const fifthOrderStep =
  (diffusivity: number) =>
  (h: number): number =>
    Math.min(0.6 * h ** (5 / 3), (0.1 * h * h) / diffusivity);

/** Example 3.1. */
export function sine(diffusivity = 0.01, speed = 1): Experiment {
  const domain: Domain = [0, 2 * Math.PI];
  const settings = { ...diffusingSine.defaults, time: 1, domain, speed, diffusivity };
  return { ...viscous(diffusingSine, settings), domain, step: fifthOrderStep(diffusivity) };
}

/** Example 3.2. It is odd about both ends, so periodic ghost cells hold u = 0 there. */
export const BURGERS: Experiment = {
  ...poseBurgers(DECAYING_BURGERS),
  domain: DECAYING_BURGERS.domain,
  step: fifthOrderStep(DECAYING_BURGERS.viscosity),
};

export interface Run {
  readonly mesh: Mesh;
  readonly u: Float64Array;
}

export function solved(experiment: Experiment, cells: number, parts?: HermiteParts): Run {
  const mesh = uniformMesh(experiment.domain, cells);
  return { mesh, u: advanceHermite(experiment, mesh, { ...parts, dt: experiment.step(mesh.h) }).u };
}

export function exactOn({ u, time }: Experiment, mesh: Mesh): Float64Array {
  return sampleFields(
    profileOf((x) => [u(x, time)]),
    ['u'],
    mesh,
    'averages',
  ).u;
}

export function measured(experiment: Experiment, grids: readonly number[], parts?: HermiteParts): Level[] {
  return grids.map((cells) => {
    const { mesh, u } = solved(experiment, cells, parts);
    return { cells, h: mesh.h, errors: { u: errorNorms(u, exactOn(experiment, mesh), mesh) } };
  });
}

/** From the level before `j` to it; by default, on the finest two. */
export function orderOf(levels: readonly Level[], j = levels.length - 1, norm: keyof Norms = 'l1'): number {
  const [coarse, fine] = [levels[j - 1], levels[j]].map(({ h, errors }) => ({ h, error: errors.u[norm] }));
  return slope(coarse, fine);
}

export function errorCurve(name: string, levels: readonly Level[]): Curve {
  return { name, points: levels.map(({ cells, errors }) => [cells, errors.u.l1]) };
}

export function errorFigure(caption: string, series: readonly Curve[]): Figure {
  return { caption, x: { label: 'cells', log: true }, y: { label: 'L1 error', log: true }, series };
}

export const drawn = (name: string, { mesh, u }: Run): Drawn => ({ name, x: mesh.x, fields: { u } });
