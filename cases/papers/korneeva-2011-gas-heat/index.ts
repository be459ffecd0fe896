import { GLAZED, VENTED } from '../../models/gas-box/box.ts';
import { criterion, type Evidence, notCheckable, paper, reproduced } from '../paper.ts';
import { CONVECTION_CLAIMS } from './convection.ts';
import { LINEAR_CLAIMS } from './linear.ts';
import { MANUFACTURED_CLAIMS } from './manufactured.ts';
import { energyBudget, history, massBudget } from './run.ts';
import { VENTED_CLAIMS } from './vented.ts';

function everyScheme(): Evidence {
  const heated = {
    ...GLAZED,
    g: 0,
    sides: [320, 290],
    thickness: 1e-3,
    diffusivity: 1e-4,
    conductivity: 10,
    transfer: 1e3,
  } as const;
  const runs = {
    'donor-cell flux': history(VENTED, 6, [0.005]),
    'second-order flux and viscous pressure': history({ ...VENTED, artificial: 0.1 }, 6, [0.005], {
      massFlux: 'second-order',
    }),
    glass: history(heated, 4, [0.005]),
  };
  const [before, after] = history(heated, 4, [0.005], { coupling: 'overwrite' });
  return {
    message: 'Mass and energy change by what crosses the boundary, unless the coupling is the one listed.',
    criteria: [
      ...Object.entries(runs).flatMap(([name, [start, end]]) =>
        [massBudget(start, end), energyBudget(start, end)].map((budget) => ({
          ...budget,
          name: `${budget.name} with the ${name}`,
        })),
      ),
      criterion('listed coupling', !energyBudget(before, after).passed, 'does not conserve energy'),
    ],
  };
}

export const korneeva2011GasHeat = paper(
  {
    id: 'korneeva-2011-gas-heat',
    title: 'Numerical simulation of compressible gas flow coupled to heat conduction in two space dimensions',
    citation: 'D. Korneeva, MSc thesis, University of Saskatchewan, 2011',
  },
  [
    reproduced('every-scheme', everyScheme, 'quick'),
    ...MANUFACTURED_CLAIMS,
    ...LINEAR_CLAIMS,
    ...VENTED_CLAIMS,
    ...CONVECTION_CLAIMS,
    notCheckable(
      'main/values',
      'The thesis gives no thickness, grid or heat transfer coefficient for the glass, so only the trends of the main model can be checked.',
    ),
  ],
);
