// Compressible gas in a box: with vents, between heated walls, and between panes of glass.
import { short } from '../../../harness/words.ts';
import { InputError } from '../../../references/input-error.ts';
import { requirePositive } from '../../problems/family.ts';
import type { Model } from '../model.ts';
import { planeModel } from '../plane-model.ts';
import {
  advance,
  type BoxSettings,
  boxAtRest,
  fieldsOfBox,
  GLAZED,
  HEATED,
  type Variant,
  VENTED,
} from './box.ts';

interface Named extends Variant {
  readonly id: string;
  readonly description: string;
}

const MASS_FLUXES: readonly Named[] = [
  { id: 'large-particles', description: 'the method of large particles, with the donor-cell mass flux' },
  {
    id: 'large-particles-slopes',
    description:
      'the method of large particles, with the second-order mass flux; set artificial=0.35 to keep it stable',
    massFlux: 'second-order',
  },
];

const OVERWRITE: Named = {
  id: 'large-particles-overwrite',
  description: 'with the temperature at the glass overwritten, which cools the gas where the glass warms',
  coupling: 'overwrite',
};

function check(settings: BoxSettings): void {
  const { domain, gasConstant, density, temperature, viscosity, artificial, dt } = settings;
  requirePositive({ gasConstant, density, temperature });
  for (const [key, value] of Object.entries({ viscosity, artificial, dt }))
    if (value < 0) throw new InputError(`${key} must be at least 0; it is ${value}.`);
  if ('inlet' in settings) {
    const { inlet, outlet, inflowTemperature } = settings;
    requirePositive({ inflowTemperature });
    for (const [key, [from, to]] of Object.entries({ inlet, outlet }))
      if (!(domain[0] <= from && from <= to && to <= domain[1]))
        throw new InputError(
          `${key} must be A,B with ${domain[0]} ≤ A ≤ B ≤ ${domain[1]}; it is ${from},${to}.`,
        );
  }
  if ('sides' in settings) requirePositive({ sides: Math.min(...settings.sides) });
  if ('layers' in settings) {
    const { thickness, layers, diffusivity, conductivity, transfer } = settings;
    requirePositive({ thickness, layers, diffusivity, conductivity, transfer });
    if (!Number.isInteger(layers)) throw new InputError(`layers must be a whole number; it is ${layers}.`);
  }
}

function boxModel(id: string, title: string, defaults: BoxSettings, variants: readonly Named[]): Model {
  return planeModel<BoxSettings>({
    ...{ id, title, defaults, check },
    variables: ['density', 'momentum_x', 'momentum_y', 'energy'],
    methods: variants.map((variant) => ({
      id: variant.id,
      description: variant.description,
      values: 'averages',
      solve(settings, mesh, courant) {
        if (Math.min(...mesh.shape) < 2)
          throw new InputError(
            `${id} needs at least 2 cells each way, to extrapolate the pressure. Raise --cells.`,
          );
        const box = boxAtRest(settings, mesh, variant);
        const dt = courant === undefined ? settings.dt : 0;
        const { explicit } = box.limits();
        if (dt > explicit) {
          throw new InputError(
            `dt is ${short(dt)}, and sound and diffusion allow ${short(explicit)} on this grid. Lower it, or set dt=0 for the solver's choice.`,
          );
        }
        advance(box, { time: settings.time, dt, courant });
        return fieldsOfBox(box);
      },
    })),
  });
}

export const GAS_BOXES: readonly Model[] = [
  boxModel(
    'gas-box-vented',
    'Warm gas blown through a box, from the floor to the ceiling',
    VENTED,
    MASS_FLUXES,
  ),
  boxModel('gas-box-heated', 'Convection of a gas between a hot wall and a cold one', HEATED, MASS_FLUXES),
  boxModel('gas-box-glazed', 'Convection of a gas between two panes that conduct heat', GLAZED, [
    ...MASS_FLUXES,
    OVERWRITE,
  ]),
];
