// The collapse of a cylinder of water (Toro 2001). It has no closed form, so it is computed on a fine grid in r:
//
//     (r h)_t + (r h u)_r = 0,      (r h u)_t + (r h u² + r g h²/2)_r = g h²/2.
import { type Field, type Point, piecewiseField } from './field.ts';
import { ringedField } from './slices.ts';

/** Still water, `inside` deep within the `radius` and `outside` deep beyond. Both are wet. */
interface RadialDam {
  readonly gravity: number;
  readonly radius: number;
  readonly inside: number;
  readonly outside: number;
}

/** Means over rings of width `dr`, from the axis to beyond the outermost wave. */
export interface Rings {
  readonly dr: number;
  readonly h: Float64Array;
  readonly q: Float64Array;
}

const COURANT = 0.8;

/** No wave outruns the front of a plane dam break on a dry bed. */
export function fastestWave({ gravity, inside, outside }: RadialDam): number {
  return 2 * Math.sqrt(gravity * Math.max(inside, outside));
}

/** By the MUSCL-Hancock scheme in h and u, with MC slopes and the HLL flux, on `within` rings inside the dam. */
export function collapse(dam: RadialDam, time: number, within: number): Rings {
  const { gravity: g, radius, inside, outside } = dam;
  const dr = radius / within;
  const n = within + Math.ceil((fastestWave(dam) * time) / dr) + 16;
  const [h, q, u, hIn, uIn, hOut, uOut, mass, momentum] = Array.from(
    { length: 9 },
    () => new Float64Array(n),
  );
  h.fill(outside).fill(inside, 0, within);
  // Only the rings from `first` to `last` have begun to move.
  let [first, last] = [within - 1, within];
  const moves = (i: number): boolean => Math.abs(q[i]) > 1e-14 * h[i] * Math.sqrt(g * h[i]);

  for (let t = 0; t < time; ) {
    if (first > 0 && moves(first + 1)) first--;
    if (last < n - 3 && moves(last - 1)) last++;
    const [from, to] = [Math.max(0, first - 1), last + 1];
    let speed = 0;
    for (let i = from; i <= to; i++) {
      u[i] = q[i] / h[i];
      speed = Math.max(speed, Math.abs(u[i]) + Math.sqrt(g * h[i]));
    }
    // The first shock is faster than any wave of the data.
    const dt = Math.min(time - t, (COURANT * dr) / (t === 0 ? fastestWave(dam) : speed));
    const ratio = dt / dr;
    for (let i = from; i <= to; i++) {
      const dh = i > 0 ? limited(h[i] - h[i - 1], h[i + 1] - h[i]) : 0;
      const du = limited(u[i] - (i > 0 ? u[i - 1] : -u[i]), u[i + 1] - u[i]);
      const hHalf = h[i] - (ratio / 2) * (u[i] * dh + h[i] * du + q[i] / (i + 0.5));
      const uHalf = u[i] - (ratio / 2) * (u[i] * du + g * dh);
      const slope = Math.abs(dh) < hHalf ? dh : 0;
      hIn[i] = hHalf - slope / 2;
      hOut[i] = hHalf + slope / 2;
      uIn[i] = uHalf - du / 2;
      uOut[i] = uHalf + du / 2;
    }
    // Face i is at r = i dr, and its fluxes are weighted with i.
    for (let i = from + 1; i <= to; i++) {
      const hL = hOut[i - 1];
      const hR = hIn[i];
      const qL = hL * uOut[i - 1];
      const qR = hR * uIn[i];
      const a = Math.min(0, uOut[i - 1] - Math.sqrt(g * hL), uIn[i] - Math.sqrt(g * hR));
      const b = Math.max(0, uOut[i - 1] + Math.sqrt(g * hL), uIn[i] + Math.sqrt(g * hR));
      const fL = qL * uOut[i - 1] + (g * hL * hL) / 2;
      const fR = qR * uIn[i] + (g * hR * hR) / 2;
      mass[i] = (i * (b * qL - a * qR + a * b * (hR - hL))) / (b - a);
      momentum[i] = (i * (b * fL - a * fR + a * b * (qR - qL))) / (b - a);
    }
    for (let i = first; i <= last; i++) {
      const pressure = (g * (hIn[i] + hOut[i]) ** 2) / 8;
      h[i] -= (ratio * (mass[i + 1] - mass[i])) / (i + 0.5);
      q[i] -= (ratio * (momentum[i + 1] - momentum[i] - pressure)) / (i + 0.5);
    }
    t = dt === time - t ? time : t + dt;
  }
  return { dr, h, q };
}

function limited(a: number, b: number): number {
  return a * b > 0 ? Math.sign(a) * Math.min(2 * Math.abs(a), 2 * Math.abs(b), Math.abs(a + b) / 2) : 0;
}

/** An even number, such that about 4000 rings span the waves; a run then takes a fraction of a second. */
export function ringsWithin(dam: RadialDam, time: number): number {
  const travel = (fastestWave(dam) * time) / (2 * dam.radius);
  return 2 * Math.ceil(Math.min(1e5, 2000 / (travel + Math.min(1, travel))));
}

/** The larger of the integrals over the plane of the differences in h and in hu, from rings twice as wide. */
export function ringDistance(fine: Rings, coarse: Rings): number {
  const distance = (name: 'h' | 'q'): number =>
    fine[name].reduce((sum, value, i) => {
      const other = between(coarse, name, (i + 0.5) * fine.dr);
      return sum + 2 * Math.PI * (i + 0.5) * fine.dr ** 2 * Math.abs(value - other);
    }, 0);
  return Math.max(distance('h'), distance('q'));
}

/** Linear between the middles of the rings. The discharge is odd in r. */
function between(rings: Rings, name: 'h' | 'q', r: number): number {
  const values = rings[name];
  const place = r / rings.dr - 0.5;
  if (place < 0) return name === 'h' ? values[0] : (2 * place + 1) * values[0];
  const i = Math.min(Math.floor(place), values.length - 2);
  return values[i] + (place - i) * (values[i + 1] - values[i]);
}

/** How far the outermost wave has got. */
export function frontOf({ dr, h }: Rings, { inside, outside }: RadialDam): number {
  return dr * (1 + h.findLastIndex((depth) => Math.abs(depth - outside) > 1e-6 * Math.abs(inside - outside)));
}

export function standingDam({ radius, inside, outside }: RadialDam, [cx, cy]: Point): Field {
  const at = (x: number, y: number): number[] => [
    Math.hypot(x - cx, y - cy) < radius ? inside : outside,
    0,
    0,
  ];
  return ringedField(at, [cx, cy], [radius]);
}

export function ringsField(rings: Rings, [cx, cy]: Point): Field {
  const distance = (x: number, y: number): number => Math.sqrt((x - cx) ** 2 + (y - cy) ** 2);
  const edges = edgesOf(rings);
  const at = (x: number, y: number): number[] => {
    const r = distance(x, y);
    const outward = r > 0 ? between(rings, 'q', r) / r : 0;
    return [between(rings, 'h', r), outward * (x - cx), outward * (y - cy)];
  };
  return piecewiseField(at, (x, y) => {
    const r = distance(x, y);
    return edges.findIndex((edge) => r < edge);
  });
}

/** A shock or the edge of a fan is smeared over fewer rings than this. */
const SMEAR = 8;

/** The radii of the shocks and kinks: where the depth bends most over a few rings. */
function edgesOf({ dr, h }: Rings): number[] {
  const bends = h.map((depth, i) => Math.abs(h[i + SMEAR] - 2 * depth + h[i - SMEAR]) || 0);
  const least = 1e-3 * bends.reduce((a, b) => Math.max(a, b));
  const stepAt = (i: number): number => Math.abs(h[i + 1] - h[i]);
  return Array.from(bends).flatMap((bend, i) => {
    if (
      bend <= least ||
      bends.subarray(Math.max(0, i - 3 * SMEAR), i + 3 * SMEAR).some((other) => other > bend)
    )
      return [];
    // A shock bends most at its sides.
    const near = Array.from({ length: 2 * SMEAR }, (_, j) => i + j - SMEAR);
    const steepest = near.reduce((a, b) => (stepAt(b) > stepAt(a) ? b : a));
    return dr * (stepAt(steepest) > bend / 4 ? steepest + 1 : i + 0.5);
  });
}
