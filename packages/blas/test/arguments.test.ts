import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import * as blas from '@mathkern/blas';
import { expect, test } from 'vitest';

const { CblasRowMajor: ROWS, CblasNoTrans: N, CblasUpper: UPPER } = blas;
const indices = (...values) => Int32Array.from(values);
const batch = (x, y, stridea, stridec, count) => [
  'N',
  'N',
  1,
  2,
  1,
  1,
  x,
  1,
  stridea,
  x,
  1,
  0,
  0,
  y,
  1,
  stridec,
  count,
];

test.each([
  ['daxpy', 'n', (x, y) => [1.5, 1, x, 1, y, 1]],
  ['daxpy', 'x', (x, y) => [3, 1, x, -3, y, 1]],
  ['zdscal', 'a', (_, y) => [2, { re: 1, im: 1 }, y, 1]],
  ['dscal', 'incx', (_, y) => [2, 3, y, 0]],
  ['dsdot', 'sx', (x, y) => [2, x, 1, y, 1]],
  ['cblas_zdotc_sub', 'y', (x, y) => [3, x, 1, y, 2]],
  ['drotm', 'param', (x, y) => [2, x, 1, y, 1, Float64Array.of(2, 1, 1, 1, 1)]],
  ['daxpyi', 'indx', (x, y) => [2, 1, x, indices(1, 0), y]],
  ['dsctr', 'indx', (x, y) => [2, x, indices(1, 7), y]],
  ['cblas_dgthrz', 'indx', (x, y) => [2, y, x, indices(0, 6)]],
  ['zgthr', 'indx', (x, y) => [2, x, y, indices(1, 4)]],
  ['droti', 's', (x, y) => [1, x, indices(1), y, 1, '1']],
  ['dspr', 'ap', (x, y) => ['U', 4, 1, x, 1, y]],
  ['dgbmv', 'lda', (x, y) => ['N', 2, 2, 1, 1, 1, x, 2, x, 1, 0, y, 1]],
  ['zher', 'alpha', (x, y) => ['U', 1, { re: 1, im: 1 }, x, 1, y, 1]],
  ['zherk', 'trans', (x, y) => ['U', 'T', 1, 1, 1, x, 1, 0, y, 1]],
  ['cblas_zsyrk', 'trans', (x, y) => [ROWS, UPPER, blas.CblasConjTrans, 1, 1, 1, x, 1, 0, y, 1]],
  ['cblas_dgemv', 'layout', (x, y) => ['row', N, 2, 3, 1, x, 3, x, 1, 0, y, 1]],
  ['cblas_dgemv', 'trans', (x, y) => [ROWS, 'N', 2, 3, 1, x, 3, x, 1, 0, y, 1]],
  ['cblas_dgemv', 'lda', (x, y) => [ROWS, N, 2, 3, 1, x, 2, x, 1, 0, y, 1]],
  ['dgemm_batch_strided', 'a', (x, y) => batch(x, y, 3, 2, 3)],
  ['dgemm_batch_strided', 'stridea', (x, y) => batch(x, y, -1, 2, 3)],
  ['dgemm_batch_strided', 'stridec', (x, y) => batch(x, y, 1, 1, 3)],
  ['dgemm_batch_strided', 'c', (x, y) => batch(x, y, 1, 2, 4)],
  ['dgemm_batch_strided', 'batch_size', (x, y) => batch(x, y, 1, 2, -1)],
])('%s refuses a bad %s and writes nothing (%#)', (routine, argument, argumentsWith) => {
  const [x, y] = [new Float64Array(6).fill(2), new Float64Array(6).fill(3)];
  expect(() => blas[routine](...argumentsWith(x, y))).toThrow(
    expect.objectContaining({ name: 'ArgumentError', routine, argument }),
  );
  expect([...x, ...y].join('')).toBe('222222333333');
});

test('the example in the README prints what it says', () => {
  const folder = new URL('..', import.meta.url);
  const [, code] = /```js\n(.*?)```/s.exec(readFileSync(new URL('README.md', folder), 'utf8'));
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', code], {
    cwd: folder,
    encoding: 'utf8',
  });
  expect(output.trim().split('\n')).toEqual(
    [...code.matchAll(/console\.log.*\/\/ (.*)/g)].map(([, line]) => line),
  );
});
