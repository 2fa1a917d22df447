import { defineConfig } from 'vitest/config';

// These tests install from the registry, so they are kept out of `npm test`.
export default defineConfig({
  test: { include: ['test/install/*.test.ts'], testTimeout: 300_000, hookTimeout: 600_000 },
});
