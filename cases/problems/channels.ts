// Steady flows in open channels. The default set-ups are those of Delestre et al. 2013 (SWASHES), sections 3.1 and 3.2.
import { type Domain, type Problem, solved } from '../../harness/problem.ts';
import {
  type Bump,
  shockedOverBump,
  subcriticalOverBump,
  transcriticalOverBump,
} from '../../references/exact/water/bump.ts';
import { type Channel, macDonald } from '../../references/exact/water/macdonald.ts';
import { criticalDepth, type SteadyFlow, type Stream } from '../../references/exact/water/open-channel.ts';
import { InputError } from '../../references/input-error.ts';
import { compile, programOf } from '../../references/manufactured/program.ts';
import { switchesOf } from '../../references/manufactured/switches.ts';
import { parse } from '../../references/manufactured/symbolic.ts';
import { type Friction, frictionForce } from '../../references/terms.ts';
import { type Family, type Frame, family, requirePositive, type Settings } from './family.ts';

/** Each end imposes as many values as it has characteristics that enter. */
function steadyProblem(frame: Frame, stream: Stream, { water, bed, breaks }: SteadyFlow): Problem {
  const { discharge } = stream;
  const [inlet, outlet] = frame.domain.map((x) => water.at(x)[0]);
  const critical = criticalDepth(stream);
  return solved({
    ...{ ...frame, bed, steady: true, boundary: 'outflow' },
    ends: {
      west: inlet < critical ? { discharge, depth: inlet } : { discharge },
      east: outlet > critical ? { depth: outlet } : 'outflow',
    },
    exact: () => water,
    breaks: () => breaks,
  });
}

function bump<Own extends { readonly discharge: number }>(
  regime: string,
  title: string,
  own: Own,
  flow: (shape: Bump, stream: Stream, settings: Own) => SteadyFlow,
): Family {
  const defaults = { domain: [0, 25] as Domain, time: 200, crest: 10, height: 0.2, radius: 2, ...own };
  return family(`bump-${regime}`, title, 'shallow-water', defaults, (frame, settings) => {
    const { crest, height, radius, discharge } = settings;
    requirePositive({ height, radius, discharge });
    const [a, b] = frame.domain;
    if (crest - radius < a || crest + radius > b) {
      throw new InputError(
        `The bump, from ${crest - radius} to ${crest + radius}, is not inside the domain ${a},${b}. Set crest, radius or domain.`,
      );
    }
    const stream = { gravity: frame.parameters.gravity, discharge };
    return {
      ...steadyProblem(frame, stream, flow(settings, stream, settings)),
      expressions: { bed: `max(0, ${height}*(1 - ((x - (${crest}))/${radius})^2))` },
    };
  });
}

/** A channel has one law of friction: the coefficient of the other is 0. */
type Reach = {
  readonly domain: Domain;
  readonly time: number;
  readonly discharge: number;
  readonly manning: number;
  readonly darcy: number;
};

/** To set one coefficient is to choose its law. */
function frictionOf(defaults: Reach, given: Settings): Friction {
  const chosen = 'manning' in given || 'darcy' in given ? given : defaults;
  const [n, f] = [Number(chosen.manning ?? 0), Number(chosen.darcy ?? 0)];
  if (n < 0 || f < 0) throw new InputError(`${n < 0 ? 'manning' : 'darcy'} must be at least 0.`);
  if (n > 0 && f > 0)
    throw new InputError('A channel has one law of friction. Set manning or darcy, not both.');
  return f > 0 ? { law: 'darcy-weisbach', coefficient: f } : { law: 'manning', coefficient: n };
}

type Shape<Own> = (settings: Own, stream: Stream) => Pick<Channel, 'depth' | 'breaks'>;

function channel<Own extends Reach>(name: string, title: string, own: Own, shape: Shape<Own>): Family {
  return family(`macdonald-${name}`, title, 'shallow-water', own, (frame, settings, given) => {
    const { gravity } = frame.parameters;
    const { domain, discharge } = settings;
    requirePositive({ discharge });
    const stream = { gravity, discharge };
    const friction = frictionOf(own, given);
    const frictionSlope = (h: number): number =>
      -frictionForce(friction, [h, discharge], gravity) / (gravity * h);
    const flow = macDonald({ ...stream, ...shape(settings, stream), domain, frictionSlope });
    return {
      ...steadyProblem(frame, stream, flow),
      terms: { friction },
      accuracy: flow.mismatch || undefined,
    };
  });
}

/**
 * A depth in `s`, which runs from 0 to 1 over the domain, and a unit that is (4/g)^(1/3) at the default discharge. The
 * unit follows the critical depth, so that the flow keeps its regime at any discharge.
 */
function published(
  name: string,
  title: string,
  reach: Reach,
  depth: (s: number, unit: number) => number,
  breaks: readonly number[] = [],
): Family {
  return channel(name, title, reach, ({ domain: [a, b] }, { gravity, discharge }) => {
    const unit = criticalDepth({ gravity, discharge: (2 * discharge) / reach.discharge });
    return { depth: (x) => depth((x - a) / (b - a), unit), breaks: breaks.map((s) => a + s * (b - a)) };
  });
}

const swell = (s: number, unit: number): number => unit * (1 + Math.exp(-16 * (s - 1 / 2) ** 2) / 2);
const dip = (s: number, unit: number): number => unit * (1 - Math.exp(-36 * (s - 1 / 2) ** 2) / 5);
const fall = (s: number, unit: number): number => unit * (1 - (s - 1 / 2) / 2 + (s - 1 / 2) ** 2 / 3);

function fallAndJump(s: number, unit: number): number {
  const r = s - 2 / 3;
  if (r < 0) return unit * (4 / 3 - s) - 0.9 * s * r;
  return unit * (0.674202 * r ** 4 + 0.674202 * r ** 3 - 21.7112 * r ** 2 + 14.492 * r + 1.4305);
}

const typed: Shape<Reach & { readonly depth: string }> = ({ depth, domain }, { gravity, discharge }) => {
  const program = programOf([parse(depth)], ['x', 'gravity', 'discharge']);
  const run = compile(program);
  return {
    depth: (x) => run(x, gravity, discharge)[0],
    breaks: switchesOf(program, [gravity, discharge], domain),
  };
};

const SHORT: Reach = { domain: [0, 100], time: 200, discharge: 2, manning: 0.0328, darcy: 0 };
const LONG: Reach = { domain: [0, 1000], time: 1500, discharge: 2, manning: 0, darcy: 0 };
const FAST: Reach = { ...LONG, discharge: 2.5 };

export const CHANNELS: readonly Family[] = [
  bump(
    'subcritical',
    'Subcritical flow over a bump',
    { discharge: 4.42, depth: 2 },
    (shape, stream, { depth }) => subcriticalOverBump(shape, stream, depth),
  ),
  bump(
    'transcritical',
    'Flow over a bump, critical at the crest',
    { discharge: 1.53 },
    transcriticalOverBump,
  ),
  bump(
    'shock',
    'Flow over a bump, with a jump',
    { discharge: 0.18, depth: 0.33 },
    (shape, stream, { depth }) => shockedOverBump(shape, stream, depth),
  ),
  published('subcritical', 'Subcritical channel, Manning', { ...LONG, manning: 0.033 }, swell),
  published('subcritical-darcy', 'Subcritical channel, Darcy-Weisbach', { ...LONG, darcy: 0.093 }, swell),
  published('supercritical', 'Supercritical channel, Manning', { ...FAST, manning: 0.04 }, dip),
  published('supercritical-darcy', 'Supercritical channel, Darcy-Weisbach', { ...FAST, darcy: 0.065 }, dip),
  published('transcritical', 'Short channel that turns supercritical', SHORT, fall),
  published('shock', 'Short channel with a jump', SHORT, fallAndJump, [2 / 3]),
  channel(
    'custom',
    'A channel of any depth profile',
    { ...SHORT, depth: '1.125 + 0.25*sin(pi*x/50)' },
    typed,
  ),
];
