import { errorNorms, integral } from '../../../harness/analysis/norms.ts';
import { type MeshAt, thinned } from '../../../harness/histories.ts';
import { sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import { meshOfFaces } from '../../../harness/moving-mesh.ts';
import type { Criterion, Curve, Figure, Table } from '../../../harness/result.ts';
import type { Line } from '../../../src/grids/line.ts';
import { ELASTIC_PULSE, ELASTIC_SINE, modelOf } from '../../models/element-relaxation/index.ts';
import { type Case, type Own, runElements } from '../../models/element-relaxation/methods.ts';
import { totalVariation } from '../common/variation.ts';
import { criterion } from '../paper.ts';

export type Changes = Partial<Own>;

/** The first variable of a solution. */
export interface Shape {
  readonly name: string;
  readonly points: Curve['points'];
  /** Round the period. */
  readonly variation: number;
  readonly least: number;
  readonly most: number;
}

export interface Outcome extends Shape {
  /** The L1 norm, not divided by the length of the domain. */
  readonly error: number;
  /** Of each variable. */
  readonly integrals: readonly number[];
  readonly steps: number;
  readonly narrowest: number;
  /** The distance that a node covers in the run, on average. */
  readonly travel: number;
  /** The largest |u| at the start of each step, with its time. */
  readonly peaks: readonly (readonly [number, number])[];
  readonly meshes: readonly MeshAt[];
  at(places: Float64Array): Float64Array;
}

const REFERENCE_CELLS = 3200;

/** Errors are integrated by the midpoint rule on this many parts of each element. */
const PARTS = 24;

const memory = new Map<string, unknown>();

/** Several claims rest on the same runs. */
function remembered<T>(key: readonly unknown[], compute: () => T): T {
  const text = JSON.stringify(key);
  if (!memory.has(text)) memory.set(text, compute());
  return memory.get(text) as T;
}

const settingsOf = (problem: Case, changes: Changes): Own => ({ ...problem.defaults, ...changes }) as Own;

function shapeOf(name: string, x: Float64Array, u: Float64Array): Shape {
  return {
    name,
    points: thinned([...x.keys()], 800).map((i) => [Number(x[i].toFixed(5)), Number(u[i].toPrecision(5))]),
    variation: totalVariation(u, u.at(-1)),
    least: u.reduce((a, b) => Math.min(a, b)),
    most: u.reduce((a, b) => Math.max(a, b)),
  };
}

/** The exact solution or, for the bar once its waves have met, minmod on a fine grid. */
export function truthOf(problem: Case, changes: Changes = {}): Shape & { at(x: number): number } {
  const settings = settingsOf(problem, changes);
  const { time, domain } = settings;
  return remembered([problem.id, time], () => {
    const mesh = uniformMesh(domain, REFERENCE_CELLS);
    if (problem === ELASTIC_SINE || (problem === ELASTIC_PULSE && time === problem.defaults.time)) {
      const { u1 } = modelOf(problem).solve('minmod', REFERENCE_CELLS, { time });
      const at = (x: number): number => u1[Math.floor((x - domain[0]) / mesh.h)];
      return { ...shapeOf(`minmod on ${REFERENCE_CELLS} cells`, mesh.x, u1), at };
    }
    const exact = problem.exact?.(settings);
    if (!exact) throw new Error(`${problem.id} has no reference`);
    return {
      ...shapeOf('exact', mesh.x, sampleFields(exact, ['u'], mesh, 'points').u),
      at: (x) => exact.at(x)[0],
    };
  });
}

export function run(
  name: string,
  problem: Case,
  degree: number,
  elements: number,
  changes: Changes = {},
): Outcome {
  const settings = settingsOf(problem, changes);
  const outcome = remembered([problem.id, degree, elements, settings], () => {
    const meshes: MeshAt[] = [];
    const peaks: [number, number][] = [];
    const before = new Float64Array(elements + 1);
    let travel = 0;
    const watch = (t: number, faces: Float64Array, [u]: Line): void => {
      for (let e = 0; t > 0 && e < elements; e++) travel += Math.abs(faces[e] - before[e]) / elements;
      before.set(faces);
      let peak = 0;
      for (let i = 0; i < u.length; i++) peak = Math.max(peak, Math.abs(u[i]));
      peaks.push([t, peak]);
      if (t >= (meshes.length * settings.time) / 50) meshes.push({ t, x: faces.slice() });
    };
    const { space, u, steps } = runElements(problem, settings, degree, elements, undefined, watch);
    const { faces } = space;
    const split = (parts: number): Float64Array =>
      Float64Array.from({ length: parts * elements + 1 }, (_, i) => {
        const e = Math.min(elements - 1, Math.floor(i / parts));
        return faces[e] + (i / parts - e) * (faces[e + 1] - faces[e]);
      });
    const [fine, nodes] = [meshOfFaces(split(PARTS)), split(degree)];
    const at = (places: Float64Array): Float64Array => space.sample(u[0], places);
    return {
      ...{ ...shapeOf(name, nodes, at(nodes)), steps, travel, peaks, meshes, at },
      error: fine.length * errorNorms(at(fine.x), fine.x.map(truthOf(problem, changes).at), fine).l1,
      integrals: u.map((values) => integral(space.sample(values, fine.x), fine)),
      narrowest: Math.min(...faces.slice(1).map((east, e) => east - faces[e])),
    };
  });
  return { ...outcome, name };
}

export const short = (value: number): string => String(Number(value.toPrecision(3)));

export function below(name: string, value: number, bound: number, what = ''): Criterion {
  return criterion(
    name,
    value < bound,
    `is ${short(value)}, and must be below ${short(bound)}${what && `, ${what}`}`,
  );
}

export function above(name: string, value: number, bound: number, what = ''): Criterion {
  return criterion(
    name,
    value > bound,
    `is ${short(value)}, and must be above ${short(bound)}${what && `, ${what}`}`,
  );
}

function profiles(caption: string, problem: Case, shapes: readonly Shape[]): Figure {
  const series = shapes.map(({ name, points }): Curve => ({ name, points, draw: 'line' }));
  return { caption, x: { label: 'x' }, y: { label: problem.variables[0] }, series };
}

function summary(outcomes: readonly Outcome[]): Table {
  return {
    caption: 'The runs',
    head: ['run', 'L1 error', 'total variation', 'least', 'most', 'integral', 'narrowest element', 'steps'],
    rows: outcomes.map(({ name, error, variation, least, most, integrals, narrowest, steps }) => [
      name,
      ...[error, variation, least, most, integrals[0], narrowest].map(short),
      String(steps),
    ]),
  };
}

/** Runs as a figure, with the truth, and as a table. */
export function shown(
  caption: string,
  problem: Case,
  runs: readonly Outcome[],
  changes: Changes = {},
): { figures: Figure[]; tables: Table[] } {
  return {
    figures: [profiles(caption, problem, [...runs, truthOf(problem, changes)])],
    tables: [summary(runs)],
  };
}
