import type { Check } from '../harness/check.ts';
import type { Suite } from '../harness/run/suite.ts';
import { BALANCE_CHECKS } from './batteries/balance.ts';
import { MANUFACTURED_CHECKS } from './batteries/manufactured.ts';
import { PLANE_CHECKS } from './batteries/plane.ts';
import { PROPERTY_CHECKS } from './batteries/properties.ts';
import { RIEMANN_CHECKS } from './batteries/riemann.ts';
import { SCALAR_CHECKS } from './batteries/scalar.ts';
import { SOURCE_CHECKS } from './batteries/sources.ts';
import { STABILITY_CHECKS } from './batteries/stability.ts';
import { STIFF_CHECKS } from './batteries/stiff.ts';
import { TABLEAU_CHECKS } from './batteries/tableaux.ts';
import { FORWARD_EULER_CHECKS } from './bench/forward-euler.ts';
import { FAULT_CHECKS } from './faults/checks.ts';
import { PAPERS } from './papers/catalogue.ts';

export const BUILT_IN: Suite = { module: import.meta.url };

export function checksOf(): readonly Check[] {
  return [
    ...MANUFACTURED_CHECKS,
    ...RIEMANN_CHECKS,
    ...SCALAR_CHECKS,
    ...BALANCE_CHECKS,
    ...SOURCE_CHECKS,
    ...PLANE_CHECKS,
    ...STIFF_CHECKS,
    ...PROPERTY_CHECKS,
    ...STABILITY_CHECKS,
    ...TABLEAU_CHECKS,
    ...FORWARD_EULER_CHECKS,
    ...FAULT_CHECKS,
    ...PAPERS.flatMap(({ checks }) => checks),
  ];
}
