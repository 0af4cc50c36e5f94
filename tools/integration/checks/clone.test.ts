// A clone of the repository, on a machine with neither pnpm nor a C compiler.
import { chmodSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, expect, inject, test } from 'vitest';
import { Project } from '../src/project.js';
import { ROOT } from '../src/workspace.js';

let npm: (...args: string[]) => Promise<{ stdout: string }>;

beforeAll(async () => {
  const [clone, tools] = [new Project(), new Project()];
  await clone.run(['git', 'clone', '--quiet', inject('repository'), '.']);
  tools.write('pnpm', '#!/bin/sh\necho "there is no global pnpm" >&2\nexit 127\n');
  chmodSync(tools.path('pnpm'), 0o755);
  const PATH = [tools.directory, dirname(process.execPath), '/usr/bin', '/bin'].join(delimiter);
  // The install from git already builds every package afresh.
  const TURBO_CACHE_DIR = join(ROOT, '.turbo/cache');
  npm = (...args) => clone.run(['npm', ...args], { PATH, TURBO_CACHE_DIR });
});

test('npm start solves a system on wasm', async () => {
  expect((await npm('start')).stdout).toMatch(/back end +wasm/);
});

test('npm test passes those tests that know of the addon', async () => {
  const { stdout } = await npm('test', '--', 'packages/native', 'tools/kernelgen', 'test/engine');
  expect(stdout).toMatch(/Tests +\d+ passed/);
});
