// Changesets, on a copy of the manifests.
import { cpSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../src/project.js';
import { rootTool } from '../src/shell.js';
import { PUBLISHED, ROOT, readJson } from '../src/workspace.js';

async function packagesBumpedBy(changeset: string): Promise<string[]> {
  const copy = new Project();
  const manifest = ({ directory }) => relative(ROOT, join(directory, 'package.json'));
  for (const file of [
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    ...PUBLISHED.map(manifest),
  ]) {
    cpSync(join(ROOT, file), copy.path(file));
  }
  symlinkSync(join(ROOT, 'node_modules'), copy.path('node_modules'));
  copy.write('.changeset/change.md', `---\n${changeset}\n---\n\nA change.\n`);
  await copy.run([rootTool('changeset'), 'version']);
  const versionIn = (folder, entry) => readJson(folder, manifest(entry)).version;
  return PUBLISHED.filter(
    (entry) => versionIn(copy.directory, entry) !== versionIn(ROOT, entry),
  ).map(({ name }) => name);
}

test.each([
  ['@mathkern/core', 'patch', []],
  ['@mathkern/native', 'major', []],
  ['mathkern', 'minor', []],
  ['@mathkern/vml', 'major', ['@mathkern/vsl']],
])('a change to %s (%s) also gives a new version to %j only', async (name, kind, dependents) => {
  const bumped = await packagesBumpedBy(`'${name}': ${kind}`);
  expect(bumped.sort()).toEqual([name, ...dependents].sort());
});
