// A system q_t + div f = div d + s in up to three dimensions, with the fields that are to solve it.
import { InputError } from '../input-error.ts';
import type { Parameters } from '../laws.ts';
import { differentiate } from './differentiate.ts';
import { Graph } from './graph.ts';
import { compile, termOf } from './program.ts';
import { parse } from './symbolic.ts';

export const AXES = ['x', 'y', 'z'];

export type Texts = Readonly<Record<string, string>>;

export interface Balance {
  readonly name: string;
  readonly conserved: string;
  /** One expression an axis, or none. */
  readonly flux: readonly string[];
  readonly diffusion: readonly string[];
  readonly source?: string;
}

export interface System {
  readonly title: string;
  readonly axes: readonly string[];
  readonly balances: readonly Balance[];
  readonly fields: Texts;
  /** Names for expressions that the law uses more than once. */
  readonly definitions: Texts;
  readonly parameters: Parameters;
  /** The fields and definitions that must stay above zero. */
  readonly positive: readonly string[];
}

/** A system, with its fields put in. Numbers stand for terms of the graph. */
export interface Derived {
  readonly system: System;
  readonly graph: Graph;
  /** The axes, then t. */
  readonly coordinates: readonly string[];
  readonly fields: readonly number[];
  readonly exact: readonly number[];
  /** q_t + div f - div d - s: what to add to the right-hand side. */
  readonly forcing: readonly number[];
  read(text: string): number;
  /** The terms as a function of the coordinates. */
  evaluator(outputs: readonly number[], parameters?: Parameters): (point: readonly number[]) => number[];
}

export function derive(system: System): Derived {
  checkNames(system);
  const { axes, balances, parameters } = system;
  const graph = new Graph();
  const coordinates = [...axes, 't'];
  const inputs = [...coordinates, ...Object.keys(parameters)];
  const texts = new Map(Object.entries({ ...system.fields, ...system.definitions }));
  const known = new Map(inputs.map((name) => [name, graph.intern({ kind: 'input', name })]));
  const open: string[] = [];

  function find(name: string): number | undefined {
    const text = texts.get(name);
    if (known.has(name)) return known.get(name);
    if (text === undefined) {
      const [, base, by] = /^(.+)_([xyzt]+)$/.exec(name) ?? [];
      if (!texts.has(base) || [...by].some((letter) => !coordinates.includes(letter))) return undefined;
      return [...by].reduce((term, letter) => differentiate(graph, term, letter), read(base));
    }
    if (open.includes(name))
      throw new InputError(
        `${name} is defined by itself (${[...open, name].join(' uses ')}). Break the circle.`,
      );
    open.push(name);
    known.set(name, graph.intern({ kind: 'named', name, by: '', body: read(text) }));
    open.pop();
    return known.get(name);
  }
  const read = (text: string): number =>
    termOf(graph, parse(text), { names: [...inputs, ...texts.keys()], find });
  const divergence = (flux: readonly string[]): number =>
    graph.sum(...flux.map((text, j) => differentiate(graph, read(text), axes[j])));

  for (const name of texts.keys()) find(name);
  const exact = balances.map(({ conserved }) => read(conserved));
  const forcing = balances.map(({ flux, diffusion, source = '0' }, k) =>
    graph.sum(
      differentiate(graph, exact[k], 't'),
      divergence(flux),
      graph.op('negate', divergence(diffusion)),
      graph.op('negate', read(source)),
    ),
  );
  const evaluator: Derived['evaluator'] = (outputs, changed = {}) => {
    const run = compile({ inputs, graph, outputs });
    const values = Object.values({ ...parameters, ...changed });
    return (point) => run(...point, ...values);
  };
  return {
    system,
    graph,
    coordinates,
    fields: Object.keys(system.fields).map(read),
    exact,
    forcing,
    read,
    evaluator,
  };
}

function checkNames({ axes, balances, fields, definitions, parameters }: System): void {
  const names = [fields, definitions, parameters].flatMap(Object.keys);
  const reserved = [...axes, 't', 'pi'];
  for (const name of [...names, ...balances.map((balance) => balance.name)]) {
    if (!/^[A-Za-z]\w{0,39}$/.test(name))
      throw new InputError(
        `${JSON.stringify(name)} cannot be a name in code. Use a letter, then up to 39 letters, digits or _, in ASCII.`,
      );
    if (reserved.includes(name) || names.indexOf(name) !== names.lastIndexOf(name))
      throw new InputError(
        `The name ${name} has two meanings. Fields, definitions and parameters need names of their own, other than ${reserved.join(', ')}.`,
      );
  }
}
