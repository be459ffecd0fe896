// Terms and parameters that the fields leave idle. A solver could get them wrong and still converge.
import { differentiate } from '../../references/manufactured/differentiate.ts';
import type { Graph } from '../../references/manufactured/graph.ts';
import { type Expression, mathjs, namesIn, parse } from '../../references/manufactured/symbolic.ts';
import type { Derived, Texts } from '../../references/manufactured/system.ts';
import { type Region, samplePoints } from './region.ts';

/** Of the size that a term would have if nothing in it cancelled. */
const ROUNDING = 1e-13;
/** Beyond this many terms a product is not multiplied out. */
const MOST_TERMS = 64;

export function unexcited(derived: Derived, region: Region): string[] {
  const { system, graph, read, fields, forcing } = derived;
  const samples = samplePoints(region);
  const largest = (values: readonly number[]): number =>
    Math.max(0, ...values.filter(Number.isFinite).map(Math.abs));
  const noise = (term: number): number =>
    ROUNDING * largest(samples.flatMap(derived.evaluator([uncancelled(graph, term)])));
  const vanishes = (term: number): boolean => {
    const values = samples.flatMap(derived.evaluator([term]));
    return values.some(Number.isFinite) && largest(values) <= noise(term);
  };
  const fieldsIn = (text: string): string[] => [
    ...new Set(
      namesIn(text).flatMap((name) => {
        const base = [name, name.replace(/_[xyzt]+$/, '')].find((key) =>
          Object.hasOwn({ ...system.fields, ...system.definitions }, key),
        );
        if (base === undefined) return [];
        return Object.hasOwn(system.fields, base) ? [base] : fieldsIn(system.definitions[base]);
      }),
    ),
  ];

  /** A part of an equation, as it enters it: differentiated by `variable`, if there is one. */
  function idle(part: string, text: string, variable?: string): string[] {
    const silent = (term: string): boolean =>
      fieldsIn(term).length > 0 &&
      vanishes(variable ? differentiate(graph, read(term), variable) : read(term));
    const warning = (what: string, term: string): string => {
      const names = fieldsIn(term).join(' or ');
      return variable
        ? `${what} does not vary with ${variable}, so a mistake in it would not show. Change ${names} so that it does.`
        : `${what} is zero, so a mistake in it would not show. Change ${names} so that it is not.`;
    };
    if (silent(text)) return [warning(`The ${part}, ${oneLine(text)},`, text)];
    const terms = [...new Set(summands(parse(text), system.definitions))];
    return terms.filter(silent).map((term) => warning(`The term ${term} in the ${part}`, term));
  }

  function hasEffect(name: string, value: number): boolean {
    // The fields count too: those that move with a parameter can keep the source at zero.
    return [...forcing, ...fields].some((term) => {
      const [before, after] = [value, 1.37 * value || 0.37].map((v) =>
        samples.flatMap(derived.evaluator([term], { [name]: v })),
      );
      const limit = noise(term);
      return before.some((v, i) => !(Math.abs(after[i] - v) <= limit));
    });
  }

  const terms = system.balances.flatMap(({ name, conserved, flux, diffusion, source = '0' }) => [
    ...idle(`conserved variable ${name}`, conserved, 't'),
    ...flux.flatMap((text, j) => idle(`flux of ${name}`, text, system.axes[j])),
    ...diffusion.flatMap((text, j) => idle(`diffusive flux of ${name}`, text, system.axes[j])),
    ...idle(`source of ${name}`, source),
  ]);
  const parameters = Object.entries(system.parameters)
    .filter(([name, value]) => !hasEffect(name, value))
    .map(
      ([name]) =>
        `The parameter ${name} has no effect on the source, so a wrong value would not show. Let the fields in its terms vary, or remove it.`,
    );
  return [...terms, ...parameters];
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The term with every summand taken as positive: the scale of its rounding error. */
function uncancelled(graph: Graph, root: number): number {
  const sizes: number[] = [];
  for (const index of graph.needed([root])) {
    const term = graph.terms[index];
    const [sum, product, quotient, negated] = [['+', '-'], ['*'], ['/'], ['negate']].map((ops) =>
      graph.match(index, ...ops),
    );
    if (term.kind === 'named') sizes[index] = sizes[term.body];
    else if (negated) sizes[index] = sizes[negated[0]];
    else if (sum) sizes[index] = graph.op('+', sizes[sum[0]], sizes[sum[1]]);
    else if (product) sizes[index] = graph.op('*', sizes[product[0]], sizes[product[1]]);
    else if (quotient) sizes[index] = graph.op('/', sizes[quotient[0]], graph.op('abs', quotient[1]));
    else sizes[index] = graph.op('abs', index);
  }
  return sizes[root];
}

/** The terms of an expression that is multiplied out, without their signs. */
function summands(node: Expression, definitions: Texts): string[] {
  const math = mathjs();
  const inner = (part: Expression): string[] => summands(part, definitions);
  const text = (part: Expression): string => part.toString({ implicit: 'show' }).replace(/ ([*/^]) /g, '$1');
  if (math.isParenthesisNode(node)) return inner(node.content);
  if (math.isSymbolNode(node) && Object.hasOwn(definitions, node.name))
    return inner(parse(definitions[node.name]));
  if (!math.isOperatorNode(node)) return [math.isConditionalNode(node) ? `(${text(node)})` : text(node)];
  const [a, b] = node.args;
  if (node.op === '+' || node.op === '-') return node.args.flatMap(inner);
  if (node.op === '/')
    return inner(a).map(
      (term) => `${term}/${math.isOperatorNode(b) && b.op !== '^' ? `(${text(b)})` : text(b)}`,
    );
  if (node.op === '^') return [text(node)];
  const products =
    node.op === '*' ? inner(a).flatMap((left) => inner(b).map((right) => `${left}*${right}`)) : [];
  return products.length > 0 && products.length <= MOST_TERMS ? products : [`(${text(node)})`];
}
