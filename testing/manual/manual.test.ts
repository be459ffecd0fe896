// Runs the manual. CONTRIBUTING.md says how a block is marked.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { ROOT, scratch } from '../cli.ts';
import { hasTool } from '../needs.ts';
import { furnish } from './desk.ts';
import { anchorsOf, BLOCKS, linksOf, PAGES } from './pages.ts';
import { mistakesIn } from './usage.ts';

const REASONS = ['slow', 'slurm', 'own-files', 'outside-solver', 'whole-project'];
const SHELL = BLOCKS.filter(({ language }) => language === 'sh');
const named = (blocks) => blocks.map((block) => [block.place, block]);

test.each(PAGES)('the links of %s resolve', (page) => {
  const broken = linksOf(page).filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test('the README lists every page, and Papers every paper', () => {
  const listed = [...linksOf('README.md'), ...linksOf('docs/papers.md').map((link) => `docs/${link}`)];
  expect(PAGES.filter((page) => page !== 'README.md' && !listed.includes(page))).toEqual([]);
});

test.each(named(SHELL))('the commands at %s exist', (_, { code, notRun }) => {
  expect(mistakesIn(code, scratch())).toEqual([]);
  if (notRun) expect(REASONS).toContain(notRun);
});

test('a wrong flag or name is noticed', () => {
  const script = 'fluxcheck solve sod --solver nine --cells 8 --set ten=1\nfluxcheck run no/such\nnpm run no';
  expect(mistakesIn(script, scratch())).toEqual(['ten', 'nine', 'no/such', 'no']);
  expect(() => mistakesIn('fluxcheck run --teir full', scratch())).toThrow('--teir');
});

describe.runIf(hasTool('gcc'))("in a reader's folder", () => {
  let cwd: string;
  beforeAll(() => {
    cwd = mkdtempSync(join(tmpdir(), 'fluxcheck-manual-'));
    return furnish(cwd);
  });
  afterAll(() => rmSync(cwd, { recursive: true, force: true }));

  function succeeds(program, args) {
    const env = { ...process.env, PATH: `${cwd}/node_modules/.bin:${process.env.PATH}` };
    const { status, stdout, stderr } = spawnSync(program, args, {
      cwd,
      env,
      encoding: 'utf8',
      maxBuffer: 1 << 26,
    });
    expect(status, `${stdout.slice(-3000)}\n${stderr.slice(-3000)}`).toBe(0);
  }

  const distinct = new Map(SHELL.filter(({ notRun }) => !notRun).map((block) => [block.code, block]));
  test.each(named([...distinct.values()]))('the commands at %s succeed', (_, { code }) =>
    succeeds('bash', ['-eo', 'pipefail', '-c', code]),
  );

  test('the TypeScript runs', () => {
    for (const { place, code, file = '', language, notRun } of BLOCKS) {
      if (language !== 'ts' || notRun) continue;
      // A block that belongs in the project's tree imports its neighbours from the build.
      const built = (_, path) => `from '${join(ROOT, 'dist', dirname(file), path)}.js'`;
      writeFileSync(
        join(cwd, `${place.replace(/\W/g, '-')}.test.ts`),
        code.replace(/from '(\..*)\.ts'/g, built),
      );
    }
    const config = 'export default { test: { server: { deps: { external: [/\\/dist\\//] } } } };';
    writeFileSync(join(cwd, 'vitest.config.js'), config);
    const flags = ['--passWithNoTests', '--no-isolate', '--maxWorkers=1'];
    succeeds(process.execPath, [join(ROOT, 'node_modules/vitest/vitest.mjs'), 'run', ...flags]);
  });
});
