import * as blas from '@mathkern/blas';
import {
  Dense,
  expectSameOnAnyThreads,
  onEveryBackend,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import { hide, property } from './operands.js';

const mirrorings = (t) => (t.p.isComplex ? ['T', 'C'] : ['T']);
const prefixOf = (op) => (op === 'C' ? 'he' : 'sy');
const unreadIfZero = (beta, c) => (beta === 0 ? hide(c, () => false) : c);

onEveryBackend(() => {
  property('symm and hemm', 12, [245], (t) => {
    const mirroring = t.random.pick(mirrorings(t));
    const [[hand, side], [triangle, uplo]] = [t.option('side'), t.option('uplo')];
    const [order, other, alpha, beta] = [
      t.large(),
      t.size(),
      t.scalar(),
      t.random.pick([0, t.scalar()]),
    ];
    const [m, n] = hand === 'L' ? [order, other] : [other, order];
    const [[a, given], b, c] = [t.symmetric(order, mirroring), t.dense(m, n), t.dense(m, n)];
    const result = t.matrix(unreadIfZero(beta, c));
    t.call(
      `${prefixOf(mirroring)}mm`,
      side,
      uplo,
      m,
      n,
      alpha,
      t.triangle('full', given, triangle),
      t.matrix(b),
      beta,
      result,
    );
    t.expect(
      result.read(),
      (hand === 'L' ? a.times(b) : b.times(a)).scaled(alpha).plus(c.scaled(beta)),
      order,
    );
  });

  property('updates of rank k and 2k', 15, [101], (t) => {
    const mirroring = t.random.pick(mirrorings(t));
    const weight = mirroring === 'C' ? t.real : t.scalar;
    const [[triangle, uplo], [op, trans]] = [t.option('uplo'), t.option('trans', ['N', mirroring])];
    const [n, k, alpha, gram, beta] = [
      t.large(),
      t.size(),
      t.scalar(),
      weight(),
      t.random.pick([0, weight()]),
    ];
    const [a, b, [c, given]] = [t.dense(n, k), t.dense(n, k), t.symmetric(n, mirroring)];
    const [once, twice] = [0, 1].map(() => t.triangle('full', unreadIfZero(beta, given), triangle));
    const [x, y] = [t.matrix(a.op(op)), t.matrix(b.op(op))];
    t.call(`${prefixOf(mirroring)}rk`, uplo, trans, n, k, gram, x, beta, once);
    t.expectTriangle(
      once.read(),
      a.times(a.op(mirroring)).scaled(gram).plus(c.scaled(beta)),
      triangle,
      k,
    );
    const term = a.times(b.op(mirroring)).scaled(alpha);
    t.call(`${prefixOf(mirroring)}r2k`, uplo, trans, n, k, alpha, x, y, beta, twice);
    t.expectTriangle(
      twice.read(),
      term.plus(term.op(mirroring)).plus(c.scaled(beta)),
      triangle,
      2 * k,
    );
  });

  property('trmm and trsm', 18, [], (t) => {
    const [[hand, side], [triangle, uplo], [op, trans], [diagonal, diag]] = [
      'side',
      'uplo',
      'trans',
      'diag',
    ].map((kind) => t.option(kind));
    const [m, n, alpha] = [t.size(), t.size(), t.scalar()];
    const [a, given] = t.triangular(hand === 'L' ? m : n, triangle, diagonal);
    const apply = (x) => (hand === 'L' ? a.op(op).times(x) : x.times(a.op(op)));
    const b = t.dense(m, n);
    const [product, solution] = [t.matrix(b), t.matrix(b)];
    const args = [side, uplo, trans, diag, m, n, alpha, t.triangle('full', given, triangle)];
    t.call('trmm', ...args, product);
    t.call('trsm', ...args, solution);
    t.expect(product.read(), apply(b).scaled(alpha), a.rows);
    t.expect(apply(solution.read()), b.scaled(alpha), a.rows);
  });

  test('a long batch is right throughout, with the same bits on any threads', () => {
    const [count, random] = [30_001, new Random(4)];
    const [a, b] = [4 * count, 2].map((length) =>
      Float64Array.from({ length }, () => random.integer(-9, 9)),
    );
    expectSameOnAnyThreads(() => {
      const c = new Float64Array(2 * count).fill(1);
      blas.dgemm_batch_strided('T', 'N', 2, 1, 2, 1, a, 2, 4, b, 2, 0, 1, c, 2, 2, count);
      expect(c.every((value, i) => value === 1 + a[2 * i] * b[0] + a[2 * i + 1] * b[1])).toBe(true);
      return c;
    });
  });
});

/** The matrices one after another, perhaps with lines of NaN between them. */
function batchOf(t, items) {
  const turn = (a) => (t.isByRows ? a.transpose() : a);
  const lines = items.map(turn);
  const { rows, cols } = lines[0];
  const period = cols + t.random.integer(0, 1);
  const joined = Dense.of(rows, period * items.length, (i, j) =>
    j % period < cols ? lines[Math.floor(j / period)].get(i, j % period) : Number.NaN,
  );
  const stored = t.matrix(turn(joined));
  return {
    args: [...stored.args, stored.args[1] * period],
    read() {
      const all = turn(stored.read());
      expect(
        all.re.every((value, at) => Math.floor(at / rows) % period < cols || Number.isNaN(value)),
      ).toBe(true);
      return items.map((_, item) => turn(all.block(0, item * period, rows, cols)));
    },
  };
}

onEveryTarget(() =>
  property('gemm_batch_strided', 21, [96, 97], (t) => {
    const [[opA, transa], [opB, transb]] = [t.option('trans'), t.option('trans')];
    const [m, n, k, count] = [t.size(), t.size(), t.large(), t.random.integer(2, 3)];
    const [alpha, beta] = [t.scalar(), t.random.pick([0, t.scalar()])];
    const [a, b, c] = [
      [m, k],
      [k, n],
      [m, n],
    ].map((shape) => Array.from({ length: count }, () => t.dense(...shape)));
    const [x, y] = [
      batchOf(
        t,
        a.map((item) => item.op(opA)),
      ),
      batchOf(
        t,
        b.map((item) => item.op(opB)),
      ),
    ];
    const z = batchOf(
      t,
      c.map((item) => unreadIfZero(beta, item)),
    );
    t.call('gemm_batch_strided', transa, transb, m, n, k, alpha, x, y, beta, z, count);
    for (const [i, item] of z.read().entries())
      t.expect(item, a[i].times(b[i]).scaled(alpha).plus(c[i].scaled(beta)), k);
  }),
);
