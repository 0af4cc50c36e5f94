import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { generatedFiles } from '../src/api/files.js';

const files = generatedFiles();

test.each(files)('%s is current', (path, text) => {
  expect(readFileSync(path, 'utf8'), 'run pnpm reports').toBe(text);
});

test('every function and class has a comment on hover', () => {
  const [[, index]] = files;
  expect(index).toMatch(/^\| `cgesv` `dgesv` `sgesv` `zgesv` \| Solves/m);
  expect(index.match(/^.*\| +\|$/gm)).toBeNull();
});
