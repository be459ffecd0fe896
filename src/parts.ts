// The parts from which a scheme is composed. A new part is one file and one entry here.
import { centralUpwind } from './fluxes/central-upwind.ts';
import type { Flux } from './fluxes/flux.ts';
import { hll } from './fluxes/hll.ts';
import { hllc } from './fluxes/hllc.ts';
import { hllcAveraged } from './fluxes/hllc-averaged.ts';
import { roe } from './fluxes/roe.ts';
import { rusanov } from './fluxes/rusanov.ts';
import { constant } from './reconstruction/constant.ts';
import { eno2 } from './reconstruction/eno2.ts';
import { mc, minmod, vanLeer } from './reconstruction/limited.ts';
import type { Reconstruction } from './reconstruction/reconstruction.ts';
import { uno } from './reconstruction/uno.ts';
import { cweno3, weno3 } from './reconstruction/weno3.ts';
import { weno5 } from './reconstruction/weno5.ts';
import { lsrk54 } from './time/lsrk54.ts';
import { midpoint, TUNED_MULTISTAGE } from './time/multistage.ts';
import { rungeKutta } from './time/runge-kutta.ts';
import { ssprk104 } from './time/ssprk104.ts';
import type { Integrator } from './time/system.ts';
import type { Tableau } from './time/tableau.ts';
import { ars111, ars222, ars233, ars443 } from './time/tableaux/ars.ts';
import { bhr553, bhr553star } from './time/tableaux/bhr.ts';
import { forwardEuler, rk4, ssprk2, ssprk3 } from './time/tableaux/explicit.ts';
import { ssp222, ssp433 } from './time/tableaux/pareschi-russo.ts';

export const RECONSTRUCTIONS: readonly Reconstruction[] = [
  constant,
  minmod,
  vanLeer,
  mc,
  eno2,
  uno,
  weno3,
  cweno3,
  weno5,
];

export const FLUXES: readonly Flux[] = [rusanov, hll, hllc, hllcAveraged, centralUpwind, roe];

export const TABLEAUX: readonly Tableau[] = [
  forwardEuler,
  ssprk2,
  ssprk3,
  rk4,
  ars111,
  ars222,
  ars233,
  ars443,
  bhr553,
  bhr553star,
  ssp222,
  ssp433,
];

export const INTEGRATORS: readonly Integrator[] = [
  ...TABLEAUX.map(rungeKutta),
  rungeKutta({ ...ssprk2, name: 'heun' }),
  midpoint,
  ssprk104,
  lsrk54,
  ...TUNED_MULTISTAGE,
];
