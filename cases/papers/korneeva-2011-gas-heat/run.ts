// Runs of a box, with what the claims measure and draw.
import { largest } from '../../../harness/analysis/norms.ts';
import { fieldMap } from '../../../harness/plane/maps.ts';
import { type CartesianMesh, cartesianMesh, planeIntegral } from '../../../harness/plane/mesh.ts';
import type { Criterion, FieldMap } from '../../../harness/result.ts';
import type { Fields } from '../../../harness/solver.ts';
import { short } from '../../../harness/words.ts';
import type { Enclosure } from '../../../src/schemes/large-particles/enclosure.ts';
import { advance, type BoxSettings, boxAtRest, fieldsOfBox, type Variant } from '../../models/gas-box/box.ts';
import { type Claim, criterion, type Evidence, reproduced } from '../paper.ts';

export interface Snapshot {
  readonly time: number;
  readonly mesh: CartesianMesh;
  readonly fields: Fields;
  readonly speed: Float64Array;
  readonly mass: number;
  /** Of the gas. */
  readonly energy: number;
  readonly glassHeat: number;
  /** Of each pane. */
  readonly glass: readonly Float64Array[];
  /** The mass and the energy from outside. */
  readonly entered: readonly number[];
}

/** The start, and then each of the times. */
export function history(
  settings: BoxSettings,
  cells: number,
  times: readonly number[],
  variant?: Variant,
  watch?: (box: Enclosure, dt: number) => void,
): Snapshot[] {
  const mesh = cartesianMesh(settings.domain, [cells, cells]);
  const box = boxAtRest(settings, mesh, variant);
  return [0, ...times].map((time, k, all) => {
    if (k > 0)
      advance(box, { time: time - all[k - 1], dt: settings.dt }, watch && ((_, dt) => watch(box, dt)));
    const fields = fieldsOfBox(box);
    return {
      ...{ time, mesh, fields },
      speed: fields.velocity_x.map((u, n) => Math.hypot(u, fields.velocity_y[n])),
      mass: planeIntegral(fields.density, mesh),
      energy: planeIntegral(fields.energy, mesh),
      glassHeat: box.panes.reduce((sum, pane) => sum + pane.heat(), 0),
      glass: box.panes.map(({ s }) => s.slice()),
      entered: [...box.entered],
    };
  });
}

export const mean = (values: ArrayLike<number>): number =>
  Array.from(values).reduce((a, b) => a + b) / values.length;

export const gap = (a: Float64Array, b: Float64Array): number => largest(a.map((value, n) => value - b[n]));

/** An experiment at a size that the full tier affords, and at the thesis's own in the long tier. */
export function atBothSizes<Size>(
  path: string,
  gather: (size: Size) => Evidence,
  small: Size,
  own: Size,
  outcome = reproduced,
): Claim[] {
  return [outcome(path, () => gather(small)), outcome(`${path}-as-printed`, () => gather(own), 'long')];
}

export const sizeOf = ({ mesh, time }: Snapshot): string => `N = ${mesh.shape[0]}, t = ${short(time)} s`;

function budget(name: string, miss: number): Criterion {
  return criterion(
    `${name} budget`,
    Math.abs(miss) < 1e-10,
    `closes to ${short(Math.abs(miss))} of the total`,
  );
}

export const massBudget = (start: Snapshot, end: Snapshot): Criterion =>
  budget('mass', (end.mass - start.mass - end.entered[0]) / start.mass);

/** Of gas and glass, without gravity, in parts of the energy of the gas. */
export const energyMiss = (start: Snapshot, end: Snapshot): number =>
  (end.energy - start.energy + (end.glassHeat - start.glassHeat) - end.entered[1]) / start.energy;

export const energyBudget = (start: Snapshot, end: Snapshot): Criterion =>
  budget('energy', energyMiss(start, end));

/** v at mid-height, in the cells along the west and the east wall. The grid is even. */
export function wallSpeeds({ mesh, fields: { velocity_y: v } }: Snapshot): number[] {
  const [nx, ny] = mesh.shape;
  return [0, nx - 1].map((i) => (v[(ny / 2 - 1) * nx + i] + v[(ny / 2) * nx + i]) / 2);
}

/** One roll: v changes sign once along the middle row, and u once up the middle column. 1 rises in the west. */
export function roll(shot: Snapshot, sense = 1): Criterion {
  const [n] = shot.mesh.shape;
  const { velocity_x: u, velocity_y: v } = shot.fields;
  const signs = (value: (k: number) => number): string =>
    Array.from({ length: n }, (_, k) => (sense * value(k) > 0 ? '+' : '-')).join('');
  const single =
    /^\++-+$/.test(signs((i) => v[(n / 2) * n + i])) && /^-+\++$/.test(signs((j) => u[j * n + n / 2]));
  const [west, east] = wallSpeeds(shot).map(short);
  return criterion(
    `roll at ${sizeOf(shot)}`,
    single,
    `has v = ${west} m/s at the hot wall and ${east} at the cold one`,
  );
}

export function speedMap(shot: Snapshot, title: string): FieldMap {
  const velocity = [shot.fields.velocity_x, shot.fields.velocity_y] as const;
  return fieldMap(`${title}: velocity in m/s, ${sizeOf(shot)}`, shot.mesh, shot.speed, { velocity });
}

/** Less the 290 K of the start, which would take all the digits of the scale. */
export function warmthMap(shot: Snapshot, title: string): FieldMap {
  const warmth = shot.fields.temperature.map((T) => T - 290);
  return fieldMap(`${title}: T - 290 K, ${sizeOf(shot)}`, shot.mesh, warmth, { signed: true });
}
