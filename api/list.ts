import { checksOf } from '../cases/built-in.ts';
import { MODELS } from '../cases/models/catalogue.ts';
import { PAPERS } from '../cases/papers/catalogue.ts';
import type { Paper } from '../cases/papers/paper.ts';
import { type Runnable, runnableOf } from '../cases/papers/runnable.ts';
import { PLANE_PROBLEMS } from '../cases/plane/catalogue.ts';
import { PROBLEMS } from '../cases/problems/catalogue.ts';
import { FLUX_OPTIONS } from '../cases/solvers/catalogue.ts';
import { NAMED_SOLVERS } from '../cases/solvers/named.ts';
import type { Tier } from '../harness/check.ts';
import { lookUp } from '../references/input-error.ts';
import { FLUXES, INTEGRATORS, RECONSTRUCTIONS, TABLEAUX } from '../src/parts.ts';

export interface Entry {
  readonly id: string;
  readonly description: string;
  /** Of a paper: how many checks each tier adds. */
  readonly checks?: Readonly<Record<Tier, number>>;
  /** Of a paper: how `solve` runs its methods. */
  readonly solve?: readonly Runnable[];
}

export type Topic = 'checks' | 'problems' | 'solvers' | 'papers';

const LISTS: Readonly<Record<Topic, () => Entry[]>> = {
  checks: () => checksOf().map(({ id, tier = 'quick' }) => ({ id, description: tier })),
  problems: () =>
    [
      ...PROBLEMS.map((family) => ({ ...family, title: `${family.equation}: ${family.title}` })),
      ...PLANE_PROBLEMS.map((family) => ({ ...family, title: `${family.equation} in 2D: ${family.title}` })),
      ...MODELS,
    ].map(({ id, title, defaults }) => {
      const settings = Object.entries(defaults).map(([key, value]) => `${key}=${value}`);
      return { id, description: `${title} (${settings.join(' ')})` };
    }),
  solvers: () =>
    RECONSTRUCTIONS.flatMap((space) =>
      FLUXES.flatMap((flux) =>
        INTEGRATORS.map((time) => ({
          id: `${space.name}+${flux.name}+${time.name}`,
          description: `order ${space.order} in space, on ${space.variables} variables, and ${time.order} in time`,
        })),
      ),
    ).concat(
      relaxedSolvers(),
      NAMED_SOLVERS.map(({ id, description }) => ({ id, description })),
      modelSolvers(),
      fluxOptions(),
    ),
  papers: () => PAPERS.map(paperEntry),
};

function paperEntry({ id, title, citation, checks }: Paper): Entry {
  const count = (wanted: Tier): number => checks.filter(({ tier = 'quick' }) => tier === wanted).length;
  return {
    id,
    description: `${title}. ${citation}`,
    checks: { quick: count('quick'), full: count('full'), long: count('long') },
    solve: runnableOf(id),
  };
}

/** Each on an example, so that every id of the list can be run. */
function fluxOptions(): Entry[] {
  return Object.entries(FLUX_OPTIONS).map(([option, effect]) => ({
    id: `weno5+hll:${option}+ssprk3`,
    description: `:${option}, after any flux, ${effect}`,
  }));
}

function relaxedSolvers(): Entry[] {
  return RECONSTRUCTIONS.flatMap((space) =>
    TABLEAUX.filter(({ implicit }) => implicit).map((time) => ({
      id: `${space.name}+jin-xin+${time.name}`,
      description: 'Jin-Xin relaxation, for a conservation law with no bed and no stiff source',
    })),
  );
}

/** Several models of one equation share their methods. */
function modelSolvers(): Entry[] {
  const methods = new Map(MODELS.flatMap((model) => model.methods.map((method) => [method.id, method])));
  return [...methods.values()].map(({ id, description }) => {
    const models = MODELS.filter((model) => model.methods.some((method) => method.id === id));
    return { id, description: `${description} (for ${models.map((model) => model.id).join(', ')})` };
  });
}

export function list(topic: Topic = 'checks'): Entry[] {
  return LISTS[lookUp('list', topic, Object.keys(LISTS) as Topic[], String)]();
}
