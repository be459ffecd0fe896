import { paper } from '../paper.ts';
import { ENSEMBLE_CLAIMS } from './ensemble.ts';
import { LATTICE_CLAIMS } from './lattices.ts';

export const cavalli2007Vasculogenesis = paper(
  {
    id: 'cavalli-2007-vasculogenesis',
    title: '3D simulations of early blood vessel formation',
    citation:
      'F. Cavalli, A. Gamba, G. Naldi, M. Semplice, D. Valdembri and G. Serini, Journal of Computational Physics 225 (2007) 2283-2300',
  },
  [...LATTICE_CLAIMS, ...ENSEMBLE_CLAIMS],
);
