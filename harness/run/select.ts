import { InputError, nearest } from '../../references/input-error.ts';
import { type Check, TIERS, type Tier } from '../check.ts';

/** `*` matches within one segment of an id and `**` across segments. A plain prefix selects all that lies below it. */
export function globToRegExp(glob: string): RegExp {
  const parts: Readonly<Record<string, string>> = {
    '**/': '(?:.*/)?',
    '**': '.*',
    '*': '[^/]*',
    '?': '[^/]',
  };
  const source = glob
    .replace(/\/$/, '')
    .replace(/\*\*\/?|[^\w/-]/g, (token) => parts[token] ?? `[\\u{${token.charCodeAt(0).toString(16)}}]`);
  return new RegExp(`^${source}(?:/.*)?$`, 'u');
}

export function selectChecks(checks: readonly Check[], globs: readonly string[], tier: Tier): Check[] {
  const inTier = checks.filter((check) => TIERS.indexOf(check.tier ?? 'quick') <= TIERS.indexOf(tier));
  const patterns = globs.map(globToRegExp);
  for (const [j, pattern] of patterns.entries()) {
    if (inTier.some(({ id }) => pattern.test(id))) continue;
    const later = checks.find(({ id }) => pattern.test(id));
    if (later)
      throw new InputError(`"${globs[j]}" matches no check of the tier ${tier}. Add --tier ${later.tier}.`);
    const [prefix] = globs[j].split(/\/?[*?]/);
    const depth = prefix.split('/').length;
    const near = nearest(prefix, [
      ...new Set(checks.map(({ id }) => id.split('/').slice(0, depth).join('/'))),
    ]);
    const hint = near.length > 0 && near[0] !== prefix ? ` Did you mean ${near.join(' or ')}?` : '';
    throw new InputError(`No check matches "${globs[j]}".${hint} See: fluxcheck list checks`);
  }
  return inTier.filter(({ id }) => patterns.length === 0 || patterns.some((pattern) => pattern.test(id)));
}
