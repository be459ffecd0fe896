// Saves a run as it goes, and resumes it.
import { rmSync, statSync } from 'node:fs';
import { fingerprintOf } from '../../cases/solvers/fingerprint.ts';
import { tableauFileOf } from '../../cases/solvers/integrator.ts';
import { digestOfBuild } from '../../harness/cache/build.ts';
import { VERSION } from '../../harness/version.ts';
import { InputError } from '../../references/input-error.ts';
import type { Position, Supervisor, Watch } from '../../src/time/supervisor.ts';
import { type SolveOptions, settingsOf } from '../fields.ts';
import {
  type Checkpoint,
  type Identity,
  readCheckpoint,
  refusal,
  sha256,
  writeCheckpoint,
} from './checkpoint-file.ts';

export interface Saving {
  readonly file: string;
  /** Between saves. */
  readonly seconds: number;
  /** The run is to be saved and ended. */
  stopping(): boolean;
  resumed?(position: Position): void;
}

/** The run was stopped, and its checkpoint holds it. */
export class Interrupted extends Error {}

/** The number of threads is left out, since it changes no result. */
export function identityOf(problem: string, { solver, cells, courant, set }: SolveOptions): Identity {
  const settings = Object.entries(settingsOf(problem, set)).map(([key, value]) => [
    `setting ${key}`,
    `${value}`,
  ]);
  const tableau = tableauFileOf(solver) && fingerprintOf({ core: solver });
  return {
    ...{ problem, solver, '--cells': [cells].flat().join('x') },
    ...(courant && { '--courant': `${courant}` }),
    ...(tableau && 'digest' in tableau && { tableau: tableau.digest.slice(0, 16) }),
    version: `${VERSION} on Node ${process.version}, build ${digestOfBuild().slice(0, 16)}`,
    ...Object.fromEntries(settings),
  };
}

const digest = (arrays: readonly Float64Array[]): string => sha256(arrays).toString('hex');

/**
 * A checkpoint is written one step late, with the digest of that step's result. A resumed run must arrive at the same,
 * which exposes a scheme that hands on more than it declares.
 *
 * If a run has several time loops, those before the saved one are run again.
 */
export function checkpoints(run: Identity, saving: Saving): { supervisor: Supervisor; discard(): void } {
  const { file, seconds, stopping } = saving;
  const stampOf = (): string => {
    const stats = statSync(file, { throwIfNoEntry: false });
    return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs}` : '';
  };
  let stamp = stampOf();
  /** Until the resumed run has been seen to agree with it. */
  let saved = readCheckpoint(file, run);
  let due = performance.now() + 1000 * seconds;
  let loops = 0;

  const isOurs = (): boolean => [stamp, ''].includes(stampOf());
  const interrupted = ({ t, steps }: Position): Interrupted =>
    new Interrupted(
      `Stopped at t = ${t.toPrecision(4)} (step ${steps}). The same command resumes from ${file}.`,
    );
  const unrepeatable = (): InputError =>
    refusal(file, `cannot be resumed bit for bit: ${run.solver} holds more than the saved state`);

  function save(checkpoint: Checkpoint): void {
    if (!isOurs()) throw refusal(file, 'was written by something else during this run');
    writeCheckpoint(file, checkpoint);
    stamp = stampOf();
    due = performance.now() + 1000 * seconds;
    if (stopping()) throw interrupted(checkpoint);
  }

  function watch(loop: number, carried: readonly Float64Array[]): Watch {
    const lengths = carried.map(({ length }) => length);
    let held: Omit<Checkpoint, 'next'> | undefined;
    return {
      resume(): Position | undefined {
        if (saved?.loop !== loop) return undefined;
        if (`${saved.lengths}` !== `${lengths}`) throw unrepeatable();
        for (const [k, array] of saved.arrays.entries()) carried[k].set(array);
        saving.resumed?.({ t: saved.t, steps: saved.steps });
        return saved;
      },
      stepped(t, steps): void {
        if (saved?.loop === loop) {
          if (digest(carried) !== saved.next) throw unrepeatable();
          saved = undefined;
        }
        if (saved) {
          if (stopping()) throw interrupted(saved);
        } else if (held) {
          save({ ...held, next: digest(carried) });
          held = undefined;
        } else if (stopping() || performance.now() >= due)
          held = { run, loop, t, steps, lengths, arrays: carried.map((array) => array.slice()) };
      },
    };
  }

  return {
    supervisor({ carried }): Watch {
      if (carried) return watch(loops++, carried);
      throw new InputError(
        `${run.solver} holds more than a checkpoint can save, so it could not be resumed. Leave out --checkpoint.`,
      );
    },
    discard(): void {
      if (isOurs()) rmSync(file, { force: true });
    },
  };
}
