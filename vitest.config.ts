import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    exclude: ['node_modules', 'dist'],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // The build is plain JavaScript, which Node loads far faster than vitest transforms it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
