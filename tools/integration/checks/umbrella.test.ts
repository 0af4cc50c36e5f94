// The `mathkern` package, from its tarball and from git.
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { expectToRun, expectToTypeCheck, exportedNames, mainJob } from '../src/main-job.js';
import { Project } from '../src/project.js';
import { LIBRARIES, throughUmbrella } from '../src/workspace.js';

const jobOf = (library) => throughUmbrella(mainJob(library));

describe.each([
  ['a tarball', ['mathkern'], []],
  ['git', [], [`git+${pathToFileURL(inject('repository'))}`]],
])('mathkern from %s', (_, dependencies, sources) => {
  let project: Project;
  beforeAll(async () => {
    project = new Project().dependOn(...dependencies);
    if (sources.length > 0) project.write('package.json', '{}');
    await project.install(...sources);
  });

  test.each(LIBRARIES)('does the main job of $name from ESM and CJS', async (library) => {
    await expectToRun(project, jobOf(library), 'esm');
    await expectToRun(project, jobOf(library), 'cjs');
  });

  test('does them in strict TypeScript', () => expectToTypeCheck(project, LIBRARIES.map(jobOf)));

  test('exports what the packages do', async () => {
    const specifiers = LIBRARIES.flatMap(({ entries }) =>
      entries.map(({ specifier }) => specifier),
    );
    const wanted = await Promise.all(
      specifiers.map(async (specifier) => Object.keys(await import(specifier)).sort()),
    );
    expect(await exportedNames(project, specifiers.map(throughUmbrella))).toEqual(wanted);
  });

  // The workers must find the copy of the library that the package holds.
  test.each([
    ['workers.mjs', "import { runOnWorkers } from 'mathkern/scalapack-sim';"],
    ['workers.cjs', "const { runOnWorkers } = require('mathkern/scalapack-sim');"],
  ])('starts ranks on worker threads from %s', async (file, imports) => {
    project.write('rank.mjs', 'export default (world) => world.rank;');
    const job = "runOnWorkers(2, 'rank.mjs').then(({ results }) => console.log(...results));";
    expect(await project.node(file, imports + job)).toEqual({ stdout: '0 1\n', stderr: '' });
  });

  test('has the command', async () => {
    project.write('a.csv', '2,0\n2,4\n');
    project.write('b.csv', '6\n14\n');
    const command = project.path('node_modules/.bin/mathkern');
    const { stdout } = await project.run([command, 'solve', 'a.csv', 'b.csv', '-o', 'x.csv']);
    expect(stdout).toMatch(/back end +wasm/);
    expect(readFileSync(project.path('x.csv'), 'utf8')).toBe('3\n2\n');
  });
});
