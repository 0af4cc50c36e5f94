/** Assembled and compiled kernels, kept under the digest of their source. */
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const digest = (text: string): string => createHash('sha256').update(text).digest('hex');

/** The path of the file that `produce` makes from `source`. It appears whole or not at all. */
export async function cached(
  source: string,
  extension: string,
  produce: (path: string) => Promise<void>,
): Promise<string> {
  const directory =
    process.env.MATHKERN_BUILD_CACHE ??
    fileURLToPath(new URL('../../node_modules/.cache', import.meta.url));
  const path = join(directory, digest(source).slice(0, 32) + extension);
  if (!existsSync(path)) {
    mkdirSync(directory, { recursive: true });
    const draft = `${path}.${process.pid}`;
    await produce(draft);
    renameSync(draft, path);
  }
  return path;
}
