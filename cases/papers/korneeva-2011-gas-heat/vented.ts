// Test model 1, section 3.1.
import { largest } from '../../../harness/analysis/norms.ts';
import { fieldMap } from '../../../harness/plane/maps.ts';
import type { Comparison } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { FIGURE_3_2 } from '../../../references/published/korneeva-2011-gas-heat.ts';
import { SPEED, VENTED } from '../../models/gas-box/box.ts';
import { compare, not, withinFactor, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, refuted, reproduced } from '../paper.ts';
import {
  atBothSizes,
  energyBudget,
  gap,
  history,
  massBudget,
  mean,
  type Snapshot,
  sizeOf,
  speedMap,
  warmthMap,
} from './run.ts';

const VOLUME_FLUX = 0.2;
const LOSS = withinPercent(5, 'Sound changes the density at the vents, and warm gas nears the outlet.');

/** Equal volumes pass the vents, but the one that enters is warmer. */
function massLoss(start: Snapshot, end: Snapshot, label = sizeOf(end), asserted = true): Comparison {
  const expected = VOLUME_FLUX * (1 - VENTED.temperature / VENTED.inflowTemperature) * end.time;
  return compare(
    `mass lost, against 0.2 (1 - 290/300) t, ${label}`,
    expected,
    start.mass - end.mass,
    asserted ? LOSS : undefined,
  );
}

function window(): Evidence {
  const { N, K, tau, tau_over_hx, F, M_IC, dM, E_IC, dE } = FIGURE_3_2;
  const dt = tau / SPEED;
  const [start, end] = history({ ...VENTED, dt }, N, [K * dt]);
  const unit = 1e5 * start.mesh.area[0];
  const same = withinPercent(1e-3, 'R/M = 287.01 is fitted to the energy, to five digits.');
  const most = VOLUME_FLUX * VENTED.density * end.time;
  return {
    message: `Figure 3.2 has the right start, with a step of τ/√1e5 seconds, but gains a mass of ${short(dM)} where its inlet admits at most ${short(most)}.`,
    comparisons: [
      compare('tau/hx', tau_over_hx, dt / start.mesh.dx, same),
      compare('final time', F, end.time, same),
      compare('initial mass', M_IC, start.mass, same),
      compare('initial energy', E_IC, start.energy / unit, same),
      compare('change of mass', dM, end.mass - start.mass),
      compare('change of energy', dE, (end.energy - start.energy) / unit),
    ],
    criteria: [
      massBudget(start, end),
      energyBudget(start, end),
      criterion('printed gain', dM > most, `is ${short(dM / most)} times all that enters`),
    ],
  };
}

function benchmark(): Evidence {
  let volume = 0;
  const [start, end] = history(
    VENTED,
    50,
    [VENTED.time],
    {},
    ({ cells: { v, nx, ny, dx, row, first } }, dt) => {
      for (let i = 0, n = first + (ny / 2) * row; i < nx; i++, n++)
        volume += 0.5 * (v[n] + v[n - row]) * dx * dt;
    },
  );
  return {
    message: 'The benchmark of Figure B.5 carries the stream up the left side, at the speed of the vents.',
    comparisons: [
      compare(
        'largest speed',
        1,
        largest(end.speed),
        withinPercent(10, 'The nearest cell is half a cell from the vent.'),
      ),
      compare(
        'mean volume flux at mid-height',
        VOLUME_FLUX,
        volume / end.time,
        withinPercent(1, 'The box rings, but a swing of 0.3 m²/s at 536 rad/s moves under 1% of the volume.'),
      ),
      massLoss(start, end),
    ],
    criteria: [massBudget(start, end), energyBudget(start, end)],
    maps: [speedMap(end, 'Figure B.5'), warmthMap(end, 'The benchmark')],
  };
}

function evolution(cells: number): Evidence {
  const shots = history(VENTED, cells, [0.5, 1.5, 2.52, 4, 6, 8, 10, 12]);
  const [start, early, end] = [shots[0], shots[3], shots[8]];
  const warmth = shots.map(({ fields }) => mean(fields.temperature));
  const map = (shot: Snapshot, name: string) =>
    fieldMap(`${name}, ${sizeOf(shot)}`, shot.mesh, shot.fields[name]);
  return {
    message: `A warm stream develops between the vents, and warms the box (${sizeOf(end)}).`,
    comparisons: [massLoss(start, early)],
    criteria: [
      massBudget(start, end),
      energyBudget(start, end),
      criterion(
        'mean temperature',
        warmth.every((T, k) => k === 0 || T > warmth[k - 1]),
        `rises throughout, by ${short(warmth[8] - warmth[0])} K`,
      ),
    ],
    maps: [
      warmthMap(early, 'Figure B.1'),
      speedMap(early, 'Figure B.2'),
      warmthMap(end, 'Figure B.3'),
      map(end, 'density'),
    ],
    figures: [
      {
        caption: 'Figure B.4: the mean temperature and the energy',
        x: { label: 't' },
        y: { label: 'mean T - 290 K' },
        series: [{ name: 'temperature', points: shots.map(({ time }, k) => [time, warmth[k] - warmth[0]]) }],
        below: [
          {
            y: { label: 'energy gained, J/m' },
            series: [
              { name: 'energy', points: shots.map(({ time, energy }) => [time, energy - start.energy]) },
            ],
          },
        ],
      },
    ],
  };
}

function space(grids: readonly number[]): Evidence {
  const runs = grids.map((cells) => history(VENTED, cells, [VENTED.time]));
  return {
    message: `The benchmark is stable at N = ${grids.join(', ')}, and loses the same mass on each.`,
    comparisons: runs.map(([start, end]) => massLoss(start, end)),
    criteria: runs.map(([, end]) =>
      criterion(
        `largest speed at ${sizeOf(end)}`,
        largest(end.speed) < 1.1,
        `is ${short(largest(end.speed))} m/s`,
      ),
    ),
    maps: runs.map(([, end]) => speedMap(end, 'Figures B.6 and B.7')),
  };
}

function time(cells: number): Evidence {
  const [base, ...others] = [0.008, 0.005, 0.01].map(
    (tau) => history({ ...VENTED, dt: tau / SPEED }, cells, [VENTED.time])[1],
  );
  const far = not(withinFactor(10, 'The text gives an order of magnitude.'));
  const names = ['velocity_x', 'velocity_y'];
  const [shorter, longer] = others.map(({ fields }) =>
    names.map((name) => gap(fields[name], base.fields[name])),
  );
  return {
    message: `τ = 0.01 changes the velocities by ${short(Math.max(...longer))}, not 1e-3: it is past the viscosity limit, and the sound of the start grows (${sizeOf(base)}).`,
    comparisons: names.flatMap((name, k) => [
      compare(`change in ${name}, τ = 0.01`, 1e-3, longer[k], far),
      compare(`change in ${name}, τ = 0.005`, 'close', shorter[k]),
    ]),
    maps: [
      speedMap(others[0], 'Figure B.8, τ = 0.005'),
      speedMap(others[1], 'Figure B.8, τ = 0.01'),
      ...names.map((name) =>
        fieldMap(
          `Figure B.9: the change in ${name}`,
          base.mesh,
          others[1].fields[name].map((w, n) => Math.abs(w - base.fields[name][n])),
        ),
      ),
    ],
  };
}

function fast(cells: number): Evidence {
  const wide = {
    ...VENTED,
    domain: [0, 20, 0, 20],
    inlet: [8, 12],
    outlet: [8, 12],
    speeds: [10, 10],
  } as const;
  const ends = [0, 1].map((viscosity) => history({ ...wide, viscosity }, cells, [3])[1]);
  return {
    message: `At 10 m/s the flow stays bounded and symmetric, even with no viscosity (${sizeOf(ends[0])}; the thesis gives no time).`,
    criteria: ends.flatMap(({ speed, fields: { velocity_y: v } }, mu) => {
      const skew = gap(
        v,
        v.map((_, n) => v[n + cells - 1 - 2 * (n % cells)]),
      );
      return [
        criterion(`largest speed at μ = ${mu}`, largest(speed) < 15, `is ${short(largest(speed))} m/s`),
        criterion(`mirror image at μ = ${mu}`, skew < 1e-6, `differs by ${short(skew)} m/s`),
      ];
    }),
    maps: ends.map((end, mu) => speedMap(end, `Figure B.1${mu}, μ = ${mu}`)),
  };
}

/**
 * The slopes of (2.6) lean upwind, so its mass flux is out of phase with the work of the pressure. Short sound waves then
 * grow at a rate of order c/Δx, and it takes B of about 1/(2γ) to damp them.
 */
function variants(): Evidence {
  const pressure = { ...VENTED, viscosity: 0, artificial: 0.35 };
  const runs = (['first-order', 'second-order'] as const).map((massFlux) => ({
    name: `${massFlux} mass flux, B = ${pressure.artificial}`,
    shots: history(pressure, 20, [VENTED.time], { massFlux }),
  }));
  const [, bare] = history(VENTED, 10, [VENTED.time], { massFlux: 'second-order' });
  return {
    message:
      'The second-order mass flux (2.6) needs the viscous pressure (2.11), as section 2.3 says: μ = 1 does not keep it stable.',
    notes: [
      '(2.6) moves a volume other than the one that the pressure works on. Beside a vent that puts the temperature out by some kelvins, so its loss of mass is only shown.',
    ],
    comparisons: runs
      .map(({ name, shots: [, end] }) =>
        compare(
          `largest speed, ${name}`,
          1,
          largest(end.speed),
          withinPercent(25, 'The vents are two cells wide.'),
        ),
      )
      .concat(
        massLoss(runs[0].shots[0], runs[0].shots[1], runs[0].name),
        massLoss(runs[1].shots[0], runs[1].shots[1], runs[1].name, false),
      ),
    criteria: [
      ...runs.map(({ name, shots: [start, end] }) => ({
        ...energyBudget(start, end),
        name: `energy budget of the ${name}`,
      })),
      criterion(
        'speed with μ = 1 alone',
        largest(bare.speed) > 10,
        `reaches ${short(largest(bare.speed))} m/s at ${sizeOf(bare)}`,
      ),
    ],
    maps: runs.map(({ name, shots }) => speedMap(shots[1], name)),
  };
}

export const VENTED_CLAIMS: readonly Claim[] = [
  corrected('test-1/figure-3-2', window),
  reproduced('test-1/benchmark', benchmark),
  reproduced('test-1/variants', variants),
  ...atBothSizes('test-1/evolution', evolution, 10, 50),
  ...atBothSizes('test-1/space', space, [10, 30, 70], [10, 30, 70, 100]),
  ...atBothSizes('test-1/time', time, 30, 50, refuted),
  ...atBothSizes('test-1/fast', fast, 20, 50),
];
