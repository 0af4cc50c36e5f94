import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, inject, test } from 'vitest';
import { ownTool, run } from '../src/shell.js';
import { PUBLISHED, ROOT } from '../src/workspace.js';

describe.each(PUBLISHED)('the tarball of $name', ({ name }) => {
  const tarball = inject('tarballs')[name];
  const inspect = async (...command) => (await run(inject('scratch'), command)).stdout;
  const fileIn = (file) => inspect('tar', '-xzOf', tarball, `package/${file}`);

  test('has the licence and a README', async () => {
    expect(await fileIn('LICENSE')).toBe(readFileSync(join(ROOT, 'LICENSE'), 'utf8'));
    expect(await fileIn('README.md')).toContain(`# ${name}\n`);
  });

  test('passes publint', async () => {
    expect(await inspect(ownTool('publint'), '--strict', tarball)).toContain('All good!');
  });

  // Subpaths need a resolver that reads `exports`, which TypeScript's `node10` does not.
  test('passes attw', async () => {
    const flags = ['--profile', 'node16', '--no-definitely-typed', '--format', 'json'];
    const { analysis } = JSON.parse(await inspect(ownTool('attw'), ...flags, tarball));
    expect(analysis.types).toEqual({ kind: 'included' });
  });
});
