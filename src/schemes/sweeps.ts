// Finite volumes in the plane: the rate is the sum of the balances of one dimension along the lines of each axis.
import { type Equation, largestEigenvalue } from '../equations/equation.ts';
import { GHOSTS } from '../grids/boundary.ts';
import { type Axis, type Grid, lineAlong, normalFirst } from '../grids/cartesian.ts';
import type { Line } from '../grids/line.ts';
import { newSheet, roomForSheet, type Sheet, type Side } from '../grids/sheet.ts';
import type { System } from '../time/system.ts';
import { differences, faceFluxes } from './balance.ts';
import { balanceOf, type Discretisation, limitsFluxes, type Setup } from './finite-volume.ts';
import { fluxLimiter } from './positivity.ts';
import { averageAcross, middleOfLine, trustFaces } from './transverse.ts';

export interface PlaneSetup extends Pick<Setup, 'bed' | 'forcing'> {
  readonly grid: Grid;
  /** The law along each axis. */
  readonly equations: readonly Equation[];
  /** At both ends of each axis. */
  readonly sides: readonly Side[];
}

export interface PlaneDiscretisation extends Discretisation {
  /** Whether to tell averages across a line from values in its middle. By default, above second order. */
  readonly transverse?: boolean;
  /** In place of `normalFirst`: the fields of the state, in the order in which the sweep along an axis takes them. */
  readonly turn?: (fields: readonly number[], axis: Axis) => number[];
  /** In place of `fillSheet`. */
  readonly fill?: typeof fillSheet;
}

/** All ghosts of the states, from each variable's parity in a wall that ends the lines, and in one beside them. */
function fillSheet(sheet: Sheet, along: readonly number[], across: readonly number[]): void {
  sheet.fillAlong(along);
  sheet.fillAcross(across);
}

/** The method of lines for cell averages. Its Courant number is the sum of those of the axes. */
export function sweeps(setup: PlaneSetup, discretisation: PlaneDiscretisation): System {
  const { grid, equations, forcing } = setup;
  const [{ name, size }] = equations;
  const room = {
    states: roomForSheet(grid, name === 'shallow-water' ? size + 1 : size),
    rates: roomForSheet(grid, size + 1),
  };
  const all = grid.axes.map((axis) => sweepAlong(axis, setup, discretisation, room));
  const rows = all[0].q;
  const end = GHOSTS + rows.along.cells;
  const fields = [...equations[0].parity.keys()];
  // Speeds need no neighbours, so those of every axis are read from the rows.
  const speeds = grid.axes.map((axis) => {
    const equation = equations[axis.index];
    const largest = equation.largestSpeed ?? largestEigenvalue(equation, end);
    const lines = rows.lines.slice(GHOSTS, -GHOSTS).map((q) => normalFirst(q.slice(0, size), axis));
    return () => lines.reduce((speed, q) => Math.max(speed, largest(q, GHOSTS, end)), 0) / axis.h;
  });

  return {
    size: size * grid.cells,
    rate(state, t, rate): void {
      rate.fill(0);
      for (const sweep of all) sweep.add(state, rate);
      forcing?.(t, rate);
    },
    unitStep(state): number {
      rows.load(state, fields);
      return 1 / (speeds[0]() + speeds[1]());
    },
  };
}

/** After the variables come the bed, among the states of shallow water, and `trusted`, among the rates. */
interface Room {
  readonly states: Line;
  readonly rates: Line;
}

interface Sweep {
  readonly q: Sheet;
  add(state: Float64Array, rate: Float64Array): void;
}

function sweepAlong(axis: Axis, setup: PlaneSetup, discretisation: PlaneDiscretisation, room: Room): Sweep {
  const { grid, sides, bed } = setup;
  const {
    transverse = discretisation.reconstruction.order > 2,
    turn = normalFirst,
    fill = fillSheet,
  } = discretisation;
  const equation = setup.equations[axis.index];
  const { size, parity } = equation;
  const order = turn([...parity.keys()], axis);
  // The bed and `trusted` are even in a mirror.
  const [along, across] = [parity, normalFirst(parity, { index: 1 })].map((signs) => [...signs, 1]);
  const q = newSheet(grid, axis, sides, room.states);
  const rates = newSheet(grid, axis, sides, room.rates);

  const length = axis.cells + 2 * GHOSTS;
  const end = GHOSTS + axis.cells;
  // The limiter must have the last word. With it the lines first hold fluxes, which are averaged across in place of rates.
  const limiter =
    limitsFluxes(equation, discretisation) && fluxLimiter(equation, length, sides[axis.index] === 'periodic');
  const { reconstruction, flux } = discretisation;
  const balance = limiter
    ? faceFluxes(equation, reconstruction, flux.prepare(equation, length), length, true)
    : balanceOf(equation, discretisation, length);
  const findMiddle = middleOfLine(equation, length);
  const middle = lineAlong(axis, room.states.length);
  const scratch = lineAlong(axis, 2);
  const none = new Float64Array(0);
  const lines = Array.from({ length: q.across.cells }, (_, n) => {
    const j = GHOSTS + n;
    const [input, output] = [transverse ? middle : q.lines[j], rates.lines[j]];
    return { j, q: input.slice(0, size), z: input[size] ?? none, rate: output.slice(0, size) };
  });

  return {
    q,
    add(state, rate): void {
      q.load(state, order);
      if (bed) q.load(bed, [0], size);
      fill(q, along, across);
      for (const line of lines) {
        if (transverse) findMiddle(q.lines, line.j, middle, rates.lines[line.j][size]);
        if (transverse && limiter) trustFaces(rates.lines[line.j][size]);
        balance(line.q, line.rate, GHOSTS, end, 1 / axis.h, line.z);
      }
      if (transverse) {
        rates.fillAcross(across);
        averageAcross(rates.lines, scratch);
      }
      if (limiter) {
        for (const line of lines) {
          limiter.limit(q.lines[line.j], line.rate, GHOSTS, end);
          differences(line.rate, line.rate, GHOSTS, end, 1 / axis.h);
        }
      }
      rates.addTo(rate, order);
    },
  };
}
