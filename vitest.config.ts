import { defineConfig } from 'vitest/config';

// Before Node 22, relaxed SIMD is behind a flag. With it, the tests reach those kernels too.
const hasRelaxedSimd = Number.parseInt(process.versions.node, 10) >= 22;

export default defineConfig({
  test: {
    include: ['{packages,tools}/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Tests run on the built packages, loaded by Node as a user's program loads them.
    server: { deps: { external: [/\/dist\//] } },
    execArgv: hasRelaxedSimd ? [] : ['--experimental-wasm-relaxed-simd'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
