import type { EquationName } from '../laws.ts';

/** q_t + f_x = s, with each of q, f and s an expression in the fields and the parameters. */
export interface BalanceLaw {
  readonly fields: readonly string[];
  readonly conserved: readonly string[];
  readonly flux: readonly string[];
  /** May use the derivative of a field in x, as in `bed_x`. */
  readonly source?: readonly string[];
}

const ENERGY = 'pressure/(gamma - 1) + density*velocity^2/2';

const STIFFENED = '(pressure + gamma*stiffness)/(gamma - 1) + density*velocity^2/2';

export const BALANCE_LAWS: Readonly<Record<Exclude<EquationName, 'scalar'>, BalanceLaw>> = {
  advection: { fields: ['u'], conserved: ['u'], flux: ['speed*u'] },
  burgers: { fields: ['u'], conserved: ['u'], flux: ['u^2/2'] },
  euler: {
    fields: ['density', 'velocity', 'pressure'],
    conserved: ['density', 'density*velocity', ENERGY],
    flux: ['density*velocity', 'density*velocity^2 + pressure', `velocity*(${ENERGY} + pressure)`],
  },
  'shallow-water': {
    fields: ['depth', 'velocity', 'bed'],
    conserved: ['depth', 'depth*velocity'],
    flux: ['depth*velocity', 'depth*velocity^2 + gravity*depth^2/2'],
    source: ['0', '-gravity*depth*bed_x'],
  },
  relaxation: {
    fields: ['u', 'v'],
    conserved: ['u', 'v'],
    flux: ['v', 'u'],
    source: ['0', '(b*u - v)/epsilon'],
  },
  isothermal: {
    fields: ['density', 'velocity'],
    conserved: ['density', 'density*velocity'],
    flux: ['density*velocity', 'density*(velocity^2 + sound^2)'],
  },
  'stiffened-gas': {
    fields: ['density', 'velocity', 'pressure'],
    conserved: ['density', 'density*velocity', STIFFENED],
    flux: ['density*velocity', 'density*velocity^2 + pressure', `velocity*(${STIFFENED} + pressure)`],
  },
};

export function balanceLawOf({
  equation,
  flux = '',
}: {
  readonly equation: EquationName;
  readonly flux?: string;
}): BalanceLaw {
  return equation === 'scalar' ? { fields: ['u'], conserved: ['u'], flux: [flux] } : BALANCE_LAWS[equation];
}
