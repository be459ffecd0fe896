// Where an expression in x changes from one smooth formula to another.
import { bisect } from '../roots.ts';
import { COMPARISONS, operandsOf } from './graph.ts';
import { compile, type Program } from './program.ts';

/** A piece that begins and ends between two samples is missed, unless it has a switch for each end. */
const SAMPLES = 2048;

/** The places inside the domain, from left to right. The program's first input is x, and `rest` are the others. */
export function switchesOf(
  program: Program,
  rest: readonly number[],
  [a, b]: readonly [number, number],
): number[] {
  const { graph } = program;
  // Each is constant on a smooth piece.
  const selectors = graph.needed(program.outputs).flatMap((index) => {
    const term = graph.terms[index];
    if (!('operator' in term)) return [];
    const [first, second = graph.number(0)] = operandsOf(term);
    if (['abs', 'sign', 'min', 'max'].includes(term.operator)) return [graph.op('<', first, second)];
    return [...COMPARISONS, 'floor'].includes(term.operator) ? [index] : [];
  });
  const select = compile({ ...program, outputs: selectors });
  const xs = Array.from({ length: SAMPLES + 1 }, (_, i) => a + ((b - a) * i) / SAMPLES);
  const pieces = xs.map((x) => select(x, ...rest));
  const places = selectors.flatMap((_, k) =>
    xs.slice(1).flatMap((east, i) => {
      const changed = (piece: readonly number[]): boolean => !Object.is(piece[k], pieces[i][k]);
      return changed(pieces[i + 1])
        ? [bisect((x) => (changed(select(x, ...rest)) ? 1 : -1), xs[i], east)]
        : [];
    }),
  );
  const apart = 16 * Number.EPSILON * Math.max(Math.abs(a), Math.abs(b));
  return places.sort((p, q) => p - q).filter((x, j) => x - (places[j - 1] ?? a) > apart && b - x > apart);
}
