// The papers that are reproduced. A new one is a folder, and one line here.

import { aregbaAsymptoticHighOrder } from './aregba-asymptotic-high-order/index.ts';
import { arvanitis2001AdaptiveFeRelaxation } from './arvanitis-2001-adaptive-fe-relaxation/index.ts';
import { arvanitis2010EntropyConservativeMesh } from './arvanitis-2010-entropy-conservative-mesh/index.ts';
import { cavalli2007Vasculogenesis } from './cavalli-2007-vasculogenesis/index.ts';
import { cavalliRelaxedConvectionDiffusion } from './cavalli-relaxed-convection-diffusion/index.ts';
import { chenRelaxationWeno3 } from './chen-relaxation-weno3/index.ts';
import { chertockStructurePreserving } from './chertock-structure-preserving/index.ts';
import { coulette2019ImplicitRelaxation } from './coulette-2019-implicit-relaxation/index.ts';
import { hu2023ImexUniformAccuracy } from './hu-2023-imex-uniform-accuracy/index.ts';
import { huCentralUpwindWeno3 } from './hu-central-upwind-weno3/index.ts';
import { katsaounis2005UpwindInterfaceSource } from './katsaounis-2005-upwind-interface-source/index.ts';
import { katsaounisRelaxationFeShallowWater } from './katsaounis-relaxation-fe-shallow-water/index.ts';
import { korneeva2011GasHeat } from './korneeva-2011-gas-heat/index.ts';
import { lattanzioAllenCahnRelaxation } from './lattanzio-allen-cahn-relaxation/index.ts';
import { li2024TwoStageHermite } from './li-2024-two-stage-hermite/index.ts';
import { liu2021HwenoConvectionDiffusion } from './liu-2021-hweno-convection-diffusion/index.ts';
import { mungkasi2015WeakLocalResiduals } from './mungkasi-2015-weak-local-residuals/index.ts';
import { mungkasi2016AdaptiveTriangles } from './mungkasi-2016-adaptive-triangles/index.ts';
import { naidoo2007Plasma } from './naidoo-2007-plasma/index.ts';
import type { Paper } from './paper.ts';
import { wang2005Zephyr } from './wang-2005-zephyr/index.ts';
import { wang2026HwenoFluxes } from './wang-2026-hweno-fluxes/index.ts';
import { wangMusclHancockShallowWater } from './wang-muscl-hancock-shallow-water/index.ts';

// biome-ignore format: one line a paper
export const PAPERS: readonly Paper[] = [
  cavalliRelaxedConvectionDiffusion,
  hu2023ImexUniformAccuracy,
  wang2005Zephyr,
  katsaounis2005UpwindInterfaceSource,
  katsaounisRelaxationFeShallowWater,
  chenRelaxationWeno3,
  liu2021HwenoConvectionDiffusion,
  huCentralUpwindWeno3,
  naidoo2007Plasma,
  lattanzioAllenCahnRelaxation,
  korneeva2011GasHeat,
  aregbaAsymptoticHighOrder,
  arvanitis2010EntropyConservativeMesh,
  wangMusclHancockShallowWater,
  mungkasi2015WeakLocalResiduals,
  chertockStructurePreserving,
  mungkasi2016AdaptiveTriangles,
  li2024TwoStageHermite,
  wang2026HwenoFluxes,
  coulette2019ImplicitRelaxation,
  arvanitis2001AdaptiveFeRelaxation,
  cavalli2007Vasculogenesis,
];
