// An application pays only for the routines that it imports.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundleOf(names: string, from = 'lapack', minify = false): Promise<string> {
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ${names} } from '@mathkern/${from}';`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    bundle: true,
    minify,
    format: 'esm',
    platform: 'browser',
    write: false,
    // The repository's settings would resolve the packages to their sources.
    tsconfigRaw: '{}',
  });
  return outputFiles[0].text;
}

/** The files whose kernels a bundle holds, from the keys that name them. */
const kernelsIn = (bundle: string): Set<string> =>
  new Set([...bundle.matchAll(/["']lapack\/([\w/-]+)\/\w+\/[sdcz]\//g)].map(([, file]) => file));

const OTHER_FAMILIES = [
  /eigen/i,
  /hessenberg/i,
  /schur/i,
  /bidiagonal/i,
  /reflector/i,
  /cholesky/i,
  /tridiagonal/i,
  /indefinite/i,
  /estimate/i,
];

test('a bundle of dgesv holds LU and nothing else of LAPACK', async () => {
  const bundle = await bundleOf('dgesv');
  expect([...kernelsIn(bundle)].sort()).toEqual(['interchanges', 'lu']);
  expect(OTHER_FAMILIES.filter((word) => word.test(bundle))).toEqual([]);
  expect(bundle.match(/(?<=var )(dgesv|zgesv|dgetri|dgemm)\b/g)).toEqual(['dgesv']);
});

test('those words do mark the other families', async () => {
  const bundle = await bundleOf('dgeev, dgesvd, dsyev, dposvx, dsysv');
  expect(OTHER_FAMILIES.filter((word) => !word.test(bundle))).toEqual([]);
});

test.each([
  ['dgemm', 40_000, 'blas'],
  ['dgesv', 60_000, 'lapack'],
  ['fft', 80_000, 'dft'],
])('a minified bundle of %s gzips to under %i bytes', async (name, limit, from) => {
  expect(gzipSync(await bundleOf(name, from, true)).length).toBeLessThan(limit);
});
