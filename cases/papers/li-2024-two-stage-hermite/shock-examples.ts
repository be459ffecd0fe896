// Examples 3.4 to 3.8, and runs of WHC-4 and HHC-4 on them.
import { errorNorms } from '../../../harness/analysis/norms.ts';
import { uniformMesh } from '../../../harness/mesh.ts';
import type { Problem } from '../../../harness/problem.ts';
import { exactFields } from '../../../harness/variables.ts';
import { LAWS } from '../../../references/laws.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import { solverNamed } from '../../solvers/catalogue.ts';
import type { Drawn } from '../common/profiles.ts';
import { type ShockRun, shockRun } from '../common/shock-runs.ts';

/** The thesis does not say which it reconstructs. */
export const VARIABLES = ['conserved', 'characteristic'] as const;
export type Variables = (typeof VARIABLES)[number];

export interface ShockExample {
  readonly figure: string;
  problem(): Problem;
  readonly cells: number;
  readonly courant?: number;
  /** Of HHC-4, where it is not the usual one. */
  readonly threshold?: number;
}

const LAX_LEFT = LAWS.euler.toPrimitive([0.445, 0.311, 8.928], { gamma: 1.4 });

// The thesis states no domain. The usual ones stand in.
export const LAX: ShockExample = {
  figure: "Figure 3.9: Lax's shock tube",
  problem: () => problemNamed('lax', { left: LAX_LEFT, domain: [-1, 1], time: 0.28 }),
  cells: 100,
};

export const SHU_OSHER: ShockExample = {
  figure: 'Figure 3.10: the Shu-Osher problem',
  problem: () => problemNamed('shu-osher'),
  cells: 400,
};

export const TITAREV_TORO: ShockExample = {
  figure: 'Figure 3.11: the Titarev-Toro problem',
  problem: () => problemNamed('titarev-toro'),
  cells: 1000,
  threshold: 500,
};

export const BLAST: ShockExample = {
  figure: 'Figure 3.12: the blast waves',
  problem: () => problemNamed('blast-waves', { time: 0.038 }),
  cells: 300,
};

export const LARGE_RATIO: ShockExample = {
  figure: 'Figure 3.13: a ratio of 10,000',
  problem: () => problemNamed('sod', { left: [1e4, 0, 1e4], right: [1, 0, 1], jump: 0.3, time: 0.12 }),
  cells: 300,
  courant: 0.2,
};

export const SCHEMES = ['WHC-4', 'HHC-4'] as const;

/** With options of the solver, such as `safeguard=faces`. */
export function runOn(
  { problem, cells, courant = 0.6, threshold }: ShockExample,
  scheme: (typeof SCHEMES)[number],
  variables: Variables,
  ...options: readonly string[]
): Promise<ShockRun> {
  const base = scheme === 'WHC-4' ? 'whc4' : threshold ? `hhc4:threshold=${threshold}` : 'hhc4';
  const id = [base, `variables=${variables}`, ...options].join(':');
  return shockRun(scheme, solverNamed(id), problem(), { cells, courant });
}

/** WHC-4, then HHC-4. */
export function bothOn(
  example: ShockExample,
  variables: Variables,
  ...options: readonly string[]
): Promise<ShockRun[]> {
  return Promise.all(SCHEMES.map((scheme) => runOn(example, scheme, variables, ...options)));
}

export function exactOn({ problem }: ShockExample, cells: number): Drawn {
  const posed = problem();
  const mesh = uniformMesh(posed.domain, cells);
  return { name: 'exact', x: mesh.x, fields: exactFields(posed, mesh, 'averages') };
}

/** The mean error in density. */
export function errorOf(example: ShockExample, { fields, mesh }: ShockRun): number {
  return errorNorms(fields.density, exactOn(example, example.cells).fields.density, mesh).l1;
}
