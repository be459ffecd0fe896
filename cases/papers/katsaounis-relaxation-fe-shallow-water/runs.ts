// The paper's problems, and runs of them on the elements' own nodes.
import type { MeshAt } from '../../../harness/histories.ts';
import { uniformMesh } from '../../../harness/mesh.ts';
import { type Problem, solved } from '../../../harness/problem.ts';
import type { Criterion, Curve } from '../../../harness/result.ts';
import { type Profile, profileOf } from '../../../references/profile.ts';
import { DAM, REST } from '../../../references/published/katsaounis-relaxation-fe-shallow-water.ts';
import type { Space } from '../../../src/galerkin/space.ts';
import { nodesOf } from '../../../src/galerkin/transfer.ts';
import {
  type Channel,
  galerkinWater,
  type Water,
  type WaterScheme,
} from '../../../src/schemes/galerkin-relaxation/shallow-water.ts';
import { stepThrough } from '../../../src/time/march.ts';
import { problemNamed } from '../../problems/catalogue.ts';
import {
  COURANT,
  channelEnds,
  WATER_DEFAULTS,
  type WaterOptions,
  waterScheme,
  waterSpace,
} from '../../solvers/galerkin-water.ts';

import { criterion } from '../paper.ts';

export const SOURCES = ['direct', 'integrated'] as const;

/** The paper's numbers for its schemes. */
export const SCHEME = { direct: '(18)', integrated: '(19)' } as const;

/** (24). */
const bump = (x: number): number => Math.max(0, 0.2 - 0.05 * (x - 10) ** 2);

export const lake = (time: number = REST.time): Problem =>
  solved({
    id: 'flow-at-rest',
    equation: 'shallow-water',
    parameters: { gravity: 9.81 },
    domain: [0, REST.length],
    time,
    boundary: 'wall',
    bed: profileOf((x) => [bump(x)]),
    exact: () => profileOf((x) => [REST.level - bump(x), 0]),
  });

/** No wave reaches the walls. */
export const dam = (time: number = DAM.time): Problem => ({
  ...problemNamed('stoker', {
    left: [DAM.depths[0], 0],
    right: [DAM.depths[1], 0],
    domain: [-DAM.length / 2, DAM.length / 2],
    time,
  }),
  initial: profileOf((x) => [DAM.depths[x <= 0 ? 0 : 1], 0], [0]),
  boundary: 'wall',
});

export interface Choices extends Partial<WaterOptions>, Pick<WaterScheme, 'carried'> {
  readonly c: number;
  readonly elements: number;
  readonly oneSided?: boolean;
  readonly courant?: number;
}

export interface Flow extends Water {
  readonly space: Space;
  /** The nodes at the final time. */
  readonly x: Float64Array;
  /** The faces at about 50 times. */
  readonly meshes: readonly MeshAt[];
  /** The change in the volume of water, as a share. */
  readonly gain: number;
  /** The largest errors of the level and of the discharge over all nodes and steps, for a lake at the level `REST`. */
  readonly peaks: readonly [number, number];
}

export function flow(problem: Problem, choices: Choices): Flow {
  const { domain, time, boundary, ends, parameters, initial, bed } = problem;
  const options = { ...WATER_DEFAULTS, ...choices };
  const periodic = boundary === 'periodic';
  const space = waterSpace(options.degree, domain, choices.elements, periodic);
  const water = galerkinWater(
    {
      space,
      gravity: parameters.gravity,
      walls: boundary === 'wall',
      ends: ends && channelEnds(ends),
      bed: (x) => bed?.at(x)[0] ?? 0,
      initial: initial.at,
      source: problem.source && forcing(space, problem.source),
    },
    { ...waterScheme(options, periodic, choices.oneSided), carried: choices.carried },
  );
  const { depth, discharge } = water;
  const before = integral(space, depth);
  const meshes = [{ t: 0, x: space.faces.slice() }];
  const peaks: [number, number] = [0, 0];
  const step = (t: number, dt: number): void => {
    water.step(t, dt);
    if (t + dt >= (meshes.length * time) / 49.000001) meshes.push({ t: t + dt, x: space.faces.slice() });
    for (let i = 0; i < depth.length; i++) {
      peaks[0] = Math.max(peaks[0], Math.abs(depth[i] + water.bed[i] - REST.level));
      peaks[1] = Math.max(peaks[1], Math.abs(discharge[i]));
    }
  };
  stepThrough({ time, dt: 0, courant: choices.courant ?? COURANT }, { step, unitStep: water.unitStep });
  return { ...water, space, x: nodesOf(space), meshes, peaks, gain: integral(space, depth) / before - 1 };
}

function forcing(space: Space, source: NonNullable<Problem['source']>): Channel['source'] {
  return (_u, t, s) => {
    for (const [n, x] of space.places().entries()) [s[0][n], s[1][n]] = source(x, t);
  };
}

function integral(space: Space, u: Float64Array): number {
  const [values, loads] = [new Float64Array(space.points), new Float64Array(space.size)];
  space.evaluate(u, values);
  space.addLoad(values, loads);
  return loads.reduce((sum, load) => sum + load, 0);
}

/** ∫ |error| dx of the depth, the discharge and the velocity, on a grid far finer than any mesh here. */
export function errorsOf(
  { space, depth, discharge }: Flow,
  { domain, exact, initial, time }: Problem,
): number[] {
  const { x, h: width } = uniformMesh(domain, 4000);
  const [h, Q] = [depth, discharge].map((u) => space.sample(u, x));
  const truth: Profile = exact?.(time) ?? initial;
  const errors = [0, 0, 0];
  for (const [i, at] of x.entries()) {
    const [H, q] = truth.at(at);
    for (const [k, error] of [h[i] - H, Q[i] - q, Q[i] / h[i] - q / H].entries())
      errors[k] += width * Math.abs(error);
  }
  return errors;
}

export function curve(
  name: string,
  x: Float64Array,
  y: (i: number) => number,
  draw: Curve['draw'] = 'line',
): Curve {
  return { name, draw, points: Array.from(x, (at, i) => [at, y(i)]) };
}

export const brief = (value: number): string => value.toExponential(1);

export function atMost(name: string, value: number, bound: number): Criterion {
  return criterion(
    name,
    value <= bound,
    `is ${value.toPrecision(4)}, and may be at most ${Number(bound.toPrecision(4))}`,
  );
}

export function atLeast(name: string, value: number, bound: number): Criterion {
  return criterion(
    name,
    value >= bound,
    `is ${value.toPrecision(4)}, and must be at least ${Number(bound.toPrecision(4))}`,
  );
}
