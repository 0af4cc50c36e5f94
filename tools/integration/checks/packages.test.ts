// Each package, installed alone from its tarball.
import { beforeAll, describe, expect, test } from 'vitest';
import { expectToRun, expectToTypeCheck, exportedNames, mainJob } from '../src/main-job.js';
import { Project } from '../src/project.js';
import { LIBRARIES, readJson } from '../src/workspace.js';

describe.each(LIBRARIES)('$name', (library) => {
  let project: Project;
  beforeAll(async () => {
    project = new Project().dependOn(library.name);
    // Nesting keeps a package from reaching what only its dependencies declare.
    await project.install('--install-strategy=nested');
  });

  test('brings no outside package, no addon and no install script', () => {
    const installed = Object.entries(readJson(project.path('package-lock.json')).packages);
    const isAllowed = ([path, { hasInstallScript }]) =>
      path === '' || (!hasInstallScript && LIBRARIES.some(({ name }) => path.endsWith(name)));
    expect(installed.filter((entry) => !isAllowed(entry))).toEqual([]);
  });

  test.each(['esm', 'cjs'])('does its main job from %s', (format) =>
    expectToRun(project, mainJob(library), format),
  );

  test('does it in strict TypeScript', () => expectToTypeCheck(project, [mainJob(library)]));

  test('exports the same names to ESM and CJS', async () => {
    const names = await exportedNames(
      project,
      library.entries.map(({ specifier }) => specifier),
    );
    expect(names).not.toContainEqual([]);
  });
});
