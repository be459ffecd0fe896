import { InputError, nearest } from '../../references/input-error.ts';
import { type Check, TIERS, type Tier } from '../check.ts';
import type { Selection } from '../result.ts';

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

const rank = (tier: Tier = 'quick'): number => TIERS.indexOf(tier);

/** Without a tier, each glob takes the lowest one in which it matches something. */
export function selectChecks(checks: readonly Check[], globs: readonly string[], tier?: Tier): Check[] {
  if (globs.length === 0) return checks.filter((check) => rank(check.tier) <= rank(tier));
  const chosen = globs.flatMap((glob) => {
    const pattern = globToRegExp(glob);
    const matches = checks.filter(({ id }) => pattern.test(id));
    if (matches.length === 0) throw noMatch(glob, checks);
    const lowest = TIERS[Math.min(...matches.map((check) => rank(check.tier)))];
    if (tier && rank(tier) < rank(lowest))
      throw new InputError(`"${glob}" matches no check of the tier ${tier}. Use --tier ${lowest}.`);
    return matches.filter((check) => rank(check.tier) <= rank(tier ?? lowest));
  });
  const wanted = new Set(chosen);
  return checks.filter((check) => wanted.has(check));
}

export function selectionOf(
  all: readonly Check[],
  chosen: readonly Pick<Check, 'id'>[],
  globs: readonly string[],
): Selection {
  const ids = new Set(chosen.map(({ id }) => id));
  return { globs, omitted: all.map(({ id }) => id).filter((id) => !ids.has(id)) };
}

function noMatch(glob: string, checks: readonly Check[]): InputError {
  const starts = (depth: number): string[] => [
    ...new Set(checks.map(({ id }) => id.split('/').slice(0, depth).join('/'))),
  ];
  const [prefix] = glob.split(/\/?[*?]/);
  const near = nearest(prefix, starts(prefix.split('/').length));
  const hint = near.length > 0 && near[0] !== prefix ? ` Did you mean ${near.join(' or ')}?` : '';
  return new InputError(`No check matches "${glob}".${hint} Ids start with: ${starts(1).join(', ')}.`);
}
