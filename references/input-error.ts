/** Bad input from the user. The message names the cause and the mend, and the command exits with status 2. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** The error for a name that is not among `known`, with the nearest valid ones. */
export function unknownName(what: string, name: string, known: readonly string[]): InputError {
  const near = nearest(name, known);
  const hint = near.length > 0 ? ` Did you mean ${near.join(' or ')}?` : '';
  const all = known.length > 0 && (known.length <= 12 || (!hint && known.length <= 40));
  return new InputError(
    `Unknown ${what} "${name}".${hint}${all ? ` Choose from: ${known.join(', ')}.` : ''}`,
  );
}

/** The item whose key is `name`. */
export function lookUp<T>(what: string, name: string, items: readonly T[], key: (item: T) => string): T {
  const found = items.find((item) => key(item) === name);
  if (found === undefined) throw unknownName(what, name, items.map(key));
  return found;
}

export function nearest(name: string, known: readonly string[]): string[] {
  const typed = name.toLowerCase();
  const scored = known.map((candidate) => {
    const contains = typed.length > 2 && candidate.includes(typed);
    return {
      candidate,
      distance: Math.min(editDistance(typed, candidate.toLowerCase()), contains ? 2 : Infinity),
    };
  });
  const best = Math.min(...scored.map(({ distance }) => distance));
  if (best > Math.max(2, typed.length / 3)) return [];
  return scored.flatMap(({ candidate, distance }) => (distance === best ? [candidate] : [])).slice(0, 3);
}

export function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const next = [i];
    for (let j = 1; j <= b.length; j++) {
      next[j] = Math.min(row[j] + 1, next[j - 1] + 1, row[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    row = next;
  }
  return row[b.length];
}
