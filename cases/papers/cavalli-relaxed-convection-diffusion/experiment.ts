import { errorNorms, integral } from '../../../harness/analysis/norms.ts';
import type { Point } from '../../../harness/analysis/slopes.ts';
import { type Mesh, uniformMesh } from '../../../harness/mesh.ts';
import type { Domain } from '../../../harness/problem.ts';
import type { Curve, Figure } from '../../../harness/result.ts';
import { stefan } from '../../models/convection-diffusion.ts';
import { advance, type DiffusionProblem, type Scheme } from '../../models/diffusive-relaxation-schemes.ts';

export interface Experiment extends DiffusionProblem {
  readonly domain: Domain;
}

export interface Run extends Point {
  readonly mesh: Mesh;
  readonly u: Float64Array;
}

export function experiment<Own extends { readonly domain: Domain }>(
  { defaults, pose }: { readonly defaults: Own; pose(settings: Own): DiffusionProblem },
  changes: Partial<Own> = {},
): Experiment {
  const settings = { ...defaults, ...changes };
  return { ...pose(settings), domain: settings.domain };
}

export const wave = (W: number): Experiment => experiment(stefan, { W });

/** The paper's norm: ‖u - reference‖₁ / ‖reference‖₁. */
export function distance(u: Float64Array, reference: Float64Array, mesh: Mesh): number {
  return (errorNorms(u, reference, mesh).l1 * mesh.length) / integral(reference.map(Math.abs), mesh);
}

export function run(problem: Experiment, scheme: Scheme, cells: number, step?: number): Run {
  const mesh = uniformMesh(problem.domain, cells);
  const { u } = advance(problem, scheme, mesh, step);
  const exact = mesh.x.map((x) => problem.u(x, problem.time));
  return { mesh, u, h: mesh.h, error: distance(u, exact, mesh) };
}

export function errorCurve(name: string, points: readonly Point[]): Curve {
  return { name, points: points.map(({ h, error }) => [h, error]) };
}

export function errorFigure(caption: string, series: readonly Curve[], slope: number): Figure {
  return {
    caption,
    x: { label: 'h', log: true },
    y: { label: 'relative L1 error', log: true },
    series,
    slope,
  };
}
