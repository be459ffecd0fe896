/** The least and the greatest value of a function on an interval, and where it takes them. */
interface Extremes {
  least: number;
  leastAt: number;
  most: number;
  mostAt: number;
}

const SAMPLES = 2048;

/**
 * The extremes of g between any a and b, in one object that each call overwrites. They lie at the ends or at turning
 * points, which are sought once, and again only when an interval leaves the range that was searched.
 */
export function extremesOf(g: (u: number) => number): (a: number, b: number) => Extremes {
  const found: Extremes = { least: 0, leastAt: 0, most: 0, mostAt: 0 };
  let [from, to] = [Infinity, -Infinity];
  let turns: number[] = [];
  const include = (u: number): void => {
    const value = g(u);
    if (!(value >= found.least)) {
      found.least = value;
      found.leastAt = u;
    }
    if (!(value <= found.most)) {
      found.most = value;
      found.mostAt = u;
    }
  };
  return (a, b) => {
    const low = Math.min(a, b);
    const high = Math.max(a, b);
    if (low < high && (low < from || high > to)) {
      const margin = (Math.max(high, to) - Math.min(low, from)) / 4;
      [from, to] = [Math.min(low, from) - margin, Math.max(high, to) + margin];
      turns = turningPoints(g, from, to);
    }
    found.least = Infinity;
    found.most = -Infinity;
    include(a);
    include(b);
    for (const u of turns) if (low < u && u < high) include(u);
    return found;
  };
}

function turningPoints(g: (u: number) => number, from: number, to: number): number[] {
  const at = (j: number): number => from + ((to - from) * j) / SAMPLES;
  const values = Float64Array.from({ length: SAMPLES + 1 }, (_, j) => g(at(j)));
  const turns: number[] = [];
  for (let j = 1; j < SAMPLES; j++) {
    const sign = Math.sign(values[j] - values[j - 1]);
    if (sign !== 0 && sign * (values[j + 1] - values[j]) <= 0)
      turns.push(summit((u) => sign * g(u), at(j), at(1) - from));
  }
  return turns;
}

/** Climbs from u with steps that halve. It never goes down, so it also ends on the high side of a jump. */
function summit(g: (u: number) => number, start: number, reach: number): number {
  let u = start;
  for (let step = reach / 2; step > 1e-12 * reach; step /= 2) {
    if (g(u + step) > g(u)) u += step;
    else if (g(u - step) > g(u)) u -= step;
  }
  return u;
}
