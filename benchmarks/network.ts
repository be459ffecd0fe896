// npm run bench:network: the goals of a run in three dimensions. With the argument `threads`, only those at 128³.
import { boxMesh } from '../cases/models/box.ts';
import { cellsAt, growNetwork, NETWORK, seededCentres } from '../cases/models/chemotaxis.ts';
import { type ChemotaxisScheme, chemotaxisScheme } from '../src/schemes/chemotaxis/scheme.ts';
import { leastOf, report } from './measure.ts';

const SAMPLES = 5;
const mesh = boxMesh(NETWORK.domain, 128);
const density = cellsAt(seededCentres(NETWORK), NETWORK, mesh);

function seconds(work: () => void): number {
  const start = performance.now();
  work();
  return (performance.now() - start) / 1000;
}

function started(order: 1 | 2, threads: number): ChemotaxisScheme {
  const setup = { ...mesh, law: NETWORK, limiter: 'vanleer', floor: NETWORK.floor } as const;
  const scheme = chemotaxisScheme(setup, { order, threads, leastSpeed: NETWORK.leastSpeed });
  scheme.state.set(density);
  step(scheme);
  return scheme;
}

const step = (scheme: ChemotaxisScheme): number => seconds(() => scheme.step(0, 0.5 * scheme.unitStep()));

started(2, 2).close();
report({
  name: 'peak GB at 128³',
  value: (1024 * process.resourceUsage().maxRSS) / 1e9,
  limit: 1,
  detail: 'relaxed2 on two threads',
});

const schemes = [started(1, 1), started(1, 2)];
const [one, two] = await leastOf(
  SAMPLES,
  schemes.map((scheme) => () => step(scheme)),
);
for (const scheme of schemes) scheme.close();
report({
  name: 'a step at 128³ on two threads, over that on one',
  value: two / one,
  limit: 1 / 1.6,
  detail: `${one.toFixed(2)} s and ${two.toFixed(2)} s: ${(one / two).toFixed(2)} times as fast`,
});

if (process.argv[2] !== 'threads')
  report({
    name: 'seconds to a network at 64³',
    value: seconds(() => growNetwork({}, 64)),
    limit: 180,
    detail: 'relaxed1 on one thread',
  });
