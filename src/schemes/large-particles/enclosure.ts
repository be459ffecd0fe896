// The method of large particles (Belotserkovskii and Davydov 1982) in a box whose sides may be heated.
import type { Grid } from '../../grids/cartesian.ts';
import {
  type Carried,
  type Cells,
  cellsIn,
  findPressure,
  type Gas,
  paddedSize,
  reflect,
  setTemperature,
  temperatureAt,
  type Vents,
} from './cells.ts';
import { eulerianStage } from './eulerian.ts';
import { type Glass, Pane, paneSize } from './pane.ts';
import {
  closeSides,
  finalStage,
  type MassFlux,
  type Transfers,
  transferAlong,
  transferAtVents,
} from './transport.ts';

/**
 * `flux` gives the gas the heat that the glass loses. `overwrite` solves Newton's law for the temperature of the gas
 * once the glass has stepped, which conserves nothing.
 */
export type Coupling = 'flux' | 'overwrite';

export interface Sides {
  /** West and east: of the air beyond the glass or, with no glass, of the cells along the wall. */
  readonly temperatures: readonly [number, number];
  readonly glass?: Glass;
  readonly coupling?: Coupling;
}

interface Setup {
  readonly grid: Grid;
  readonly gas: Gas;
  readonly massFlux: MassFlux;
  readonly vents: Vents;
  /** Insulated, if absent. */
  readonly sides?: Sides;
}

export class Enclosure {
  /** The gas, the panes, and `entered`. */
  readonly state: Float64Array;
  readonly cells: Cells;
  /** West and east, or none. */
  readonly panes: readonly Pane[];
  /** The mass and the energy that have come through the vents and the outer faces of the glass. */
  readonly entered: Float64Array;
  readonly setup: Setup;
  private readonly moved: Carried;
  private readonly across: Transfers;
  private readonly up: Transfers;
  private readonly alongWall: Float64Array;

  constructor(setup: Setup) {
    const { grid, sides } = setup;
    const [size, rows, glass] = [paddedSize(grid), grid.axes[1], sides?.glass];
    const nodes = glass ? paneSize(glass, rows.cells) : 0;
    const field = (): Float64Array => new Float64Array(size);
    const transfers = (): Transfers => ({ u: field(), v: field(), E: field(), mass: field() });
    const paneAt = (at: number): Float64Array => this.state.subarray(at, at + nodes);
    this.setup = setup;
    this.state = new Float64Array(4 * size + 2 * nodes + 2);
    this.cells = cellsIn(this.state, grid);
    this.panes = glass ? [0, nodes].map((at) => new Pane(paneAt(4 * size + at), glass, rows.h)) : [];
    this.entered = this.state.subarray(-2);
    this.moved = { u: field(), v: field(), E: field() };
    this.across = transfers();
    this.up = transfers();
    this.alongWall = new Float64Array(rows.cells);
  }

  /** Where the cell n of the grid stands among the ghosts. */
  place(n: number): number {
    return this.cells.first + n + 2 * Math.floor(n / this.cells.nx);
  }

  step(dt: number): void {
    const { cells, moved, across, up } = this;
    const { gas, massFlux, vents, sides } = this.setup;
    findPressure(cells, gas);
    reflect(cells, cells, vents);
    eulerianStage(cells, gas, dt, moved);
    if (sides) for (let side = 0; side < 2; side++) this.heat(sides, side, dt);
    if (massFlux === 'second-order') reflect(cells, moved, vents);
    transferAlong(cells, moved, massFlux, moved.u, 1, dt / cells.dx, across);
    transferAlong(cells, moved, massFlux, moved.v, cells.row, dt / cells.dy, up);
    closeSides(cells, across);
    transferAtVents(cells, moved, gas, vents, dt, up, this.entered);
    finalStage(cells, moved, across, up);
  }

  private heat({ temperatures, glass, coupling }: Sides, side: number, dt: number): void {
    const { cells, moved, alongWall } = this;
    const { gas } = this.setup;
    const { nx, ny, dx, row, first, rho } = cells;
    const foot = first + side * (nx - 1);
    if (!glass) {
      for (let j = 0; j < ny; j++) setTemperature(moved, foot + j * row, gas, temperatures[side]);
      return;
    }
    const pane = this.panes[side];
    for (let j = 0; j < ny; j++) alongWall[j] = temperatureAt(cells, foot + j * row, gas);
    this.entered[1] += pane.step(alongWall, temperatures[side], dt);
    const { s, width, biot } = pane;
    for (let j = 0, n = foot, face = 0; j < ny; j++, n += row, face += width) {
      if (coupling === 'overwrite') setTemperature(moved, n, gas, s[face] + (s[face] - s[face + 1]) / biot);
      else moved.E[n] += (dt * glass.transfer * (s[face] - alongWall[j])) / (rho[n] * dx);
    }
  }

  /**
   * The longest steps that the present state allows; NaN if it is not admissible. `explicit` is the limit of sound
   * and diffusion. Beyond `damped`, ν/((γ - 1) p), long sound waves grow slowly; with no viscosity they always do.
   */
  limits(): { explicit: number; damped: number } {
    const { cells, panes } = this;
    const { gas, grid } = this.setup;
    const { gamma, gasConstant, viscosity, artificial } = gas;
    const { dx, dy, rho, u, v } = cells;
    let [explicit, damped] = [Math.min(...panes.map((pane) => pane.limit())), Infinity];
    for (let k = 0; k < grid.cells; k++) {
      const n = this.place(k);
      const p = rho[n] > 0 ? rho[n] * gasConstant * temperatureAt(cells, n, gas) : NaN;
      const c = Math.sqrt((gamma * p) / rho[n]);
      const crossing = Math.max((c + Math.abs(u[n])) / dx, (c + Math.abs(v[n])) / dy);
      const spreading =
        (2 * viscosity * (dx ** -2 + dy ** -2)) / rho[n] + (2 * artificial * c) / Math.min(dx, dy);
      explicit = Math.min(explicit, 1 / Math.max(crossing, spreading));
      // The viscous pressure acts along one axis at a time, and so on a diagonal wave with half its strength.
      const nu = viscosity + 0.5 * artificial * c * rho[n] * Math.min(dx, dy);
      if (nu > 0) damped = Math.min(damped, nu / ((gamma - 1) * p));
    }
    return { explicit, damped };
  }
}
