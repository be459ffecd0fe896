// All that is known of a tableau, as data for scripts and as tables and figures for people.
import type { Figure, Finding, Table } from '../result.ts';
import { short } from '../words.ts';
import type { PairFacts, PartFacts } from './facts.ts';
import { orderOf, stageOrder } from './order.ts';
import type { Method, Part } from './part.ts';
import {
  type Condition,
  globallyStifflyAccurate,
  type HuShu,
  huShuConditions,
  type Pair,
  sspCoefficient,
  stifflyAccurate,
  typeOf,
} from './properties.ts';
import { boundaryOf } from './region.ts';
import { stabilityOf } from './stability.ts';
import { stiffMap } from './stiff-map.ts';

const PART_LABELS: Readonly<Record<keyof PartFacts, string>> = {
  stages: 'stages',
  order: 'order alone',
  stageOrder: 'stage order',
  sspCoefficient: 'SSP coefficient',
  realInterval: 'real stability interval',
  imaginaryInterval: 'imaginary stability interval',
  atInfinity: '|R(∞)|',
  aStable: 'A-stable',
  lStable: 'L-stable',
  stifflyAccurate: 'stiffly accurate',
};

const HU_SHU_LABELS: Readonly<Record<keyof HuShu, string>> = {
  sameAbscissae: 'c = c~',
  nullVector: 'Hu-Shu (A): the null vector of A ends in 0',
  stageOrder: 'Hu-Shu (5.1): stage order 2 from stage 3',
  vanishing: 'Hu-Shu (5.2): vanishing coefficients',
  firstSum: 'Hu-Shu Theorem 7.4: Σ (b~_j - a~_sj) = 0',
  secondSum: 'Hu-Shu Theorem 7.4: Σ (b~_j - a~_sj) c~_j = 0',
};

export function describe(method: Method): Pick<Finding, 'tableau' | 'tables' | 'figures' | 'notes'> {
  const { explicit, implicit } = method;
  const parts = Object.entries({ explicit, implicit }).flatMap(([role, part]) =>
    part ? [{ role, facts: factsOf(part), stability: stabilityOf(part) }] : [],
  );
  const pair = explicit && implicit && pairOf({ explicit, implicit });
  const map = stiffMap(method);
  const properties: Table = {
    caption: 'Properties',
    head: ['property', ...parts.map(({ role }) => role)],
    rows: keysOf(PART_LABELS).map((key) => [
      PART_LABELS[key],
      ...parts.map(({ facts }) => shown(facts[key])),
    ]),
  };
  const regions = parts.map(
    ({ role, stability }): Figure => ({
      caption: `Stability region of the ${role} part`,
      x: { label: 'Re z' },
      y: { label: 'Im z' },
      series: [{ name: '|R(z)| = 1, stable just left of 0', points: boundaryOf(stability), draw: 'dots' }],
    }),
  );
  const functions = parts.map(({ role, stability: { numerator, denominator } }) => {
    const [P, Q] = [numerator, denominator].map(polynomial);
    return `The ${role} part has R(z) = ${denominator.length > 1 ? `(${P}) / (${Q})` : P}.`;
  });
  return {
    tableau: {
      ...Object.fromEntries(parts.map(({ role, facts }) => [role, facts])),
      pair: pair?.facts,
      envelopeOrder: typeof map.envelope === 'number' ? map.envelope : undefined,
    },
    notes: [
      ...functions,
      typeof map.envelope === 'number'
        ? `The worst error over epsilon has order ${map.envelope.toFixed(2)}.`
        : `The worst error over epsilon has no order: ${map.envelope}.`,
    ],
    tables: [properties, ...(pair ? [pair.table] : []), map.table],
    figures: [...regions, ...map.figures],
  };
}

function factsOf(part: Part): PartFacts {
  const { real, imaginary, atInfinity, aStable, lStable } = stabilityOf(part);
  // JSON has no infinity.
  const size = (value: number): number | 'unbounded' => (Number.isFinite(value) ? value : 'unbounded');
  return {
    stages: part.b.length,
    order: orderOf({ implicit: part }).order,
    stageOrder: stageOrder(part),
    sspCoefficient: size(sspCoefficient(part)),
    realInterval: size(real),
    imaginaryInterval: size(imaginary),
    atInfinity: size(atInfinity),
    aStable,
    lStable,
    stifflyAccurate: stifflyAccurate(part).holds,
  };
}

function pairOf(pair: Pair): { facts: PairFacts; table: Table } {
  const type = typeOf(pair.implicit) ?? 'none';
  const [isa, gsa] = [stifflyAccurate(pair.implicit), globallyStifflyAccurate(pair)];
  const conditions = huShuConditions(pair);
  const keys = keysOf(HU_SHU_LABELS);
  const row = (label: string, { holds, residual }: Condition): string[] =>
    Number.isNaN(residual) ? [label, 'n/a', ''] : [label, shown(holds), short(residual)];
  const rows = [
    ['type', type, ''],
    row('implicitly stiffly accurate (ISA)', isa),
    row('globally stiffly accurate (GSA)', gsa),
    ...keys.map((key) => row(HU_SHU_LABELS[key], conditions[key])),
  ];
  const huShu = Object.fromEntries(keys.map((key) => [key, conditions[key].holds]));
  return {
    facts: { type, isa: isa.holds, gsa: gsa.holds, huShu },
    table: { caption: 'The pair', head: ['property', 'value', 'residual'], rows },
  };
}

const keysOf = <Key extends string>(labels: Readonly<Record<Key, string>>): Key[] =>
  Object.keys(labels) as Key[];

function shown(value: number | string | boolean): string {
  if (typeof value === 'boolean') return value ? 'yes' : 'no';
  return typeof value === 'number' ? String(Number(value.toPrecision(5))) : value;
}

function polynomial(coefficients: readonly number[]): string {
  const terms = coefficients.map((value, k) => {
    if (k === 0) return shown(value);
    const factor = `${shown(Math.abs(value))} `.replace(/^1 $/, '');
    return value === 0 ? '' : ` ${value < 0 ? '-' : '+'} ${factor}z${k > 1 ? `^${k}` : ''}`;
  });
  return terms.join('');
}
