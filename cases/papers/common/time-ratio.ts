const ROUNDS = 9;

/** The time of `a` over that of `b`: the median of interleaved pairs. Show it and assert nothing, as checks share the processor. */
export async function timeRatio<Subject>(
  a: Subject,
  b: Subject,
  timed: (subject: Subject) => number | Promise<number>,
): Promise<number> {
  const ratios: number[] = [];
  for (let round = 0; round < ROUNDS; round++) ratios.push((await timed(a)) / (await timed(b)));
  return Number(ratios.sort((x, y) => x - y)[(ROUNDS - 1) / 2].toFixed(2));
}
