// Problems in u_t + f(u)_x = p(u)_xx. `epsilon` acts on the relaxing schemes alone.
import {
  barenblatt,
  barenblattFront,
  cattaneoSine,
  decayingSine,
  stefanWave,
} from '../../references/exact/convection-diffusion.ts';
import { InputError } from '../../references/input-error.ts';
import { profileOf } from '../../references/profile.ts';
import { monotoneStep, waveSpeed } from '../../src/schemes/diffusive-relaxation/system.ts';
import type { ViscousLaw } from '../../src/schemes/hermite/diffusion.ts';
import { type Basics, fundamental } from '../problems/family.ts';
import { linearFlux, withViscosity } from '../solvers/hermite-diffusion.ts';
import {
  advance,
  type DiffusionProblem,
  ONE_GHOST,
  RELAXED,
  RELAXING,
  type Scheme,
} from './diffusive-relaxation-schemes.ts';
import { hermiteMethod, type ViscousProblem } from './hermite-diffusion.ts';
import { type Method, type Model, model } from './model.ts';

interface Relaxation extends Basics {
  readonly epsilon: number;
  readonly phi: number;
}

export interface Posed<Own extends Relaxation> {
  readonly id: string;
  readonly title: string;
  readonly defaults: Own;
  readonly schemes: readonly Scheme[];
  pose(settings: Own): DiffusionProblem;
  /** The law with its derivatives, where it has them. Hermite WENO needs them. */
  differentiable?(settings: Own): ViscousLaw;
  /** Jumps and kinks at the final time. */
  breaks?(settings: Own): readonly number[];
}

const posed = <Own extends Relaxation>(definition: Posed<Own>): Posed<Own> => definition;

const RELAXATION = { epsilon: 1e-8, phi: 1 };
const NO_CONVECTION = { f: (): number => 0, a: 0, b: 1 };

export const stefan = posed({
  id: 'stefan',
  title:
    'Two-phase Stefan wave: u_t + (V - W) u_x = p(u)_xx, where p is flat on [0, 1] and V is the jump in slope',
  defaults: { time: 0.5, domain: [-2, 2], W: 1, slopes: [1, 2], ab: [1, 1], ...RELAXATION },
  schemes: [...RELAXED, ONE_GHOST, ...RELAXING],
  pose({ time, W, slopes, ab: [a, b], phi, epsilon }) {
    if (Math.min(...slopes) < 0) throw new InputError(`slopes must be at least 0; they are ${slopes}.`);
    const speed = slopes[1] - slopes[0] - W;
    const p = (u: number): number => (u < 0 ? u : u > 1 ? u - 1 : 0);
    const law = { f: (u: number) => speed * u, p, diffusivity: 1, a, b, phi };
    return { law, u: stefanWave(slopes, W), periodic: false, time, epsilon };
  },
  breaks: ({ W, time }) => [-W * time],
});

export const diffusingSine = posed({
  id: 'diffusing-sine',
  title: 'A periodic sine in u_t + speed u_x = diffusivity u_xx',
  defaults: { time: 0.5, domain: [-Math.PI, Math.PI], speed: 0.5, diffusivity: 1, ab: [1, 1], ...RELAXATION },
  schemes: [...RELAXED, ...RELAXING],
  pose({ time, domain, speed, diffusivity, ab: [a, b], phi, epsilon }) {
    if (diffusivity <= 0) throw new InputError(`diffusivity must be above 0; it is ${diffusivity}.`);
    const law = { f: (u: number) => speed * u, p: (u: number) => diffusivity * u, diffusivity, a, b, phi };
    return { law, u: decayingSine(fundamental(domain), speed, diffusivity), periodic: true, time, epsilon };
  },
  differentiable: ({ speed, diffusivity }) => withViscosity(linearFlux(speed), diffusivity),
});

export const porousMedium = posed({
  id: 'porous-medium',
  title: "Barenblatt's solution of u_t = (u²)_xx",
  defaults: { time: 1, domain: [-6, 6], ...RELAXATION },
  schemes: [...RELAXED, ...RELAXING],
  pose({ time, phi, epsilon }) {
    // Continued so that p' ≥ 0 at an undershoot too.
    const law = { ...NO_CONVECTION, p: (u: number) => u * Math.abs(u), diffusivity: 2, phi };
    return { law, u: barenblatt, periodic: false, time, epsilon };
  },
  differentiable: () => ({
    ...linearFlux(0),
    a: (u) => u * Math.abs(u),
    diffusivity: (u) => 2 * Math.abs(u),
  }),
  breaks: ({ time }) => [-barenblattFront(time), barenblattFront(time)],
});

export const cattaneo = posed({
  id: 'cattaneo',
  title: 'A periodic sine in the Maxwell-Cattaneo system u_t + v_x = 0, epsilon v_t + u_x = -v',
  defaults: { time: 0.5, domain: [-Math.PI, Math.PI], epsilon: 0.1, phi: 1 },
  schemes: RELAXING,
  pose({ time, domain, phi, epsilon }) {
    const law = { ...NO_CONVECTION, p: (u: number) => u, diffusivity: 1, phi };
    return { law, u: cattaneoSine(fundamental(domain), epsilon), periodic: true, time, epsilon };
  },
});

function describe({ reconstruction, tableau, oneGhost }: Scheme): string {
  const kind = tableau.implicit
    ? 'Diffusive relaxation at finite epsilon'
    : 'Relaxed convection-diffusion scheme';
  return `${kind}, ${reconstruction.name} and ${tableau.name}${oneGhost ? ', with one ghost point' : ''}`;
}

/** The problem as Hermite WENO takes it. */
export function viscous<Own extends Relaxation>(
  { id, pose, differentiable }: Posed<Own>,
  settings: Own,
): ViscousProblem {
  if (!differentiable) throw new RangeError(`the law of ${id} has no derivatives`);
  return { ...pose(settings), law: differentiable(settings) };
}

function modelOf<Own extends Relaxation>(problem: Posed<Own>): Model {
  const { id, title, defaults, schemes, pose, breaks, differentiable } = problem;
  const relaxations = schemes.map(
    (scheme): Method<Own> => ({
      id: scheme.id,
      description: describe(scheme),
      values: 'points',
      solve(settings, mesh, courant) {
        const problem = pose(settings);
        return advance(problem, scheme, mesh, courant && courant * monotoneStep(problem.law, mesh.h));
      },
    }),
  );
  const hermite = differentiable ? [hermiteMethod((settings: Own) => viscous(problem, settings))] : [];
  return model<Own>({
    ...{ id, title, defaults, variables: ['u'] },
    check(settings) {
      if (waveSpeed(pose(settings).law) > 0) return;
      throw new InputError(
        'The relaxation system needs a speed: a² + b² phi² is 0. Raise phi, or ab if it has one.',
      );
    },
    exact(settings) {
      const { u, time } = pose(settings);
      return profileOf((x) => [u(x, time)], breaks?.(settings));
    },
    methods: [...relaxations, ...hermite],
  });
}

export const CONVECTION_DIFFUSION: readonly Model[] = [
  modelOf(stefan),
  modelOf(diffusingSine),
  modelOf(porousMedium),
  modelOf(cattaneo),
];
