import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { JOE_KUO } from '../src/tables/joe-kuo.js';

async function holdsTable(names: string): Promise<boolean> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '../dist/index.js';`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    format: 'esm',
    write: false,
    tsconfigRaw: '{}',
  });
  return outputFiles[0].text.includes(JOE_KUO);
}

test("a bundle holds Joe and Kuo's table only if it uses their constant", async () => {
  expect(await holdsTable('RandomStream, vslNewStream, vslLoadStream, VSL_BRNG_SOBOL')).toBe(false);
  expect(await holdsTable('VSL_BRNG_SOBOL_JOE_KUO')).toBe(true);
});
