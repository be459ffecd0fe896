// Residuals for a person: where each is largest, and each drawn under its profile.
import { LAWS, lawOf } from '../../references/laws.ts';
import { largest } from '../analysis/norms.ts';
import { stateAt } from '../mesh.ts';
import type { Curve, Figure, Finding } from '../result.ts';
import { short } from '../words.ts';
import type { TimeLevels } from './levels.ts';
import type { Residual } from './weak.ts';

export interface Peak {
  readonly size: number;
  readonly at: number;
}

/** The largest size of a variable's residual, among the places that `within` admits. */
export function peakOf({ x, fields }: Residual, variable: string, within = (_: number) => true): Peak {
  let peak = { size: -Infinity, at: NaN };
  for (const [j, value] of fields[variable].entries())
    if (within(x[j]) && Math.abs(value) > peak.size) peak = { size: Math.abs(value), at: x[j] };
  return peak;
}

/** A residual is large at any shock, be it captured well or badly, so the finding has no verdict. */
export function describeResiduals(levels: TimeLevels, residuals: readonly Residual[]): Finding {
  const { mesh, dt, time, equation } = levels;
  const rows = (write: (value: number) => string): string[][] =>
    LAWS[equation].conserved.flatMap((variable) =>
      residuals.map((residual) => {
        const { size, at } = peakOf(residual, variable);
        const mean = residual.fields[variable].reduce((sum, E) => sum + Math.abs(E), 0) / residual.x.length;
        const place = size > 0 ? String(Number(at.toPrecision(7))) : '';
        return [variable, residual.name, write(size), place, write(mean)];
      }),
    );
  const when = time === undefined ? '' : ` at t = ${Number(time.toPrecision(7))}`;
  return {
    verdict: 'inconclusive',
    message: `The weak local residuals${when}, on ${mesh.x.length} cells with dt = ${short(dt)}, show where the solution is rough. They judge nothing.`,
    notes: cautions(levels),
    figures: residualFigures(levels, residuals),
    tables: [
      {
        caption: 'Sizes of the residuals',
        head: ['variable', 'residual', 'largest', 'at x', 'mean'],
        rows: rows((value) => value.toExponential(3)),
        unrounded: rows(String),
      },
    ],
  };
}

/** What makes a residual large through no fault of the solver. */
function cautions(levels: TimeLevels): string[] {
  const { equation, parameters, mesh, dt, states, resolution } = levels;
  const law = lawOf(levels);
  const speeds = mesh.x.map((_, i) =>
    law.speed(law.toPrimitive(stateAt(states[1], law.conserved, i), parameters), parameters),
  );
  const courant = (largest(speeds) * dt) / mesh.h;
  const floors = law.conserved.flatMap((name) =>
    resolution?.[name] ? `${short(mesh.h * resolution[name])} in ${name}` : [],
  );
  return [
    states.length < 3 && 'KKP needs a third time level.',
    courant > 1 &&
      `The fastest wave crosses ${short(courant)} cells between levels, so the residuals also hold the error of sampling so seldom.`,
    equation === 'relaxation' &&
      dt > parameters.epsilon &&
      'The step exceeds epsilon, so the residual of v magnifies any distance from equilibrium.',
    floors.length > 0 && `The last printed digit alone makes residuals of about ${floors.join(', ')}.`,
  ].filter((note) => note !== false);
}

/** A figure a conserved variable: its profile, and under it each residual. Water is drawn over its bed. */
export function residualFigures(levels: TimeLevels, residuals: readonly Residual[], title = ''): Figure[] {
  const { equation, mesh, states, bed } = levels;
  return LAWS[equation].conserved.map((variable) => {
    const values = states[1][variable];
    const overBed = variable === 'depth' && bed?.some((z) => z !== 0);
    const profiles =
      bed && overBed ? { surface: values.map((h, i) => h + bed[i]), bed } : { [variable]: values };
    return {
      caption: `${title}${variable} and its residuals`,
      x: { label: 'x' },
      y: { label: overBed ? 'height' : variable },
      series: Object.entries(profiles).map(([name, y]) => curve(name, mesh.x, y)),
      below: residuals.map(({ name, x, fields }) => ({
        y: { label: `${name} residual` },
        series: [curve(name, x, fields[variable])],
      })),
    };
  });
}

const MOST_BINS = 400;

/** Thinned to the least and the greatest value of each bin, so that no spike is lost. */
function curve(name: string, x: Float64Array, y: Float64Array): Curve {
  const width = Math.ceil(x.length / MOST_BINS);
  const kept: number[] = [];
  for (let start = 0; start < x.length; start += width) {
    let [low, high] = [start, start];
    for (let i = start; i < Math.min(start + width, x.length); i++) {
      if (y[i] <= y[low]) low = i;
      if (y[i] > y[high]) high = i;
    }
    kept.push(...new Set([Math.min(low, high), Math.max(low, high)]));
  }
  return {
    name,
    draw: 'line',
    points: kept.map((i) => [Number(x[i].toPrecision(9)), Number(y[i].toPrecision(9))]),
  };
}
