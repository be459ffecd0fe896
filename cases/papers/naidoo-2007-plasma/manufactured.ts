// The order of each scheme on the whole nonlinear system, field included.
import { errorNorms } from '../../../harness/analysis/norms.ts';
import { sampleFields, uniformMesh } from '../../../harness/mesh.ts';
import type { Domain } from '../../../harness/problem.ts';
import type { Finding } from '../../../harness/result.ts';
import { refine } from '../../../harness/studies/refine.ts';
import { derive } from '../../../references/manufactured/system.ts';
import { type Profile, profileOf } from '../../../references/profile.ts';
import { gaussRule } from '../../../references/quadrature.ts';
import { CONSERVED, type Name, SOLITON, start } from '../../models/plasma.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../paper.ts';

/** Off the defaults, and with ions hot enough for their pressure to count. */
const RATIOS = { massRatio: 4, temperatureRatio: 0.2 };
const SETUP = { ...SOLITON, ...RATIOS, domain: [0, Math.PI] as Domain, time: 0.31, dt: 1 };
const LADDER = { first: 64, enough: 512, most: 2048 };

/** Even densities and odd velocities suit the walls. n_e is made from φ, so Poisson's equation needs no forcing. */
function manufactured(): { exact(t: number): Profile; forcing(point: readonly number[]): number[] } {
  const balance = (name: string, conserved: string, flux: string, source?: string) => ({
    name,
    conserved,
    flux: [flux],
    diffusion: [],
    source,
  });
  const { evaluator, exact, forcing } = derive({
    title: 'Two-fluid Euler-Poisson',
    axes: ['x'],
    parameters: RATIOS,
    fields: {
      phi: '0.4 * cos(x) * cos(2 * t + 0.3)',
      ni: '1.2 + 0.3 * cos(x) * sin(3 * t - 1)',
      ve: '0.5 * sin(x) * cos(t)',
      vi: '-0.4 * sin(x) * exp(-t)',
    },
    definitions: { ne: 'ni + phi_xx' },
    positive: ['ne', 'ni'],
    balances: [
      balance('electrons', 'ne', 'ne * ve'),
      balance('ions', 'ni', 'ni * vi'),
      balance('je', 'ne * ve', 'ne * ve^2 + massRatio * ne', 'massRatio * ne * phi_x'),
      balance('ji', 'ni * vi', 'ni * vi^2 + temperatureRatio * ni^3', '-ni * phi_x'),
    ],
  });
  const solution = evaluator(exact);
  return { exact: (t) => profileOf((x) => solution([x, t])), forcing: evaluator(forcing) };
}

function order(name: Name, claimed: number): Promise<Finding> {
  const { exact, forcing: source } = manufactured();
  const { nodes, weights } = gaussRule(2);
  return refine(LADDER, CONSERVED, claimed, async (cells) => {
    const mesh = uniformMesh(SETUP.domain, cells);
    const { faces, h } = mesh;
    const means = new Float64Array(CONSERVED.length * cells);
    let known = NaN;
    function forcing(t: number, rate: Float64Array): void {
      if (t !== known) {
        means.fill(0);
        for (let i = 0; i < cells; i++)
          for (const [j, node] of nodes.entries()) {
            const values = source([faces[i] + node * h, t]);
            for (let k = 0; k < values.length; k++) means[k * cells + i] += weights[j] * values[k];
          }
        known = t;
      }
      for (let i = 0; i < rate.length; i++) rate[i] += means[i];
    }
    const run = start(name, SETUP, cells, { boundary: 'wall', initial: exact(0), forcing });
    const { evaluations } = run.advance(SETUP.time, 0.7);
    const computed = run.fields();
    const reference = sampleFields(exact(SETUP.time), CONSERVED, mesh, 'averages');
    const errors = Object.fromEntries(
      CONSERVED.map((key) => [key, errorNorms(computed[key], reference[key], mesh)]),
    );
    return { level: { cells, h, evaluations, errors }, mesh, computed, reference };
  });
}

/** That the scheme converges at this order, and at no higher one. */
async function onlyOrder(name: Name, expected: number, message: string): Promise<Evidence> {
  const finding = await order(name, expected);
  const { observed = NaN } = finding;
  if (finding.verdict !== 'pass') return finding;
  return {
    ...finding,
    message,
    criteria: [criterion('order', observed < expected + 0.5, `is ${observed.toFixed(2)}`)],
  };
}

export const MANUFACTURED_CLAIMS: readonly Claim[] = [
  refuted('manufactured/sd3', () =>
    onlyOrder(
      'sd3',
      2,
      'SD3 is of second order on the plasma, not third: (2) takes the source at the cell means.',
    ),
  ),
  refuted('manufactured/sd3-limited-as-printed', () =>
    onlyOrder('sd3-limited-as-printed', 1, 'With the limiter (11) as printed, SD3 is of first order.'),
  ),
  corrected('manufactured/sd3-limited', () =>
    onlyOrder(
      'sd3-limited',
      2,
      'With the minmod of the two one-sided differences in place of (11), the limited scheme is of second order.',
    ),
  ),
  reproduced('manufactured/nnt', () => order('nnt', 2)),
];
