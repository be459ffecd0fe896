import { type Line, newLine } from '../../grids/line.ts';
import { type Balance, fastestWave, type SplineScheme, type Splines } from './balance.ts';
import { relaxationChange, sourceChange } from './local.ts';
import { type Splitting, splitStep } from './splitting.ts';
import { schurWaves } from './waves.ts';

/** An α that follows the flow is set this far above the fastest wave, and again when a wave comes within `CLOSEST`. */
const MARGIN = 1.2;
const CLOSEST = 1.05;

/** Implicit relaxation from the coefficients U, with V = F(U). An `alpha` of 0 follows the fastest wave. */
export function implicitRelaxation(
  balance: Balance,
  splines: Splines,
  U: Line,
  splitting: Splitting,
  alpha = 0,
): SplineScheme {
  const { law } = balance;
  const { points } = splines;
  const V = newLine(law.size, splines.size);
  const [q, v] = [newLine(law.size, points), newLine(law.size, points)];
  const load = new Float64Array(splines.size);
  const fastest = fastestWave(law, splines);
  let speed = alpha;

  const source = balance.source?.(splines);
  const waves = schurWaves(splines);
  const sourced = source && sourceChange(source, law.size, points);
  const relaxed = relaxationChange(balance, source, points, () => speed);

  function addProjection(change: Line, target: Line): void {
    for (let k = 0; k < law.size; k++) {
      splines.addLoad(change[k], load.fill(0));
      splines.solveMass(load);
      const coefficients = target[k];
      for (let i = 0; i < load.length; i++) coefficients[i] += load[i];
    }
  }

  function unitStep(): number {
    const wave = fastest(U);
    if (alpha === 0 && CLOSEST * wave > speed) speed = MARGIN * wave;
    return Number.isFinite(wave) ? splines.h / speed : NaN;
  }

  const split = splitStep(splitting, {
    transport(_t, dt, theta): void {
      for (let k = 0; k < law.size; k++) waves.advance(U[k], V[k], speed, dt, theta);
    },
    source(t, dt, theta): void {
      if (!sourced) return;
      splines.evaluateAll(U, q);
      addProjection(sourced(q, t, dt, theta), U);
    },
    relaxation(t, dt, theta): void {
      splines.evaluateAll(U, q);
      splines.evaluateAll(V, v);
      addProjection(relaxed(q, v, t, dt, theta), V);
    },
  });

  splines.evaluateAll(U, q);
  law.toPrimitive(q, q, 0, points);
  law.flux(q, v, 0, points);
  addProjection(v, V);

  return {
    U,
    unitStep,
    factorisations: waves.factorisations,
    step(t, dt): void {
      // A fixed step does not ask for the speed.
      if (alpha === 0) unitStep();
      split(t, dt);
    },
  };
}
