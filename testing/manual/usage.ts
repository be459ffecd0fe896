// Holds the commands of a block to the real command line and catalogues, without running them.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import picomatch from 'picomatch';
import { list } from '../../dist/api/list.js';
import { ROOT } from '../cli.ts';

type AddCommand = (program: Command) => void;

const modules: Record<string, AddCommand>[] = await Promise.all(
  readdirSync(join(ROOT, 'dist/bin/commands'))
    .filter((name) => name.endsWith('.js'))
    .map((name) => import(join(ROOT, 'dist/bin/commands', name))),
);
const COMMANDS = modules.flatMap(Object.entries).filter(([name]) => name.endsWith('Command'));
const SCRIPTS = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).scripts;
const CHECKS = list('checks').map(({ id }) => id);
const PROBLEMS = new Map(list('problems').map(({ id, description }) => [id, description]));
const withoutOptions = (solver: string): string => solver.replace(/:[^+]*/g, '');
const SOLVERS = new Set(list('solvers').map(({ id }) => withoutOptions(id)));

/** The arguments of each call in a script. The shell splits them, and finds no program to start. */
function callsIn(script: string, cwd: string): string[][] {
  const record = String.raw`record() { printf '%s\0' "$@" >&3; echo >&3; }`;
  const stubs = 'fluxcheck() { record fluxcheck "$@"; }; npm() { record npm "$@"; }';
  const text = `PATH=/nowhere; set -ef; exec 3>&1 >/dev/null; ${record}; ${stubs}\n${script}`;
  const lines = execFileSync('bash', ['-c', text], { cwd, encoding: 'utf8' }).split('\0\n');
  return lines.filter(Boolean).map((line) => line.split('\0'));
}

/** Throws on a wrong command, flag or value. */
function parse(args: string[]): Command {
  const program = new Command().exitOverride().configureOutput({ writeErr: () => {} });
  for (const [, add] of COMMANDS) add(program);
  for (const command of program.commands) command.action(() => {});
  program.parse(args, { from: 'user' });
  return program.commands.find((command) => command.name() === args[0]) as Command;
}

function selectsChecks(glob: string): boolean {
  const matches = picomatch([glob, `${glob}/**`]);
  return CHECKS.some((id) => matches(id));
}

function unknownNames(command: Command): string[] {
  const { solver = [], set = {}, problem: flag } = command.opts();
  const problem = ['solve', 'exact'].includes(command.name()) ? command.args[0] : flag;
  const settings = problem ? Object.keys(set) : [];
  const globs = command.name() === 'run' ? command.args : [];
  return [
    ...(problem && !PROBLEMS.has(problem) ? [problem] : []),
    ...settings.filter((key) => !new RegExp(`[( ]${key}=`).test(PROBLEMS.get(problem) ?? '')),
    ...[solver].flat().filter((id) => !id.includes('./') && !SOLVERS.has(withoutOptions(id))),
    ...globs.filter((glob) => !selectsChecks(glob)),
  ];
}

/** The scripts, problems, settings, solvers and checks that a block names, and that do not exist. */
export function mistakesIn(script: string, cwd: string): string[] {
  const calls = callsIn(script, cwd);
  if (calls.length === 0) return ['no command'];
  return calls.flatMap(([program, ...args]) => {
    if (program === 'fluxcheck') return unknownNames(parse(args));
    const name = args[0] === 'run' ? args[1] : args[0];
    return name in SCRIPTS ? [] : [name];
  });
}
