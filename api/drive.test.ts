import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { driveOf } from '../bin/drive-flags.ts';
import { problemNamed } from '../cases/problems/catalogue.ts';
import { InputError } from '../references/input-error.ts';
import { scratch } from '../testing/cli.ts';
import { drive } from './drive.ts';

/** Moves into a folder with these files, as a user would. */
function enter(files = {}) {
  const [before, folder] = [process.cwd(), scratch()];
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content, { mode: String(content).startsWith('#!') ? 0o755 : 0o644 });
  }
  process.chdir(folder);
  onTestFinished(() => process.chdir(before));
}

/** The finding, and for each grid the text of each file read. */
async function study(command, options = {}) {
  let read = [];
  const finding = await drive(
    { command, cells: [4], read: 'out.txt', problem: problemNamed('sod'), out: 'report', ...options },
    async (runs) => {
      read = runs.map(({ files }) =>
        Object.fromEntries(files.map((f) => [basename(f), readFileSync(f, 'latin1')])),
      );
      return { verdict: 'pass', message: '' };
    },
  );
  return { ...finding, read };
}

const sh = (line) => ['sh', '-c', line];
const bytes = (text) => Buffer.from(text, 'latin1');

test('fills the placeholders and keeps every other byte', async () => {
  const own = '\xe9 { x = 1 } {} {x} {{a}} {name} {{1,2},{3}}\r\n';
  const ours =
    '{cells} {level} {dx} {xmin} {xmax} {time} {gamma} {jump} {left} {right.density} {right.3} {cfl} {{time}}';
  enter({ 'deck.template': bytes(own + ours) });
  const { read } = await study(['cp', 'deck', 'out.txt'], {
    template: 'deck.template',
    set: { cfl: 0.4 },
    cells: [8, 4],
    jobs: 2,
  });
  expect(read.map((files) => files['out.txt'])).toEqual(
    ['4 2 0.25', '8 3 0.125'].map((grid) => `${own}${grid} 0 1 0.25 1.4 0.5 1,0,1 0.125 0.1 0.4 {time}`),
  );
  expect(readdirSync('report/runs')).toEqual([]);
});

test('fills a UTF-16 deck, with a dry state', async () => {
  enter({ deck: Buffer.from('\ufeff{cells} {left.depth} {right.depth}', 'utf16le') });
  const { read } = await study(['cp', '{deck}', 'out.txt'], {
    template: 'deck',
    problem: problemNamed('ritter'),
  });
  expect(bytes(read[0]['out.txt']).toString('utf16le')).toBe('\ufeff4 0.005 0');
});

test.each([
  ['a relative path', () => ['cp', 'decks/a.in', 'out.txt']],
  ['an absolute path', () => ['cp', join(process.cwd(), 'decks/a.in'), 'out.txt']],
  ['a shell line that overwrites it', () => sh('cat decks/a.in > out.txt; echo lost > decks/a.in')],
])('the template, named by %s, is the filled one', async (_, command) => {
  enter({ 'decks/a.in': '{cells}' });
  expect((await study(command(), { template: 'decks/a.in' })).read).toEqual([{ 'out.txt': '4' }]);
  expect(readFileSync('decks/a.in', 'utf8')).toBe('{cells}');
});

test("the user's files resolve, and are never written to", async () => {
  const mine = {
    'out.txt': 'stale',
    log: 'mine',
    'data/eos': 'E',
    'res/keep': 'K',
    'plot.py': 'P',
    deck: '{cells} data/eos res/a plot.py',
  };
  const solver =
    '#!/bin/sh\nread n eos a p < deck; echo > $a; echo > $p; echo > $2; cat $eos >> $1; echo > $eos; echo > res/keep';
  enter({ ...mine, 'build/solver': solver });
  const { read } = await study(['build/solver', 'out.txt', 'log'], { template: 'deck' });
  expect(read).toEqual([{ 'out.txt': 'E' }]);
  for (const [name, text] of Object.entries(mine)) expect(readFileSync(name, 'utf8')).toBe(text);
});

test('a folder is filled whole, and only what the solver wrote is read', async () => {
  const run = '#!/bin/sh\ncd case; for t in 1 2; do cat system/mesh > $t.dat; done; echo > linked';
  enter({ 'case/system/mesh': '({cells} 1 1)', 'case/9.dat': 'stale', 'case/Allrun': run, original: 'mine' });
  symlinkSync('../original', 'case/linked');
  const { read } = await study(['case/Allrun'], { template: 'case/', read: '{deck}/*.dat' });
  expect(read).toEqual([{ '1.dat': '(4 1 1)', '2.dat': '(4 1 1)' }]);
  expect(readFileSync('original', 'utf8')).toBe('mine');
});

test('{initial} and {output} are as in verify', async () => {
  enter();
  const { read } = await study(['cp', '{initial}', '{output}'], { read: '{output}' });
  expect(read[0]['output.txt'].split('\n')[3].split(' ').map(Number).slice(0, 3)).toEqual([0.875, 0.125, 0]);
});

test('a stale file is not an output', async () => {
  enter({ 'out.txt': 'stale' });
  const { verdict, message } = await study(sh('echo {cells} > other.txt # out.txt'));
  expect([verdict, message]).toEqual([
    'fail',
    expect.stringMatching(/nothing that matches.*It wrote other.txt/),
  ]);
});

test('a crash comes with its last words and a replay', async () => {
  enter();
  const { cause, message, replay } = await study(sh('echo > out.txt; echo NaN on {cells} >&2; exit 3'));
  expect([cause, message]).toEqual([
    'crash',
    expect.stringMatching(/status 3.*out.txt.*standard error:\nNaN on 4/),
  ]);
  expect(() => execSync(replay, { stdio: 'pipe' })).toThrow(/\nNaN on 4/);
});

test.each(['time-out', 'interruption'])('a %s ends the whole group', async (how) => {
  enter();
  const [stop, pid] = [new AbortController(), join(process.cwd(), 'pid')];
  const pending = study(sh(`sleep 3{cells} & echo $! > ${pid}; wait`), {
    timeout: how === 'time-out' ? 0.5 : 9,
    signal: stop.signal,
  });
  await vi.waitFor(() => expect(readFileSync(pid, 'utf8')).toMatch(/\d/), 4000);
  if (how === 'interruption') stop.abort();
  expect((await pending).message).toMatch(how === 'time-out' ? /raise --timeout/ : /Interrupted/);
  const stat = `/proc/${readFileSync(pid, 'utf8').trim()}/stat`;
  await vi.waitFor(() => expect(existsSync(stat) && !/\) Z/.test(readFileSync(stat, 'utf8'))).toBe(false));
});

test.each([
  ['\n{cels}', {}, /deck, line 2: \{cels\}.*Did you mean \{cells\}/],
  ['{cells} {tiem}', {}, /Did you mean \{time\}/],
  ['{cells} {XMAX}', {}, /Did you mean \{xmax\}/],
  ['{cells} {gravity}', {}, /--set gravity=/],
  ['{cells} {left.rho}', {}, /left.density/],
  ['{time}', { read: '{cells}.txt' }, /Nothing tells the solver its grid/],
  ['{level}', { cells: [4, 6] }, /6 is no power of 2/],
  ['{cells}', { cells: [4, 4] }, /repeats/],
  ['{cells}', { read: '../*.txt' }, /not within the folder/],
  ['{cells}', { template: 'none' }, /Cannot read the template none/],
  ['{cells}', { template: ['deck', './deck'] }, /Two templates/],
  ['{cells}', { command: ['./none'] }, /Cannot start/],
])('refuses %j with %j', async (deck, options, message) => {
  enter({ deck });
  const error = await study(['true'], { template: 'deck', ...options }).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
});

test('tells files from a command', () => {
  const flags = { cells: [4], read: 'a' };
  expect(driveOf(['a'], {}, ['a'])).toBeUndefined();
  expect(driveOf(['s', '--', 'x'], flags, ['--', 's', '--', 'x']).command).toEqual(['s', '--', 'x']);
  expect(() => driveOf(['b', 's'], flags, ['b', '--', 's'])).toThrow(/in quotes/);
  expect(() => driveOf(['s'], flags, ['s'])).toThrow(/after --/);
});
