// The one statement of a config's shape: it validates, types a .ts config, and gives schemas/config.schema.json.
import { z } from 'zod';
import { TIERS } from '../../harness/check.ts';
import { unknownName } from '../../references/input-error.ts';
import { type EquationName, LAWS } from '../../references/laws.ts';
import { PROPERTIES, type PropertyName } from '../verify/claims.ts';

function keys<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? unknownName('key', issue.keys[0], known).message
        : `Expected keys from: ${known.join(', ')}.`,
  });
}

function choice<const Name extends string>(
  what: string,
  names: readonly Name[],
): z.ZodEnum<{ [K in Name]: K }> {
  return z.enum(names, {
    error: ({ input }) =>
      input === undefined
        ? `Give one of: ${names.join(', ')}.`
        : unknownName(what, String(input), names).message,
  });
}

function named<Entry extends z.ZodType>(entry: Entry): z.ZodRecord<z.ZodString, Entry> {
  return z.record(z.string().regex(/^\w[\w.+-]*$/), entry, {
    error: ({ code }) =>
      code === 'invalid_key'
        ? 'A name may hold letters, digits and _ . + - only.'
        : 'Expected entries, each under its name.',
  });
}

const whole = (least: number, most: number): z.ZodInt =>
  z.int(`Expected a whole number from ${least} to ${most}.`).min(least).max(most);

const positive = z.number('Expected a number above 0.').positive();
const bounded = z.number('Expected a number above 0 and at most 1000000.').positive().max(1e6);
const cells = whole(8, 2 ** 24);
const formula = z.union([z.string(), z.number()], 'Expected an expression.');
const fields = z.record(
  z.string(),
  formula,
  'Expected an expression for each primitive variable, under its name.',
);
const equation = choice('equation', Object.keys(LAWS) as EquationName[]);
const tier = choice('tier', TIERS).optional().describe('The first tier that includes it; quick by default.');
const solverName = z.string('Expected the name of one of the solvers.');
const problemName = z.string('Expected the name of one of the problems, or of a built-in one.');

const SOLVER = keys({
  command: z
    .array(
      z.union([z.string(), z.number()], "Expected a word. Put each placeholder in quotes: '{time}'."),
      "Expected a list of words, with each placeholder in quotes: [./solver, '{time}', '{initial}', '{output}'].",
    )
    .optional()
    .describe('A program and its arguments, with placeholders.'),
  module: z.string().optional().describe('The path of a JavaScript or TypeScript solver.'),
  core: z.string().optional().describe('The id of a solver of the core.'),
  equation,
  dimensions: z.literal([1, 2], 'Expected 1 or 2.').optional().describe('Of the battery; 1 by default.'),
  order: bounded.optional().describe('The order in space. Needed unless battery is false.'),
  timeOrder: bounded.optional().describe('The order in time; order by default.'),
  claims: z
    .array(choice('claim', Object.keys(PROPERTIES) as PropertyName[]), 'Expected a list, such as [positive].')
    .optional(),
  values: choice('kind of values', ['averages', 'points']).optional(),
  maxCourant: bounded.optional().describe('The largest Courant number of a fixed step.'),
  timeout: bounded.optional().describe('Seconds for one run of a command or a module.'),
  battery: z.boolean('Expected true or false.').optional().describe('False leaves out the standard battery.'),
  inputs: z
    .array(z.string().min(1), 'Expected a list of files or globs.')
    .optional()
    .describe('The files or globs that decide what the solver computes, for the cache.'),
});

const PROBLEM = keys({
  builtIn: z.string().optional().describe('The id of a built-in problem.'),
  set: z
    .record(
      z.string(),
      z.union(
        [z.number(), z.array(z.number()), z.string()],
        'Expected a number, a list of them or an expression.',
      ),
    )
    .optional()
    .describe('Settings of the built-in problem.'),
  equation: equation.optional(),
  domain: z.array(z.number(), 'Expected two numbers, as in [0, 1].').length(2).optional(),
  time: positive.optional().describe('The final time.'),
  boundary: choice('boundary', ['periodic', 'outflow', 'wall', 'prescribed']).optional(),
  parameters: z.record(z.string(), z.number()).optional(),
  flux: formula.optional().describe('For the equation scalar, an expression in u.'),
  bed: formula.optional().describe('For shallow water, an expression in x.'),
  exact: fields.optional().describe('Primitive variables in x and t that solve the equation.'),
  manufactured: fields.optional().describe('Primitive variables in x and t, whose source is derived.'),
});

const LIMITS = {
  timeout: bounded.optional().describe('Seconds for one run of a command or a module.'),
  finest: whole(64, 2 ** 24)
    .optional()
    .describe('The most cells to which a check refines.'),
};

const CHECK = keys({
  solver: solverName,
  problem: problemName,
  order: bounded.optional().describe("The order in space; the solver's by default."),
  timeOrder: bounded.optional().describe('The order in time, which gets a check of its own.'),
  grids: z
    .array(cells, 'Expected three numbers of cells or more, as in [64, 128, 256].')
    .min(3)
    .optional()
    .describe('Numbers of cells, each twice the one before.'),
  tier,
  budgets: keys({
    cells: cells.optional().describe('The grid on which error and work are measured.'),
    error: z
      .union(
        [positive, z.record(z.string(), positive)],
        'Expected a number above 0, or one for each variable.',
      )
      .optional()
      .describe('The most L1 error: in every conserved variable, or by variable.'),
    work: positive.optional().describe('The most evaluations of the right-hand side.'),
    ...LIMITS,
  }).optional(),
});

const TIMING = keys({
  reference: solverName,
  candidate: solverName,
  problem: problemName,
  cells,
  effect: positive.optional().describe('The least slowdown that fails, as a share: 0.1 is 10%.'),
  tier,
});

export const CONFIG = keys({
  $schema: z.string().optional(),
  solvers: named(SOLVER),
  problems: named(PROBLEM).optional(),
  checks: named(CHECK).optional(),
  budgets: keys(LIMITS).optional().describe('Defaults for all solvers and checks.'),
  timings: named(TIMING).optional(),
}).meta({ title: 'fluxcheck config' });

/** The default export of fluxcheck.config.ts. */
export type Config = z.infer<typeof CONFIG>;
export type SolverEntry = z.infer<typeof SOLVER>;
export type ProblemEntry = z.infer<typeof PROBLEM>;
export type CheckEntry = z.infer<typeof CHECK>;
export type TimingEntry = z.infer<typeof TIMING>;

export function jsonSchema(): object {
  return z.toJSONSchema(CONFIG);
}
