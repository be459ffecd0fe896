import { type Equation, largestEigenvalue } from '../equations/equation.ts';
import type { Flux, FluxPass } from '../fluxes/flux.ts';
import { type Boundary, fillGhosts, GHOSTS } from '../grids/boundary.ts';
import { type Ends, fillBedEnds, fillEnds } from '../grids/ends.ts';
import { type Line, newLine, viewsOf } from '../grids/line.ts';
import { TILE, tilesOf, viewOf } from '../grids/tiles.ts';
import type { Reconstruction } from '../reconstruction/reconstruction.ts';
import { geometry } from '../sources/geometry.ts';
import { sourcesOf, type Terms } from '../sources/terms.ts';
import type { System } from '../time/system.ts';
import { fluxBalance } from './balance.ts';
import { type BedBalance, hydrostaticBalance } from './hydrostatic.ts';
import { fluxLimiter } from './positivity.ts';

/** What is to be solved, on `cells` equal cells of width `h`. */
export interface Setup {
  readonly equation: Equation;
  readonly cells: number;
  readonly h: number;
  readonly boundary: Boundary;
  /** In place of `boundary`. */
  readonly ends?: Ends;
  readonly terms?: Terms;
  /** Shallow water: the average of the bed in each cell. */
  readonly bed?: Float64Array;
  /** Adds the cell averages of a source at time t to `rate`. */
  readonly forcing?: (t: number, rate: Float64Array) => void;
}

export interface Discretisation {
  readonly reconstruction: Reconstruction;
  readonly flux: Flux;
  /** Of positivity.ts: `fallback` mends face states, and `positive` also limits the fluxes. */
  readonly safeguard?: 'fallback' | 'positive';
}

/** Not in shallow water, where Rusanov's flux would stir a lake, and hydrostatic.ts has a fallback of its own. */
export function limitsFluxes({ name }: Equation, { safeguard }: Discretisation): boolean {
  return safeguard === 'positive' && name !== 'shallow-water';
}

/**
 * The method of lines for cell averages. A state holds all cells of the first variable, then all of the next.
 * `ownBalance` takes the place of the usual one, and sees the whole line at once.
 */
export function finiteVolume(
  setup: Setup,
  discretisation: Discretisation,
  ownBalance?: (flux: FluxPass, length: number) => BedBalance,
): System {
  const { equation, cells, h, boundary, ends, forcing, terms = {} } = setup;
  const { size } = equation;
  const length = cells + 2 * GHOSTS;
  const padded = new Float64Array(size * length);
  const q = viewsOf(padded, length);
  const radial = terms.radial && geometry(equation, terms.radial, cells, h);
  const limits = limitsFluxes(equation, discretisation);
  const whole = ownBalance ?? radial ?? limits;
  const tileLength = (whole ? cells : Math.min(cells, TILE)) + 2 * GHOSTS;
  const work = newLine(size, tileLength);
  const plain = discretisation.flux.prepare(equation, tileLength);
  const planar = limits ? limited(plain, setup, q) : plain;
  const fluxPass = radial?.watching(planar) ?? planar;
  const balance =
    ownBalance?.(fluxPass, tileLength) ?? balanceOf(equation, discretisation, tileLength, fluxPass);
  const sources = sourcesOf(terms, equation, cells, h, discretisation.reconstruction);
  if (radial) sources.unshift(radial);
  const largestSpeed = equation.largestSpeed ?? largestEigenvalue(equation, tileLength);
  const z = bedOf(setup);
  const tiles = (whole ? [{ start: 0, cells }] : tilesOf(cells)).map((tile) => ({
    start: tile.start,
    end: GHOSTS + tile.cells,
    q: viewOf(q, tile),
    z: viewOf([z], tile)[0],
    rate: work.map((u) => u.subarray(GHOSTS, GHOSTS + tile.cells)),
  }));

  /** Copies the state to q in blocks, moving the variables apart to make room for their ghosts. */
  function load(state: Float64Array): void {
    padded.set(state, GHOSTS);
    for (let k = size - 1; k > 0; k--) {
      padded.copyWithin(GHOSTS + k * length, GHOSTS + k * cells, GHOSTS + (k + 1) * cells);
    }
  }

  return {
    size: size * cells,
    stiff: equation.stiff,

    rate(state, t, rate): void {
      load(state);
      if (ends) fillEnds(q, ends, equation, t);
      else fillGhosts(q, boundary, equation.parity, t);
      for (const tile of tiles) {
        balance(tile.q, work, GHOSTS, tile.end, 1 / h, tile.z);
        for (let k = 0; k < size; k++) rate.set(tile.rate[k], k * cells + tile.start);
      }
      forcing?.(t, rate);
      for (const source of sources) source.add(q, rate);
    },

    unitStep(state): number {
      load(state);
      let speed = 0;
      for (const tile of tiles) speed = Math.max(speed, largestSpeed(tile.q, GHOSTS, tile.end));
      for (const source of sources) speed += h * (source.frequency?.(q) ?? 0);
      return h / speed;
    },
  };
}

/** A pass over all the faces of the line `q`, followed by the positivity limiter. */
function limited(pass: FluxPass, { equation, boundary, ends }: Setup, q: Line): FluxPass {
  const { limit } = fluxLimiter(equation, q[0].length, !ends && boundary === 'periodic');
  return (wL, wR, flux, from, to) => {
    pass(wL, wR, flux, from, to);
    limit(q, flux, from, to - 1);
  };
}

export function balanceOf(
  equation: Equation,
  { reconstruction, flux, safeguard }: Discretisation,
  length: number,
  fluxPass = flux.prepare(equation, length),
): BedBalance {
  return equation.name === 'shallow-water'
    ? hydrostaticBalance(equation, reconstruction, fluxPass, length)
    : fluxBalance(equation, reconstruction, fluxPass, length, safeguard !== undefined);
}

/** With its ghost cells; empty for the equations that have no bed. */
function bedOf({ equation, cells, boundary, ends, bed }: Setup): Float64Array {
  if (equation.name !== 'shallow-water') return new Float64Array(0);
  const z = new Float64Array(cells + 2 * GHOSTS);
  if (bed) z.set(bed, GHOSTS);
  if (ends) fillBedEnds(z, ends);
  else fillGhosts([z], typeof boundary === 'string' ? boundary : 'outflow', [1], 0);
  return z;
}
