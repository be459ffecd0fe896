import { expect, test } from 'vitest';
import { SCRIPT } from './client/script.ts';
import { page } from './page.ts';

test("users' text stays text, and the page fetches nothing", () => {
  const text = '"><script>alert(1)</script>';
  const levels = [8, 16].map((cells) => ({
    cells,
    h: 1 / cells,
    errors: { [text]: { l1: 1 / cells, l2: 0, linf: 0 } },
  }));
  const profiles = [{ variable: text, x: [0, 1], computed: [0, 1], exact: [0, 1] }];
  const check = {
    id: text,
    kind: 'order',
    verdict: 'fail',
    message: text,
    notes: [text],
    levels,
    profiles,
    seconds: 1,
  };
  const html = page({
    format: 1,
    verdict: 'fail',
    created: '',
    seconds: 1,
    environment: {},
    checks: [check, check],
  });
  expect(html).toContain('<svg');
  expect(html).toContain('&#60;script');
  expect(html.replace(`<script>${SCRIPT}</script>`, '')).not.toMatch(/<script|src=|href="[^#]|NaN/);
});
