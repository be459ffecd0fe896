import { expect, test, vi } from 'vitest';
import { runCheck } from '../../../harness/check.ts';
import { resultsOf } from '../../../harness/document.ts';
import { resultsSchema } from '../../../harness/documents/schema.ts';
import { withFits } from '../../ensembles.ts';
import { paper } from '../paper.ts';
import { ENSEMBLE_CLAIMS } from './ensemble.ts';

// A realisation takes minutes on its own grid.
vi.mock('../../models/chemotaxis.ts', async (original) => {
  const real = await original();
  const growNetwork = (settings, cells) => {
    const { mesh, fields } = real.growNetwork(settings, cells / 8);
    // The check weighs each cell as one of its own grid.
    return { mesh, fields: { density: fields.density.map((n) => n * 8 ** 3) } };
  };
  return { ...real, growNetwork };
});

test('the checks of the long tier record what the fit needs, under the path of their ensemble', async () => {
  const { checks } = paper({ id: 'cavalli-2007-vasculogenesis', title: '', citation: '' }, ENSEMBLE_CLAIMS);
  const long = checks.filter(({ tier }) => tier === 'long');
  expect(new Set(long.map(({ id }) => id)).size).toBe(480);
  const results = await Promise.all([long[0], long[12]].map((check) => runCheck(check, { seed: 1 })));
  expect(results).toMatchObject(
    [1700, 1900].map((density) => ({ verdict: 'pass', realisation: { side: 0.5, density } })),
  );
  const stored = resultsSchema.parse(JSON.parse(JSON.stringify(resultsOf(results, 0))));
  const fit = withFits(stored).checks.at(-1);
  expect(fit.id).toBe(long[0].id.replace(/side-.*/, 'fit'));
  expect(fit.message).toContain('2 realisations');
});
