import { solveRiemann } from '../../references/exact/riemann/solvers.ts';
import { mapGradients } from '../gradients.ts';
import { uniformMesh } from '../mesh.ts';
import type { Problem } from '../problem.ts';
import type { Run, Solver } from '../solver.ts';
import { scalesOf } from '../variables.ts';

/**
 * Solves a Riemann problem with periodic ends only. The domain grows until the waves of the second jump, where its
 * ends meet, cannot reach the part that is kept.
 */
export function padded(solver: Solver, problem: Problem): Solver {
  const speed = seamSpeed(problem);
  return {
    ...solver,
    lacks: (feature) => (feature === 'boundary' ? undefined : solver.lacks?.(feature)),
    async solve(run) {
      const [a, b] = run.domain;
      const h = (b - a) / run.cells;
      // A quarter of the domain more, for the smeared feet of those waves.
      const extra = Math.ceil((speed * run.time) / h + run.cells / 4);
      const pad = (values: Float64Array): Float64Array =>
        Float64Array.from(
          { length: values.length + 2 * extra },
          (_, i) => values[Math.min(values.length - 1, Math.max(0, i - extra))],
        );
      const cells = run.cells + 2 * extra;
      const domain = [a - extra * h, b + extra * h] as const;
      const wide: Run = {
        ...{ ...run, cells, domain, boundary: 'periodic', x: uniformMesh(domain, cells).x },
        initial: Object.fromEntries(Object.entries(run.initial).map(([name, values]) => [name, pad(values)])),
        gradients: mapGradients(run.gradients, pad),
        bed: run.bed && { cells: pad(run.bed.cells), faces: pad(run.bed.faces) },
      };
      const solution = await solver.solve(wide);
      const kept = Object.entries(solution?.fields ?? {}).map(([name, values]) => [
        name,
        values.slice(extra, -extra),
      ]);
      return { ...solution, fields: Object.fromEntries(kept) };
    },
  };
}

function seamSpeed(problem: Problem): number {
  const { equation, parameters, riemann } = problem;
  // The states of a scalar law stay within the range of its data.
  if (equation === 'scalar') return scalesOf(problem).speed;
  const states = riemann?.states ?? [];
  const seam = solveRiemann(equation, states[states.length - 1], states[0], parameters);
  return Math.max(...seam.waves.flatMap(({ from, to }) => [Math.abs(from), Math.abs(to)]));
}
