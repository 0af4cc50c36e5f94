/** The JavaScript of a package: ES modules from the sources, and CommonJS from those. */
import { readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin, transform } from 'esbuild';
import { entries, removeOutput, TSCONFIG } from './package.js';

/** Generated loops name every intermediate value. Folding them halves what an import must parse. */
const foldGeneratedCode: Plugin = {
  name: 'fold generated code',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/]generated[\\/].*\.js$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { minifySyntax: true });
      return { contents: code };
    }),
};

export async function writeModules(): Promise<void> {
  removeOutput(/\.js$/);
  await build({
    entryPoints: [...entries('exports'), ...entries('bin')].map((name) => `src/${name}.ts`),
    outdir: 'dist',
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'es2022',
    tsconfig: TSCONFIG,
    plugins: [foldGeneratedCode],
    logLevel: 'error',
  });
}

const CHUNK_IMPORT = /(?<=from |import )"\.\/([\w-]+)\.js"/g;

const MODULE_URL =
  "const moduleUrl$ = globalThis.process?.getBuiltinModule?.('node:url').pathToFileURL(__filename).href;";

/** File for file, so that the entries of a package share their chunks and state here too. */
export async function writeCommonJs(): Promise<void> {
  removeOutput(/\.cjs$/);
  const names = new Set(entries('exports'));
  for (const name of names) {
    const source = readFileSync(`dist/${name}.js`, 'utf8').replace(CHUNK_IMPORT, (_, chunk) => {
      names.add(chunk);
      return `"./${chunk}.cjs"`;
    });
    const { code } = await transform(source, {
      format: 'cjs',
      platform: 'node',
      banner: `'use strict';${source.includes('import.meta.url') ? `\n${MODULE_URL}` : ''}`,
      define: { 'import.meta.url': 'moduleUrl$' },
      logLevel: 'error',
    });
    writeFileSync(`dist/${name}.cjs`, code);
  }
}
