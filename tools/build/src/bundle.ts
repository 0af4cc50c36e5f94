/** Bundles each entry of the package's `exports` and `bin` from the source file of that name. */
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type Options } from 'tsup';
import { copyFamilyComments } from './family-comments.js';

function entries(field: 'exports' | 'bin'): Record<string, string> {
  const declared = JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8'))[field] ?? {});
  const names = [...declared.matchAll(/\.\/dist\/([\w/-]+)\.js"/g)].map(([, name]) => name);
  return Object.fromEntries(names.map((name) => [name, `src/${name}.ts`]));
}

function removeOutput(pattern: RegExp): void {
  if (!existsSync('dist')) return;
  for (const name of readdirSync('dist')) if (pattern.test(name)) rmSync(`dist/${name}`);
}

const COMMON: Options = {
  config: false,
  silent: true,
  target: 'es2022',
  tsconfig: fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url)),
  removeNodeProtocol: false,
};

export async function bundleModules(): Promise<void> {
  removeOutput(/\.js$/);
  await build({ ...COMMON, entry: { ...entries('exports'), ...entries('bin') }, format: 'esm' });
}

export async function bundleCommonJsAndTypes(): Promise<void> {
  removeOutput(/\.(cjs|ts|cts)$/);
  const entry = entries('exports');
  await Promise.all([
    build({ ...COMMON, entry, format: 'cjs', define: { 'import.meta.url': '__filename' } }),
    build({ ...COMMON, entry, format: ['esm', 'cjs'], dts: { only: true } }),
  ]);
  copyFamilyComments();
}
