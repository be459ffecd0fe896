// Exact cell averages of fields whose jumps and kinks lie on known lines or circles. A cell is cut into thin slices.
import type { State } from '../laws.ts';
import { profileOf } from '../profile.ts';
import { gaussRule } from '../quadrature.ts';
import { areaOf, type Cell, cellMean, type Field, type Point } from './field.ts';

/** Of degree 15: a fan is a polynomial of degree 7 at γ = 1.4. */
const RULE = gaussRule(8);

/** A field that depends on s = `normal` · (x, y) alone. `breaks` gives at least its jumps and kinks between two s. */
export function stripedField(
  [nx, ny]: Point,
  at: (s: number) => State,
  breaks: (from: number, to: number) => readonly number[] = () => [],
): Field {
  return {
    at: (x, y) => at(nx * x + ny * y),
    average(cell) {
      const turned = cell.map(([x, y]): Point => [nx * x + ny * y, nx * y - ny * x]);
      const corners = turned.map(([s]) => s);
      const [from, to] = [Math.min(...corners), Math.max(...corners)];
      return lineMean(at, from, to, [...corners, ...breaks(from, to)], (s) => {
        const [low, high] = chord(turned, s);
        return high - low;
      });
    },
  };
}

/** A field that is smooth but on the circles of these `radii` about one centre. */
export function ringedField(at: Field['at'], [cx, cy]: Point, radii: readonly number[]): Field {
  const average = (cell: Cell): State => {
    const about = cell.map(([x, y]): Point => [x - cx, y - cy]);
    const crossings = radii.flatMap((radius) => circleCrossings(about, radius));
    const corners = about.map(([x]) => x);
    const [west, east] = [Math.min(...corners), Math.max(...corners)];
    const [south, north] = chord(about, 0);
    const holdsCentre = south <= 0 && north >= 0;
    if (crossings.length === 0 && !holdsCentre) return cellMean(at, cell);

    const slice = (x: number): State => {
      const [low, high] = chord(about, x);
      const cuts = radii.flatMap((r) => [-Math.sqrt(r * r - x * x), Math.sqrt(r * r - x * x)]);
      if (!(high > low)) return at(cx, cy).map(() => 0);
      return lineMean((y) => at(cx + x, cy + y), low, high, cuts).map((mean) => mean * (high - low));
    };
    return profileOf(slice, [...corners, ...crossings, ...radii.flatMap((r) => [-r, r])])
      .average(west, east)
      .map((mean) => (mean * (east - west)) / areaOf(about));
  };
  return { at, average };
}

/** The weighted mean over [from, to] of a function that is smooth between the `cuts`. */
function lineMean(
  at: (s: number) => State,
  from: number,
  to: number,
  cuts: readonly number[],
  weightAt: (s: number) => number = () => 1,
): State {
  const ends = [from, ...new Set(cuts.filter((s) => from < s && s < to).sort((a, b) => a - b)), to];
  // Summing the departures from one value returns a constant exactly.
  const base = at((from + to) / 2);
  const sum = base.map(() => 0);
  let total = 0;
  for (let j = 1; j < ends.length; j++) {
    const length = ends[j] - ends[j - 1];
    for (let i = 0; i < RULE.nodes.length; i++) {
      const s = ends[j - 1] + RULE.nodes[i] * length;
      const weight = RULE.weights[i] * length * Math.max(0, weightAt(s));
      const state = at(s);
      for (let k = 0; k < sum.length; k++) sum[k] += weight * (state[k] - base[k]);
      total += weight;
    }
  }
  return base.map((value, k) => value + sum[k] / total);
}

/** The least and the largest y of the cell at this x. The first is the larger if the cell does not reach there. */
function chord(cell: Cell, x: number): Point {
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0; k < cell.length; k++) {
    const [a, b] = [cell[k], cell[(k + 1) % cell.length]];
    if (a[0] === b[0] || (x - a[0]) * (x - b[0]) > 0) continue;
    const y = a[1] + ((x - a[0]) / (b[0] - a[0])) * (b[1] - a[1]);
    [low, high] = [Math.min(low, y), Math.max(high, y)];
  }
  return [low, high];
}

/** The x at which the sides of a cell meet a circle about the origin. */
function circleCrossings(cell: Cell, radius: number): number[] {
  return cell.flatMap(([x, y], k) => {
    const next = cell[(k + 1) % cell.length];
    const [dx, dy] = [next[0] - x, next[1] - y];
    const squared = dx * dx + dy * dy;
    const nearest = -(x * dx + y * dy) / squared;
    const reach = Math.sqrt(radius ** 2 / squared - ((x * dy - y * dx) / squared) ** 2);
    // A circle through a corner must not slip between two sides by round-off.
    return [nearest - reach, nearest + reach]
      .filter((s) => Math.abs(s - 0.5) < 0.5 + 1e-9)
      .map((s) => x + s * dx);
  });
}
