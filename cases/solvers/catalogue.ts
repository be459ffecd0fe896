import { EXTENSIONS } from '../../harness/extensions.ts';
import type { Solver } from '../../harness/solver.ts';
import { InputError, lookUp } from '../../references/input-error.ts';
import { withFaceSpeeds } from '../../src/fluxes/flux.ts';
import { FLUXES, RECONSTRUCTIONS } from '../../src/parts.ts';
import { VARIABLES } from '../../src/reconstruction/reconstruction.ts';
import { compactNamed } from './compact-hermite.ts';
import { coreSolver, type Scheme } from './core.ts';
import { galerkinWaterNamed } from './galerkin-water.ts';
import { integratorNamed, tableauFileOf, withTableauFile } from './integrator.ts';
import { JIN_XIN, jinXinSolver, relaxationOptions } from './jin-xin.ts';
import { NAMED_SOLVERS } from './named.ts';

const byName = ({ name }: { readonly name: string }): string => name;

/** With what each does. */
export const FLUX_OPTIONS = {
  positive: 'limits each flux so that density and pressure stay positive',
  fallback: 'gives a cell its average at both faces if either face value is not admissible',
  'face-speeds': 'takes the wave speeds of a scalar law at the two face values alone',
} as const;

function fluxNamed(part: string): Pick<Scheme, 'flux' | 'safeguard'> {
  const [name, ...words] = part.split(':');
  const flux = lookUp('flux', name, FLUXES, byName);
  const options = words.map((word) => lookUp('option of a flux', word, Object.keys(FLUX_OPTIONS), String));
  return {
    flux: options.includes('face-speeds') ? withFaceSpeeds(flux) : flux,
    safeguard: (['positive', 'fallback'] as const).find((option) => options.includes(option)),
  };
}

/** From RECONSTRUCTION[:VARIABLES]+FLUX[:OPTION...]+INTEGRATOR, where the integrator may be a tableau's file. */
export function schemeNamed(id: string): Scheme {
  const file = tableauFileOf(id);
  const parts = withTableauFile(id, () => 'FILE').split('+');
  const [name, variables, ...extra] = parts[0].split(':');
  if (parts.length !== 3 || extra.length > 0) {
    throw new InputError(
      `Unknown solver "${id}". Compose one as RECONSTRUCTION+FLUX+INTEGRATOR, such as weno5+hllc+ssprk3. See: fluxcheck list solvers`,
    );
  }
  if (Object.hasOwn(FLUX_OPTIONS, variables))
    throw new InputError(`${variables} is an option of the flux. Write ${name}+${parts[1]}:${variables}.`);
  const reconstruction = lookUp('reconstruction', name, RECONSTRUCTIONS, byName);
  return {
    reconstruction: {
      ...reconstruction,
      variables: lookUp('variables', variables ?? reconstruction.variables, VARIABLES, String),
    },
    ...fluxNamed(parts[1]),
    integrator: integratorNamed(file ?? parts[2]),
  };
}

/** From RECONSTRUCTION+jin-xin[:KEY=VALUE...]+INTEGRATOR; undefined for any other id. */
function relaxedNamed(id: string): Solver | undefined {
  const [space, middle = '', ...time] = id.split('+');
  const [name, ...options] = middle.split(':');
  if (name !== JIN_XIN) return undefined;
  if (space.includes(':'))
    throw new InputError(`jin-xin reconstructs v ± √a u. Write ${space.split(':')[0]}, not ${space}.`);
  // The other two parts are read as beside any flux.
  return jinXinSolver(
    id,
    schemeNamed([space, FLUXES[0].name, ...time].join('+')),
    relaxationOptions(options),
  );
}

export function solverNamed(id: string): Solver {
  return (
    NAMED_SOLVERS.find((solver) => solver.id === id) ??
    galerkinWaterNamed(id) ??
    compactNamed(id) ??
    relaxedNamed(id) ?? { ...coreSolver(id, schemeNamed(id)), extensions: EXTENSIONS }
  );
}

/** The solver `id` with some of its parts replaced, under the name `name`. */
export function variant(name: string, id: string, change: (scheme: Scheme) => Partial<Scheme>): Solver {
  const scheme = schemeNamed(id);
  return coreSolver(name, { ...scheme, ...change(scheme) });
}
