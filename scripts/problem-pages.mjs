// The catalogue of problems, as Markdown and SVG.
import * as Plot from '@observablehq/plot';
import { MODELS } from '../dist/cases/models/catalogue.js';
import { PLANE_PROBLEMS } from '../dist/cases/plane/catalogue.js';
import { PROBLEMS } from '../dist/cases/problems/catalogue.js';
import { sampleFields, uniformMesh } from '../dist/harness/mesh.js';
import { fieldMap } from '../dist/harness/plane/maps.js';
import { cartesianMesh, samplePlane, shapeOf } from '../dist/harness/plane/mesh.js';
import { allVariables } from '../dist/harness/variables.js';
import { LAWS } from '../dist/references/laws.js';
import { PLANE_LAWS } from '../dist/references/plane/laws.js';
import { mapDrawing } from '../dist/reports/html/map.js';
import { svgDocument } from '../dist/reports/html/svg-document.js';

const POINTS = 200;
const PIXELS = 48;
const [START, END, BED] = ['#999', '#0072b2', '#8c6d31'];

const INTRODUCTION = `# Problems

\`npm run docs:problems\` writes this page from the code. Change a setting with \`--set KEY=VALUE\`;
[Commands](equations.md) says what the common ones mean. A picture shows the start in grey, the
exact solution at the final time in blue, and a bed in brown. A problem with no blue curve has no exact solution.
`;

export function cataloguePage() {
  const equations = [...new Set(PROBLEMS.map(({ equation }) => equation))];
  const sections = [
    ...equations.map((name) => [name, '', PROBLEMS.filter(({ equation }) => equation === name)]),
    [
      'Two dimensions',
      'A picture shows the first variable: exact at the final time, or else at the start.\n\n',
      PLANE_PROBLEMS,
    ],
    ['Equations of their own', 'These work with `solve` and `exact` only.\n\n', MODELS],
  ];
  const tables = sections.map(
    ([title, remark, entries]) =>
      `## ${title}\n\n${remark}| problem | picture |\n| --- | --- |\n${entries.map(row).join('')}`,
  );
  return [INTRODUCTION, ...tables].join('\n');
}

function row({ id, title, defaults }) {
  const shown = (value) => (typeof value === 'number' ? Number(value.toPrecision(6)) : value);
  const settings = Object.entries(defaults).map(([key, value]) => `\`${key}=${[value].flat().map(shown)}\``);
  const text = `**${id}**: ${title.replace(/[*_<]/g, '\\$&')}.<br>${settings.join(' ')}`;
  return `| ${text.replaceAll('|', '\\|')} | ![${id}](problems/${id}.svg) |\n`;
}

export function pictures() {
  return [
    ...PROBLEMS.map(({ id, make }) => [id, problemPicture(make())]),
    ...PLANE_PROBLEMS.map(({ id, make }) => [id, planePicture(make())]),
    ...MODELS.map((model) => [
      model.id,
      model.dimensions === 1 ? modelPicture(model) : planeModelPicture(model),
    ]),
  ];
}

function problemPicture(problem) {
  const { conserved } = LAWS[problem.equation];
  const mesh = uniformMesh(problem.domain, POINTS);
  const fieldsOf = (profile) =>
    allVariables(problem, sampleFields(profile, conserved, mesh, 'points'), mesh, 'points');
  const [start, end] = [problem.initial, problem.exact?.(problem.time)].map((at) => at && fieldsOf(at));
  // Gas that starts at one density everywhere shows its set-up in the pressure.
  const name = [start.surface && 'surface', conserved[0], 'pressure'].find(
    (variable) => start[variable] && (end || new Set(start[variable]).size > 1),
  );
  return drawing(mesh.x, name ?? conserved[0], [
    [problem.bed && start.bed, BED],
    [start[name ?? conserved[0]], START],
    [end?.[name], END],
  ]);
}

function modelPicture(model) {
  const start = model.solve(model.methods[0].id, POINTS, { time: 0 });
  const name = Object.keys(start)[1];
  const end = model.solved ? model.exact(start.x.length, 'points') : undefined;
  return drawing(start.x, name, [
    [start[name], START],
    [end?.[name], END],
  ]);
}

function planePicture({ equation, domain, time, initial, exact }) {
  const mesh = cartesianMesh(domain, shapeOf(domain, [PIXELS]));
  const [name] = PLANE_LAWS[equation].conserved;
  return mapOf(name, mesh, samplePlane(exact?.(time) ?? initial, [name], mesh, 'points')[name]);
}

/** Of a model in three dimensions, the first layer of cells. */
function planeModelPicture({ defaults: { domain }, methods, solve, cellMultiple = 1 }) {
  const cells = cellMultiple * Math.round(PIXELS / cellMultiple);
  const mesh = cartesianMesh(domain.slice(0, 4), shapeOf(domain, [cells]));
  const { x, y, z, ...fields } = solve(methods[0].id, cells, { time: 0 });
  const [[name, values]] = Object.entries(fields);
  // A method may have cells of its own, so a pixel takes the nearest.
  const layer = [...x.keys()].filter((i) => !z || z[i] === z[0]);
  const nearest = (px, py) =>
    layer.reduce((a, b) =>
      (x[b] - px) ** 2 + (y[b] - py) ** 2 < (x[a] - px) ** 2 + (y[a] - py) ** 2 ? b : a,
    );
  return mapOf(
    name,
    mesh,
    mesh.x.map((at, i) => values[x[i] === at && y[i] === mesh.y[i] ? i : nearest(at, mesh.y[i])]),
  );
}

function mapOf(name, mesh, values) {
  return mapDrawing(fieldMap(name, mesh, values), 110).text.replace(
    '<svg ',
    '<svg style="background:#fff;color:#333" ',
  );
}

function drawing(x, label, curves) {
  const marks = curves.flatMap(([y, stroke]) => (y ? Plot.line(corners(x, y), { stroke }) : []));
  const svg = Plot.plot({
    ...{ document: svgDocument, width: 260, height: 130, marginLeft: 46, marginBottom: 22, marks },
    x: { ticks: 4 },
    y: { label, labelArrow: false, ticks: 3, nice: true },
  });
  svg.querySelector('style')?.remove();
  svg.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  svg.setAttribute('style', 'background:#fff;color:#333');
  return svg.outerHTML.replace(/ (d|transform)="[^"]*"/g, (path) => path.replace(/(\.\d)\d+/g, '$1'));
}

/** The points of a curve, without those inside a plateau. */
function corners(x, y) {
  return Array.from(x, (at, i) => [at, y[i]]).filter((_, i) => y[i] !== y[i - 1] || y[i] !== y[i + 1]);
}
