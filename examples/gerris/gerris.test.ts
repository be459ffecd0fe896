import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { fluxcheck } from '../../testing/cli.ts';
import { hasTool } from '../../testing/needs.ts';

const DECK = fileURLToPath(new URL('dam-break.gfs', import.meta.url));

/** Debian builds Gerris with Open MPI: these keep it to one process, with no daemon and no network. */
const ALONE = { btl: 'self', pml: 'ob1', oob: '^tcp', plm: 'isolated', ess_singleton_isolated: '1' };

/** L1 errors of the depth against exact averages over [0, 10]: gerris-stoker in the corpus's expected.csv. */
const EXPECTED = [4.03085e-4, 2.0022e-4, 9.42053e-5, 4.48507e-5];

test.skipIf(!hasTool('gerris2D'))(
  "Gerris, driven through Stoker's dam break, gives its known errors",
  () => {
    for (const [name, value] of Object.entries(ALONE)) vi.stubEnv(`OMPI_MCA_${name}`, value);
    onTestFinished(() => vi.unstubAllEnvs());
    const study = 'order --json --problem stoker --cells 64,128,256,512 --read final.txt'.split(' ');
    const { status, results } = fluxcheck([...study, '--template', DECK, '--', 'gerris2D', '{deck}']);
    const [{ levels }] = results.checks;
    expect(status).toBe(0);
    expect(levels).toHaveLength(4);
    for (const [j, { errors }] of levels.entries())
      expect((10 * errors.depth.l1) / EXPECTED[j]).toBeCloseTo(1, 3);
  },
  60_000,
);
