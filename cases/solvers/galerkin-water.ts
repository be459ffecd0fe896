// galerkin-water[:KEY=VALUE...]: continuous finite elements for the relaxed shallow-water equations.
import { Unsupported } from '../../harness/check.ts';
import { uniformMesh } from '../../harness/mesh.ts';
import type { Domain, Ends } from '../../harness/problem.ts';
import type { Feature, Run, Solution, Solver } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { lagrange } from '../../src/galerkin/basis.ts';
import { Space } from '../../src/galerkin/space.ts';
import { interpolation, projection } from '../../src/galerkin/transfer.ts';
import { jumpEstimator } from '../../src/grids/moving/jump-estimator.ts';
import { directSource, integratedSource } from '../../src/schemes/galerkin-relaxation/bed-terms.ts';
import type { OpenEnd } from '../../src/schemes/galerkin-relaxation/open-ends.ts';
import type { WaterScheme } from '../../src/schemes/galerkin-relaxation/shallow-water.ts';
import { galerkinWater } from '../../src/schemes/galerkin-relaxation/shallow-water.ts';
import { stepThrough } from '../../src/time/march.ts';
import { keyAndValue } from './ids.ts';

const NAME = 'galerkin-water';

export const COURANT = 0.5;

export interface WaterOptions {
  readonly source: 'integrated' | 'direct';
  /** A moving mesh is named for its transfer. */
  readonly mesh: 'uniform' | 'interpolation' | 'projection';
  readonly degree: number;
  readonly epsilon: number;
  /** The exponent of the estimator. */
  readonly alpha: number;
  /** The speed of both variables. If absent, the bound |u| + 2√(gh) of the data. */
  readonly c?: number;
}

export const WATER_DEFAULTS: WaterOptions = {
  source: 'integrated',
  mesh: 'uniform',
  degree: 1,
  epsilon: 1e-12,
  alpha: 0.2,
};

export function waterSpace(degree: number, domain: Domain, elements: number, periodic: boolean): Space {
  return new Space(lagrange(degree), uniformMesh(domain, elements).faces, periodic);
}

export function waterScheme(
  { source, mesh, epsilon, alpha, c }: Required<WaterOptions>,
  periodic: boolean,
  oneSided = false,
): WaterScheme {
  const estimator = jumpEstimator({ alpha, floor: 1e-4, periodic, oneSided });
  return {
    epsilon,
    speeds: [c, c],
    treatment: source === 'direct' ? directSource : integratedSource,
    adaptation: mesh === 'uniform' ? undefined : { estimator, transfer: { interpolation, projection }[mesh] },
  };
}

/**
 * The polynomial through the 2 × `reach` nearest centres. Past a wall they are mirrored with the sign `parity`, which
 * keeps the volume; at an open end they all lie inside.
 */
function throughCentres(
  { domain: [a, b], cells, boundary }: Run,
  reach: number,
  u: Float64Array,
  parity: number,
): (x: number) => number {
  const count = Math.min(2 * reach, cells);
  const centre = (i: number): number => {
    if (i >= 0 && i < cells) return u[i];
    return boundary === 'wall' ? parity * u[i < 0 ? -1 - i : 2 * cells - 1 - i] : u[(i + cells) % cells];
  };
  return (x) => {
    const s = ((x - a) / (b - a)) * cells - 0.5;
    const centred = Math.ceil(s - count / 2);
    const first = boundary === 'outflow' ? Math.max(0, Math.min(centred, cells - count)) : centred;
    let sum = 0;
    for (let i = first; i < first + count; i++) {
      let weight = 1;
      for (let j = first; j < first + count; j++) if (j !== i) weight *= (s - j) / (i - j);
      sum += weight * centre(i);
    }
    return sum;
  };
}

export function channelEnds({ west, east }: Ends = { west: 'outflow', east: 'outflow' }): OpenEnd[] {
  return [west, east].map((end) => {
    if (end === 'prescribed') throw new Unsupported(`${NAME} has no prescribed ends.`);
    return end === 'wall' ? { discharge: 0 } : end;
  });
}

function solve(run: Run, options: WaterOptions): Solution {
  if (run.equation !== 'shallow-water')
    throw new Unsupported(`${NAME} solves only shallow water. Try the problem stoker.`);
  const { cells, time, dt, courant = COURANT, parameters, boundary, x } = run;
  const { depth, discharge } = run.initial;
  const { gravity } = parameters;
  if (cells < 2) throw new InputError(`${NAME} needs 2 cells or more.`);
  if (depth.some((h) => !(h > 0)))
    throw new Unsupported(`${NAME} has no dry land, and this problem has. Use minmod+hll+ssprk2.`);

  const z = run.bed?.cells ?? new Float64Array(cells);
  const reach = Math.ceil((options.degree + 1) / 2);
  const [hAt, qAt, bed] = [depth, discharge, z].map((u, k) =>
    throughCentres(run, reach, u, k === 1 ? -1 : 1),
  );
  const bound = depth.reduce(
    (c, h, i) => Math.max(c, Math.abs(discharge[i] / h) + 2 * Math.sqrt(gravity * h)),
    0,
  );
  const periodic = boundary === 'periodic';
  const space = waterSpace(options.degree, run.domain, cells, periodic);
  const water = galerkinWater(
    {
      space,
      gravity,
      bed,
      walls: boundary === 'wall',
      ends: boundary === 'outflow' ? channelEnds(run.ends) : undefined,
      initial: (at) => [hAt(at), qAt(at)],
    },
    waterScheme({ c: bound, ...options }, periodic),
  );
  const steps = stepThrough({ time, dt, courant }, water);

  // The elements have a bed of their own. The surface is what they hand back, so that a lake stays level.
  const surface = space.sample(
    water.depth.map((h, i) => h + water.bed[i]),
    x,
  );
  const fields = {
    depth: surface.map((level, i) => level - z[i]),
    discharge: space.sample(water.discharge, x),
  };
  return { fields, steps, evaluations: 2 * steps };
}

const NUMBERS = {
  degree: ['1, 2, 3 or 4', (p: number) => [1, 2, 3, 4].includes(p)],
  epsilon: ['a number above 0', (e: number) => e > 0 && e < Infinity],
  c: ['a number above 0', (c: number) => c > 0 && c < Infinity],
  alpha: ['a number from 0 to 1', (alpha: number) => alpha >= 0 && alpha <= 1],
} as const;

function withOption(options: WaterOptions, pair: string): WaterOptions {
  const [name, value] = keyAndValue(pair);
  const keys = ['source', 'mesh', 'degree', 'epsilon', 'c', 'alpha'] as const;
  const key = lookUp(`option of ${NAME}`, name, keys, String);
  if (key === 'source')
    return { ...options, source: lookUp(key, value, ['integrated', 'direct'] as const, String) };
  if (key === 'mesh')
    return {
      ...options,
      mesh: lookUp(key, value, ['uniform', 'interpolation', 'projection'] as const, String),
    };
  const [rule, holds] = NUMBERS[key];
  if (value === '' || !holds(Number(value))) throw new InputError(`In "${pair}", ${key} must be ${rule}.`);
  return { ...options, [key]: Number(value) };
}

const lacks = (feature: Feature): string | undefined =>
  feature === 'source' || feature === 'prescribed'
    ? 'use a solver that takes forcing and prescribed ends, such as minmod+hll+ssprk2'
    : undefined;

function solverOf(id: string): Solver {
  const options = id.split(':').slice(1).reduce(withOption, WATER_DEFAULTS);
  return { id, values: 'points', extensions: ['ends'], lacks, solve: (run) => solve(run, options) };
}

/** Undefined for the id of any other solver. */
export function galerkinWaterNamed(id: string): Solver | undefined {
  return id.split(':')[0] === NAME ? solverOf(id) : undefined;
}

export const GALERKIN_WATER_SOLVERS = [
  ['', 'Finite element relaxation for wet shallow water, with the bed in the equilibrium flux'],
  [':source=direct', 'The same with the bed as a source'],
  [':mesh=interpolation', 'The same on a moving mesh, for bores'],
].map(([options, description]) => ({ ...solverOf(NAME + options), description }));
