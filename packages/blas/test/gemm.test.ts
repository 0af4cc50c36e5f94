import * as blas from '@mathkern/blas';
import { D } from '@mathkern/core/internal';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';

onEveryBackend(() => {
  inEveryPrecision((p) => {
    const [gemm, trsm] = [blas[`${p.letter}gemm`], blas[`${p.letter}trsm`]];
    const random = new Random(3);
    const nans = (rows, cols) =>
      new Stored(
        p,
        Dense.of(rows, cols, () => Number.NaN),
      );

    test.each(['NN', 'NT', 'TN', 'CC', 'TC'])('gemm %s gives every element', ([transa, transb]) => {
      const [m, n, k] = [53, 29, 71];
      const [a, b, c] = [
        Dense.random(p, m, k, random),
        Dense.random(p, k, n, random),
        Dense.random(p, m, n, random),
      ];
      const [x, y, z] = [a.op(transa), b.op(transb), c].map((matrix) => new Stored(p, matrix));
      gemm(transa, transb.toLowerCase(), m, n, k, 2, x.data, x.ld, y.data, y.ld, -1, z.data, z.ld);
      expectClose(p, z.read(), a.times(b).scaled(2).minus(c), 2 * k);
    });

    test.each([3, 37])('zero coefficients leave their operands unread, at order %i', (n) => {
      const [zero, a, c] = [new Stored(p, new Dense(n, n)), nans(n, n), nans(n, n)];
      gemm('N', 'N', n, n, n, 1, zero.data, zero.ld, zero.data, zero.ld, 0, c.data, c.ld);
      expect(c.read().maxAbs()).toBe(0);
      const kept = new Stored(p, Dense.identity(n));
      gemm('N', 'N', n, n, n, 0, a.data, a.ld, a.data, a.ld, 3, kept.data, kept.ld);
      expectClose(p, kept.read(), Dense.identity(n).scaled(3), 0);
      const b = nans(n, n);
      trsm('L', 'U', 'N', 'N', n, n, 0, a.data, a.ld, b.data, b.ld);
      expect(b.read().maxAbs()).toBe(0);
    });

    test('empty sums scale C, and empty results touch nothing', () => {
      const c = new Stored(p, Dense.identity(2));
      gemm('N', 'N', 2, 2, 0, 1, null, 2, null, 1, 2, c.data, c.ld);
      gemm('N', 'N', 0, 2, 2, 1, null, 1, c.data, c.ld, 0, c.data, 1);
      expectClose(p, c.read(), Dense.identity(2).scaled(2), 0);
    });

    test.each([1, 40])('trsm divides by a subnormal diagonal, with %i columns', (n) => {
      const small = p.tiny / 1024;
      const a = new Stored(p, Dense.identity(9).scaled(small));
      const b = new Stored(
        p,
        Dense.of(9, n, () => 3 * small),
      );
      trsm('L', 'L', 'N', 'N', 9, n, 1, a.data, a.ld, b.data, b.ld);
      expectClose(
        p,
        b.read(),
        Dense.of(9, n, () => 3),
        2,
      );
    });

    test('results do not depend on the number of threads', () => {
      const [m, n] = [301, 203];
      const a = new Stored(p, Dense.random(p, m, m, random).plus(Dense.identity(m).scaled(m)));
      const b = new Stored(p, Dense.random(p, m, n, random));
      expectSameOnAnyThreads(() => {
        const c = new p.ArrayType(m * n * p.parts);
        gemm('T', 'N', m, n, m, 1, a.data, a.ld, b.data, b.ld, 0, c, m);
        trsm('L', 'U', 'N', 'N', m, n, 1, a.data, a.ld, c, m);
        return c;
      });
    });
  });

  test.each([
    [1100, 40, 30],
    [30, 1700, 20],
  ])('dgemm crosses its outer blocks at %i×%i×%i', (m, n, k) => {
    const random = new Random(m);
    const [a, b] = [Dense.random(D, m, k, random), Dense.random(D, n, k, random)];
    const c = new Stored(D, new Dense(m, n));
    blas.dgemm('N', 'T', m, n, k, 1, a.re, m, b.re, n, 0, c.data, c.ld);
    expectClose(D, c.read(), a.times(b.transpose()), k);
  });
});

function detached() {
  const array = new Float64Array(4);
  structuredClone(array.buffer, { transfer: [array.buffer] });
  return array;
}

test.each([
  ['transa', 'X', /one of 'N', 'T', 'C', but is "X"/],
  ['transb', undefined, /undefined/],
  ['m', -1, /from 0 to/],
  ['n', 1.5, /1\.5/],
  ['k', Number.NaN, /NaN/],
  ['m', '2', /"2"/],
  ['m', 2n, /2n/],
  ['alpha', { re: 1, im: 0 }, /a number/],
  ['a', new Float32Array(4), /a Float64Array, but is a Float32Array/],
  ['a', [1, 2, 3, 4], /an Array/],
  ['a', null, /null/],
  ['lda', 1, /from 2 to/],
  ['b', new Float64Array(3), /length 4 or more.*length 3/],
  ['b', detached(), /detached/],
  ['ldc', 2 ** 31, /2147483648/],
])('dgemm refuses a bad %s (%#) and writes nothing', (argument, value, message) => {
  const c = Float64Array.of(1, 2, 3, 4);
  const ones = new Float64Array(4).fill(1);
  const args = {
    transa: 'N',
    transb: 'N',
    m: 2,
    n: 2,
    k: 2,
    alpha: 1,
    a: ones,
    lda: 2,
    b: ones,
    ldb: 2,
    beta: 0,
    c,
    ldc: 2,
    [argument]: value,
  };
  expect(() => blas.dgemm(...Object.values(args))).toThrow(
    expect.objectContaining({
      name: 'ArgumentError',
      routine: 'dgemm',
      argument,
      message: expect.stringMatching(message),
    }),
  );
  expect([...c]).toEqual([1, 2, 3, 4]);
});
