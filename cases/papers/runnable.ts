// How `solve` runs the methods of each paper. A new paper is one entry here.
import { MODELS } from '../models/catalogue.ts';
import { NAMED_SOLVERS } from '../solvers/named.ts';

/** Each of the solvers runs each of the problems. */
export interface Runnable {
  readonly solvers: readonly string[];
  readonly problems: readonly string[];
}

const on = (solvers: readonly string[], ...problems: string[]): Runnable[] => [{ solvers, problems }];

const named = (pattern: RegExp): string[] =>
  NAMED_SOLVERS.map(({ id }) => id).filter((id) => pattern.test(id));

/** Models with their own methods, or those of them that match. Models with the same methods share an entry. */
function models(problems: RegExp, methods = /./): Runnable[] {
  const groups = new Map<string, Runnable>();
  for (const model of MODELS.filter(({ id }) => problems.test(id))) {
    const solvers = model.methods.map(({ id }) => id).filter((id) => methods.test(id));
    groups.set(`${solvers}`, {
      solvers,
      problems: [...(groups.get(`${solvers}`)?.problems ?? []), model.id],
    });
  }
  return [...groups.values()];
}

// biome-ignore format: one entry a paper
const RUNNABLE: Readonly<Record<string, readonly Runnable[][]>> = {
  'aregba-asymptotic-high-order': [models(/^damped-/)],
  'arvanitis-2001-adaptive-fe-relaxation': [models(/^(standing-shock|cubic-pulse|elastic-|oblique-burgers-2d)/)],
  'arvanitis-2010-entropy-conservative-mesh': [models(/^entropy-/)],
  'cavalli-2007-vasculogenesis': [models(/^chemotaxis-/)],
  'cavalli-relaxed-convection-diffusion': [models(/^(stefan|diffusing-sine|porous-medium|cattaneo)$/, /^relax/)],
  'chen-relaxation-weno3': [
    on(['weno3+jin-xin:source=flat+ssp433', 'weno3+jin-xin+ssp433', 'cweno3+jin-xin+ssp433'], 'advection-wave', 'burgers-wave', 'sod', 'lax'),
  ],
  'chertock-structure-preserving': [models(/^rotating-vortex/)],
  'coulette-2019-implicit-relaxation': [
    models(/^(burgers-|navier-stokes-|isothermal-.*-2d|viscous-waves-2d)/),
    on(named(/^(implicit|crank-nicolson)-/), 'density-wave'),
  ],
  'hu-2023-imex-uniform-accuracy': [on(named(/^fourier-/), 'relaxation-exp-sine'), models(/^relaxed-burgers$/)],
  'hu-central-upwind-weno3': [
    on(['weno3+central-upwind:face-speeds+ssprk3', 'cweno3+central-upwind:face-speeds+ssprk3'], 'advection-wave', 'burgers-wave', 'sod', 'lax'),
  ],
  'katsaounis-2005-upwind-interface-source': [models(/^source-/)],
  'katsaounis-relaxation-fe-shallow-water': [on(named(/^galerkin-water/), 'lake-smooth', 'stoker')],
  'korneeva-2011-gas-heat': [models(/^gas-box-/)],
  'lattanzio-allen-cahn-relaxation': [models(/^allen-cahn-/)],
  'li-2024-two-stage-hermite': [
    on(named(/^hc\d$/), 'density-wave'),
    on(named(/^[wh]hc\d$/), 'density-wave', 'sod'),
    models(/^(four-shocks|four-fans|fans-and-contacts|double-mach|forward-step)$/),
  ],
  'liu-2021-hweno-convection-diffusion': [
    on(['hweno5-averages'], 'diffusing-sine', 'porous-medium', 'decaying-burgers', 'capillary-buckley-leverett', 'cole-hopf'),
  ],
  'mungkasi-2015-weak-local-residuals': [on(['hydrostatic-minmod'], 'double-dam-break', 'lake-cliffs')],
  'mungkasi-2016-adaptive-triangles': [models(/^triangles-/)],
  'naidoo-2007-plasma': [models(/^plasma-/)],
  'wang-2005-zephyr': [on(named(/^zephyr-/), 'zephyr1', 'zephyr2')],
  'wang-2026-hweno-fluxes': [on(named(/^hweno5-(?!averages)/), 'density-wave', 'lax')],
  'wang-muscl-hancock-shallow-water': [on(named(/^kurganov-petrova/), 'dam-break-step', 'lake-smooth')],
};

export function runnableOf(paper: string): Runnable[] {
  return RUNNABLE[paper]?.flat() ?? [];
}
