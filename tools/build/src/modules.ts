/** The JavaScript of a package: ES modules from the sources, and CommonJS from those. */
import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build, type Plugin, transform } from 'esbuild';
import { entries, filesIn, removeOutput, TSCONFIG } from './package.js';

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

const MODULE_URL =
  "const moduleUrl$ = globalThis.process?.getBuiltinModule?.('node:url').pathToFileURL(__filename).href;";

/** File for file, so that the entries of a package share their chunks and state here too. */
export async function writeCommonJs(): Promise<void> {
  removeOutput(/\.cjs$/);
  const commands = entries('bin');
  for (const path of filesIn('dist', /^[\w-]+\.js$/)) {
    if (commands.includes(basename(path, '.js'))) continue;
    const source = readFileSync(path, 'utf8');
    const { code } = await transform(
      source.replace(/((?:from|import) "\.\/[\w-]+)\.js"/g, '$1.cjs"'),
      {
        format: 'cjs',
        platform: 'node',
        banner: `'use strict';${source.includes('import.meta.url') ? `\n${MODULE_URL}` : ''}`,
        define: { 'import.meta.url': 'moduleUrl$' },
        logLevel: 'error',
      },
    );
    writeFileSync(path.replace(/js$/, 'cjs'), code);
  }
}
