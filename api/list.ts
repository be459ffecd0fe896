import { checksOf } from '../cases/built-in.ts';
import { PAPERS } from '../cases/papers/catalogue.ts';
import { PROBLEMS } from '../cases/problems/catalogue.ts';
import { NAMED_SOLVERS } from '../cases/solvers/named.ts';
import { lookUp } from '../references/input-error.ts';
import { FLUXES, INTEGRATORS, RECONSTRUCTIONS } from '../src/parts.ts';

export interface Entry {
  readonly id: string;
  readonly description: string;
}

export type Topic = 'checks' | 'problems' | 'solvers' | 'papers';

const LISTS: Readonly<Record<Topic, () => Entry[]>> = {
  checks: () => checksOf().map(({ id, tier = 'quick' }) => ({ id, description: tier })),
  problems: () =>
    PROBLEMS.map(({ id, title, equation, defaults }) => {
      const settings = Object.entries(defaults).map(([key, value]) => `${key}=${value}`);
      return { id, description: `${equation}: ${title} (${settings.join(' ')})` };
    }),
  solvers: () =>
    RECONSTRUCTIONS.flatMap((space) =>
      FLUXES.flatMap((flux) =>
        INTEGRATORS.map((time) => ({
          id: `${space.name}+${flux.name}+${time.name}`,
          description: `order ${space.order} in space, on ${space.variables} variables, and ${time.order} in time`,
        })),
      ),
    ).concat(NAMED_SOLVERS.map(({ id, description }) => ({ id, description }))),
  papers: () => PAPERS.map(({ id, title, citation }) => ({ id, description: `${title}. ${citation}` })),
};

export function list(topic: Topic = 'checks'): Entry[] {
  return LISTS[lookUp('list', topic, Object.keys(LISTS) as Topic[], String)]();
}
