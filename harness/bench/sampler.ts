// Times several jobs in turns, so that a drift in the machine's speed falls on all of them alike.
import { Bench } from 'tinybench';

/** It may return the seconds that count, to leave out its own set-up; otherwise the whole call is timed. */
export type TimedJob = () => Promise<number | undefined>;

export interface Sampling {
  /** Samples of each job. */
  readonly rounds: number;
  /** Rounds to discard first. */
  readonly warmUp?: number;
  /** A sample is the mean of as many calls as fill this many milliseconds, and of one at least. */
  readonly fill?: number;
}

/** Seconds a call, by job and then by round. Samples of one round are neighbours in time, so they pair. */
export async function sampleInTurns(
  jobs: readonly TimedJob[],
  { rounds, warmUp = 1, fill = 3 }: Sampling,
): Promise<number[][]> {
  const samples = jobs.map((): number[] => []);
  const order = [...jobs.keys()];
  for (let round = -warmUp; round < rounds; round++) {
    for (const j of order) {
      const seconds = await sample(jobs[j], fill);
      if (round >= 0) samples[j].push(seconds);
    }
    // No job always inherits the same neighbour's garbage.
    order.reverse();
  }
  return samples;
}

async function sample(job: TimedJob, fill: number): Promise<number> {
  const bench = new Bench({ time: fill, iterations: 1, warmup: false, throws: true });
  const call = async (): Promise<object | undefined> => {
    const seconds = await job();
    return seconds === undefined ? undefined : { overriddenDuration: 1000 * seconds };
  };
  const [{ result }] = await bench.add('job', call, { async: true }).run();
  if (result.state !== 'completed') throw new Error(`a timing ended as ${result.state}`);
  return result.latency.mean / 1000;
}

export interface Timing {
  /** The median. */
  readonly seconds: number;
  /** The range of the samples; of seven or more, without the fastest and the slowest seventh. */
  readonly spread: readonly [number, number];
}

export function timingOf(samples: readonly number[]): Timing {
  const sorted = samples.toSorted((a, b) => a - b);
  const last = sorted.length - 1;
  const cut = Math.floor(sorted.length / 7);
  return {
    seconds: (sorted[Math.floor(last / 2)] + sorted[Math.ceil(last / 2)]) / 2,
    spread: [sorted[cut], sorted[last - cut]],
  };
}
