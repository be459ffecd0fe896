// Solutions on the line, turned to run across the plane. A gas or water carries its tangential velocity along unchanged.

import { solveRiemann } from '../exact/riemann/solvers.ts';
import { jump, type RiemannSolution, sample } from '../exact/riemann/waves.ts';
import type { Parameters, State } from '../laws.ts';
import type { Field, Point } from './field.ts';
import type { PlaneLaw } from './laws.ts';
import { stripedField } from './slices.ts';

/** Parallel lines, a `period` apart along their unit `normal`. One of them is at normal · (x, y) = `origin`. */
export interface Stripes {
  readonly normal: Point;
  readonly period: number;
  readonly origin: number;
}

/** From a state whose vector is given along and across the `normal`, to one along x and y. */
export function turned(w: State, [nx, ny]: Point): State {
  return w.length === 1 ? w : [w[0], w[1] * nx - w[2] * ny, w[1] * ny + w[2] * nx, ...w.slice(3)];
}

/** A self-similar solution in ξ = s/t, in primitive variables along and across the normal. */
interface Waves {
  at(xi: number): State;
  /** The speeds of its jumps and kinks. */
  readonly edges: readonly number[];
}

function wavesOf(
  { name }: PlaneLaw,
  parameters: Parameters,
  [nx, ny]: Point,
  left: State,
  right: State,
): Waves {
  const edgesOf = ({ waves }: RiemannSolution): number[] => waves.flatMap(({ from, to }) => [from, to]);
  if (left.length === 1) {
    const speed = ([u]: State): number =>
      name === 'burgers' ? (nx + ny) * u : parameters.speed * nx + parameters.speed_y * ny;
    const [from, to] = [speed(left), speed(right)];
    const inside = (xi: number): State => [xi / (nx + ny)];
    const wave = from < to ? ({ kind: 'fan', from, to, inside } as const) : jump('shock', (from + to) / 2);
    const solution = { states: [left, right], waves: [wave] };
    return { at: (xi) => sample(solution, xi), edges: edgesOf(solution) };
  }
  const solution = solveRiemann(name, left.toSpliced(2, 1), right.toSpliced(2, 1), parameters);
  const star = solution.states.slice(1, -1).filter(([mass]) => mass > 0);
  return {
    at(xi) {
      const w = sample(solution, xi);
      // What overtakes the ray ξ has come from the left.
      return w.toSpliced(2, 0, w[1] > xi ? left[2] : right[2]);
    },
    edges: [...edgesOf(solution), ...star.map(([, u]) => u)],
  };
}

interface RiemannStripes {
  exact(t: number): Field;
  /** The time at which the waves of two jumps meet, and `exact` ends. */
  readonly meeting: number;
}

/** Stripes of `left` and `right` in turn, of equal width. A stripe of `right` starts at the origin. */
export function riemannStripes(
  law: PlaneLaw,
  parameters: Parameters,
  { normal, period, origin }: Stripes,
  left: State,
  right: State,
): RiemannStripes {
  const half = period / 2;
  const pair = [wavesOf(law, parameters, normal, left, right), wavesOf(law, parameters, normal, right, left)];
  const [slowest, fastest] = [Math.min, Math.max].map((pick) => pair.map(({ edges }) => pick(...edges)));
  const meeting = half / Math.max(0, fastest[0] - slowest[1], fastest[1] - slowest[0]);
  const exact = (t: number): Field => {
    // Each jump's solution holds up to the middle of the plateau on either side.
    const start = (-half + (fastest[1] + slowest[0]) * t) / 2;
    const handover = (half + (fastest[0] + slowest[1]) * t) / 2;
    const turnOf = (s: number): number => Math.floor((s - origin - start) / period);
    const at = (s: number): State => {
      const place = s - origin - period * turnOf(s);
      const j = place < handover ? 0 : 1;
      const offset = place - j * half;
      const w = pair[j].at(t > 0 ? offset / t : offset < 0 ? -Infinity : Infinity);
      return law.toConserved(turned(w, normal), parameters);
    };
    const edges = pair.flatMap((waves, j) => waves.edges.map((speed) => origin + j * half + speed * t));
    return stripedField(normal, at, (from, to) =>
      Array.from({ length: turnOf(to) - turnOf(from) + 1 }, (_, n) => turnOf(from) + n).flatMap((turn) =>
        edges.map((s) => s + turn * period),
      ),
    );
  };
  return { exact, meeting };
}
