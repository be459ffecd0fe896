// Double Mach reflection (Woodward and Colella 1984): a shock meets a wall along y = 0 at 60 degrees.
import { InputError } from '../../../references/input-error.ts';
import type { State } from '../../../references/laws.ts';
import type { VaryingSide } from '../../../src/grids/hermite/enclosure.ts';
import { type Flow, type FlowSettings, gasState, mixture } from './flow.ts';

export interface DoubleMachSettings extends FlowSettings {
  /** Of the incident shock. */
  readonly mach: number;
}

/** Where the wall begins, and where the shock first stands on it. */
const FOOT = 1 / 6;

/** The x of the incident shock. The gas ahead of it has a sound speed of 1. */
export function incidentShock(y: number, t: number, mach: number): number {
  return FOOT + (y + 2 * mach * t) / Math.sqrt(3);
}

/** The primitive state behind it, by the Rankine-Hugoniot conditions. */
export function behindIncidentShock({ gamma, mach }: DoubleMachSettings): State {
  const speed = (2 * (mach - 1 / mach)) / (gamma + 1);
  return [(gamma * mach) / (mach - speed), (speed * Math.sqrt(3)) / 2, -speed / 2, 1 + gamma * mach * speed];
}

/** The mean, as s runs from a to b, of s clipped to [0, 1]. */
function clippedMean(a: number, b: number): number {
  if (a >= 1) return 1;
  const integral = (s: number): number => (s <= 0 ? 0 : s < 1 ? 0.5 * s * s : s - 0.5);
  return (integral(b) - integral(a)) / (b - a);
}

export const DOUBLE_MACH: Flow<DoubleMachSettings> = {
  id: 'double-mach',
  title: 'Euler: double Mach reflection of a shock at a wall',
  defaults: { gamma: 1.4, time: 0.2, domain: [0, 4, 0, 1], mach: 10 },
  layOut(settings, { dx, dy }) {
    const { gamma, mach, domain } = settings;
    const [west, east, south] = domain;
    if (!(mach > 1)) throw new InputError(`mach must be above 1 for a shock; it is ${mach}.`);
    if (south !== 0 || !(west < FOOT && FOOT < east))
      throw new InputError(
        `The wall runs along y = 0 from x = 1/6, which domain=${domain} misses. Try 0,4,0,1.`,
      );
    const ahead = gasState('ahead', [gamma, 0, 0, 1], gamma);
    const behind = gasState('behind', behindIncidentShock(settings), gamma);
    const average = (i: number, j: number, t: number): State => {
      const reach = (row: number): number => (incidentShock(row * dy, t, mach) - west) / dx - i;
      return mixture(clippedMean(reach(j), reach(j + 1)), behind, ahead);
    };
    const incident: VaryingSide = (i, j, t, q) => {
      q.set(average(i, j, t));
      return 'given';
    };
    const floor: VaryingSide = (i, _j, _t, q) => {
      if (west + (i + 0.5) * dx > FOOT) return 'wall';
      q.set(behind);
      return 'given';
    };
    return {
      sides: [
        [incident, 'outflow'],
        [floor, incident],
      ],
      initial: (i, j) => average(i, j, 0),
    };
  },
};
