// Sections 4.1 and 4.2: the counts of cells, and Figures 3 to 6.
import { fieldMap } from '../../../harness/plane/maps.ts';
import { planeIntegral } from '../../../harness/plane/mesh.ts';
import type { Comparison, Figure } from '../../../harness/result.ts';
import { percent, short } from '../../../harness/words.ts';
import { INITIAL_CELLS, RUNS } from '../../../references/published/mungkasi-2016-adaptive-triangles.ts';
import { planeMeshOf } from '../../models/triangle-runs.ts';
import { compare, compareTheory, equal, withinPercent } from '../compare.ts';
import { type Claim, corrected, criterion, type Evidence, reproduced } from '../paper.ts';
import { breakDam, DAMS, type DamName, exactOf, type Measured, measureDam, NAMES } from './experiment.ts';

export const COUNT = withinPercent(
  25,
  'The paper does not say where its eight levels lie. Levels -6 to 2 were chosen to fit the counts, which are sensitive to them.',
);

/** The largest error allowed, and the band that holds the fan and the shock with their smeared edges. */
const EXPECTED = {
  planar: { figures: [3, 4], error: 0.035, waves: [-0.5, 0.55] },
  radial: { figures: [5, 6], error: 0.06, waves: [0.28, 0.73] },
};

function damBreak(name: DamName): Evidence {
  const { figures, error, waves } = EXPECTED[name];
  const { axis, distance } = DAMS[name];
  let lastMarks = (): number[] => [];
  const run = measureDam(name, {}, (stepped, tolerance) => {
    lastMarks = () => {
      const { x, y } = planeMeshOf(stepped);
      return [...stepped.production].flatMap((E, i) =>
        Math.abs(E) > tolerance ? [distance(x[i], y[i])] : [],
      );
    };
  });
  const fixed = measureDam(name, { method: 'fixed' });
  const marks = lastMarks();
  const [from, to] = [Math.min(...marks), Math.max(...marks)];
  const { mesh, end } = run;
  return {
    message: `The mesh follows the fan and the shock: ${run.cells} triangles leave ${percent(1 - run.error / fixed.error)} less error than ${fixed.cells} fixed ones.`,
    comparisons: [
      compare('steps', RUNS[name].steps, run.steps, equal('The step is fixed.')),
      compare('cells at the end', RUNS[name].cells, run.cells, COUNT),
      ...(name === 'planar' ? [momentum(run)] : []),
    ],
    criteria: [
      criterion(
        'error of h',
        run.error <= error,
        `integrates to ${short(run.error)}, and ${error} is allowed`,
      ),
      criterion('fixed mesh', run.error < fixed.error, `has an error of ${short(fixed.error)}`),
      criterion(
        'last marks',
        marks.length > 0 && from > waves[0] && to < waves[1],
        `lie in ${short(from)} < ${axis} < ${short(to)}, and the waves in ${waves[0]} < ${axis} < ${waves[1]}`,
      ),
    ],
    figures: [section(name, run, fixed)],
    maps: [
      fieldMap(`Figure ${figures[0]}: the surface`, mesh, end.q[0]),
      fieldMap('error of the surface', mesh, run.errors, { signed: true }),
      fieldMap(`Figure ${figures[1]}: the mesh`, mesh, end.q[0], { edges: true }),
    ],
  };
}

/** Until a wave arrives, the walls push with g (h_L² - h_R²)/2 on each unit of their length. */
function momentum({ end, mesh }: Measured): Comparison {
  const { gravity, depths, time, domain } = DAMS.planar.defaults;
  return compareTheory(
    'x-momentum (exact)',
    (gravity / 2) * (depths[0] ** 2 - depths[1] ** 2) * (domain[3] - domain[2]) * time,
    planeIntegral(end.q[1], mesh),
    withinPercent(0.5, 'Coarse triangles carry a little of the waves to the walls early.'),
  );
}

function section(name: DamName, adaptive: Measured, fixed: Measured): Figure {
  const { axis, distance } = DAMS[name];
  // Triangles that are images of each other would draw the same dot.
  const dots = ({ mesh, end }: Measured): [number, number][] => {
    const points = Array.from(end.q[0], (h, i): [number, number] => [
      Number(distance(mesh.x[i], mesh.y[i]).toFixed(2)),
      Number(h.toFixed(3)),
    ]);
    return [...new Map(points.map((point) => [point.join(), point])).values()].filter(([at]) => at <= 1);
  };
  const first = name === 'planar' ? -1 : 0;
  const line = Array.from({ length: 201 }, (_, j) => first + ((1 - first) * j) / 200);
  return {
    caption: 'The depth of every triangle',
    x: { label: axis },
    y: { label: 'h' },
    series: [
      { name: 'fixed', points: dots(fixed), draw: 'dots' },
      { name: 'adaptive', points: dots(adaptive), draw: 'dots' },
      { name: 'reference', points: line.map((at) => [at, exactOf(name).at(at, 0)[0]]), draw: 'line' },
    ],
  };
}

function rootMesh(): Evidence {
  return {
    message: `The ${INITIAL_CELLS} initial triangles cannot be the root mesh: that is never coarsened, yet both runs end with fewer. They must be bisections of a coarser mesh.`,
    criteria: NAMES.map((name) => {
      const cells = breakDam(name, { levels: [0, 2] }).end.mesh.triangles.length;
      return criterion(
        `${name} run from such a root`,
        cells >= INITIAL_CELLS && !COUNT.holds(RUNS[name].cells, cells),
        `ends with ${cells} cells, against the printed ${RUNS[name].cells}`,
      );
    }),
  };
}

export const DAM_BREAK_CLAIMS: readonly Claim[] = [
  ...NAMES.map((name) => reproduced(`${name}/figures`, () => damBreak(name))),
  corrected('errata/root-mesh', rootMesh),
];
