// The report as a reader meets it, in headless Chromium.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { fieldMap } from '../../harness/plane/maps.ts';
import { cartesianMesh } from '../../harness/plane/mesh.ts';
import { fluxcheck, scratch } from '../../testing/cli.ts';
import { hasTool } from '../../testing/needs.ts';

const MARKUP = '</script><img src=x onerror="document.title=1">&amp;';

const levels = [8, 16, 32].map((cells) => ({
  cells,
  h: 1 / cells,
  errors: { u: { l1: 0.123456 / cells ** 2, l2: 0, linf: 0 } },
}));
const mesh = cartesianMesh([0, 2, 0, 1], [2, 1]);
const long = Array.from({ length: 60_000 }, (_, i) => [i, Math.sin(i / 500)]);
const check = (id, more) => ({
  id,
  kind: id.split('/')[0],
  verdict: 'pass',
  message: 'Fine.',
  seconds: 1,
  ...more,
});
const DOCUMENT = {
  format: 1,
  verdict: 'fail',
  seed: 7,
  command: ['fluxcheck', 'run', '--config', 'my config.yaml', '--jobs', '2'],
  checks: [
    check('order/first', { solver: MARKUP, levels, claimed: 2, maps: [fieldMap('depth', mesh, [1, 3])] }),
    check('order/large', {
      solver: 'b',
      figures: [
        {
          caption: 'Long',
          x: { label: 'x' },
          y: { label: 'y' },
          series: [{ name: MARKUP, points: long, draw: 'line' }],
        },
      ],
    }),
    check('order/late', { solver: 'b', levels }),
    check('riemann/sod', {
      solver: MARKUP,
      verdict: 'fail',
      cause: 'entropy',
      message: 'An expansion shock.',
    }),
    check('paper/name-2020/table-1', {
      kind: 'reproduction',
      outcome: 'refuted',
      paper: { id: 'name-2020', title: 'A paper', citation: 'Name, 2020.' },
      comparisons: [{ label: '=1 & 2', printed: 0.5, computed: 0.123456789, asserted: false }],
    }),
  ],
};

describe.runIf(hasTool('chromium'))('in a browser', () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim(),
    });
  });
  afterAll(() => browser?.close());

  /** Offline. The test fails on any error in the page, and on any request but for the page itself. */
  async function open(folder, options = {}, hash = '') {
    const context = await browser.newContext({
      offline: true,
      permissions: ['clipboard-read', 'clipboard-write'],
      ...options,
    });
    const page = await context.newPage();
    const troubles = [];
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('console', (line) => line.type() === 'error' && troubles.push(line.text()));
    page.on('request', (request) => /^data:|index\.html/.test(request.url()) || troubles.push(request.url()));
    onTestFinished(async () => {
      await context.close();
      expect(troubles).toEqual([]);
    });
    await page.goto(pathToFileURL(join(folder, 'fluxcheck-report/index.html')).href + hash);
    return page;
  }

  let text: string | undefined;
  function sample() {
    const folder = scratch({ 'results.json': JSON.stringify(DOCUMENT) });
    text ??= readFileSync(
      join(fluxcheck(['report', 'results.json'], folder).cwd, 'fluxcheck-report/index.html'),
      'utf8',
    );
    mkdirSync(join(folder, 'fluxcheck-report'), { recursive: true });
    writeFileSync(join(folder, 'fluxcheck-report/index.html'), text);
    return folder;
  }
  const shown = (page) => page.locator('details.check:visible').evaluateAll((all) => all.map(({ id }) => id));

  test('failures come first, then the matrix, then the papers', async () => {
    const page = await open(sample());
    expect((await page.locator('h2').allInnerTexts()).slice(0, 3)).toEqual([
      'Needs attention',
      'Solvers and properties',
      'Papers',
    ]);
    expect(await page.innerText('#attention pre')).toBe(
      "fluxcheck run riemann/sod --config 'my config.yaml' --tier long --seed 7",
    );
    expect(await page.locator('.solvers tbody tr').first().locator('> *').allInnerTexts()).toEqual([
      MARKUP,
      '✓ 1',
      '✕ 1',
    ]);
    expect(await page.innerText('footer')).toMatch(/Seed\s+7\s+Command\s+fluxcheck run --config/);
  });

  test("a solver's standard error stays text", async () => {
    const solver = [
      'sh',
      '-c',
      'echo "$0" >&2; exit 1',
      MARKUP,
      '{cells}',
      '{xmin}',
      '{xmax}',
      '{time}',
      '{initial}',
      '{output}',
    ];
    const { cwd, status } = fluxcheck(['verify', '--equation', 'advection', '--order', '1', '--', ...solver]);
    expect(status).toBe(1);
    const page = await open(cwd);
    expect(await page.locator('#attention .message').first().innerText()).toContain(MARKUP);
    expect([await page.locator('img').count(), await page.title()]).toEqual([0, 'fluxcheck: fail']);
  });

  test('search and filters work from the keyboard, and a link undoes them', async () => {
    const page = await open(sample());
    await page.keyboard.press('/');
    await page.keyboard.type('EXPANSION sod');
    expect(await shown(page)).toEqual(['riemann/sod']);
    await page.fill('input', '');
    await page.selectOption('[name=verdict]', 'pass');
    await page.selectOption('[name=kind]', 'reproduction');
    expect([await shown(page), await page.innerText('output')]).toEqual([
      ['paper/name-2020/table-1'],
      '1 of 5 checks',
    ]);
    await page.evaluate(() => location.assign('#order/late'));
    await page.locator('[id="order/late"] svg').waitFor();
    expect(await shown(page)).toHaveLength(5);
  });

  test('values show on hover and by the arrow keys, in packed figures too', async () => {
    const page = await open(sample(), {}, '#order/late');
    expect(await page.getAttribute('[id="order/late"] .figures', 'data-packed')).toBeTruthy();
    await page.locator('[id="order/late"] circle').nth(1).hover({ force: true });
    expect(await page.innerText('#tip')).toBe('u: cells 16, L1 error 4.8225e-4');
    await page.focus('[id="order/late"] svg');
    await page.keyboard.press('ArrowRight');
    expect(await page.innerText('#tip')).toBe('u: cells 8, L1 error 0.001929');
    await page
      .locator('svg[data-map] image')
      .first()
      .hover({ position: { x: 200, y: 40 }, force: true });
    await expect.poll(() => page.innerText('#tip')).toMatch(/^x 1\.2\d, y 0\.7\d: about 3$/);
  });

  test('a plot is saved as SVG, and a table copied as LaTeX or CSV', async () => {
    const page = await open(sample(), {}, '#paper/name-2020/table-1');
    const copied = async (format) => {
      await page.click(`[id="paper/name-2020/table-1"] button:text("Copy ${format}")`);
      await page.waitForSelector(`button.done:text("Copy ${format}")`);
      return page.evaluate(() => navigator.clipboard.readText());
    };
    expect(await copied('LaTeX')).toContain('=1 \\& 2 & $0.5$ & $0.1235$');
    expect(await copied('CSV')).toContain("'=1 & 2,0.5,0.123456789");
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.click('[id="order/first"] button:text("Save SVG")'),
    ]);
    const svg = readFileSync(await download.path(), 'utf8');
    const parts = await page.evaluate((file) => {
      const parsed = new DOMParser().parseFromString(file, 'image/svg+xml');
      return ['parsererror', 'circle'].map((tag) => parsed.querySelectorAll(tag).length);
    }, svg);
    expect([download.suggestedFilename(), parts]).toEqual(['order_first-1.svg', [0, 3]]);
  });

  test('it follows a dark scheme, fits a narrow screen, and prints dark on light without its controls', async () => {
    const page = await open(sample(), { colorScheme: 'dark', viewport: { width: 340, height: 700 } });
    const ground = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect(await ground()).toBe('rgb(18, 22, 28)');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    await page.emulateMedia({ media: 'print' });
    expect([await ground(), await page.locator('form:visible, button:visible').count()]).toEqual([
      'rgb(255, 255, 255)',
      0,
    ]);
  });

  test('without scripts the evidence is still there', async () => {
    const page = await open(sample(), { javaScriptEnabled: false });
    expect([await page.isVisible('[id="order/first"] svg >> nth=0'), await page.isVisible('form')]).toEqual([
      true,
      false,
    ]);
  });
});
