// JUnit XML, in the subset of Ant's format that Jenkins, GitLab and GitHub's readers share.
import type { CheckResult, Results, Verdict } from '../harness/result.ts';
import { changesOfType, objection } from './changes.ts';
import { groupBy } from './format.ts';
import { detail } from './terminal.ts';

interface TestCase {
  readonly suite: string;
  readonly name: string;
  readonly verdict: Verdict;
  readonly message: string;
  readonly type?: string;
  readonly body?: string;
  readonly seconds?: number;
}

export function junit(results: Results): string {
  const cases = namedApart([...ofTheRun(results), ...ofRegressions(results), ...results.checks.map(ofCheck)]);
  const suites = groupBy(cases, ({ suite }) => suite).flatMap(([suite, own]) => [
    `  <testsuite${attributes({ name: `fluxcheck.${suite}`, ...totals(own), skipped: count(own, 'skipped') })}>`,
    ...own.map(testCase),
    '  </testsuite>',
  ]);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: 'fluxcheck', ...totals(cases) })}>`,
    ...suites,
    '</testsuites>\n',
  ].join('\n');
}

function ofCheck(check: CheckResult): TestCase {
  const { id, kind, verdict, message, cause, seconds } = check;
  const body = verdict === 'fail' || verdict === 'inconclusive' ? detail(check, false) : undefined;
  return { suite: kind, name: id, verdict, message, type: cause, body, seconds: seconds || 0 };
}

function ofRegressions(results: Results): TestCase[] {
  return changesOfType(results, 'regression').map(({ id, what, message }) => ({
    suite: 'baseline',
    name: `${id}: ${what}`,
    verdict: 'fail',
    type: 'regression',
    message,
  }));
}

function ofTheRun(results: Results): TestCase[] {
  const message = objection(results);
  return message
    ? [{ suite: 'run', name: 'the run as a whole', verdict: 'fail', type: results.verdict, message }]
    : [];
}

/** GitLab keeps one test case of each name. */
function namedApart(cases: readonly TestCase[]): TestCase[] {
  const seen = new Map<string, number>();
  return cases.map((one) => {
    const times = (seen.get(one.name) ?? 0) + 1;
    seen.set(one.name, times);
    return times === 1 ? one : { ...one, name: `${one.name} (${times})` };
  });
}

function testCase({ suite, name, verdict, message, type, body = message, seconds = 0 }: TestCase): string {
  // JUnit has no third verdict. An error is red in every reader, and is counted apart from the failures.
  const inside = {
    pass: `<system-out>${escaped(message)}</system-out>`,
    skipped: `<skipped${attributes({ message })}/>`,
    fail: `<failure${attributes({ message, type: type ?? 'fail' })}>${escaped(body)}</failure>`,
    inconclusive: `<error${attributes({ message, type: 'inconclusive' })}>${escaped(body)}</error>`,
  }[verdict];
  const about = attributes({ classname: `fluxcheck.${suite}`, name, time: seconds.toFixed(3) });
  return `    <testcase${about}>${inside}</testcase>`;
}

const count = (cases: readonly TestCase[], verdict: Verdict): number =>
  cases.filter((one) => one.verdict === verdict).length;

function totals(cases: readonly TestCase[]): Record<string, string | number> {
  return {
    tests: cases.length,
    failures: count(cases, 'fail'),
    errors: count(cases, 'inconclusive'),
    time: cases.reduce((sum, { seconds = 0 }) => sum + seconds, 0).toFixed(3),
  };
}

const reference = (character: string): string => `&#${character.charCodeAt(0)};`;

/** A parser turns the tabs and line ends of an attribute into spaces, unless they are references. */
function attributes(values: Record<string, string | number>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escaped(String(value)).replace(/[\t\n]/g, reference)}"`)
    .join('');
}

/** XML 1.0 (section 2.2) forbids most controls even as references, so they are spelt out, as \u001b. */
function escaped(text: string): string {
  return text
    .replace(
      /[^\P{Cc}\t\n\r]|[\p{Cs}\ufffe\uffff]/gu,
      (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, '0')}`,
    )
    .replace(/[&<>"\r]/g, reference);
}
