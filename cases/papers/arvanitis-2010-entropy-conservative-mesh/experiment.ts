// One run of a problem, measured, and the figures that show it.
import { integral } from '../../../harness/analysis/norms.ts';
import { histories, type MeshAt, thinned, trajectories } from '../../../harness/histories.ts';
import { type Mesh, uniformMesh } from '../../../harness/mesh.ts';
import { errorsOn, meshOfNodes } from '../../../harness/moving-mesh.ts';
import type { Curve, Figure, Table } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import type { Profile } from '../../../references/profile.ts';
import {
  type EntropyProblem,
  type NodalRun,
  type Setup,
  solveOnNodes,
} from '../../models/entropy-conservative.ts';
import { totalVariation } from '../common/variation.ts';

export interface Trial {
  readonly name: string;
  readonly time: number;
  readonly mesh: Mesh;
  readonly u: Float64Array;
  readonly exact: Curve['points'];
  /** The integral of the pointwise error, not divided by the domain's length. */
  readonly error: number;
  /** The total variation, over that of the exact solution. */
  readonly variation: number;
}

/** On so many points that the exact variation is right to 0.1%. */
const graphOf = (exact: Profile, { domain }: Setup): Curve['points'] =>
  Array.from(uniformMesh(domain, 4000).faces, (x) => [x, exact.at(x)[0]]);

export function trial<Own extends Setup>(
  problem: EntropyProblem<Own>,
  run: NodalRun,
  set: Partial<Own> = {},
): Trial {
  const settings = { ...problem.defaults, ...set };
  const { x, u } = solveOnNodes(problem, settings, run);
  const [mesh, profile] = [meshOfNodes(x), problem.exact(settings)];
  const exact = graphOf(profile, settings);
  return {
    ...{
      name: `${run.adaptive ? 'adaptive' : 'uniform'}, N = ${run.nodes}`,
      time: settings.time,
      mesh,
      u,
      exact,
    },
    error: errorsOn(mesh, { u }, profile, 'points').u.l1 * mesh.length,
    variation: totalVariation(u) / totalVariation(exact.map(([, value]) => value)),
  };
}

export const adaptive = (nodes: number): NodalRun => ({ nodes, adaptive: true });
export const uniform = (nodes: number): NodalRun => ({ nodes, adaptive: false });

export interface History {
  /** The entropy after every step, with what has left through the ends counted in. */
  readonly entropy: Curve['points'];
  readonly meshes: readonly MeshAt[];
}

/** `outflow` is F(right) - F(left), for ends that keep their states. */
export function history<Own extends Setup>(
  problem: EntropyProblem<Own>,
  run: NodalRun,
  set: Partial<Own> = {},
  outflow = 0,
): History {
  const settings = { ...problem.defaults, ...set };
  const law = problem.law(settings);
  const entropy: [number, number][] = [];
  const meshes: MeshAt[] = [];
  const observe: NodalRun['observe'] = (t, { x, u }) => {
    entropy.push([t, integral(u.map(law.entropy), meshOfNodes(x)) + outflow * t]);
    meshes.push({ t, x: x.slice() });
  };
  solveOnNodes(problem, settings, { ...run, observe });
  return { entropy, meshes };
}

export const meshFigure = (caption: string, { meshes }: History): Figure => trajectories(caption, meshes);

export function entropyFigure(caption: string, runs: Readonly<Record<string, History>>): Figure {
  const totals = Object.entries(runs).map(([name, { entropy }]) => [name, entropy]);
  return histories(caption, 'total entropy', Object.fromEntries(totals));
}

/** Trials at one time, beside the exact solution. */
export function profiles(
  figure: string,
  trials: readonly Trial[],
  [from, to] = [-Infinity, Infinity],
): Figure {
  const curve = (name: string, points: Curve['points'], most: number): Curve => ({
    name,
    draw: 'line',
    points: thinned(
      points.filter(([x]) => from <= x && x <= to),
      most,
    ).map(([x, u]) => [Number(x.toPrecision(5)), Number(u.toPrecision(4))]),
  });
  const computed = trials.map(({ name, mesh, u }) =>
    curve(
      name,
      Array.from(u, (value, i) => [mesh.x[i], value]),
      800,
    ),
  );
  return {
    caption: `${figure}, t = ${trials[0].time}`,
    ...{ x: { label: 'x' }, y: { label: 'u' } },
    series: [...computed, curve('exact', trials[0].exact, 400)],
  };
}

export function tableOf(trials: readonly Trial[]): Table {
  return {
    caption: 'Errors in L1, and the total variation over the exact one',
    head: ['mesh', 't', 'error', 'variation'],
    rows: trials.map(({ name, time, error, variation }) => [
      name,
      `${time}`,
      short(error),
      variation.toFixed(3),
    ]),
  };
}
