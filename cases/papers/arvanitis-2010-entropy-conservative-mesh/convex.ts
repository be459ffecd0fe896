// Figures 1 to 6: Tadmor's flux with forward Euler, for convex laws.
import { BOX, EXPONENTIAL, RAMP, SINE } from '../../models/entropy-conservative.ts';
import { surviving } from '../common/breakdown.ts';
import { type Claim, corrected, criterion, reproduced } from '../paper.ts';
import { accurate, clean, converging, growing, oscillating } from './criteria.ts';
import { adaptive, history, meshFigure, profiles, tableOf, trial, uniform } from './experiment.ts';

const standIn = (data: string): string[] => [`The paper does not give its data. These stand in: ${data}.`];
const RAMP_NOTES = [
  ...standIn('a straight fall from 1.5 at x = 0 to 0.5 at x = 2, on [-2, 14]'),
  `The curvature has the exponent ${RAMP.defaults.exponent}; see mesh/exponent-for-the-slope.`,
];

export const CONVEX_CLAIMS: readonly Claim[] = [
  reproduced('figure-1', () => {
    const rows = [0.1, 0.225, 0.375].map((time) =>
      [250, 500, 1000].map((n) => trial(BOX, adaptive(n), { time })),
    );
    const fixed = trial(BOX, uniform(250));
    return {
      message: 'On the adaptive mesh the box converges without oscillations; on the uniform one it does not.',
      criteria: [
        ...rows[1].map((run) => accurate(run, 0.03)),
        ...rows.map(converging),
        ...rows.flat().map((run) => clean(run, 1.1)),
        oscillating(fixed),
      ],
      figures: [
        ...rows.map((row) => profiles('Figure 1', row)),
        meshFigure('The mesh, N = 250', history(BOX, adaptive(250), { time: 0.375 })),
      ],
      tables: [tableOf([...rows.flat(), fixed])],
      notes: standIn('1.5 on (0.2, 0.4) and 0.5 elsewhere in [0, 1], at Courant number 0.45'),
    };
  }),
  reproduced('figure-2', () => {
    const pairs = [1, 3, 6, 9].map((time) =>
      [uniform(250), adaptive(250)].map((run) => trial(RAMP, run, { time })),
    );
    return {
      message: 'As the slope steepens into a shock, oscillations spread on the uniform mesh alone.',
      criteria: [
        ...pairs.map(([, moved]) => clean(moved, 1.1)),
        growing(
          'uniform variation in time',
          pairs.map(([fixed]) => fixed),
        ),
      ],
      figures: [
        ...pairs.map((pair) => profiles('Figure 2', pair)),
        meshFigure('The mesh', history(RAMP, adaptive(250), { time: 9 })),
      ],
      tables: [tableOf(pairs.flat())],
      notes: RAMP_NOTES,
    };
  }),
  reproduced('figure-3', () => {
    const [fixed, moved] = [uniform, adaptive].map((mesh) =>
      [3, 9].map((time) => [125, 250, 500].map((n) => trial(RAMP, mesh(n), { time }))),
    );
    return {
      message: 'With more nodes the adaptive error falls, and the uniform oscillations grow.',
      criteria: [
        ...moved.map(converging),
        ...moved.flat().map((run) => clean(run, 1.1)),
        ...fixed.map((row) => growing(`uniform variation at t = ${row[0].time}`, row)),
      ],
      figures: [
        ...[...fixed, ...moved].map((row) => profiles('Figure 3', row)),
        profiles('Figure 3, the shock', moved[1], [9.5, 10.5]),
      ],
      tables: [tableOf([...fixed, ...moved].flat())],
      notes: RAMP_NOTES,
    };
  }),
  reproduced('figure-4', () => {
    const moved = [0.01, 0.03, 0.06, 0.09].map((time) => trial(EXPONENTIAL, adaptive(250), { time }));
    const fixed = trial(EXPONENTIAL, uniform(250), { time: 0.01 });
    const later = surviving(() => trial(EXPONENTIAL, uniform(250), { time: 0.03 }));
    return {
      message:
        'With the flux e^u the adaptive mesh is clean, and the uniform one oscillates until it blows up.',
      criteria: [
        ...moved.flatMap((run) => [accurate(run, 0.1), clean(run, 1.05)]),
        oscillating(fixed),
        criterion('uniform run', !later, 'blows up before t = 0.03'),
      ],
      figures: moved.map((run, j) => profiles('Figure 4', j === 0 ? [run, fixed] : [run])),
      tables: [tableOf([...moved, fixed])],
      notes: standIn('2 on (0.2, 0.5) and 0 elsewhere in [0, 1.5]'),
    };
  }),
  corrected('figure-5', () => {
    const moved = [0.3, 0.66, 0.85].map((time) => trial(SINE, adaptive(300), { time }));
    const [smooth, broken] = [0.3, 0.4].map((time) => trial(SINE, uniform(300), { time }));
    return {
      message: 'With (4.3) doubled, the sine oscillates once it breaks, on the uniform mesh alone.',
      criteria: [
        ...moved.flatMap((run) => [accurate(run, 0.015), clean(run, 1.05)]),
        clean(smooth, 1.05),
        oscillating(broken),
      ],
      figures: [
        ...[[moved[0], smooth], [broken], [moved[1]], [moved[2]]].map((runs) => profiles('Figure 5', runs)),
        meshFigure('The mesh', history(SINE, adaptive(300), { time: 0.85 })),
      ],
      tables: [tableOf([...moved, smooth, broken])],
      notes: ['The domain is taken as periodic, on [0, 1].'],
    };
  }),
  reproduced('figure-6', () => {
    const rows = [0.66, 0.85].map((time) => [125, 500, 2000].map((n) => trial(SINE, adaptive(n), { time })));
    const orders = rows.flatMap((row) =>
      row.slice(1).map(({ name, time, error, mesh }, j) => {
        const order = Math.log(row[j].error / error) / Math.log(row[j].mesh.h / mesh.h);
        return criterion(
          `order at t = ${time} (${name})`,
          order >= 0.6,
          `is ${order.toFixed(2)}, and must reach 0.6`,
        );
      }),
    );
    const round = (time: number): [number, number] => [0.42 + time / 2, 0.48 + time / 2];
    return {
      message: 'The adaptive solutions converge to a sharp shock, without oscillations.',
      criteria: [...orders, ...rows.flat().map((run) => clean(run, 1.05))],
      figures: rows.flatMap((row) => [
        profiles('Figure 6', row),
        profiles('Figure 6, the shock', row, round(row[0].time)),
      ]),
      tables: [tableOf(rows.flat())],
    };
  }),
];
