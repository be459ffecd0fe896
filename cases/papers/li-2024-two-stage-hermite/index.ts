import { type Claim, paper } from '../paper.ts';
import { COEFFICIENT_CLAIMS } from './coefficients.ts';
import { LINE_ERRATA_CLAIMS } from './line-errata.ts';
import { LINE_PROPERTY_CLAIMS } from './line-properties.ts';
import { LINE_SHOCK_CLAIMS } from './line-shocks.ts';
import { LINE_TABLE_CLAIMS } from './line-tables.ts';
import { ORDER_CLAIMS } from './orders.ts';
import { PLANE_ERRATA_CLAIMS } from './plane-errata.ts';
import { PLANE_PROPERTY_CLAIMS } from './plane-properties.ts';
import { PLANE_SHOCK_CLAIMS } from './plane-shocks.ts';
import { PLANE_STABILITY_CLAIMS } from './plane-stability.ts';
import { PLANE_TABLE_CLAIMS } from './plane-tables.ts';
import { RIEMANN_SOLVER } from './riemann-solver.ts';
import { STABILITY_CLAIMS } from './stability.ts';

// biome-ignore format: one line a file
const CLAIMS: readonly (readonly Claim[])[] = [
  LINE_TABLE_CLAIMS,
  LINE_PROPERTY_CLAIMS,
  LINE_ERRATA_CLAIMS,
  COEFFICIENT_CLAIMS,
  RIEMANN_SOLVER,
  LINE_SHOCK_CLAIMS,
  STABILITY_CLAIMS,
  PLANE_STABILITY_CLAIMS,
  ORDER_CLAIMS,
  PLANE_SHOCK_CLAIMS,
  PLANE_TABLE_CLAIMS,
  PLANE_ERRATA_CLAIMS,
  PLANE_PROPERTY_CLAIMS,
];

export const li2024TwoStageHermite = paper(
  {
    id: 'li-2024-two-stage-hermite',
    title:
      'Two-stage fourth order finite volume scheme based on compact Hermite reconstruction for hyperbolic conservation laws',
    citation: 'Ang Li. Doctoral thesis, China Academy of Engineering Physics, 2024. In Chinese.',
  },
  CLAIMS.flat(),
);
