// The results document as a reader meets it. Objects are open, so that the fields of a later release are kept.
import { z } from 'zod';
import { FORMAT } from '../result.ts';

const { looseObject: open, string: text, array: list } = z;

/** JSON has no NaN or Infinity, and writes null for them. */
const measured = z
  .number()
  .nullable()
  .transform((value) => value ?? NaN);
const texts = list(text());
const verdict = z.enum(['pass', 'fail', 'inconclusive', 'skipped']);
const reading = z.union([measured, text()]);
const norms = open({ l1: measured, l2: measured, linf: measured });

const level = open({
  cells: measured.describe('The total over all directions.'),
  h: measured,
  shape: list(z.number()).optional(),
  dt: measured.optional(),
  epsilon: measured.optional(),
  courant: measured.optional(),
  seconds: measured.optional(),
  spread: list(measured).optional(),
  evaluations: measured.optional().describe('Of the right-hand side.'),
  errors: z
    .record(
      text(),
      norms.extend({ at: measured.optional(), atY: measured.optional(), floor: measured.optional() }),
    )
    .default({}),
  orders: z.record(text(), norms.partial()).optional(),
});

const axis = open({ label: text() });
const series = list(open({ name: text(), points: list(list(measured)) }));
const figure = open({
  caption: text(),
  x: axis,
  y: axis,
  series,
  below: list(open({ y: axis, series })).optional(),
});

const map = open({
  caption: text(),
  box: list(z.number()).length(4),
  axes: texts.length(2).optional(),
  shape: list(
    z
      .int()
      .min(1)
      .max(2 ** 14),
  ).length(2),
  range: list(z.number()).length(2),
  shades: text().describe('Base64 of a byte a pixel.'),
  edges: list(z.number()).optional(),
  arrows: list(z.number()).optional(),
}).refine(
  ({ shape, shades }) => Buffer.byteLength(shades, 'base64') === shape[0] * shape[1],
  'the shades do not fill the shape',
);

const check = open({
  id: text().min(1),
  kind: text(),
  verdict,
  message: text().default(''),
  seconds: measured.default(0),
  solver: text().optional(),
  cached: z.boolean().optional(),
  unfinished: z.boolean().optional().describe('Its run was interrupted or lost, or its shard is missing.'),
  claimed: measured.optional(),
  observed: measured.optional(),
  cause: text().optional(),
  outcome: z.enum(['reproduced', 'corrected', 'refuted', 'not-checkable']).optional(),
  control: z.boolean().optional().describe('A negative control, which passes only if it is caught.'),
  paper: open({ id: text(), title: text(), citation: text() }).optional(),
  variables: texts.optional(),
  levels: list(level).optional().describe('Coarsest first.'),
  sweep: list(level).optional(),
  comparisons: list(
    open({
      label: text(),
      printed: reading,
      origin: z
        .enum(['independent', 'theory'])
        .optional()
        .describe('Where `printed` comes from, if not from the paper.'),
      computed: reading,
      asserted: z.boolean(),
    }),
  ).optional(),
  typedErrors: list(open({ name: text(), h: measured, value: measured })).optional(),
  criteria: list(open({ name: text(), passed: z.boolean(), detail: text() })).optional(),
  profiles: list(
    open({ variable: text(), x: list(measured), computed: list(measured), exact: list(measured) }),
  ).optional(),
  figures: list(figure).optional(),
  maps: list(map).optional(),
  tables: list(open({ caption: text(), head: texts, rows: list(texts) })).optional(),
  diagnosis: open({ evidence: texts, likelyMistake: text() }).optional(),
  battery: open({ equation: text(), checks: list(open({ id: text(), verdict })) }).optional(),
  efficiency: open({
    solver: text(),
    unstable: list(open({ cells: z.number(), reason: text() })),
  }).optional(),
  realisation: open({
    ensemble: text(),
    side: z.number().positive(),
    density: z.number(),
    spans: z.boolean(),
    printed: open({ threshold: z.number(), exponent: z.number() }).optional(),
  }).optional(),
  replay: text().optional(),
  notes: texts.optional(),
});

const change = open({
  id: text(),
  type: z.enum(['regression', 'improvement', 'note']),
  what: text(),
  message: text(),
  before: measured.optional(),
  after: measured.optional(),
});

const history = list(z.number().nullable());
const trend = open({
  runs: list(open({ created: text().optional(), verdict, counts: z.record(verdict, z.number()) })),
  checks: list(
    open({
      id: text(),
      verdicts: list(verdict.nullable()),
      order: history,
      error: history,
      work: history,
      seconds: history,
    }),
  ),
  omitted: open({ runs: z.number(), checks: z.number() }),
});

const unknown = text().default('unknown');

export const resultsSchema = open({
  format: z.literal(FORMAT),
  verdict: verdict.exclude(['skipped']),
  message: text().optional(),
  created: text().default(''),
  seconds: measured.default(0),
  seed: z.number().optional(),
  environment: open({
    fluxcheck: unknown,
    node: unknown,
    processor: unknown,
    system: text().optional(),
    cores: z.number().optional(),
  }).prefault({}),
  command: texts.optional(),
  checks: list(check),
  selection: open({ globs: texts.default([]), omitted: texts.default([]) }).optional(),
  shard: open({
    index: z.int().min(1),
    count: z.int().min(1),
    selection: list(open({ id: text(), kind: text() })),
    subject: text(),
  })
    .refine(({ index, count }) => index <= count, 'the index is above the count')
    .optional(),
  changes: list(change).optional(),
  trend: trend.optional(),
}).meta({ title: 'fluxcheck results' });

/** The content of schemas/results.schema.json. */
export const resultsJsonSchema = (): object =>
  z.toJSONSchema(resultsSchema, { io: 'input', target: 'draft-7' });
