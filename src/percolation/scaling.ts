// Finite-size scaling (Stauffer and Aharony, Introduction to Percolation Theory, 1994): the chance that a box of side L
// spans at density n is a function of (n - n_c) L^(1/ν) alone. That function is taken to be a logistic curve.
import { eliminate } from '../numerics/elimination.ts';

/** Independent trials at one side and density. */
export interface Tally {
  readonly side: number;
  readonly density: number;
  readonly trials: number;
  readonly spanning: number;
}

export interface Estimate {
  readonly value: number;
  /** One standard error, of sampling alone: it leaves out the corrections to scaling in small boxes. */
  readonly error: number;
}

export interface Scaling {
  /** n_c. */
  readonly threshold: Estimate;
  /** ν. */
  readonly exponent: Estimate;
  /** Pearson's χ² for each degree of freedom: near 1 if the tallies collapse. Above 1, it widens the errors. */
  readonly misfit: number;
  /** The fitted chance of spanning, at a value of (n - n_c) L^(1/ν). */
  chance(scaled: number): number;
}

const PARAMETERS = 4;
const logistic = (z: number): number => 1 / (1 + Math.exp(-z));
const softplus = (z: number): number => Math.max(z, 0) + Math.log1p(Math.exp(-Math.abs(z)));
const sum = (terms: readonly number[]): number => terms.reduce((a, b) => a + b, 0);

/**
 * Fits logit Π = a + b (n - n_c) L^(1/ν) by maximum likelihood. That is least squares with each tally weighted by its
 * binomial variance, which also gives the errors. If the tallies do not determine a fit, it says why.
 */
export function fitScaling(tallies: readonly Tally[]): Scaling | { readonly undetermined: string } {
  const [sides, densities] = [tallies.map(({ side }) => side), tallies.map(({ density }) => density)];
  if (new Set(sides).size < 2 || new Set(densities).size < 2 || tallies.length <= PARAMETERS)
    return { undetermined: 'it needs two sides, two densities and five pairs of them, at least' };

  // In these units all four parameters are of order 1.
  const [low, high] = [Math.min(...densities), Math.max(...densities)];
  const [middle, reach] = [(low + high) / 2, (high - low) / 2];
  const unit = Math.sqrt(Math.min(...sides) * Math.max(...sides));
  const data = tallies.map((t) => ({ ...t, side: t.side / unit, density: (t.density - middle) / reach }));

  const best = likeliest(data);
  if (!best) return { undetermined: 'no logistic curve is likeliest, as when too few tallies are mixed' };
  const [a, b, centre, power] = best;
  const { information, chiSquared } = scoreAt(best, data);
  const misfit = chiSquared / (data.length - PARAMETERS);
  const errors = best.map((_, k) => {
    const column = Float64Array.from(best, (_, j) => Number(j === k));
    eliminate(information.slice(), column);
    return Math.sqrt(Math.max(1, misfit) * column[k]);
  });
  if (!(b > 2 * errors[1]))
    return { undetermined: 'the tallies do not fix the rate at which the chance rises with the density' };
  if (!(power > errors[3])) return { undetermined: 'the tallies show no clear steepening in larger boxes' };
  if (!(Math.abs(centre) <= 1)) return { undetermined: 'the curves cross outside the densities tried' };
  return {
    threshold: { value: middle + reach * centre, error: reach * errors[2] },
    exponent: { value: 1 / power, error: errors[3] / power ** 2 },
    misfit,
    chance: (scaled) => logistic(a + (b * scaled) / (reach * unit ** power)),
  };
}

/** a, b, n_c and 1/ν, by Fisher's scoring with Levenberg's damping. */
function likeliest(data: readonly Tally[]): Float64Array | undefined {
  let [at, damping] = [Float64Array.of(0, 1, 0, 1), 1];
  let here = scoreAt(at, data);
  for (let turn = 0; turn < 1000; turn++) {
    if (Math.hypot(...here.score) < 1e-6 * Math.sqrt(sum(data.map(({ trials }) => trials)))) return at;
    const step = here.score.slice();
    eliminate(
      here.information.map((entry, n) => (n % (PARAMETERS + 1) ? entry : entry + damping)),
      step,
    );
    const next = at.map((value, k) => value + step[k]);
    const there = scoreAt(next, data);
    if (there.likelihood >= here.likelihood) [at, here, damping] = [next, there, damping / 3];
    else damping *= 4;
  }
  return undefined;
}

/** The log-likelihood, its gradient, and Fisher's information. */
interface Score {
  readonly likelihood: number;
  readonly score: Float64Array;
  readonly information: Float64Array;
  readonly chiSquared: number;
}

function scoreAt([a, b, centre, power]: Float64Array, data: readonly Tally[]): Score {
  const [score, information] = [new Float64Array(PARAMETERS), new Float64Array(PARAMETERS ** 2)];
  let [likelihood, chiSquared] = [0, 0];
  for (const { side, density, trials, spanning } of data) {
    const scaled = (density - centre) * side ** power;
    const z = a + b * scaled;
    const gradient = [1, scaled, -b * side ** power, b * scaled * Math.log(side)];
    const [residual, variance] = [spanning - trials * logistic(z), trials * logistic(z) * logistic(-z)];
    likelihood += spanning * z - trials * softplus(z);
    if (residual !== 0) chiSquared += residual ** 2 / variance;
    for (const [i, slope] of gradient.entries()) {
      score[i] += residual * slope;
      for (const [j, other] of gradient.entries())
        information[i * PARAMETERS + j] += variance * slope * other;
    }
  }
  return { likelihood, score, information, chiSquared };
}
