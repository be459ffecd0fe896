import { range } from '../../../harness/analysis/norms.ts';
import { slope } from '../../../harness/analysis/slopes.ts';
import { fieldMap } from '../../../harness/plane/maps.ts';
import { type CartesianMesh, cartesianMesh, planeNorms, samplePlane } from '../../../harness/plane/mesh.ts';
import type { Criterion, Curve, FieldMap, Figure, Table } from '../../../harness/result.ts';
import { rotatingVortex, vortexDepth } from '../../../references/plane/rotating-vortex.ts';
import {
  STATIONARY,
  solveVortex,
  type VortexScheme,
  type VortexSettings,
} from '../../models/rotating-vortex.ts';
import { criterion } from '../paper.ts';

export type Changes = Partial<VortexSettings> & { readonly courant?: number };

/** Depths are scaled so that the exact vortex runs from 0 at its centre to 1 outside. */
export interface VortexRun {
  readonly scheme: VortexScheme;
  readonly epsilon: number;
  readonly cells: number;
  readonly mesh: CartesianMesh;
  readonly computed: Float64Array;
  readonly exact: Float64Array;
  /** Along x, and not scaled. */
  readonly discharge: Float64Array;
  /** In the max norm. */
  readonly error: number;
  /** From the corner of the domain down to the lowest cell, over the same of the exact solution. */
  readonly depth: number;
  readonly steps: number;
  readonly seconds: number;
}

export function run(scheme: VortexScheme, cells: number, changes: Changes): VortexRun {
  const settings = { ...STATIONARY, ...changes };
  const mesh = cartesianMesh(settings.domain, [cells, cells]);
  const started = performance.now();
  const { fields, steps } = solveVortex(scheme, settings, mesh, changes.courant);
  const seconds = (performance.now() - started) / 1000;
  const scaled = (h: number): number => (h - 1) / (vortexDepth(settings, Infinity) - 1);
  const computed = fields.depth.map(scaled);
  const exact = samplePlane(rotatingVortex(settings, settings.time), ['h'], mesh, 'points').h.map(scaled);
  return {
    ...{ scheme, epsilon: settings.epsilon, cells, mesh, computed, exact, steps, seconds },
    discharge: fields.discharge_x,
    error: planeNorms(computed, exact, mesh).linf / range(exact),
    depth: (computed[0] - computed.reduce((a, b) => Math.min(a, b))) / range(exact),
  };
}

const shown = (value: number): string => String(Number(value.toPrecision(3)));

export function between(name: string, value: number, least: number, most: number): Criterion {
  const bounds =
    most === Infinity ? `at least ${least}` : least === 0 ? `at most ${most}` : `from ${least} to ${most}`;
  return criterion(name, value >= least && value <= most, `is ${shown(value)}, and must be ${bounds}`);
}

/** From the first grid to the last. */
export function meanOrder(runs: readonly VortexRun[]): number {
  const points = runs.map(({ mesh, error }) => ({ h: mesh.h, error }));
  return slope(points[0], points[points.length - 1]);
}

export function tableOf(caption: string, runs: readonly VortexRun[], labels?: readonly string[]): Table {
  return {
    caption: `${caption} The error is the largest in h; it and the depth are shares of the exact vortex's depth.`,
    head: ['scheme', 'ε', 'cells', 'steps', 'error', 'depth'],
    rows: runs.map(({ scheme, epsilon, cells, steps, error, depth }, j) => [
      ...[labels?.[j] ?? scheme, `${epsilon}`, `${cells}²`, `${steps}`],
      ...[error.toExponential(2), depth.toFixed(3)],
    ]),
  };
}

/** Along the row of cells through the exact centre. The runs share one grid. */
export function section(caption: string, runs: readonly VortexRun[], labels?: readonly string[]): Figure {
  const { mesh, cells, exact } = runs[0];
  const first = cells * Math.floor(exact.indexOf(exact.reduce((a, b) => Math.min(a, b))) / cells);
  const curve = (name: string, values: Float64Array, draw: Curve['draw']): Curve => ({
    ...{ name, draw },
    points: Array.from({ length: cells }, (_, i) => [mesh.x[i], values[first + i]]),
  });
  return {
    ...{ caption, x: { label: 'x' }, y: { label: 'scaled depth' } },
    series: [
      curve('exact', exact, 'line'),
      ...runs.map(({ scheme, computed }, j) => curve(labels?.[j] ?? scheme, computed, 'dots')),
    ],
  };
}

export function depthMap({ scheme, epsilon, mesh, computed }: VortexRun): FieldMap {
  return fieldMap(`scaled depth, ${scheme}, ε = ${epsilon}`, mesh, computed, { range: [0, 1] });
}

export function errorMap({ scheme, epsilon, mesh, computed, exact }: VortexRun): FieldMap {
  const error = computed.map((value, i) => value - exact[i]);
  return fieldMap(`error of the scaled depth, ${scheme}, ε = ${epsilon}`, mesh, error, { signed: true });
}
