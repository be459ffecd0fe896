// RECONSTRUCTION+jin-xin[:KEY=VALUE...]+INTEGRATOR: relaxation in the place of a numerical flux.
import { Unsupported } from '../../harness/check.ts';
import type { Run, Solution, Solver } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { LAWS } from '../../references/laws.ts';
import { QUADRATURES } from '../../src/schemes/flux-average.ts';
import { jinXin, type Relaxation } from '../../src/schemes/jin-xin.ts';
import { march } from '../../src/time/march.ts';
import type { Integrator } from '../../src/time/system.ts';
import { COURANT, type Scheme, setupOf } from './core.ts';
import { keyAndValue } from './ids.ts';

export const JIN_XIN = 'jin-xin';

/** Far below the error of any grid. */
const TAU = 1e-12;

type Options = Omit<Relaxation, 'reconstruction'>;

/** From the KEY=VALUE pairs of an id. */
export function relaxationOptions(pairs: readonly string[]): Options {
  let options: Options = { tau: TAU, quadrature: 'simpson' };
  for (const pair of pairs) {
    const [name, value] = keyAndValue(pair);
    const key = lookUp('option of jin-xin', name, ['a', 'tau', 'source'], String);
    const numbers = value.split(',').map(Number);
    if (key === 'source') options = { ...options, quadrature: lookUp('source', value, QUADRATURES, String) };
    else if (!numbers.every((x) => x > 0 && x < Infinity) || (key === 'tau' && numbers.length > 1))
      throw new InputError(`"${pair}" needs values above 0, as in jin-xin:tau=1e-7:a=1,1.68,5.045.`);
    else
      options =
        key === 'tau' ? { ...options, tau: numbers[0] } : { ...options, speeds: numbers.map(Math.sqrt) };
  }
  return options;
}

export function jinXinSolver(
  id: string,
  { reconstruction, integrator }: Pick<Scheme, 'reconstruction' | 'integrator'>,
  options: Options,
): Solver {
  if (!isImplicit(integrator))
    throw new InputError(
      `jin-xin has a stiff source, and ${integrator.name} is explicit. Use an IMEX pair, such as ssp433.`,
    );

  const solve = (run: Run): Solution => {
    const { cells, time, dt, courant = COURANT } = run;
    const names = LAWS[run.equation].conserved;
    const setup = setupOf(run);
    if (setup.equation.stiff)
      throw unfit(`the equation ${run.equation} has a stiff source of its own`, 'weno5+rusanov+ars443');
    if (setup.bed?.some((z, _, bed) => z !== bed[0]))
      throw unfit('this problem has a bed that is not flat', 'minmod+hll+ssprk2');

    const speeds = options.speeds && speedsFor(names, options.speeds);
    const system = jinXin(setup, { ...options, reconstruction, speeds });
    const state = system.equilibrium(Float64Array.from(names.flatMap((name) => [...run.initial[name]])));
    const work = march(system, integrator, state, { time, dt, courant });
    const fields = Object.fromEntries(
      names.map((name, k) => [name, state.subarray(k * cells, (k + 1) * cells)]),
    );
    return { fields, ...work };
  };
  return { id, values: 'averages', solve };
}

function unfit(reason: string, other: string): Unsupported {
  return new Unsupported(`jin-xin is for conservation laws, and ${reason}. Use a flux, as in ${other}.`);
}

function speedsFor(names: readonly string[], speeds: readonly number[]): readonly number[] {
  if (speeds.length === 1) return names.map(() => speeds[0]);
  if (speeds.length === names.length) return speeds;
  throw new InputError(
    `jin-xin has ${speeds.length} values of a. Give one, or one each for ${names.join(', ')}.`,
  );
}

/** Whether a step ever solves for the stiff part. */
function isImplicit(integrator: Integrator): boolean {
  let solves = false;
  const stiff = (_state: Float64Array, weight: number): void => {
    solves ||= weight > 0;
  };
  integrator.prepare({ size: 1, stiff, rate: () => {}, unitStep: () => 1 })(new Float64Array(1), 0, 1);
  return solves;
}
