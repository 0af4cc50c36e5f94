/** The package in the current directory. */
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Not the root's tsconfig.json, which resolves the other packages to their sources. */
export const TSCONFIG = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));

/** The NAME of each `dist/NAME.js` in a field of package.json. Its source is `src/NAME.ts`. */
export function entries(field: 'exports' | 'bin'): string[] {
  const declared = JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8'))[field] ?? {});
  return [...declared.matchAll(/\.\/dist\/([\w-]+)\.js"/g)].map(([, name]) => name);
}

export const filesIn = (directory: string, pattern: RegExp): string[] =>
  readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(directory, name));

export function removeOutput(pattern: RegExp): void {
  if (!existsSync('dist')) return;
  for (const name of readdirSync('dist')) {
    if (pattern.test(name)) rmSync(join('dist', name), { recursive: true });
  }
}
