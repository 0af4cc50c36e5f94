import { defineConfig } from 'vitest/config';

// These checks need `pnpm build`, git and the npm registry, so `npm test` leaves them out.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['checks/*.test.ts'],
    globalSetup: 'src/pack.ts',
    maxWorkers: 2,
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
