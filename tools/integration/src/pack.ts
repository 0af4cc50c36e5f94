/** Packs every package once, as a release does, into a folder that is removed after the checks. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { rootTool, run } from './shell.js';
import { PUBLISHED } from './workspace.js';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
    /** By package name. */
    tarballs: Record<string, string>;
  }
}

export default async function pack(project: TestProject): Promise<() => void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'mathkern-')));
  const tarballs = await Promise.all(
    PUBLISHED.map(async ({ name, directory }) => {
      const path = join(scratch, `${name.replace(/\W/g, '_')}.tgz`);
      await run(directory, [rootTool('pnpm'), 'pack', '--out', path]);
      return [name, path];
    }),
  );
  project.provide('scratch', scratch);
  project.provide('tarballs', Object.fromEntries(tarballs));
  return () => rmSync(scratch, { recursive: true });
}
