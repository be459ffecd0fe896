// A supersonic wind tunnel with a step (Woodward and Colella 1984).
import { InputError, lookUp } from '../../../references/input-error.ts';
import type { VaryingSide } from '../../../src/grids/hermite/enclosure.ts';
import type { Line } from '../../../src/grids/line.ts';
import { type Flow, type FlowSettings, gasState } from './flow.ts';

export interface StepSettings extends FlowSettings {
  /** Of the inflow. */
  readonly mach: number;
  /** The x of the step's face and the y of its top. */
  readonly edge: readonly number[];
  /** `isentropic` or `untreated`. */
  readonly corner: string;
}

export const FORWARD_STEP: Flow<StepSettings> = {
  id: 'forward-step',
  title: 'Euler: supersonic flow over a step in a wind tunnel',
  defaults: { gamma: 1.4, time: 4, domain: [0, 3, 0, 1], mach: 3, edge: [0.6, 0.2], corner: 'isentropic' },
  layOut({ gamma, mach, edge, corner, domain }, { shape: [nx, ny], dx, dy }) {
    if (!(mach > 1))
      throw new InputError(`mach must be above 1, since the whole inflow is given; it is ${mach}.`);
    const treated = lookUp('corner', corner, ['isentropic', 'untreated'], String) === 'isentropic';
    const counts = [(edge[0] - domain[0]) / dx, (edge[1] - domain[2]) / dy];
    const [front, top] = counts.map(Math.round);
    if (Math.hypot(front - counts[0], top - counts[1]) > 1e-9)
      throw new InputError(
        `The step's edge at ${edge} lies within a cell of the ${nx} by ${ny} grid. Choose cells whose faces meet there: by default, a multiple of 15.`,
      );
    if (front < 2 || top < 2 || front > nx - 4 || top > ny - 2)
      throw new InputError(
        `The step needs 2 cells before, below and above its edge at ${edge}, and 4 behind it. Give more cells, or an edge further inside the domain.`,
      );
    const stream = gasState('inflow', [gamma, mach, 0, 1], gamma);
    const inflow: VaryingSide = (_i, _j, _t, q) => {
      q.set(stream);
      return 'given';
    };
    return {
      sides: [
        [inflow, 'outflow'],
        ['wall', 'wall'],
      ],
      step: [front, top],
      initial: () => stream,
      amend: treated ? isentropicCorner(gamma, top * nx + front, nx) : undefined,
    };
  },
};

/**
 * Woodward and Colella's remedy for the entropy that a scheme makes at the edge. Four cells on the step from `first`,
 * and two above them, keep their pressure and direction. They take the entropy and the total enthalpy of the cell
 * before and below the edge. It does not conserve mass or energy.
 */
function isentropicCorner(gamma: number, first: number, nx: number): (q: Line) => void {
  const upstream = first - nx - 1;
  const cells = [0, 1, 2, 3, nx, nx + 1].map((offset) => first + offset);
  return ([rho, m, n, E]) => {
    const pressure = (i: number): number => (gamma - 1) * (E[i] - (0.5 * (m[i] ** 2 + n[i] ** 2)) / rho[i]);
    const p0 = pressure(upstream);
    const enthalpy = (E[upstream] + p0) / rho[upstream];
    for (const i of cells) {
      const p = pressure(i);
      const momentum = Math.hypot(m[i], n[i]);
      const density = rho[upstream] * (p / p0) ** (1 / gamma);
      const kinetic = enthalpy - (gamma * p) / ((gamma - 1) * density);
      // While the flow starts, the pressure may exceed any that this isentrope reaches.
      if (!(kinetic > 0 && momentum > 0)) continue;
      const scale = (density * Math.sqrt(2 * kinetic)) / momentum;
      rho[i] = density;
      m[i] *= scale;
      n[i] *= scale;
      E[i] = p / (gamma - 1) + density * kinetic;
    }
  };
}
