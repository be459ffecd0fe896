// Wilcoxon's signed-rank test, turned into bounds on the centre of paired differences (Hodges and Lehmann, 1963).
// The test rejects a centre c exactly when c lies outside the bounds.

export interface Centre {
  readonly estimate: number;
  readonly low: number;
  readonly high: number;
}

/** Each bound is wrong with a chance of at most `level`, and is infinite if there are too few differences. */
export function centreOf(differences: readonly number[], level: number): Centre {
  // The rank sum of the differences below c is the number of these means below c.
  const means = Float64Array.from(
    differences.flatMap((a, i) => differences.slice(i).map((b) => (a + b) / 2)),
  ).sort();
  const last = means.length - 1;
  const cut = criticalSum(differences.length, level);
  return {
    estimate: (means[Math.floor(last / 2)] + means[Math.ceil(last / 2)]) / 2,
    low: means[cut] ?? -Infinity,
    high: means[last - cut] ?? Infinity,
  };
}

/** The largest w with P(W ≤ w) ≤ level, or −1, where W sums each of the ranks 1 to n with a chance of a half. */
export function criticalSum(n: number, level: number): number {
  const chance = new Float64Array(Math.floor((n * (n + 1)) / 4) + 1);
  chance[0] = 1;
  for (let rank = 1; rank <= n; rank++) {
    for (let w = chance.length - 1; w >= 0; w--)
      chance[w] = (chance[w] + (w >= rank ? chance[w - rank] : 0)) / 2;
  }
  let w = 0;
  for (let tail = chance[0]; tail <= level; tail += chance[w]) w++;
  return w - 1;
}
