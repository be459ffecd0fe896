import { fittedSlope } from '../../../../harness/analysis/slopes.ts';
import { uniformMesh } from '../../../../harness/mesh.ts';
import type { Criterion, Figure } from '../../../../harness/result.ts';
import { short } from '../../../../harness/words.ts';
import { lookUp } from '../../../../references/input-error.ts';
import { type Flow, type FlowSettings, solveFlow } from '../../../models/implicit-flow-model.ts';
import { IMPLICIT_METHODS, type ImplicitMethod } from '../../../solvers/implicit.ts';
import { surviving } from '../../common/breakdown.ts';
import { profileFigure } from '../../common/profiles.ts';
import { criterion } from '../../paper.ts';

export const [LIE, STRANG, AP, LINEARISED, NEWTON] = [
  'implicit-lie',
  'implicit-strang',
  'implicit-ap',
  'crank-nicolson-linearised',
  'crank-nicolson-newton',
].map((id) => lookUp('solver', id, IMPLICIT_METHODS, (method) => method.id));

/** `u` is the first variable. Its norms are integrals, not divided by the length, as the tables need. */
export function run<Own extends FlowSettings>(
  flow: Flow<Own>,
  method: ImplicitMethod,
  cells: number,
  changes: Partial<Own>,
) {
  const settings = { ...flow.defaults, ...changes };
  const mesh = uniformMesh(settings.domain, cells);
  const start = performance.now();
  const solution = solveFlow(flow, method, settings, mesh);
  const seconds = (performance.now() - start) / 1000;
  const u = solution.fields[flow.variables[0]];
  const exact = flow.exact?.(settings);
  const truth = mesh.x.map((x) => exact?.(x)[0] ?? NaN);
  const l1 = mesh.h * u.reduce((sum, value, i) => sum + Math.abs(value - truth[i]), 0);
  const { dt } = settings;
  return {
    ...solution,
    ...mesh,
    name: `${method.id}, Δt = ${dt}`,
    dt,
    seconds,
    u,
    truth,
    l1,
    error: distance(u, truth, mesh.h),
  };
}

export type LineRun = ReturnType<typeof run>;

export const distance = (a: Float64Array, b: Float64Array, h: number): number =>
  Math.sqrt(h * a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0));

export const orderOf = (runs: readonly { dt: number; error: number }[]): number =>
  fittedSlope(runs.map(({ dt, error }) => ({ h: dt, error })));

export const bounded = (name: string, value: number, least: number, most: number): Criterion =>
  criterion(
    name,
    value >= least && value <= most,
    `is ${short(value)}, and must be from ${least} to ${most}`,
  );

/** A growth of the solution to ten times its size counts, as well as a breakdown. */
export function blowsUp(attempt: () => LineRun): boolean {
  return surviving(attempt)?.u.some((value) => Math.abs(value) > 10) ?? true;
}

export function errorFigure(
  caption: string,
  series: readonly (readonly LineRun[])[],
  against: 'dt' | 'seconds' = 'dt',
): Figure {
  return {
    caption,
    x: { label: against === 'dt' ? 'Δt' : 'seconds', log: true },
    y: { label: 'L2 error', log: true },
    series: series.map((runs) => ({
      name: runs[0].name.split(',')[0],
      points: runs.map((one) => [one[against], one.error]),
    })),
  };
}

/** The runs beside `reference`, from x = `from` to `to`, thinned. */
export function profiles(
  caption: string,
  reference: Float64Array,
  runs: readonly LineRun[],
  from: number,
  to: number,
): Figure {
  const inside = [...runs[0].x.keys()].filter((i) => runs[0].x[i] >= from && runs[0].x[i] <= to);
  const kept = inside.filter((_, n) => n % Math.ceil(inside.length / 200) === 0);
  const pick = (values: Float64Array): Float64Array => Float64Array.from(kept, (i) => values[i]);
  const drawn = (name: string, u: Float64Array) => ({ name, x: pick(runs[0].x), fields: { ρ: pick(u) } });
  return profileFigure(
    caption,
    'ρ',
    drawn('reference', reference),
    runs.map(({ name, u }) => drawn(name, u)),
  );
}
