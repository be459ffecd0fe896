// The flux of a scalar law, from its text.
import { differentiate } from './manufactured/differentiate.ts';
import { compile, programOf } from './manufactured/program.ts';
import { parse } from './manufactured/symbolic.ts';

export interface FluxFunction {
  f(u: number): number;
  /** f'(u), the speed of the characteristics. */
  speed(u: number): number;
}

const compiled = new Map<string, FluxFunction>();

/** From an expression in u. */
export function fluxFunction(text: string): FluxFunction {
  const known = compiled.get(text);
  if (known) return known;
  const program = programOf([parse(text)], ['u']);
  const f = compile(program);
  const speed = compile({ ...program, outputs: [differentiate(program.graph, program.outputs[0], 'u')] });
  const flux: FluxFunction = { f: (u) => f(u)[0], speed: (u) => speed(u)[0] };
  compiled.set(text, flux);
  return flux;
}
