/** The files that a command writes. */
import { randomUUID } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { concerning } from './file-errors.js';
import { type Delivery, type Job, OUTPUTS } from './job.js';

/** `x.mtx.gz` has the format `mtx`, and is gzipped. */
export function formatOfName(path: string): { format: string; isGzipped: boolean } {
  const [, format = '', gzip] = /\.(mtx|npy|csv|json)(\.gz)?$/.exec(path.toLowerCase()) ?? [];
  return { format, isGzipped: gzip !== undefined };
}

const realPath = (path: string): string =>
  existsSync(path) ? realpathSync(path) : join(realpathSync(dirname(path)), basename(path));

/** Finds before the work what would go wrong after it. */
export function checkDestinations({ command, inputs, options }: Job): void {
  const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();
  const taken = new Set(inputs.filter(isFile).map(realPath));
  for (const name of OUTPUTS) {
    const path = options[name];
    if (path === undefined) continue;
    const formats = [
      ...(command === 'info' || command === 'bench' ? [] : ['mtx', 'npy', 'csv']),
      ...(name === 'output' ? ['json'] : []),
    ];
    concerning(path, () => {
      if (!formats.includes(formatOfName(path).format))
        throw new Error(`the name must end in .${formats.join(' or .')}, which gives the format`);
      if (!existsSync(dirname(path))) throw new Error('its folder does not exist');
      const target = realPath(path);
      if (taken.has(target)) throw new Error('this is also an input or another output');
      taken.add(target);
      accessSync(dirname(target), constants.W_OK);
      if (!existsSync(target)) return;
      if (!isFile(target)) throw new Error('this is not a regular file');
      accessSync(target, constants.W_OK);
    });
  }
}

/** Writes all files beside their places and then renames them, so that a full disk changes none. */
export function writeWhole(files: Delivery['files']): void {
  const staged = files.map(({ path, bytes }) => {
    const target = concerning(path, () => realPath(path));
    return { path, bytes, target, draft: join(dirname(target), `.mathkern-${randomUUID()}`) };
  });
  try {
    for (const { path, bytes, target, draft } of staged) {
      concerning(path, () => {
        const mode = statSync(target, { throwIfNoEntry: false })?.mode;
        writeFileSync(draft, bytes, { flag: 'wx', flush: true, mode });
      });
    }
    for (const { path, target, draft } of staged) concerning(path, () => renameSync(draft, target));
  } finally {
    for (const { draft } of staged) rmSync(draft, { force: true });
  }
}
