/** Assembled and compiled kernels, kept under the digest of their source. */
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

export const cacheDirectory = (): string =>
  resolve(
    process.env.MATHKERN_BUILD_CACHE ??
      fileURLToPath(new URL('../../node_modules/.cache', import.meta.url)),
  );

/** The path of the file that `produce` makes from `source`. It appears whole or not at all. */
export async function cached(
  source: string,
  extension: string,
  produce: (path: string) => Promise<void>,
): Promise<string> {
  const directory = cacheDirectory();
  const path = join(directory, digest(source).slice(0, 32) + extension);
  if (!existsSync(path)) {
    mkdirSync(directory, { recursive: true });
    const draft = `${path}.${process.pid}`;
    await produce(draft);
    renameSync(draft, path);
  }
  return path;
}

function sourcesUnder(directory: string): string {
  const names = existsSync(directory)
    ? readdirSync(directory, { recursive: true, encoding: 'utf8' })
    : [];
  const sources = names.filter((name) => name.endsWith('.ts')).sort();
  return sources.map((name) => name + readFileSync(join(directory, name), 'utf8')).join('');
}

/** What `produce` makes of a package's kernels, made again only when they or the generator change. */
export async function fromKernels<T>(
  packageDirectory: string,
  purpose: string,
  produce: () => Promise<T>,
): Promise<T> {
  const generator = fileURLToPath(new URL('..', import.meta.url));
  const source =
    purpose + sourcesUnder(generator) + sourcesUnder(join(packageDirectory, 'kernels'));
  const path = await cached(source, '.json', async (draft) =>
    writeFileSync(draft, JSON.stringify(await produce())),
  );
  return JSON.parse(readFileSync(path, 'utf8'));
}
