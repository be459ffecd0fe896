// `solve`, with progress and checkpoints.
import { type Stream, timeProgress } from '../../reports/progress.ts';
import type { Snapshot } from '../../reports/vtk/grid.ts';
import { type Supervisor, supervising } from '../../src/time/supervisor.ts';
import { type SolveOptions, solvedSnapshot } from '../fields.ts';

/** `inner` sees each loop and step first. */
export async function solveWatched(
  problem: string,
  options: SolveOptions,
  stream: Stream,
  inner?: Supervisor,
): Promise<Snapshot> {
  const progress = timeProgress(stream);
  const supervisor: Supervisor = (loop) => {
    const watch = inner?.(loop);
    const show = progress.toward(loop.time);
    return {
      resume: watch?.resume,
      stepped(t, steps): void {
        watch?.stepped(t, steps);
        show(t, steps);
      },
    };
  };
  try {
    return await supervising(supervisor, () => solvedSnapshot(problem, options));
  } finally {
    progress.clear();
  }
}
