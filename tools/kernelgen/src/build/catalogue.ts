/** Finds the kernels that a package exports from the files under `kernels/`. */
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Kernel } from '../kernel.js';
import type { PrecisionLetter } from '../parameters.js';
import { SIMD128 } from '../targets.js';
import { digest } from './cache.js';

export interface Entry {
  /** The export's name, then the key if the export is an object of kernels. */
  readonly path: [name: string, member?: string];
  /** Unique among all packages. */
  readonly name: string;
  readonly kernel: Kernel;
}

export interface KernelFile {
  /** Relative to `kernels/`, without the extension. */
  readonly stem: string;
  readonly entries: Entry[];
}

function kernelsIn(name: string, exported: unknown): [Entry['path'], Kernel][] {
  if (exported instanceof Kernel) return [[[name], exported]];
  if (typeof exported !== 'object' || exported === null) return [];
  return Object.entries(exported).flatMap(([member, value]): [Entry['path'], Kernel][] =>
    value instanceof Kernel ? [[[name, member], value]] : [],
  );
}

export async function kernelFiles(packageDirectory: string): Promise<KernelFile[]> {
  const root = join(packageDirectory, 'kernels');
  if (!existsSync(root)) return [];
  const sources = readdirSync(root, { recursive: true, encoding: 'utf8' });
  const files: KernelFile[] = [];
  for (const source of sources.filter((name) => name.endsWith('.ts')).sort()) {
    const stem = source.slice(0, -3).replaceAll('\\', '/');
    const exports: object = await import(pathToFileURL(join(root, source)).href);
    const entries = Object.entries(exports)
      .flatMap(([name, exported]) => kernelsIn(name, exported))
      .map(([path, kernel]) => {
        return { path, kernel, name: [basename(packageDirectory), stem, ...path].join('/') };
      });
    if (entries.length > 0) files.push({ stem, entries });
  }
  return files;
}

/** How a package asks the addon for a kernel. The digest keeps mismatched versions apart. */
export function keyOf({ name, kernel }: Entry, precision: PrecisionLetter): string {
  const program = JSON.stringify(kernel.record(precision, SIMD128), (_, value) =>
    typeof value === 'bigint' ? String(value) : value,
  );
  return `${name}/${precision}/${digest(program).slice(0, 8)}`;
}
