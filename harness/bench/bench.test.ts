import { expect, test } from 'vitest';
import { answerOf } from './answer.ts';
import { contest } from './contest.ts';
import { frontOf, priceOf, seconds } from './front.ts';
import { sampleInTurns, timingOf } from './sampler.ts';

const level = (cells, cost, l1) => ({ cells, seconds: cost, errors: { u: { l1 } } });
const levels = [level(10, 1, 1e-1), level(10, 50, 0.99e-1), level(20, 100, 1e-3), level(20, 200, 2e-3)];
const front = frontOf(levels, 'u', seconds);

test('a price is interpolated in logarithms, and only bounded outside the front', () => {
  expect(front.map(({ cost }) => cost)).toEqual([1, 50, 100]);
  expect(priceOf(front, 1e-2)).toEqual({ cost: expect.closeTo(10, 9) });
  expect(priceOf(front, 1)).toEqual({ cost: 1, bound: 'at most' });
  expect(priceOf(front, 1e-4)).toEqual({ cost: 100, bound: 'over' });
});

const quote = (id, cost, bound) => {
  const price = { cost, bound };
  return { id, seconds: price, work: price, spread: [0.9 * cost, 1.1 * cost] };
};

test('a difference within the spread is a tie, and a bound leaves the question open', () => {
  const quotes = [
    quote('a', 1),
    quote('b', 1.1),
    quote('c', 2),
    quote('d', 0.5, 'over'),
    quote('e', 9, 'over'),
  ];
  const answer = answerOf([...quotes, quote('f', 3, 'at most')], 'u', 1e-3);
  expect(answer).toMatchObject({ fastest: ['a', 'b'], open: ['f', 'd'] });
});

test('a contest fails a wrong claim, and one that rests on a bound', () => {
  const passed = (cheap, claim) => contest(cheap, [quote('b', 9), quote('c', 1)], claim).passed;
  expect([0.5, 2, 20].map((cost) => passed(quote('a', cost), 'dear'))).toEqual([false, false, true]);
  expect(passed(quote('a', 0.5, 'over'), 'cheap')).toBe(false);
});

test('jobs take turns, and the warm-up is discarded', async () => {
  const calls = [];
  const job = (name) => async () => calls.push(name);
  const [a, b] = await sampleInTurns([job('a'), job('b')], { rounds: 2 });
  expect(calls.join('').replace(/(.)\1+/g, '$1')).toBe('abab');
  expect([a.length, b.length]).toEqual([2, 2]);
  expect(b[0] < a[0] && a[1] < b[1]).toBe(true);
  expect(timingOf([9, 1, 2, 3, 4, 5, 0])).toEqual({ seconds: 3, spread: [1, 5] });
});
