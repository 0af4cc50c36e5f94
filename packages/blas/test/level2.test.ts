import * as blas from '@mathkern/blas';
import { expectSameOnAnyThreads, onEveryBackend, onEveryTarget, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { hide, property } from './operands.js';

const FORMS = ['full', 'band', 'packed'];

/** A β, and a y that is NaN if it must not be read. */
function accumulator(t, y) {
  const beta = t.random.pick([0, 1, t.scalar()]);
  return [beta, t.vector(beta === 0 ? hide(y, () => false) : y)];
}

onEveryBackend(() => {
  property('gemv, gbmv and ger', 15, [130], (t) => {
    const [m, n, alpha] = [t.large(), t.size(), t.scalar()];
    const [op, trans] = t.option('trans');
    const [kl, ku] = [t.random.integer(0, m), t.random.integer(0, n)];
    const a = t.dense(m, n);
    const [x, y] = [t.dense(a.op(op).cols), t.dense(a.op(op).rows)];
    for (const [family, sizes, stored, matrix] of [
      ['gemv', [m, n], t.matrix(a), a],
      ['gbmv', [m, n, kl, ku], t.band(a, kl, ku), a.band(kl, ku)],
    ]) {
      const [beta, result] = accumulator(t, y);
      t.call(family, trans, ...sizes, alpha, stored, t.vector(x), beta, result);
      t.expect(result.read(), matrix.op(op).times(x).scaled(alpha).plus(y.scaled(beta)), x.rows);
    }
    const [u, v, updated] = [t.dense(m), t.dense(n), t.matrix(a)];
    const family = t.p.isComplex ? t.random.pick(['gerc', 'geru']) : 'ger';
    t.call(family, m, n, alpha, t.vector(u), t.vector(v), updated);
    t.expect(updated.read(), a.plus(u.times(v.op(family === 'gerc' ? 'C' : 'T')).scaled(alpha)), 1);
  });

  test('level 2 has the same bits on any threads', () => {
    const [n, random] = [700, new Random(1)];
    const [given, x] = [n * n, n].map((length) =>
      Float64Array.from({ length }, () => random.signed()),
    );
    expectSameOnAnyThreads(() => {
      const [a, y] = [given.slice(), x.slice()];
      blas.dsyr2('U', n, 1, x, 1, y, 1, a, n);
      blas.dspr('L', n, 1, x, 1, a);
      blas.dger(n, n, 1, x, 1, y, 1, a, n);
      blas.dsymv('L', n, 1, a, n, x, 1, 1, y, 1);
      blas.dspmv('U', n, 1, a, x, 1, 1, y, 1);
      for (const trans of 'NT') blas.dgemv(trans, n, n, 1, a, n, x, 1, 1, y, 1);
      return y;
    });
  });

  test('an empty A leaves y alone, and α = 0 leaves A unread', () => {
    const [y, nans] = [Float64Array.of(1, 2), new Float64Array(4).fill(Number.NaN)];
    blas.dgemv('N', 2, 0, 1, null, 2, null, 1, 0, y, 1);
    blas.dgbmv('T', 0, 2, 0, 0, 1, null, 1, null, 1, 0, y, 1);
    blas.dtpsv('U', 'N', 'N', 0, null, y, 1);
    blas.dspmv('U', 2, 0, nans, nans, 1, 3, y, 1);
    expect([...y]).toEqual([3, 6]);
  });
});

onEveryTarget(() => {
  property('symmetric products and updates', 18, [0, 0, 0, 0, 0, 0, 70], (t, i) => {
    const form = FORMS[Math.floor(i / 3) % 3];
    const [n, alpha, weight] = [t.large(), t.scalar(), t.real()];
    const [triangle, uplo] = t.option('uplo');
    const prefix = { full: ['sy', 'he'], band: ['sb', 'hb'], packed: ['sp', 'hp'] }[form][
      t.p.parts - 1
    ];
    const k = form === 'band' ? t.random.integer(0, n) : n;
    const [a, given] = t.symmetric(n, 'C');
    const [x, y] = [t.dense(n), t.dense(n)];
    const store = () => t.triangle(form, given, triangle, k);
    const [beta, result] = accumulator(t, y);
    t.call(
      `${prefix}mv`,
      uplo,
      n,
      ...(form === 'band' ? [k] : []),
      alpha,
      store(),
      t.vector(x),
      beta,
      result,
    );
    t.expect(result.read(), a.band(k, k).times(x).scaled(alpha).plus(y.scaled(beta)), n);
    if (form === 'band') return;

    const [once, twice] = [store(), store()];
    t.call(`${prefix}r`, uplo, n, weight, t.vector(x), once);
    t.expectTriangle(once.read(), a.plus(x.times(x.adjoint()).scaled(weight)), triangle, 1);
    const term = x.times(y.adjoint()).scaled(alpha);
    t.call(`${prefix}r2`, uplo, n, alpha, t.vector(x), t.vector(y), twice);
    t.expectTriangle(twice.read(), a.plus(term).plus(term.adjoint()), triangle, 2);
  });

  property('triangular products and solves', 27, [131], (t, i) => {
    const form = FORMS[Math.floor(i / 3) % 3];
    const n = t.large();
    const [[triangle, uplo], [op, trans], [diagonal, diag]] = ['uplo', 'trans', 'diag'].map(
      (kind) => t.option(kind),
    );
    const k = form === 'band' ? t.random.integer(0, n) : n;
    const [a, given] = t.triangular(n, triangle, diagonal, k);
    const args = [
      uplo,
      trans,
      diag,
      n,
      ...(form === 'band' ? [k] : []),
      t.triangle(form, given, triangle, k),
    ];
    const prefix = { full: 'tr', band: 'tb', packed: 'tp' }[form];
    const x = t.dense(n);
    const [product, solution] = [t.vector(x), t.vector(x)];
    t.call(`${prefix}mv`, ...args, product);
    t.call(`${prefix}sv`, ...args, solution);
    t.expect(product.read(), a.op(op).times(x), n);
    t.expect(a.op(op).times(solution.read()), x, n);
  });
});

onEveryBackend(() =>
  test('a packed product in partial sums, and an update on threads, give every element', () => {
    const n = 500;
    const x = Float64Array.from({ length: n }, (_, i) => (i % 7) - 3);
    const squares = x.reduce((sum, value) => sum + value * value, 0);
    for (const uplo of 'UL') {
      const [ap, y] = [new Float64Array((n * (n + 1)) / 2), new Float64Array(n)];
      blas.dspr(uplo, n, 1, x, 1, ap);
      blas.dspmv(uplo, n, 1, ap, x, 1, 0, y, 1);
      expect(y).toEqual(x.map((value) => value * squares));
    }
  }),
);
