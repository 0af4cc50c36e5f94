/** The packages that are published. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Package {
  readonly name: string;
  readonly directory: string;
  /** What users may import, such as `@mathkern/core/io`, with its declaration file. */
  readonly entries: { specifier: string; types: string }[];
}

interface Conditions {
  types?: string;
  import?: Conditions;
}

export const ROOT = fileURLToPath(new URL('../../..', import.meta.url));

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

function packageIn(directory: string): Package {
  const { name, exports } = readJson(directory, 'package.json');
  const entries = Object.entries<Conditions>(exports)
    .filter(([subpath]) => subpath !== './package.json' && subpath !== './internal')
    .map(([subpath, conditions]) => ({
      specifier: name + subpath.slice(1),
      types: join(directory, (conditions.import ?? conditions).types as string),
    }));
  return { name, directory, entries };
}

export const SCOPED = readdirSync(join(ROOT, 'packages'))
  .sort()
  .map((folder) => packageIn(join(ROOT, 'packages', folder)));

/** Those that a program imports. */
export const LIBRARIES = SCOPED.filter(({ name }) => name !== '@mathkern/native');

export const UMBRELLA = packageIn(ROOT);

export const PUBLISHED = [...SCOPED, UMBRELLA];

/** How `text` reads when it imports from `mathkern` and not from the scoped packages. */
export const throughUmbrella = (text: string): string =>
  text.replaceAll('@mathkern/core', 'mathkern').replaceAll('@mathkern/', 'mathkern/');
