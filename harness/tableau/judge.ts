// The verdict on a tableau's order.
import type { Finding } from '../result.ts';
import { short } from '../words.ts';
import { minus, vanishes } from './ball.ts';
import { type OrderCondition, orderOf } from './order.ts';
import { ballOf, squareOf } from './part.ts';
import type { Stated } from './written.ts';

/** A condition is not established if its tolerance is more than this share of its right side. */
const VAGUE = 0.05;
/** A true failure is rarely smaller than this share, so a smaller one hints at the last digits. */
const NEAR = 1e-5;

/** A sentence for each stated c that is not the sum of its row. */
export function wrongAbscissae(method: Stated): string[] {
  return (['explicit', 'implicit'] as const).flatMap((role) => {
    const part = method[role];
    if (!part?.c) return [];
    const sums = squareOf(part).c;
    const where = method.explicit && method.implicit ? ` of the ${role} part` : '';
    return part.c
      .map((entry) => ballOf(entry))
      .flatMap((stated, i) => {
        if (vanishes(minus(stated, sums[i]))) return [];
        return `c${i + 1}${where} is ${stated.value}, but the row sum is ${Number(sums[i].value.toPrecision(15))}.`;
      });
  });
}

export function judgeOrder(method: Stated, claimed = method.order): Finding {
  const found = orderOf(method);
  const vague = found.conditions.find(
    ({ order, tolerance, expected }) => order <= found.order && tolerance > VAGUE * expected,
  );
  const observed = vague ? vague.order - 1 : found.order;
  const failed = vague ? undefined : found.failed;
  const needed = claimed ?? 1;
  const refuted = found.failed !== undefined && found.order < needed;
  const wrong = wrongAbscissae(method);
  const limit = vague ? `The digits are too few to decide ${vague.name}.` : 'No higher order is tried.';
  const message = [
    `Order ${failed ? '' : 'at least '}${observed}${claimed === undefined ? '' : `, claimed ${claimed}`}.`,
    failed ? failure(failed) : limit,
    ...wrong.slice(0, 1),
  ].join(' ');
  const notes = [...(method.notes ?? []), ...wrong.slice(1)];
  if (wrong.length > 0) notes.push('The order is that of the row sums. Mend c or A, or leave c out.');
  if (failed && Math.abs(failed.value / failed.expected - 1) < NEAR)
    notes.push(
      'The miss is small. If the last digits are not to be trusted, say how many are with --digits.',
    );
  const common = { message, claimed, observed, notes };
  if (refuted) return { verdict: 'fail', cause: 'time-order', ...common };
  if (wrong.length > 0) return { verdict: 'fail', cause: 'stage-time', ...common };
  return { verdict: observed < needed ? 'inconclusive' : 'pass', ...common };
}

function failure({ name, order, coupling, value, expected, tolerance }: OrderCondition): string {
  const which = `${coupling ? 'a coupling condition ' : ''}of order ${order}`;
  return `The first condition that fails is ${name}, ${which}: it is off by ${short(value - expected)}, where the digits allow ${short(tolerance)}.`;
}
