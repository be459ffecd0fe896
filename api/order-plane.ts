// `order` on files in two dimensions.
import { isPlane, planeProblemNamed } from '../cases/plane/catalogue.ts';
import { checkSetting } from '../cases/problems/family.ts';
import { describeFrame, describeReading } from '../harness/files/describe.ts';
import { type Cloud, cloudOf, joinClouds } from '../harness/files/plane/cloud.ts';
import { type Placed, placeInPlane } from '../harness/files/plane/place.ts';
import { truthOfPlaneExpressions, truthOfPlaneProblem } from '../harness/files/plane/truth.ts';
import { readTable } from '../harness/files/read.ts';
import { commonTime } from '../harness/files/time.ts';
import type { Box } from '../harness/plane/mesh.ts';
import type { PlaneProblem } from '../harness/plane/problem.ts';
import type { Finding } from '../harness/result.ts';
import { judgeSeries } from '../harness/studies/series.ts';
import { InputError } from '../references/input-error.ts';
import type { Parameters } from '../references/laws.ts';
import type { OrderOptions } from './order-options.ts';

/** The exact solution decides, since a file in x and y may well solve a problem on the line. */
export function inPlane({ problem, exact, set = {} }: OrderOptions): boolean {
  if (problem) return !exact && isPlane(problem);
  const usesY = Object.values(exact ?? {}).some((text) => /(?<![a-z_])y\b/i.test(text));
  return (usesY && !('y' in set)) || [set.domain].flat().length === 4;
}

/** The problem, if there is one, before the files have had their say. Refuses bad options. */
export function askedPlaneProblem({ problem, exact, set = {} }: OrderOptions): PlaneProblem | undefined {
  if (problem) {
    const asked = planeProblemNamed(problem, set);
    truthOfPlaneProblem(asked);
    return asked;
  }
  if (!exact)
    throw new InputError(
      "Files in two dimensions need their exact solution: --problem NAME, or --exact 'NAME=EXPRESSION'.",
    );
  for (const [key, value] of Object.entries(set))
    checkSetting(key, value, key === 'domain' ? [0, 1, 0, 1] : 1);
  return undefined;
}

/** `inspect` sees the grids before they are judged, and may refuse them. */
export async function judgePlaneFiles(
  files: readonly string[],
  options: OrderOptions,
  inspect?: (series: readonly Placed[]) => void,
): Promise<Finding> {
  const { exact = {}, set = {}, claim } = options;
  const asked = askedPlaneProblem(options);
  const wanted = asked ? { equation: asked.equation } : { variables: Object.keys(exact) };
  const parts: Cloud[] = [];
  for (const file of files)
    parts.push(cloudOf(await readTable(file, { ...options, plane: true }), wanted, options.columns));
  const time = commonTime(parts, set.time as number | undefined);
  const breakdown = parts.find((part) => part.breakdown)?.breakdown;
  if (breakdown) return { verdict: 'fail', cause: 'crash', claimed: claim, message: breakdown };

  const { domain, series, fromFiles } = placeInPlane(
    joinClouds(parts),
    set.domain as Box | undefined,
    asked?.domain,
  );
  inspect?.(series);
  const points = series.find(({ mesh }) => mesh.pointsOnly);
  if (points && options.values === 'averages')
    throw new InputError(
      `${points.file} has ${points.description}, and no cell for each value to be the average of. Leave out --values, or save cell data.`,
    );
  const settings = { ...set, ...(time && { time: time.value }) };
  const { domain: _, ...parameters } = { domain, ...settings };
  const truth = asked
    ? truthOfPlaneProblem(planeProblemNamed(asked.id, { ...settings, ...(fromFiles && { domain }) }))
    : truthOfPlaneExpressions(exact, parameters as Parameters, domain);
  const finding = judgeSeries(series, truth, options, time?.doubt);
  const frame = describeFrame({ domain, time: truth.time }, set, { domain: fromFiles, time: Boolean(time) });
  return { ...finding, notes: [...describeReading(series, series), frame, ...(finding.notes ?? [])] };
}
