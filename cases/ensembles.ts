// From the realisations of a percolation problem, which may have run apart, to its threshold and exponent.
import type { CheckResult, Comparison, Figure, Finding, Realisation, Results } from '../harness/result.ts';
import { type Estimate, fitScaling, type Scaling, type Tally } from '../src/percolation/scaling.ts';
import { compare } from './papers/compare.ts';

function talliesOf(realisations: readonly Realisation[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { side, density, spans } of realisations) {
    const { trials = 0, spanning = 0 } = tallies.get(`${side} ${density}`) ?? {};
    tallies.set(`${side} ${density}`, {
      side,
      density,
      trials: trials + 1,
      spanning: spanning + Number(spans),
    });
  }
  return [...tallies.values()].sort((a, b) => a.side - b.side || a.density - b.density);
}

/** To the second digit of the error. */
export function withError({ value, error }: Estimate): string {
  const decimals = Math.min(12, Math.max(0, 1 - Math.floor(Math.log10(error))));
  return `${value.toFixed(decimals)} ± ${error.toFixed(decimals)}`;
}

/** The share that spans in each box, and its collapse if there is a fit. */
export function scalingFigures(tallies: readonly Tally[], fit?: Scaling): Figure[] {
  const y = { label: 'share that spans' };
  const curves = (place: (tally: Tally) => number, draw: 'both' | 'dots'): Figure['series'] =>
    [...new Set(tallies.map(({ side }) => side))].map((side) => ({
      ...{ name: `L = ${side}`, draw },
      points: tallies.filter((t) => t.side === side).map((t) => [place(t), t.spanning / t.trials]),
    }));
  const series = curves(({ density }) => density, 'both');
  const raw = { caption: 'Spanning in boxes of side L', x: { label: 'density n' }, y, series };
  if (!fit) return [raw];

  const scaled = ({ side, density }: Tally): number =>
    (density - fit.threshold.value) * side ** (1 / fit.exponent.value);
  const [low, high] = [Math.min(...tallies.map(scaled)), Math.max(...tallies.map(scaled))];
  const points = Array.from({ length: 61 }, (_, i) => low + ((high - low) * i) / 60).map(
    (x) => [x, fit.chance(x)] as const,
  );
  return [
    raw,
    {
      ...{ caption: 'The same, collapsed', x: { label: '(n - n_c) L^(1/ν)' }, y },
      series: [...curves(scaled, 'dots'), { name: 'logistic fit', draw: 'line', points }],
    },
  ];
}

/** The label holds the error, lest a loose fit that falls near the printed value be read as agreement. */
function beside(name: string, printed: number, fitted?: Estimate): Comparison {
  if (!fitted) return compare(name, printed, 'undetermined');
  return compare(`${name}, fitted as ${withError(fitted)}`, printed, fitted.value);
}

/** The fit beside the printed values. It asserts nothing. */
export function shownFit(
  realisations: readonly Realisation[],
): Pick<Finding, 'message' | 'comparisons' | 'figures'> {
  const tallies = talliesOf(realisations);
  const fitted = fitScaling(tallies);
  const fit = 'undetermined' in fitted ? undefined : fitted;
  const { printed } = realisations[0];
  const found =
    'undetermined' in fitted
      ? `no fit: ${fitted.undetermined}`
      : `n_c = ${withError(fitted.threshold)} and ν = ${withError(fitted.exponent)}`;
  return {
    message: `${realisations.length} ${realisations.length === 1 ? 'realisation gives' : 'realisations give'} ${found}.`,
    comparisons: printed && [
      beside('n_c', printed.threshold, fit?.threshold),
      beside('ν', printed.exponent, fit?.exponent),
    ],
    figures: scalingFigures(tallies, fit),
  };
}

const fitId = (ensemble: string): string => `${ensemble}/fit`;

/** A fit is no result of a run: it is dropped before a merge, and made anew after it. */
export function withoutFits(results: Results): Results {
  const fits = new Set(
    results.checks.flatMap(({ realisation }) => (realisation ? fitId(realisation.ensemble) : [])),
  );
  return { ...results, checks: results.checks.filter(({ id }) => !fits.has(id)) };
}

/** Adds a check ENSEMBLE/fit for each ensemble, from those of its realisations that passed. It changes no verdict. */
export function withFits(results: Results): Results {
  const passed = results.checks.filter(({ verdict }) => verdict === 'pass');
  const realisations = passed.flatMap(({ realisation }) => realisation ?? []);
  const fits = [...new Set(realisations.map(({ ensemble }) => ensemble))].map((ensemble): CheckResult => {
    const { kind, paper } = passed.filter(({ realisation }) => realisation?.ensemble === ensemble)[0];
    const lost = results.checks.filter(
      ({ id, verdict }) => id.startsWith(`${ensemble}/`) && verdict !== 'pass',
    );
    const { message, ...shown } = shownFit(realisations.filter((one) => one.ensemble === ensemble));
    return {
      ...{
        id: fitId(ensemble),
        kind,
        paper,
        verdict: 'skipped',
        outcome: paper && 'not-checkable',
        seconds: 0,
      },
      message:
        lost.length > 0 ? `${message} It leaves out ${lost.length} that failed or did not finish.` : message,
      ...shown,
    };
  });
  return { ...results, checks: [...results.checks, ...fits] };
}
