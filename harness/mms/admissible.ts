// Fields that no solver could be asked to follow: not finite, not positive where they must be, or not smooth.
import { COMPARISONS } from '../../references/manufactured/graph.ts';
import type { Derived } from '../../references/manufactured/system.ts';
import { short } from '../words.ts';
import { lowest, type Point, type Region, samplePoints } from './region.ts';

const ELSEWHERE = 'or name the region that you use with --set domain=A,B and --set time=T';

export function inadmissible(derived: Derived, region: Region): string[] {
  const { system, graph, coordinates, fields, forcing } = derived;
  const samples = samplePoints(region);
  const place = (point: Point): string =>
    coordinates.map((name, j) => `${name} = ${short(point[j])}`).join(', ');
  const functionOf = (term: number): ((point: Point) => number) => {
    const run = derived.evaluator([term]);
    return (point) => run(point)[0];
  };
  const changesSign = (term: number): boolean => {
    const values = samples.map(functionOf(term));
    return values.some((value) => value < 0) && values.some((value) => value > 0);
  };

  function unbounded(label: string, term: number): string[] {
    const f = functionOf(term);
    const bad = samples.find((point) => !Number.isFinite(f(point)));
    if (bad)
      return [
        `${label} is ${f(bad)} at ${place(bad)}. Keep divisors, roots and logarithms away from 0, ${ELSEWHERE}.`,
      ];
    // Samples rarely land on a pole, but they do see a divisor pass through zero.
    const pole = graph.needed([term], false).some((index) => {
      const [quotient, power, angle] = ['/', '^', 'tan'].map((operator) => graph.match(index, operator));
      if (angle) return changesSign(graph.op('cos', angle[0]));
      return quotient
        ? changesSign(quotient[1])
        : power && graph.literal(power[1]) < 0 && changesSign(power[0]);
    });
    return pole ? [`${label} has a divisor that passes through 0. Keep it of one sign, ${ELSEWHERE}.`] : [];
  }

  function rough(label: string, term: number): string[] {
    const switches = graph.needed([term], false).some((index) => {
      const pair = graph.match(index, 'min', 'max', ...COMPARISONS);
      if (pair) return changesSign(graph.op('-', ...pair));
      if (graph.match(index, 'floor')) return new Set(samples.map(functionOf(index))).size > 1;
      return graph.match(index, 'abs', 'sign', 'cbrt')?.some(changesSign);
    });
    const risk = 'The source leaves out a jump, and a kink caps the order';
    return switches ? [`${label} changes branch in the domain. ${risk}: use a smooth field.`] : [];
  }

  function notPositive(name: string): string[] {
    const f = functionOf(derived.read(name));
    const point = lowest(f, region, samples);
    const scale = Math.max(0, ...samples.map(f).filter(Number.isFinite));
    if (!(f(point) <= 1e-12 * scale)) return [];
    const value = short(Math.min(f(point), 0));
    return [
      `${name} falls to ${value} at ${place(point)}, and must stay above 0. Raise its mean or lower its amplitude, ${ELSEWHERE}.`,
    ];
  }

  const labels = Object.keys(system.fields).map((name) => `The field ${name}`);
  const broken = fields.flatMap((term, k) => unbounded(labels[k], term));
  const sources = (): string[] =>
    forcing.flatMap((term, k) => unbounded(`The source of ${system.balances[k].name}`, term));
  return [
    ...(broken.length > 0 ? broken : sources()),
    ...system.positive.flatMap(notPositive),
    ...fields.flatMap((term, k) => rough(labels[k], term)),
  ];
}
