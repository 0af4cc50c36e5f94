import { Dense, expectClose, Random } from '@mathkern/testing';
import { test } from 'vitest';
import {
  call,
  callSerial,
  expectAsSerial,
  Mat,
  onGridsAndPrecisions,
  Tied,
  Whole,
} from './calls.js';

onGridsAndPrecisions((setup, precision) => {
  const random = new Random(4);
  const matrix = (rows: number, cols: number): Mat =>
    new Mat(Dense.random(precision, rows, cols, random));
  const same = expectAsSerial.bind(null, setup, precision);
  const adjoint = precision.isComplex ? 'C' : 'T';
  const products = (order: number): [string, string, number, number][] => [
    ['L', 'N', order, 4],
    ['R', 'N', 2, order],
    ['L', adjoint, order, 1],
  ];

  test.each(['L', 'U'])('to tridiagonal form from %s', async (uplo) => {
    for (const [family, n] of [
      ['sytrd', 10],
      ['sytd2', 5],
      ['sytrd', 1],
      ['sytrd', 0],
    ] as const) {
      const a = matrix(n, n);
      const [from, count] = [uplo === 'U' ? 1 : 0, Math.max(0, n - 1)];
      const tau = new Tied(a, 'cols', from, count);
      await same(family, [
        uplo,
        n,
        a,
        new Tied(a, 'cols', 0, n, 'real'),
        new Tied(a, 'cols', from, count, 'real'),
        tau,
      ]);
      for (const [side, trans, rows, cols] of products(n))
        await same('ormtr', [side, uplo, trans, rows, cols, a, tau, matrix(rows, cols)]);
    }
  });

  test.each(['L', 'U'])(
    'a tridiagonal panel from %s gives the update of the rest',
    async (uplo) => {
      const [n, nb] = [9, 4];
      const half = matrix(n, n).value;
      const original = half.plus(half.adjoint());
      const [a, w, from] = [new Mat(original), matrix(n, nb), uplo === 'U' ? n - nb : 0];
      const [d, e, tau] = (['real', 'real', 'scalar'] as const).map(
        (kind) => new Tied(a, 'cols', from, nb, kind),
      );
      const serial = callSerial(precision, 'latrd', [
        uplo,
        n,
        nb,
        a,
        new Whole(n - 1, 'real'),
        new Whole(n - 1),
        w,
      ]).outputs;
      await call(setup, precision, 'latrd', [uplo, n, nb, a, d, e, tau, w]);
      const stored = (x: Dense): Dense =>
        x.map((value, i, j) => ((uplo === 'U' ? i < from + j : i > j) ? value : 0));
      expectClose(precision, a.value, serial[0], 200);
      expectClose(
        precision,
        d.value,
        d.value.map((_, i) => serial[0].get(from + i, from + i)),
        200,
      );
      expectClose(precision, e.value, serial[1].block(Math.max(0, from - 1), 0, nb, 1), 200);
      expectClose(precision, tau.value, serial[2].block(Math.max(0, from - 1), 0, nb, 1), 200);
      expectClose(precision, w.value, stored(serial[3]), 200);
    },
  );

  test.each([
    [11, 7],
    [6, 9],
    [5, 5],
    [1, 3],
    [0, 2],
  ])('to bidiagonal form, %i×%i', async (m, n) => {
    const outputs = (a: Mat, count: number): Tied[] => [
      new Tied(a, m >= n ? 'cols' : 'rows', 0, count, 'real'),
      new Tied(a, m >= n ? 'rows' : 'cols', 0, Math.max(0, Math.min(count, m - 1, n - 1)), 'real'),
      new Tied(a, 'cols', 0, count),
      new Tied(a, 'rows', 0, count),
    ];
    const [a, panel, nb] = [matrix(m, n), matrix(m, n), Math.min(m, n, 3)];
    const [d, e, tauq, taup] = outputs(a, Math.min(m, n));
    await same(m === n ? 'gebd2' : 'gebrd', [m, n, a, d, e, tauq, taup]);
    for (const [side, trans, rows, cols] of products(m).slice(0, 2))
      await same('ormbr', ['Q', side, trans, rows, cols, n, a, tauq, matrix(rows, cols)]);
    for (const [side, trans, rows, cols] of products(n).slice(1))
      await same('ormbr', ['P', side, trans, rows, cols, m, a, taup, matrix(rows, cols)]);
    await same('labrd', [m, n, nb, panel, ...outputs(panel, nb), matrix(m, nb), matrix(n, nb)]);
  });

  test.each([
    ['gehrd', 10, 1, 10],
    ['gehrd', 11, 3, 9],
    ['gehd2', 7, 2, 7],
    ['gehrd', 3, 2, 2],
    ['gehrd', 0, 1, 0],
  ] as const)('%s of order %i from %i to %i', async (family, n, ilo, ihi) => {
    const a = new Mat(
      matrix(n, n).value.map((value, i, j) => (i > j && (j < ilo - 1 || i >= ihi) ? 0 : value)),
    );
    const tau = new Tied(a, 'cols', 0, Math.max(0, n - 1));
    await same(family, [n, ilo, ihi, a, tau], 'gehrd');
    for (const [side, trans, rows, cols] of products(n))
      await same('ormhr', [side, trans, rows, cols, ilo, ihi, a, tau, matrix(rows, cols)]);
  });

  test('a Hessenberg panel', async () => {
    const [a, nb] = [matrix(10, 8), Math.min(setup.nb, 4)];
    const [tau, t, y] = [
      new Tied(a, 'cols', 0, nb),
      new Whole(matrix(setup.nb, nb).value),
      matrix(10, nb),
    ];
    await same('lahrd', [10, 3, nb, a, tau, t, y], 'lahrd', [10, 3, nb, a, tau, t, setup.nb, y]);
  });

  test.each([
    ['sygst', 1, 'L'],
    ['sygst', 1, 'U'],
    ['sygst', 2, 'U'],
    ['sygst', 3, 'L'],
    ['sygs2', 1, 'U'],
    ['sygs2', 2, 'L'],
  ] as const)('%s of type %i from %s', async (family, type, uplo) => {
    const n = family === 'sygst' ? 10 : 5;
    const factor = new Mat(
      matrix(n, n).value.map((value, i, j) => (i === j ? 3 + value.re : value)),
    );
    await same(family, [type, uplo, n, matrix(n, n), factor]);
  });
});
