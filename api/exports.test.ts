// What the package exports is promised for every later release: a name may join these lists, and none may leave.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../testing/cli.ts';

const PROMISED = {
  '.': {
    values: 'InputError bench compare exact mms order report run solve table tableau verify writeReport',
    types: `BenchOptions Change CheckResult CompareOptions Config Feature Fields GridOptions Level
      ManufacturedSolution MmsLanguage MmsOptions OrderOptions PlaneInput PlaneSolveFunction PlaneSolverObject
      Results RunOptions Settings SolveFunction SolveOptions SolverInput SolverObject SolverOutput SolverSource
      TableFormat TableOptions TableauData TableauOptions Tier Values Verdict VerifyOptions`,
  },
  './vitest': {
    values: 'parameters states testChecks testSolver',
    types: 'BatteryOptions ConvergenceOptions LakeOptions TestOptions TestedSolver',
  },
  './arbitraries': {
    values: 'parameters states',
    types: 'BasicEquation EquationParameters State Strength',
  },
};

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const entries = Object.keys(exports).filter((entry) => exports[entry].types);
const sourceOf = (entry) => join(ROOT, exports[entry].default.replace(/^\.\/dist\/(.*)\.js$/, '$1.ts'));

const program = ts.createProgram(entries.map(sourceOf), {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();
const origin = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (entry) =>
  checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(sourceOf(entry))));

/** Our own types that are named in a piece of code. */
function typesIn(node) {
  const symbol = ts.isTypeReferenceNode(node) && checker.getSymbolAtLocation(node.typeName);
  const file = symbol && origin(symbol).declarations?.[0]?.getSourceFile();
  const own = file && !program.isSourceFileFromExternalLibrary(file) ? [origin(symbol)] : [];
  return [...own, ...node.getChildren().flatMap(typesIn)];
}

test('the package has these entry points', () => {
  expect(entries).toEqual(Object.keys(PROMISED));
});

test.each(entries)('%s exports what is promised, and no more', (entry) => {
  const names = (values) =>
    exportsOf(entry)
      .filter((symbol) => Boolean(origin(symbol).flags & ts.SymbolFlags.Value) === values)
      .map(({ name }) => name)
      .sort();
  expect(names(true)).toEqual(PROMISED[entry].values.split(/\s+/));
  expect(names(false)).toEqual(PROMISED[entry].types.split(/\s+/));
});

test('every type in the signature of an exported function can be imported', () => {
  const exported = entries.flatMap(exportsOf).map(origin);
  const needed = exported
    .flatMap(({ declarations }) => declarations.filter(ts.isFunctionDeclaration))
    .flatMap(({ parameters, type }) => [...parameters, type].flatMap(typesIn));
  expect(needed.map(({ name }) => name)).toContain('VerifyOptions');
  expect(needed.filter((type) => !exported.includes(type)).map(({ name }) => name)).toEqual([]);
});
