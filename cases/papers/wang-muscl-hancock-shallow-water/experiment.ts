import { errorNorms } from '../../../harness/analysis/norms.ts';
import { transfer } from '../../../harness/analysis/transfer.ts';
import { type Mesh, uniformMesh } from '../../../harness/mesh.ts';
import type { Boundary, Domain } from '../../../harness/problem.ts';
import type { Curve, Figure } from '../../../harness/result.ts';
import { execute, type Simulation } from '../../../harness/simulate.ts';
import type { Fields, Solver } from '../../../harness/solver.ts';
import { KURGANOV_PETROVA_SOLVERS } from '../../solvers/kurganov-petrova.ts';

export const [MUSCL, HANCOCK, REPEATING] = KURGANOV_PETROVA_SOLVERS;
export const SCHEMES = { MUSCL, 'MUSCL-Hancock': HANCOCK } as const;
export const NAMES = ['MUSCL', 'MUSCL-Hancock'] as const;
export const CONSERVED = ['depth', 'discharge'] as const;

/** The grid of the paper's reference runs. */
export const FINE = 3200;

export interface Experiment {
  readonly gravity: number;
  readonly domain: Domain;
  readonly time: number;
  readonly boundary: Boundary;
  /** The paper states none. */
  readonly courant: number;
  bed(x: number): number;
  /** Depth and discharge at the centre x of a cell whose bed is B. */
  water(x: number, B: number): readonly [number, number];
}

/** The bed of a cell is the mean of its faces, as the proofs need. The fields include `surface` and `velocity`. */
export async function flow(solver: Solver, experiment: Experiment, cells: number): Promise<Simulation> {
  const { gravity, domain, time, boundary, courant, bed, water } = experiment;
  const mesh = uniformMesh(domain, cells);
  const faces = mesh.faces.map(bed);
  const B = mesh.x.map((_, i) => 0.5 * (faces[i] + faces[i + 1]));
  const [depth, discharge] = [0, 1].map((k) => mesh.x.map((x, i) => water(x, B[i])[k]));
  const simulation = await execute(solver, {
    ...{ equation: 'shallow-water', parameters: { gravity }, cells, domain, time, boundary, courant },
    ...{ dt: 0, x: mesh.x, initial: { depth, discharge }, bed: { cells: B, faces } },
  });
  return { ...simulation, fields: withSurface(simulation.fields, B) };
}

function withSurface({ depth, discharge }: Fields, bed: Float64Array): Fields {
  const surface = depth.map((h, i) => h + bed[i]);
  return { depth, discharge, surface, velocity: depth.map((h, i) => (h > 0 ? discharge[i] / h : 0)) };
}

/** Δx Σ|e|, against a finer run averaged onto the grid. */
export function distance({ fields, mesh }: Simulation, fine: Simulation, variable: string): number {
  const { values } = transfer(fine.fields[variable], fine.mesh, mesh, 'averages');
  return mesh.length * errorNorms(fields[variable], values, mesh).l1;
}

/** The indices of the cells whose centres lie between a and b. */
export function within({ x }: Mesh, [a, b]: Domain): number[] {
  return [...x.keys()].filter((i) => a < x[i] && x[i] < b);
}

const MOST_POINTS = 400;

export function curve(name: string, { x }: Mesh, values: Float64Array, draw: Curve['draw']): Curve {
  const stride = Math.ceil(x.length / MOST_POINTS);
  const kept = [...x.keys()].filter((i) => i % stride === 0);
  return { name, draw, points: kept.map((i) => [+x[i].toPrecision(6), +values[i].toPrecision(8)]) };
}

export function profile(caption: string, variable: string, series: readonly Curve[]): Figure {
  return { caption, x: { label: 'x' }, y: { label: variable }, series };
}
