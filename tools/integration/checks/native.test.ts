// Installing the addon switches the back end. A binary that does not load costs speed only.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { Project } from '../src/project.js';

const BINARY = `node_modules/@mathkern/native/prebuilds/${process.platform}-${process.arch}.node`;
const NAMES = {
  'job.mjs': `import { backend } from '@mathkern/core'; import { dgemm } from '@mathkern/blas';`,
  'job.cjs': `const { backend } = require('@mathkern/core'), { dgemm } = require('@mathkern/blas');`,
  'umbrella.mjs': `import { backend } from 'mathkern'; import { dgemm } from 'mathkern/blas';`,
  'umbrella.cjs': `const { backend } = require('mathkern'), { dgemm } = require('mathkern/blas');`,
};
const PRODUCT = `
  const n = 100, a = new Float64Array(n * n).fill(2), c = new Float64Array(n * n);
  dgemm('N', 'N', n, n, n, 1, a, n, a, n, 0, c, n);
  console.log(backend().name, ...new Set(c));`;

let project: Project;
let binary: Buffer;

async function expectBackend(name) {
  for (const [file, imports] of Object.entries(NAMES)) {
    expect(await project.node(file, imports + PRODUCT)).toEqual({
      stdout: `${name} 400\n`,
      stderr: '',
    });
  }
}

beforeAll(async () => {
  const names = ['@mathkern/core', '@mathkern/blas', 'mathkern'];
  project = new Project().dependOn(...names);
  await project.install();
  await expectBackend('wasm');
  await project.dependOn(...names, '@mathkern/native').install();
  binary = readFileSync(project.path(BINARY));
});

test('adding @mathkern/native switches the back end, with no install script', async () => {
  await expectBackend('native');
  expect(readFileSync(project.path('package-lock.json'), 'utf8')).not.toContain('hasInstallScript');
});

/** The addon with the machine field of its ELF header set to RISC-V. */
const foreign = () => Object.assign(Buffer.from(binary), { 18: 243, 19: 0 });

test.each([
  ['is for another processor', (path) => writeFileSync(path, foreign())],
  ['is for another system', (path) => writeFileSync(path, Buffer.alloc(4096, 'MZ'))],
  ['is missing', (path) => rmSync(path)],
])('a binary that %s falls back to wasm, unless native is asked for', async (_, spoil) => {
  spoil(project.path(BINARY));
  await expectBackend('wasm');
  await expect(
    project.node('job.mjs', NAMES['job.mjs'] + PRODUCT, { MATHKERN_BACKEND: 'native' }),
  ).rejects.toThrow('the native back end is not available');
});
