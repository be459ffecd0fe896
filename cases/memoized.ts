// Several claims rest on the same dear runs, and several grids on the same reference. Each is made once in a thread.

/** Calls with equal keys share a value, so the key must hold all that the value depends on. */
export function memoizedBy<Given extends unknown[], Value>(
  keyOf: (...given: NoInfer<Given>) => string | number,
  compute: (...given: Given) => Value,
): (...given: Given) => Value {
  const known = new Map<string | number, Value>();
  return (...given) => {
    const key = keyOf(...given);
    if (!known.has(key)) known.set(key, compute(...given));
    return known.get(key) as Value;
  };
}

export function memoized<Key extends string | number, Value>(
  compute: (key: Key) => Value,
): (key: Key) => Value {
  return memoizedBy((key) => key, compute);
}
