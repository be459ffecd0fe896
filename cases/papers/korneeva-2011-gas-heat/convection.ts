// Test model 2 and the main model, sections 3.2 and 3.3. The thesis gives few of their data: see GLAZED for stand-ins.
import { largest } from '../../../harness/analysis/norms.ts';
import { cartesianMesh } from '../../../harness/plane/mesh.ts';
import type { Figure } from '../../../harness/result.ts';
import { short } from '../../../harness/words.ts';
import { advance, boxAtRest, fieldsOfBox, GLAZED, HEATED } from '../../models/gas-box/box.ts';
import { compare, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import {
  atBothSizes,
  energyBudget,
  energyMiss,
  history,
  massBudget,
  mean,
  roll,
  type Snapshot,
  sizeOf,
  speedMap,
  wallSpeeds,
  warmthMap,
} from './run.ts';

interface Size {
  readonly cells: number;
  readonly time: number;
}

const T0 = GLAZED.temperature;
const glazed = ({ cells, time }: Size, set: Partial<typeof GLAZED> = {}): Snapshot =>
  history({ ...GLAZED, ...set }, cells, [time])[1];

/** Across the west pane at mid-height, from its inner face. */
function glassFigure(caption: string, shots: Readonly<Record<string, Snapshot>>): Figure {
  const width = GLAZED.layers + 2;
  return {
    caption,
    x: { label: 'depth in the west pane, from the gas, mm' },
    y: { label: 's - 290 K' },
    series: Object.entries(shots).map(([name, { glass, mesh }]) => ({
      name,
      points: Array.from({ length: width }, (_, i) => [
        (1e3 * GLAZED.thickness * i) / (width - 1),
        glass[0][(mesh.shape[1] / 2) * width + i] - T0,
      ]),
    })),
  };
}

function rest(): Evidence {
  const box = boxAtRest({ ...HEATED, sides: [T0, T0] }, cartesianMesh(HEATED.domain, [4, 50]));
  advance(box, HEATED);
  const { velocity_x, velocity_y } = fieldsOfBox(box);
  const speed = Math.max(largest(velocity_x), largest(velocity_y));
  return {
    message:
      'Between walls at its own temperature, the hydrostatic gas of (3.3) stays at rest (4 by 50 cells).',
    criteria: [criterion('largest speed after 1 s', speed < 1e-8, `is ${short(speed)} m/s`)],
  };
}

function convection(cells: number): Evidence {
  const [start, ...shots] = history(HEATED, cells, [10, 18.9, 31]);
  return {
    message: `One roll rises at the hot wall and sinks at the cold one (N = ${cells}; 300 K and 280 K stand in for the walls).`,
    criteria: [massBudget(start, shots[2]), ...shots.map((shot) => roll(shot))],
    maps: [
      ...shots.map((shot, k) => speedMap(shot, `Figure B.${12 + k}`)),
      warmthMap(shots[2], 'Test model 2'),
    ],
  };
}

function main({ cells, time }: Size): Evidence {
  const [start, early, end] = history(GLAZED, cells, [0.3, time]);
  const nodes = end.glass.flatMap((s) => [...s]);
  const [low, high] = [Math.min(...nodes), Math.max(...nodes)];
  const between = GLAZED.sides[1] < low && low < T0 && T0 < high && high < GLAZED.sides[0];
  return {
    message: `Heat passes the glass and drives the same roll (${sizeOf(end)}; panes of 4 mm stand in).`,
    notes: [
      'At 0.3 s no heat has crossed the glass, and the gas shows only the residue of its hydrostatic start.',
    ],
    criteria: [
      massBudget(start, end),
      roll(end),
      criterion('glass', between, `is between ${low.toFixed(2)} K and ${high.toFixed(2)} K`),
    ],
    maps: [
      warmthMap(early, 'Figure B.15'),
      speedMap(early, 'Figure B.16'),
      warmthMap(end, 'Figure B.17'),
      speedMap(end, 'Figure B.18'),
    ],
    figures: [
      glassFigure('Figures B.15 and B.17: the glass', { [sizeOf(early)]: early, [sizeOf(end)]: end }),
    ],
  };
}

function conductivity(size: Size): Evidence {
  const [slow, quick] = [
    glazed(size),
    glazed(size, { diffusivity: 3.4e-4, conductivity: 1e3 * GLAZED.conductivity }),
  ];
  const gain = wallSpeeds(quick)[0] / wallSpeeds(slow)[0];
  return {
    message: `Glass that conducts 1000 times as well starts the roll sooner (${sizeOf(slow)}). The K₀ of Figure B.19 is read as a diffusivity.`,
    criteria: [roll(quick), criterion('roll', gain > 1, `is ${short(gain)} times as fast`)],
    figures: [glassFigure('Figure B.19', { 'k = 3.4e-7': slow, 'k = 3.4e-4': quick })],
  };
}

function viscosity(size: Size): Evidence {
  const shots = [1, 2].map((mu) => glazed(size, { viscosity: mu }));
  const [thin, thick] = shots.map((shot) => wallSpeeds(shot)[0]);
  return {
    message: `The roll is slower at μ = 2 (${sizeOf(shots[0])}).`,
    criteria: [
      roll(shots[1]),
      criterion('speed at μ = 2', thick < thin, `is ${short(thick / thin)} of that at μ = 1`),
    ],
    maps: shots.map((shot, k) => speedMap(shot, `Figure B.20, μ = ${k + 1}`)),
  };
}

function outside(size: Size): Evidence {
  const [mild, hot] = [300, 320].map((west) => glazed(size, { sides: [west, 280] }));
  const ratio = (mean(hot.glass[0]) - T0) / (mean(mild.glass[0]) - T0);
  const linear = withinPercent(1, 'Conduction is linear, and the gas takes little of the heat.');
  return {
    message: `The west pane warms in proportion to the excess of the air outside it (${sizeOf(hot)}).`,
    comparisons: [compare('warming at 320 K over that at 300 K, against 30/10', 3, ratio, linear)],
    figures: [glassFigure('Figure B.21', { '300 K': mild, '320 K': hot })],
  };
}

function mesh({ cells, time }: Size): Evidence {
  const shots = [cells, 2 * cells].map((n) => glazed({ cells: n, time }));
  return {
    message: `The roll keeps its sense from N = ${cells} to ${2 * cells}. The gas does not conduct, so the heated layer is one cell thick on any grid.`,
    criteria: shots.map((shot) => roll(shot)),
    maps: shots.map((shot) => speedMap(shot, 'Figure B.22')),
  };
}

function coupling(): Evidence {
  const weightless = { ...GLAZED, g: 0, sides: [320, 290] } as const;
  const [kept, lost] = (['flux', 'overwrite'] as const).map((kind) =>
    history(weightless, 6, [2], { coupling: kind }),
  );
  const [gained, listed] = [kept, lost].map(([start, end]) => end.energy - start.energy);
  const [, end] = history(GLAZED, 8, [3], { coupling: 'overwrite' });
  return {
    message:
      'The coupling listed in A.2 cools the gas where the glass warms, and turns the roll backwards. Passing the flux h (s - T) to the gas conserves energy.',
    criteria: [
      energyBudget(kept[0], kept[1]),
      criterion(
        'gas beside warm glass',
        gained > 0 && listed < 0,
        `gains ${short(gained)} J/m by the flux, and ${short(listed)} as listed`,
      ),
      criterion(
        'listed coupling',
        energyMiss(lost[0], lost[1]) < -1e-6,
        `loses ${short(-energyMiss(lost[0], lost[1]))} of the gas's energy in 2 s`,
      ),
      roll(end, -1),
    ],
    maps: [warmthMap(end, 'As listed, with the hot side on the left'), speedMap(end, 'As listed')],
  };
}

const SHORT = { cells: 6, time: 5 };
/** Late enough for the roll to stand out from the residue of the hydrostatic start, 1e-6 m/s on this grid. */
const ROLLING = { cells: 6, time: 10 };
const PRINTED = { cells: 50, time: 41 };

export const CONVECTION_CLAIMS: readonly Claim[] = [
  reproduced('test-2/rest', rest),
  ...atBothSizes('test-2/convection', convection, 10, 50),
  ...atBothSizes('main/roll', main, { cells: 10, time: 15 }, { cells: 50, time: 171 }),
  ...atBothSizes('main/conductivity', conductivity, SHORT, PRINTED),
  ...atBothSizes('main/viscosity', viscosity, ROLLING, PRINTED),
  ...atBothSizes('main/outside', outside, SHORT, PRINTED),
  ...atBothSizes('main/mesh', mesh, ROLLING, { cells: 50, time: 25 }),
  corrected('main/coupling', coupling),
];
