import { describe, expect, test } from 'vitest';
import { runCheck } from '../../harness/check.ts';
import { BASIC_EQUATIONS } from '../../references/laws.ts';
import { PROPERTIES } from '../verify/claims.ts';
import { FAULT_CHECKS, judgeCorrect, judgePlanted } from './checks.ts';
import { CORRECT } from './correct.ts';
import { CORRECT_IN_PLANE } from './correct-plane.ts';
import { PLANTED } from './planted.ts';

const run = (id) =>
  runCheck(
    FAULT_CHECKS.find((check) => check.id === `faults/${id}`),
    { seed: 1 },
  );
const result = (verdict, cause?) => ({
  id: 'order/wave',
  kind: 'order',
  verdict,
  cause,
  message: '',
  seconds: 0,
});

test('the lists cover every equation and claim, under distinct ids', () => {
  expect(new Set(FAULT_CHECKS.map(({ id }) => id)).size).toBe(
    PLANTED.length + CORRECT.length + CORRECT_IN_PLANE.length,
  );
  for (const list of [PLANTED, CORRECT]) {
    expect(new Set(list.map(({ claims }) => claims.equation))).toEqual(new Set(BASIC_EQUATIONS));
    expect(new Set(list.flatMap(({ claims }) => claims.claims ?? []))).toEqual(
      new Set(Object.keys(PROPERTIES)),
    );
  }
});

describe('a planted fault', () => {
  const [planted] = PLANTED;

  test('is caught only by a failure that is no bug in fluxcheck', () => {
    const missed = [result('pass'), result('inconclusive'), result('skipped'), result('fail', 'internal')];
    expect(judgePlanted(planted, missed).verdict).toBe('fail');
    expect(judgePlanted(planted, [...missed, result('fail', 'crash')]).verdict).toBe('pass');
  });

  test('has the diagnosis of the first failure, even if a later one is right', () => {
    const { battery } = judgePlanted(planted, [result('fail', 'entropy'), result('fail', planted.cause)]);
    expect(battery).toMatchObject({ expected: planted.cause, diagnosed: 'entropy' });
  });

  test.each([
    ['advection/speed-ignored', 'wrong-equation'],
    ['burgers/godunov-without-sonic-case', 'entropy'],
    ['burgers/source-frozen', 'stage-time'],
  ])(
    '%s is diagnosed as %s',
    async (id, diagnosed) => {
      expect(await run(`planted/${id}`)).toMatchObject({ verdict: 'pass', battery: { diagnosed } });
    },
    60_000,
  );
});

describe('a correct solver', () => {
  test('passes only where verify would exit with status 0', () => {
    const verdict = (...verdicts) =>
      judgeCorrect(
        CORRECT[0],
        verdicts.map((one) => result(one)),
      ).verdict;
    expect(verdict('pass', 'skipped')).toBe('pass');
    expect(verdict('pass', 'inconclusive')).toBe('fail');
    expect(verdict('pass', 'fail')).toBe('fail');
    expect(verdict('skipped')).toBe('fail');
  });

  test.each(['advection/constant+roe+euler', 'burgers/periodic-only'])(
    '%s passes',
    async (id) => {
      expect(await run(`correct/${id}`)).toMatchObject({ verdict: 'pass', notes: [] });
    },
    60_000,
  );
});
