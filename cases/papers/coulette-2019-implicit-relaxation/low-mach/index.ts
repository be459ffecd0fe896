// Section 6 of Wang, Spiteri and Tuv (2005) leaves open whether an implicit solver, or a higher order in space, would
// make Zephyr more efficient. An implicit one has most to gain where sound is fast and the feature of interest slow.
import type { Criterion, Figure } from '../../../../harness/result.ts';
import { type Claim, criterion, type Evidence, ownStudy } from '../../paper.ts';
import { type Attempt, climb, DISTANCE, explicit, implicit, MACH_NUMBERS, TARGET } from './race.ts';

const ENTRANTS = {
  zephyr: explicit('Zephyr, forward Euler', 'zephyr-as-written-r2-m1', 34),
  multistage: explicit('Zephyr, six stages', 'zephyr-as-written-r2-m6', 48),
  weno: explicit('WENO5', 'weno5+hllc+ssprk3', 6),
  strang: implicit('relaxation, order 2', 'implicit-strang'),
  ap: implicit('relaxation, order 2 AP', 'implicit-ap'),
  cn: implicit('Crank-Nicolson', 'crank-nicolson-linearised'),
};

type Key = keyof typeof ENTRANTS;
const KEYS = Object.keys(ENTRANTS) as Key[];

/** For each scheme and Mach number, its runs up to the target. */
type Race = Readonly<Record<Key, readonly (readonly Attempt[])[]>>;

const SLOWEST = MACH_NUMBERS.length - 1;

const winner = (race: Race, key: Key, n: number): Attempt => race[key][n][race[key][n].length - 1];

/**
 * Of 1/M in the work. A run lasts T ∝ 1/M. Stability fixes an explicit step, and a phase error ∝ Δt² α² M T that of
 * the splitting (19). The AP splitting also turns the wave by an angle ∝ Δt² α³ T, which `plane/wave-at-rest` measures.
 */
const POWERS: Readonly<Record<Key, number>> = {
  zephyr: 1,
  multistage: 1,
  weno: 1,
  strang: 1,
  ap: 1.5,
  cn: 0,
};

/** Work is found to a rung of √2, which is 0.15 in the power over a decade. */
const POWER_TOLERANCE = 0.2;

function growth(race: Race, key: Key, power: number): Criterion {
  const [before, last] = [SLOWEST - 1, SLOWEST].map((n) => winner(race, key, n).work);
  const observed = Math.log(last / before) / Math.log(MACH_NUMBERS[SLOWEST - 1] / MACH_NUMBERS[SLOWEST]);
  return criterion(
    `work of ${ENTRANTS[key].name}`,
    Math.abs(observed - power) <= POWER_TOLERANCE,
    `grows as (1/M)^${observed.toFixed(2)} over the last decade, against the power ${power}`,
  );
}

function cheaper(race: Race, key: Key, than: Key, factor: number): Criterion {
  const ratio = winner(race, than, SLOWEST).work / winner(race, key, SLOWEST).work;
  return criterion(
    `lead of ${ENTRANTS[key].name} over ${ENTRANTS[than].name}`,
    ratio >= factor,
    `is a factor ${Math.round(ratio)} at Mach ${MACH_NUMBERS[SLOWEST]}, and must be ${factor}`,
  );
}

function figures(race: Race): Figure[] {
  const work = { label: 'cells × stages', log: true };
  const series = (points: (key: Key) => [number, number][]): Figure['series'] =>
    KEYS.map((key) => ({ name: ENTRANTS[key].name, points: points(key) }));
  return [
    {
      caption: 'Work for an error of 1% of the wave',
      x: { label: 'Mach number', log: true },
      y: work,
      series: series((key) => MACH_NUMBERS.map((mach, n) => [mach, winner(race, key, n).work])),
      slope: -1,
    },
    ...[0, SLOWEST].map((n) => ({
      caption: `Work against precision at Mach ${MACH_NUMBERS[n]}`,
      x: work,
      y: { label: 'L2 error of density', log: true },
      series: series((key) => race[key][n].map((attempt) => [attempt.work, attempt.error])),
    })),
  ];
}

function evidence(race: Race): Evidence {
  return {
    message:
      'Our own study, not a claim of the paper. Implicit relaxation does not escape the speed of sound: its phase error grows with α, so for a slow wave its work grows as 1/M, like that of the explicit schemes, and with the AP splitting as (1/M)^1.5. Crank-Nicolson on the equations themselves needs the same work at every Mach number. An implicit step is counted as one stage, which flatters it.',
    criteria: [
      ...KEYS.map((key) => growth(race, key, POWERS[key])),
      cheaper(race, 'zephyr', 'multistage', 1.5),
      cheaper(race, 'weno', 'zephyr', 5),
      // Wide enough to hold whatever a step's banded solve costs.
      cheaper(race, 'cn', 'weno', 1000),
    ],
    figures: figures(race),
    tables: [
      {
        caption: `The first run to carry the wave ${DISTANCE} wavelengths with an error under ${TARGET.toExponential(1)}`,
        head: ['scheme', 'Mach', 'cells', 'steps', 'cells × stages', 'error', 'milliseconds'],
        rows: KEYS.flatMap((key) =>
          MACH_NUMBERS.map((mach, n) => {
            const { cells, steps, work, error, seconds } = winner(race, key, n);
            const counts = [mach, cells, steps, work].map(String);
            return [ENTRANTS[key].name, ...counts, error.toExponential(1), (1000 * seconds).toFixed(1)];
          }),
        ),
      },
    ],
  };
}

export const LOW_MACH_STUDY: Claim = ownStudy('low-mach', async () => {
  const entries: [Key, Attempt[][]][] = [];
  for (const key of KEYS) {
    const ladders: Attempt[][] = [];
    for (const mach of MACH_NUMBERS) ladders.push(await climb(ENTRANTS[key], mach));
    entries.push([key, ladders]);
  }
  return evidence(Object.fromEntries(entries) as Record<Key, Attempt[][]>);
});
