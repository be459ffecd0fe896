import type { Model } from '../model.ts';
import { DOUBLE_MACH } from './double-mach.ts';
import { flowModel } from './flow.ts';
import { FORWARD_STEP } from './forward-step.ts';
import { FANS_AND_CONTACTS, FOUR_FANS, FOUR_SHOCKS } from './quadrants.ts';

export const PLANE_SHOCKS: readonly Model[] = [
  ...[FOUR_SHOCKS, FOUR_FANS, FANS_AND_CONTACTS].map(flowModel),
  flowModel(DOUBLE_MACH),
  { ...flowModel(FORWARD_STEP), cellMultiple: 15 },
];
