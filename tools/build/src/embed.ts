/** Makes the root package stand alone: it gets a copy of the built packages, and imports that. */
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { filesIn } from './package.js';

/** It leaves out the addon, which `core` loads by name at run time. */
const IMPORT =
  /\b((?:from |import[ (]|require\()["'])@mathkern\/(?!native)([\w-]+)(?:\/([\w-]+))?(?=["'])/g;

export function embedPackages(): void {
  for (const name of readdirSync('packages')) {
    const built = join('packages', name, 'dist');
    if (existsSync(built)) cpSync(built, join('dist/packages', name), { recursive: true });
  }
  for (const path of filesIn('dist', /\.c?[jt]s$/)) {
    const folder = path.endsWith('.d.ts') ? 'types' : '';
    const extension = path.endsWith('.cjs') ? 'cjs' : 'js';
    const text = readFileSync(path, 'utf8').replace(IMPORT, (_, opening, name, entry = 'index') => {
      const target = join('dist/packages', name, folder, `${entry}.${extension}`);
      const specifier = relative(dirname(path), target).replaceAll('\\', '/');
      return `${opening}${specifier.startsWith('.') ? '' : './'}${specifier}`;
    });
    writeFileSync(path, text);
  }
}
