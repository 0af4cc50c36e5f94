import { D, Z } from '@mathkern/core/internal';
import { Dense, expectClose, PRECISIONS, Random } from '@mathkern/testing';
import { test } from 'vitest';
import { onEveryGrid, onGrid, routine } from './cluster.js';
import { oneTriangle } from './serial.js';

onEveryGrid((setup) => {
  test.each(PRECISIONS)('p$letter gemm, with each operand stationary', async (precision) => {
    const random = new Random(1);
    const shapes = [
      [11, 9, 7, 'N', 'N'],
      [13, 2, 12, 'C', 'N'],
      [2, 13, 12, 'N', 'T'],
      [5, 4, 0, 'T', 'C'],
    ] as const;
    for (const [m, n, k, transa, transb] of shapes) {
      const [a, b, c] = [
        [m, k],
        [k, n],
        [m, n],
      ].map(([rows, cols]) => Dense.random(precision, rows, cols, random));
      const result = await onGrid(setup, async (rank) => {
        const [x, y, z] = [a.op(transa), b.op(transb), c].map((each) =>
          rank.place(precision, each),
        );
        await routine(precision, 'gemm')(
          transa,
          transb,
          m,
          n,
          k,
          2,
          ...x.args,
          ...y.args,
          -1,
          ...z.args,
        );
        return z.collect();
      });
      expectClose(precision, result, a.times(b).scaled(2).minus(c), 20);
    }
  });

  test.each([1, 10])('pztrmm and pztrsm with %i columns', async (count) => {
    const random = new Random(2);
    const alpha = { re: 0.5, im: -1 };
    for (const [side, uplo, trans, diag] of ['LLNN', 'LUNU', 'RLCU', 'RUTN', 'LLCN']) {
      const a = Dense.random(Z, 11, 11, random).scaled(0.3).plus(Dense.identity(11).scaled(2));
      const b = Dense.random(Z, 11, count, random).op(side === 'L' ? 'N' : 'T');
      const t = a.triangle(uplo, diag === 'U').op(trans);
      const [product, back] = await onGrid(setup, async (rank) => {
        const [x, y] = [rank.place(Z, oneTriangle(a, uplo)), rank.place(Z, b)];
        const args = [side, uplo, trans, diag, b.rows, b.cols, alpha, ...x.args, ...y.args];
        await routine(Z, 'trmm')(...args);
        const first = await y.collect();
        await routine(Z, 'trsm')(...args);
        return [first, await y.collect()];
      });
      expectClose(Z, product, (side === 'L' ? t.times(b) : b.times(t)).scaled(alpha), 20);
      expectClose(Z, back, b.scaled(alpha).scaled(alpha), 40);
    }
  });

  test.each(['sy', 'he'])('pz%smm, rank k and rank 2k', async (kind) => {
    const random = new Random(3);
    const mirror = kind === 'he' ? 'C' : 'T';
    for (const [uplo, side, count] of [
      ['L', 'L', 7],
      ['U', 'R', 7],
      ['U', 'L', 1],
    ] as const) {
      const half = Dense.random(Z, 12, 12, random);
      const s = half.plus(half.op(mirror));
      const trans = side === 'L' ? 'N' : mirror;
      const [a, b] = [0, 1].map(() => Dense.random(Z, 12, count, random));
      const alpha = { re: 1, im: 2 };
      const [product, once, twice] = await onGrid(setup, async (rank) => {
        const [x, y, z, c] = [a.op(trans), b.op(trans), b.op(trans), oneTriangle(s, uplo)].map(
          (each) => rank.place(Z, each),
        );
        const shape = side === 'L' ? [12, count] : [count, 12];
        await routine(Z, `${kind}mm`)(
          side,
          uplo,
          ...shape,
          alpha,
          ...c.args,
          ...x.args,
          3,
          ...z.args,
        );
        await routine(Z, `${kind}rk`)(uplo, trans, 12, count, 2, ...x.args, -1, ...c.args);
        const first = await c.collect();
        await routine(Z, `${kind}r2k`)(
          uplo,
          trans,
          12,
          count,
          alpha,
          ...x.args,
          ...y.args,
          0,
          ...c.args,
        );
        return [await z.collect(), first, await c.collect()];
      });
      const plain = side === 'L' ? s.times(a) : a.op(trans).times(s);
      expectClose(Z, product, plain.scaled(alpha).plus(b.op(trans).scaled(3)), 20);
      expectClose(Z, once, oneTriangle(a.times(a.op(mirror)).scaled(2).minus(s), uplo), 200, 1);
      const term = a.times(b.op(mirror)).scaled(alpha);
      expectClose(Z, twice, oneTriangle(term.plus(term.op(mirror)), uplo), 200, 1);
    }
  });

  test('sums and transposes', async () => {
    const random = new Random(4);
    const [a, c] = [Dense.random(D, 8, 13, random), Dense.random(D, 13, 8, random)];
    const results = await onGrid(setup, async (rank) => {
      const [x, y, z, w] = [a, c, c, c].map((each) => rank.place(D, each));
      await routine(D, 'geadd')('T', 13, 8, 2, ...x.args, 1, ...y.args);
      await routine(D, 'tran')(13, 8, 1, ...x.args, 0, ...z.args);
      await routine(D, 'tradd')('L', 'T', 13, 8, 1, ...x.args, 1, ...w.args);
      return [await y.collect(), await z.collect(), await w.collect()];
    });
    expectClose(D, results[0], a.transpose().scaled(2).plus(c), 0);
    expectClose(D, results[1], a.transpose(), 0);
    expectClose(D, results[2], a.transpose().triangle('L').plus(c), 0);
  });
});
