/** Packs every package once, as a release does, into a folder that is removed after the checks. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { rootTool, run } from './shell.js';
import { PUBLISHED, ROOT } from './workspace.js';

declare module 'vitest' {
  interface ProvidedContext {
    scratch: string;
    /** A git repository whose one commit is the working tree. */
    repository: string;
    /** By package name. */
    tarballs: Record<string, string>;
  }
}

async function commitWorkingTree(repository: string): Promise<string> {
  await run(tmpdir(), ['git', 'init', '--quiet', '--bare', repository]);
  const identity = ['-c', 'user.name=check', '-c', 'user.email=check@localhost'];
  const git = ['git', ...identity, `--git-dir=${repository}`, `--work-tree=${ROOT}`];
  await run(ROOT, [...git, 'add', '--all']);
  await run(ROOT, [...git, 'commit', '--quiet', '--no-gpg-sign', '--message=The working tree']);
  return repository;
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
  project.provide('repository', await commitWorkingTree(join(scratch, 'mathkern.git')));
  project.provide('tarballs', Object.fromEntries(tarballs));
  return () => rmSync(scratch, { recursive: true });
}
