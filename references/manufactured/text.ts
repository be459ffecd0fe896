import { type Graph, operandsOf } from './graph.ts';

/** A term as one expression that `parse` reads, with every name written out in the inputs. */
export function textOf(graph: Graph, root: number): string {
  const texts: string[] = [];
  const write = (index: number): string => {
    const term = graph.terms[index];
    if (term.kind === 'number') return term.value < 0 ? `(${term.value})` : String(term.value);
    if (term.kind === 'pi') return 'pi';
    if (term.kind === 'input') return term.name;
    const operands = operandsOf(term).map((operand) => texts[operand]);
    const [a, b, c] = operands;
    if (term.kind === 'named') return a;
    if (term.operator === 'negate') return `(-${a})`;
    if (term.operator === '?') return `(${a} ? ${b} : ${c})`;
    return /^\w/.test(term.operator) ? `${term.operator}(${operands})` : `(${a}${term.operator}${b})`;
  };
  for (const index of graph.needed([root])) texts[index] = write(index);
  return texts[root];
}
