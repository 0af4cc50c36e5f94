/** A package's main job is an example of its README, run as ESM and CJS and checked as TypeScript. */
import { join } from 'node:path';
import { examplesIn, expectPromisedOutput, promisedLines } from '@mathkern/testing';
import { transformSync } from 'esbuild';
import { expect } from 'vitest';
import type { Project } from './project.js';
import { rootTool } from './shell.js';
import type { Package } from './workspace.js';

const IMPORTS = /^import [^;]*;\n/gm;

/** The first example that needs no other package and says what it prints. */
export function mainJob({ name, directory }: Package): string {
  const standsAlone = (code: string): boolean =>
    [...code.matchAll(/ from '(.*)';/g)].every(([, specifier]) => specifier.startsWith(name));
  const job = examplesIn(join(directory, 'README.md'), 'js|ts').find(
    (code) => standsAlone(code) && promisedLines(code).length > 0,
  );
  if (!job) throw new Error(`the README of ${name} has no example that stands alone and prints`);
  return job;
}

/** CommonJS has no `await` at the top level. */
const withoutTopLevelAwait = (code: string): string =>
  `${code.match(IMPORTS)?.join('')}(async () => {\n${code.replace(IMPORTS, '')}})();\n`;

export async function expectToRun(project: Project, job: string, format: 'esm' | 'cjs') {
  const { code } = transformSync(withoutTopLevelAwait(job), { loader: 'ts', format });
  const { stdout, stderr } = await project.node(format === 'esm' ? 'job.mjs' : 'job.cjs', code);
  expect(stderr).toBe('');
  expectPromisedOutput(job, stdout);
}

/** Our declarations are checked too, and may rely on neither the DOM's types nor Node's. */
export async function expectToTypeCheck(project: Project, jobs: string[]) {
  for (const [i, job] of jobs.entries()) {
    project.write(`job${i}.mts`, job);
    project.write(`job${i}.cts`, withoutTopLevelAwait(job));
  }
  project.write('console.d.ts', 'declare const console: { log(...values: unknown[]): void };\n');
  const compilerOptions = {
    ...{ strict: true, noEmit: true, skipDefaultLibCheck: true },
    ...{ module: 'node16', target: 'es2022', lib: ['es2022'], types: [] },
  };
  project.write('tsconfig.json', JSON.stringify({ compilerOptions }));
  expect(await project.run([rootTool('tsc')])).toEqual({ stdout: '', stderr: '' });
}

/** Gives the names that each specifier exports, after asserting that ESM and CJS agree on them. */
export async function exportedNames(project: Project, specifiers: string[]): Promise<string[][]> {
  const { stdout } = await project.node(
    'names.cjs',
    `const specifiers = ${JSON.stringify(specifiers)};
     const names = (modules) => modules.map((module) => Object.keys(module).sort());
     Promise.all(specifiers.map((s) => import(s))).then((imported) =>
       console.log(JSON.stringify([imported, specifiers.map((s) => require(s))].map(names))));`,
  );
  const [imported, required] = JSON.parse(stdout);
  expect(required).toEqual(imported);
  return imported;
}
