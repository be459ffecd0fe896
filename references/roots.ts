/** The root of a rising function between `low` and `high`, to the last bit. Bisection is slow, and cannot fail. */
export function bisect(f: (x: number) => number, low: number, high: number): number {
  let [a, b] = [low, high];
  for (let middle = (a + b) / 2; a < middle && middle < b; middle = (a + b) / 2) {
    if (f(middle) < 0) a = middle;
    else b = middle;
  }
  return b;
}

/** The positive root of a rising function that is negative at 0, of about the size of `guess`. */
export function positiveRoot(f: (x: number) => number, guess: number): number {
  let high = guess;
  while (f(high) < 0) high *= 2;
  return bisect(f, 0, high);
}
