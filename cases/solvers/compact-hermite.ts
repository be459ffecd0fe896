// NAME[:KEY=VALUE...]: the two-stage compact Hermite schemes, such as hhc4:threshold=500:safeguard=fluxes.
import { Unsupported } from '../../harness/check.ts';
import type { Feature, PlaneRun, Run, Solution, Solver } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import type { Equation } from '../../src/equations/equation.ts';
import { facesOf } from '../../src/fluxes/generalised/faces-of.ts';
import { hybrid, weighted } from '../../src/reconstruction/hermite/blend.ts';
import { type CompactScheme, compactHermite, SAFEGUARDS } from '../../src/schemes/hermite/compact-line.ts';
import { Breakdown } from '../../src/time/march.ts';
import { marchFaces, STEPPINGS } from '../../src/time/two-derivative.ts';
import { type CompactPlaneOptions, solveCompactPlane } from './compact-plane.ts';
import { planeSetupOf, setupOf } from './core.ts';
import { hermiteStateOf } from './hermite-state.ts';
import { keyAndValue } from './ids.ts';

/** A scheme as plain data. */
export interface CompactOptions extends Omit<CompactScheme, 'blend'> {
  readonly kind: 'linear' | 'weighted' | 'hybrid';
  readonly stepping?: keyof typeof STEPPINGS;
  /** Of the hybrid switch, in place of the thesis's. */
  readonly threshold?: number;
}

/** That of the thesis, and the largest at which order 8 is stable. */
const COURANT = 0.6;

export const COMPACT_SCHEMES: Readonly<Record<string, CompactOptions>> = {
  hc2: { kind: 'linear', k: 1, r: 0 },
  hc4: { kind: 'linear', k: 2, r: 0 },
  hc6: { kind: 'linear', k: 3, r: 1 },
  hc8: { kind: 'linear', k: 4, r: 1 },
  whc4: { kind: 'weighted', k: 2, r: 0 },
  whc6: { kind: 'weighted', k: 3, r: 1 },
  whc8: { kind: 'weighted', k: 4, r: 1 },
  hhc4: { kind: 'hybrid', k: 2, r: 0 },
  hhc6: { kind: 'hybrid', k: 3, r: 1 },
  hhc8: { kind: 'hybrid', k: 4, r: 1 },
};

/** The thesis blends orders 4 and 8 only. The threshold of order 6 is the geometric mean of their 50 and 5e5. */
export function compactSchemeOf(options: CompactOptions): CompactScheme {
  const { kind, k, threshold = 50 * 100 ** (k - 2) } = options;
  if (kind === 'linear') return options;
  return { ...options, blend: kind === 'weighted' ? weighted(k > 2 ? 3 : 2) : hybrid(threshold) };
}

const LACKS: Partial<Record<Feature, string>> = {
  source: 'use a solver that takes a source, such as weno5+hllc+ssprk3',
  prescribed: 'use a solver that takes prescribed ends, such as weno5+hllc+ssprk3',
};

function compactSolver(id: string, options: CompactOptions): Solver {
  const stages = STEPPINGS[options.stepping ?? 'improved'];

  /** Refuses what the scheme cannot solve, and says how to mend a breakdown. */
  function attempt(
    run: Run | PlaneRun,
    equation: Equation,
    example: string,
    solve: () => Solution,
  ): Solution {
    if (!facesOf(equation))
      throw new Unsupported(`${id} solves only advection, burgers and euler. Try the problem ${example}.`);
    if (run.source || run.boundary === 'prescribed')
      throw new Unsupported(`${id} takes no source and no prescribed ends. Try the problem ${example}.`);
    if (options.derivatives === 'upwind' && equation.size > 1)
      throw new Unsupported('Only a scalar law has one upwind side. Leave out derivatives=upwind.');
    try {
      return solve();
    } catch (error) {
      if (error instanceof Breakdown && run.equation === 'euler' && options.safeguard !== 'fluxes')
        error.message += '; the option :safeguard=fluxes keeps the gas positive';
      throw error;
    }
  }

  const solve = (run: Run): Solution => {
    const { time, dt, courant = COURANT } = run;
    const setup = setupOf(run);
    return attempt(run, setup.equation, 'sound-wave', () => {
      const { state, fields } = hermiteStateOf(run, LAWS[run.equation].conserved, [setup.h]);
      const system = compactHermite(setup, compactSchemeOf(options));
      return { fields, ...marchFaces(system, stages, state, { time, dt, courant }) };
    });
  };
  const plane = inPlane(options);
  const solvePlane =
    plane &&
    ((run: PlaneRun): Solution =>
      attempt(run, planeSetupOf(run).equations[0], 'sound-wave-2d', () =>
        solveCompactPlane(run, { ...plane, stages, summed: true }),
      ));
  return { id, values: 'averages', hermite: true, lacks: (feature) => LACKS[feature], solve, solvePlane };
}

/** The plane has orders 4 and 8, on centred stencils, in conserved variables and with the whole indicator. */
function inPlane(options: CompactOptions): CompactPlaneOptions | undefined {
  const { k, r, variables, highestDerivative } = options;
  const plain = r === k / 2 - 1 && variables !== 'characteristic' && !highestDerivative;
  return plain && (k === 2 || k === 4) ? { ...options, k } : undefined;
}

const choice = <const Value extends string>(key: string, value: string, values: readonly Value[]): Value =>
  lookUp(key, value, values, String);

/** Each option, from its value and the scheme so far. */
const OPTIONS: Readonly<Record<string, (value: string, scheme: CompactOptions) => Partial<CompactOptions>>> =
  {
    stepping: (value) => ({ stepping: choice('stepping', value, ['original', 'improved', 'three-stage']) }),
    variables: (value) => ({ variables: choice('variables', value, ['conserved', 'characteristic']) }),
    safeguard: (value) => ({ safeguard: choice('safeguard', value, SAFEGUARDS) }),
    derivatives: (value) => ({ derivatives: choice('derivatives', value, ['mean', 'upwind']) }),
    indicator: (value) => ({
      unlimitedIndicator: choice('indicator', value, ['limited', 'unlimited']) === 'unlimited',
    }),
    highest(value) {
      if (/^[1-7]$/.test(value)) return { highestDerivative: Number(value) };
      throw new InputError(`highest is the last derivative in the indicator, from 1 to 7, not "${value}".`);
    },
    r(value, { k }) {
      if (/^\d$/.test(value) && Number(value) < k) return { r: Number(value) };
      throw new InputError(
        `r counts cells of a stencil of ${k}, so it is a whole number from 0 to ${k - 1}, not "${value}".`,
      );
    },
    threshold(value, { kind }) {
      if (kind !== 'hybrid') throw new InputError('Only hhc4, hhc6 and hhc8 have a threshold. Leave it out.');
      if (Number(value) > 1) return { threshold: Number(value) };
      throw new InputError(`threshold must be a number above 1, as in hhc4:threshold=500, not "${value}".`);
    },
  };

/** Undefined for the id of any other solver. */
export function compactOptionsNamed(id: string): CompactOptions | undefined {
  const [name, ...pairs] = id.split(':');
  if (!Object.hasOwn(COMPACT_SCHEMES, name)) return undefined;
  const scheme = { ...COMPACT_SCHEMES[name] };
  for (const pair of pairs) {
    const [key, value] = keyAndValue(pair);
    const read = OPTIONS[choice(`option of ${name}`, key, Object.keys(OPTIONS))];
    Object.assign(scheme, read(value, scheme));
  }
  return scheme;
}

export function compactNamed(id: string): Solver | undefined {
  const options = compactOptionsNamed(id);
  return options && compactSolver(id, options);
}

export const COMPACT_SOLVERS = Object.entries(COMPACT_SCHEMES).map(([id, options]) => ({
  ...compactSolver(id, options),
  description: `Two-stage scheme with a ${options.kind} compact Hermite reconstruction of order ${2 * options.k}`,
}));
