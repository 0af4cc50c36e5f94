/** The JavaScript of a package: ES modules from the sources, and CommonJS from those. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { build, type Plugin, transform } from 'esbuild';
import { entries, removeOutput, TSCONFIG } from './package.js';

/** Generated loops have spare brackets and a statement for each value, which an import would parse. */
const foldGeneratedCode: Plugin = {
  name: 'fold generated code',
  setup: (bundler) =>
    bundler.onLoad({ filter: /[\\/]generated[\\/].*\.js$/ }, async ({ path }) => {
      const { code } = await transform(readFileSync(path, 'utf8'), { minifySyntax: true });
      return { contents: code };
    }),
};

/** One other character, which esbuild leaves in comments and patterns, slows the decoding of a whole file. */
const inAscii = (code: string): string =>
  code.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export async function writeModules(): Promise<void> {
  removeOutput(/\.js$/);
  const { outputFiles } = await build({
    write: false,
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
  mkdirSync('dist', { recursive: true });
  for (const { path, text } of outputFiles)
    writeFileSync(path, inAscii(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });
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
