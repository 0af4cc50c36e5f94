// Every `js` block of the manual is a program, and a comment after console.log is what it prints.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { examplesIn, expectPromisedOutput } from '@mathkern/testing';
import { expect, test } from 'vitest';

const pages = [
  'README.md',
  ...readdirSync('packages').map((name) => `packages/${name}/README.md`),
  ...readdirSync('docs', { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
].filter(existsSync);

const examples = pages.flatMap((page) => examplesIn(page).map((code, i) => [page, i + 1, code]));

test.each(examples)('%s: example %i runs and prints what it says', (_page, _number, code) => {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input: code,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: '0' },
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expectPromisedOutput(code, stdout);
});

test.each(pages)('%s links only to files that exist', (page) => {
  const targets = [...readFileSync(page, 'utf8').matchAll(/\]\(([^)#:\s]+)(?:#[^)]*)?\)/g)].map(
    ([, target]) => target,
  );
  expect(targets.filter((target) => !existsSync(join(dirname(page), target)))).toEqual([]);
});
