import { ALLEN_CAHN_MODELS } from './allen-cahn.ts';
import { CHEMOTAXIS_MODELS } from './chemotaxis.ts';
import { CONVECTION_DIFFUSION } from './convection-diffusion.ts';
import { dampedPulse, dampedSteady } from './damped.ts';
import { ELEMENT_RELAXATION_MODELS } from './element-relaxation/index.ts';
import { OBLIQUE_BURGERS } from './element-relaxation/plane.ts';
import { ENTROPY_MODELS } from './entropy-conservative.ts';
import { GAS_BOXES } from './gas-box/index.ts';
import { sourceAlone, sourceStream, sourceTransport } from './geometric-source.ts';
import { HERMITE_DIFFUSION_MODELS } from './hermite-diffusion.ts';
import { IMPLICIT_FLOWS } from './implicit-flows.ts';
import { IMPLICIT_PLANE_MODELS } from './implicit-plane.ts';
import type { Model } from './model.ts';
import { PLANE_SHOCKS } from './plane-shocks/index.ts';
import { PLASMA_MODELS } from './plasma.ts';
import { relaxedBurgers } from './relaxed-burgers.ts';
import { rotatingVortex, travellingVortex } from './rotating-vortex.ts';
import { TRIANGLE_DAMS } from './triangle-dams.ts';

// biome-ignore format: one line a family
export const MODELS: readonly Model[] = [
  ...CONVECTION_DIFFUSION,
  ...HERMITE_DIFFUSION_MODELS,
  ...ALLEN_CAHN_MODELS,
  ...ELEMENT_RELAXATION_MODELS,
  relaxedBurgers,
  ...PLASMA_MODELS,
  ...ENTROPY_MODELS,
  ...IMPLICIT_FLOWS,
  sourceAlone, sourceTransport, sourceStream,
  dampedSteady, dampedPulse,
  rotatingVortex, travellingVortex,
  ...TRIANGLE_DAMS,
  ...PLANE_SHOCKS,
  ...GAS_BOXES,
  ...IMPLICIT_PLANE_MODELS,
  ...CHEMOTAXIS_MODELS,
  OBLIQUE_BURGERS,
];

export function modelNamed(id: string): Model | undefined {
  return MODELS.find((model) => model.id === id);
}
