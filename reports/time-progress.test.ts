import { expect, onTestFinished, test, vi } from 'vitest';
import { timeProgress } from './progress.ts';

/** What a run to t = 1 writes, at ten steps a second. */
function shown(seconds, isTTY) {
  vi.stubEnv('CI', '').stubEnv('TERM', 'xterm');
  onTestFinished(() => vi.unstubAllEnvs());
  const written = [];
  let clock = 0;
  const progress = timeProgress({ isTTY, write: (text) => written.push(text) }, () => clock);
  const show = progress.toward(1);
  for (let step = 1; step <= 10 * seconds; step++) {
    clock = step / 10;
    show(clock / seconds, step);
  }
  progress.clear();
  return written;
}

test('a short run is quiet', () => {
  expect([shown(1, true), shown(4, false)]).toEqual([[], []]);
});

test('a log gets a few plain lines', () => {
  const lines = shown(640, false);
  expect(lines).toHaveLength(7);
  expect(lines[5]).toBe('t = 0.2500 of 1 (25%), step 1600, about 8 min left\n');
});

test('a terminal gets one line, redrawn and then cleared', () => {
  const written = shown(10, true);
  expect(written.length).toBeGreaterThan(20);
  expect(written.join('')).not.toContain('\n');
  expect(written.at(-1)).toBe('\r\x1b[K');
});
