// A viscous gas on the unit square between two panes, with fields that meet every wall condition.
import type { Parameters } from '../laws.ts';
import { type Balance, derive, type Texts } from './system.ts';

/** As functions of the coordinates and then t. */
interface Solved {
  exact(point: readonly number[]): number[];
  forcing(point: readonly number[]): number[];
}

const temperature = (x: string): string => `(1 + 0.2 * cos(2 * ${x} + t) * cos(pi * y) + 0.1 * ${x})`;

function solved(balances: Balance[], fields: Texts, definitions: Texts, parameters: Parameters): Solved {
  const system = {
    title: 'glazed box',
    axes: ['x', 'y'],
    balances,
    fields,
    definitions,
    parameters,
    positive: [],
  };
  const { evaluator, exact, forcing } = derive(system);
  return { exact: evaluator(exact), forcing: evaluator(forcing) };
}

/** In the conserved variables. Viscosity acts on the momentum alone, and the gas does not conduct. */
export function gasInBox(parameters: Record<'gamma' | 'gasConstant' | 'g' | 'viscosity', number>): Solved {
  const drag = (w: string): string[] => [`viscosity * ${w}_x`, `viscosity * ${w}_y`];
  return solved(
    [
      { name: 'density', conserved: 'rho', flux: ['rho * u', 'rho * v'], diffusion: [] },
      {
        name: 'momentum_x',
        conserved: 'rho * u',
        flux: ['rho * u^2 + p', 'rho * u * v'],
        diffusion: drag('u'),
      },
      {
        name: 'momentum_y',
        conserved: 'rho * v',
        flux: ['rho * u * v', 'rho * v^2 + p'],
        diffusion: drag('v'),
        source: '-rho * g',
      },
      {
        name: 'energy',
        conserved: 'total',
        flux: ['(total + p) * u', '(total + p) * v'],
        diffusion: [],
        source: '-rho * g * v',
      },
    ],
    {
      rho: '1 + 0.2 * sin(2 * x + y - t)',
      u: '0.3 * sin(pi * x) * (0.3 + cos(pi * y)) * cos(t)',
      v: '-0.2 * sin(pi * y) * (0.4 + cos(pi * x)) * (1 + t)',
      T: temperature('x'),
    },
    { p: 'rho * gasConstant * T', total: 'p / (gamma - 1) + rho * (u^2 + v^2) / 2' },
    parameters,
  );
}

/**
 * The pane at x = `wall`. Its own x is the depth from the gas, in which s is the parabola that obeys Newton's law on
 * both faces. It gives the gas the heat K `slope`, which `exact` returns after s.
 */
export function paneOfBox(
  wall: 0 | 1,
  parameters: Record<'d' | 'k' | 'K' | 'h' | 'outside', number>,
): Solved {
  return solved(
    [
      { name: 'glass', conserved: 's', flux: [], diffusion: ['k * s_x', 'k * s_y'] },
      { name: 'heat', conserved: 'K * slope', flux: [], diffusion: [] },
    ],
    { s: 'face + slope * x + bend * x^2' },
    {
      slope: `${0.5 - wall} * (1 + 0.5 * cos(pi * y) * cos(2 * t))`,
      face: `${temperature(String(wall))} + K * slope / h`,
      bend: '(h * (outside - face - slope * d) - K * slope) / (2 * K * d + h * d^2)',
    },
    parameters,
  );
}
