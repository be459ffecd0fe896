import type { Claim } from '../../paper.ts';
import { DIFFUSION_CLAIMS } from './diffusion.ts';
import { ERRATA_CLAIMS } from './errata.ts';
import { PULSE_CLAIMS } from './pulse.ts';
import { STEADY_CLAIM } from './steady.ts';

export const PLANE_CLAIMS: readonly Claim[] = [
  STEADY_CLAIM,
  ...PULSE_CLAIMS,
  ...DIFFUSION_CLAIMS,
  ...ERRATA_CLAIMS,
];
