// What every solver of an equation is run on. Together these excite each term, parameter and direction.
import type { BasicEquation } from '../../references/laws.ts';
import type { Settings } from '../problems/family.ts';

/** A label, a problem and its settings. */
export type Case = readonly [label: string, problem: string, settings?: Settings];

interface Cases {
  /** The first has default parameters. */
  readonly smooth: readonly Case[];
  /** The amplitude of the first smooth case, halved. */
  readonly lower: Settings;
  readonly mild: readonly Case[];
  /** For the claim `positive`. */
  readonly strong?: readonly Case[];
}

/** Neither end is 0 and the length is not 1, so that a solver must use both. */
const domain = [-0.7, 0.6];

/** Subsonic and supersonic flow in both directions reach every branch of an upwind flux. */
function nonlinearWaves(problem: string, offDefault: Settings, time: number): Case[] {
  return [
    ['right', problem, { domain }],
    ['left', problem, { direction: -1, velocity: -0.3 }],
    ['supersonic-right', problem, { direction: -1, velocity: 1.6, time }],
    ['supersonic-left', problem, { direction: 1, velocity: -1.6, time }],
    ['off-default', problem, { ...offDefault, direction: -1, velocity: 0.2 }],
  ];
}

const dam = { domain: [-5, 5], time: 0.9 };

export const CASES: Readonly<Record<BasicEquation, Cases>> = {
  advection: {
    smooth: [
      ['right', 'advection-wave', { domain }],
      ['left', 'advection-wave', { speed: -0.7 }],
      ['fast', 'advection-wave', { speed: 2.3, time: 0.17 }],
    ],
    lower: { amplitude: 0.25 },
    mild: [
      ['step-right', 'advection-step'],
      ['step-left', 'advection-step', { speed: -0.7 }],
    ],
  },
  burgers: {
    smooth: [
      ['right', 'burgers-wave', { domain }],
      ['left', 'burgers-wave', { mean: -1.3 }],
    ],
    lower: { amplitude: 0.125 },
    mild: [
      ['shock-right', 'burgers-shock'],
      ['shock-left', 'burgers-shock', { left: 0.4, right: -1 }],
      ['sonic-right', 'burgers-fan'],
      ['sonic-left', 'burgers-fan', { left: -1, right: 0.6 }],
    ],
  },
  euler: {
    smooth: [
      ...nonlinearWaves('sound-wave', { gamma: 5 / 3 }, 0.17),
      ['density', 'density-wave', { velocity: -0.6, amplitude: 0.2, time: 0.21 }],
    ],
    lower: { amplitude: 0.075 },
    mild: [
      ['sod', 'sod', { time: 0.2 }],
      ['lax-left', 'lax', { left: [0.5, 0, 0.571], right: [0.445, -0.698, 3.528] }],
      ['sonic-right', 'sod-sonic'],
      ['sonic-left', 'sod-sonic', { left: [0.125, 0, 0.1], right: [1, -0.75, 1], jump: 0.7 }],
    ],
    strong: [
      ['near-vacuum', 'toro2', { time: 0.12 }],
      ['blast', 'toro3', { time: 0.01 }],
    ],
  },
  'shallow-water': {
    smooth: [
      ...nonlinearWaves('water-wave', { gravity: 3.7 }, 0.061),
      ['steady-right', 'steady-flow'],
      ['steady-left', 'steady-flow', { froude: -0.3, gravity: 14 }],
    ],
    lower: { amplitude: 0.075 },
    // Stoker's ratio of depths, at a size that no solver's threshold for dry land can touch.
    mild: [
      ['dam-right', 'stoker', { ...dam, left: [1, 0], right: [0.2, 0] }],
      ['dam-left', 'stoker', { ...dam, left: [0.2, 0], right: [1, 0] }],
      ['sonic-right', 'stoker', { ...dam, left: [1, 1.8], right: [0.3, 1.8], jump: -2 }],
      ['sonic-left', 'stoker', { ...dam, left: [0.3, -1.8], right: [1, -1.8], jump: 2 }],
    ],
    strong: [['dry-bed', 'ritter', { ...dam, left: [1, 0], time: 0.6 }]],
  },
  relaxation: {
    smooth: [
      ['right', 'relaxation-wave', { domain: [-2, 3], equilibrium: 0.2, delay: 0, time: 1.87 }],
      ['left', 'relaxation-wave', { b: -0.35, equilibrium: 0.2, delay: 0, time: 1.87 }],
      ['off-default', 'relaxation-wave', { epsilon: 0.4, equilibrium: -0.5, delay: 0, time: 1.87 }],
    ],
    lower: {},
    mild: [],
  },
};

/** None passes through the critical depth, where few schemes that hold moving water promise to. */
export const MOVING_WATER: readonly Case[] = [
  ['moving-right', 'steady-flow', {}],
  ['moving-left', 'steady-flow', { froude: -0.3 }],
  ['moving-supercritical', 'steady-flow', { froude: 2.5 }],
  ['moving-bump', 'bump-subcritical', { time: 2 }],
];

/** The second has another scale height, which shows a scheme that has the first built in. */
export const ATMOSPHERES: readonly Case[] = [
  ['atmosphere', 'atmosphere-isothermal', {}],
  ['atmosphere-off-default', 'atmosphere-isothermal', { gravity: 2.3, pressure: 1.7, domain: [-0.4, 0.9] }],
];
