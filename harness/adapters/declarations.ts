// How a command says which terms and ends it solves, and the words in which it is told them.
import { lookUp } from '../../references/input-error.ts';
import type { Friction } from '../../references/terms.ts';
import { EXTENSIONS, type Extension } from '../extensions.ts';
import type { Run } from '../solver.ts';

type Word = (run: Run) => string | number;

function coefficient(law: Friction['law']): Word {
  return ({ terms }) => (terms?.friction?.law === law ? terms.friction.coefficient : 0);
}

function end(side: 'west' | 'east'): Word {
  return ({ ends, boundary }) => {
    const given = ends?.[side] ?? boundary;
    if (typeof given === 'string') return given;
    const imposed = (['discharge', 'depth'] as const).filter((name) => given[name] !== undefined);
    return imposed.map((name) => `${name}=${given[name]}`).join(',');
  };
}

export const EXTENSION_WORDS: Readonly<Record<string, Word>> = {
  manning: coefficient('manning'),
  'darcy-weisbach': coefficient('darcy-weisbach'),
  'linear-friction': coefficient('linear'),
  acceleration: ({ terms }) => terms?.acceleration ?? 0,
  symmetry: ({ terms }) => terms?.symmetry ?? 'planar',
  viscosity: ({ terms }) => terms?.viscosity ?? 0,
  west: end('west'),
  east: end('east'),
};

export const placeholdersFor = (extension: Extension): string[] =>
  extension === 'ends' ? ['west', 'east'] : [extension];

/** `{request+manning+ends}`, unless it is a shell's variable or in doubled braces. */
const DECLARING = /(?<![${])\{request((?:\+[\w-]*)+)\}/g;

/** The command with a plain `{request}`, and the extensions that it reads from that file. */
export function requestDeclarations(words: readonly string[]): { words: string[]; requested: Extension[] } {
  const names = words.flatMap((word) =>
    [...word.matchAll(DECLARING)].flatMap(([, list]) => list.split('+').slice(1)),
  );
  return {
    words: words.map((word) => word.replace(DECLARING, '{request}')),
    requested: names.map((name) => lookUp('extension of {request}', name, EXTENSIONS, String)),
  };
}
