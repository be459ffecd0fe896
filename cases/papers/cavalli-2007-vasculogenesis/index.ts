import { paper } from '../paper.ts';
import { BUMP_CLAIMS } from './bumps.ts';
import { COUPLED_CLAIMS } from './coupled.ts';
import { ENSEMBLE_CLAIMS } from './ensemble.ts';
import { LATTICE_CLAIMS } from './lattices.ts';
import { NETWORK_CLAIMS } from './network.ts';
import { SCALAR_CLAIMS } from './scalar.ts';

export const cavalli2007Vasculogenesis = paper(
  {
    id: 'cavalli-2007-vasculogenesis',
    title: '3D simulations of early blood vessel formation',
    citation:
      'F. Cavalli, A. Gamba, G. Naldi, M. Semplice, D. Valdembri and G. Serini, Journal of Computational Physics 225 (2007) 2283-2300',
  },
  [
    ...BUMP_CLAIMS,
    ...SCALAR_CLAIMS,
    ...COUPLED_CLAIMS,
    ...NETWORK_CLAIMS,
    ...LATTICE_CLAIMS,
    ...ENSEMBLE_CLAIMS,
  ],
);
