import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { exclude: ['node_modules', 'dist'], testTimeout: 180_000, hookTimeout: 180_000 },
});
