import { checksOf } from '../cases/built-in.ts';
import { MODELS } from '../cases/models/catalogue.ts';
import { PAPERS } from '../cases/papers/catalogue.ts';
import { PLANE_PROBLEMS } from '../cases/plane/catalogue.ts';
import { PROBLEMS } from '../cases/problems/catalogue.ts';
import { NAMED_SOLVERS } from '../cases/solvers/named.ts';
import { lookUp } from '../references/input-error.ts';
import { FLUXES, INTEGRATORS, RECONSTRUCTIONS, TABLEAUX } from '../src/parts.ts';

export interface Entry {
  readonly id: string;
  readonly description: string;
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
    ),
  papers: () => PAPERS.map(({ id, title, citation }) => ({ id, description: `${title}. ${citation}` })),
};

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
