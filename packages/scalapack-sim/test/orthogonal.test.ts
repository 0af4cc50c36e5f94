import { D, Z } from '@mathkern/core/internal';
import { Dense, expectClose, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  call,
  callSerial,
  expectAsSerial,
  Mat,
  onGridsAndPrecisions,
  Tied,
  Whole,
} from './calls.js';
import { SETUPS } from './cluster.js';

const KINDS = [
  { axis: 'cols', isBackward: false, names: ['geqrf orgqr ormqr', 'geqr2 org2r orm2r'] },
  { axis: 'rows', isBackward: false, names: ['gelqf orglq ormlq', 'gelq2 orgl2 orml2'] },
  { axis: 'cols', isBackward: true, names: ['geqlf orgql ormql', 'geql2 org2l orm2l'] },
  { axis: 'rows', isBackward: true, names: ['gerqf orgrq ormrq', 'gerq2 orgr2 ormr2'] },
] as const;

onGridsAndPrecisions((setup, precision) => {
  const random = new Random(1);
  const matrix = (rows: number, cols: number): Mat =>
    new Mat(Dense.random(precision, rows, cols, random));
  const same = expectAsSerial.bind(null, setup, precision);
  const adjoint = precision.isComplex ? 'C' : 'T';
  const products = (order: number): [string, string, number, number][] => [
    ['L', 'N', order, 4],
    ['L', adjoint, order, 1],
    ['R', 'N', 5, order],
    ['R', adjoint, 3, order],
  ];

  test.each(KINDS)('$names', async ({ axis, isBackward, names }) => {
    const shaped = (length: number, count: number): [number, number] =>
      axis === 'cols' ? [length, count] : [count, length];
    const tauOf = (a: Mat, k: number): Tied =>
      new Tied(a, axis, isBackward ? a.value[axis] - k : 0, k);
    for (const [variant, [factor, generate, multiply]] of names
      .map((text) => text.split(' '))
      .entries()) {
      const short = matrix(...shaped(4, 7));
      await same(factor, [...shaped(4, 7), short, tauOf(short, 4)]);

      const a = matrix(...shaped(11, 7));
      const tau = tauOf(a, 7);
      await same(factor, [...shaped(11, 7), a, tau]);
      for (const [side, trans, m, n] of products(11).filter(
        (_, k) => variant === 0 || k % 3 === 0,
      )) {
        await same(multiply, [side, trans, m, n, 7, a, tau, matrix(m, n)]);
      }
      const fewer = tauOf(a, 5);
      fewer.value = tau.value.block(isBackward ? 2 : 0, 0, 5, 1);
      await same(generate, [...shaped(11, 7), 5, a, fewer]);
    }
  });

  test('pivoted QR, also where the norms cancel', async () => {
    const lowRank = matrix(10, 3).value.times(matrix(3, 8).value);
    const graded = lowRank.plus(matrix(10, 8).value.scaled(1e3 * precision.roundoff));
    for (const original of [matrix(6, 9).value, graded]) {
      const { rows: m, cols: n } = original;
      const [a, k] = [new Mat(original), Math.min(m, n)];
      const [ipiv, tau] = [new Tied(a, 'cols', 0, n, 'integer'), new Tied(a, 'cols', 0, k)];
      await call(setup, precision, 'geqpf', [m, n, a, ipiv, tau]);
      const first = setup.isSkewed ? 3 : 1;
      const order = ipiv.numbers.map((j) => j - first);
      expect(order.toSorted((x, y) => x - y)).toEqual([...Array(n).keys()]);
      const r = a.value.triangle('U');
      const product = callSerial(precision, 'ormqr', ['L', 'N', m, n, k, a, tau, new Mat(r)])
        .outputs[2];
      expectClose(
        precision,
        product,
        original.map((_, i, j) => original.get(i, order[j])),
        50,
      );
      for (let i = 0; i < k; i++) {
        const rest = r.block(i, i, m - i, n - i);
        const gram = rest.adjoint().times(rest);
        expect(gram.maxAbs()).toBeLessThanOrEqual(1.01 * gram.re[0]);
      }
    }
  });

  test('RZ', async () => {
    const a = matrix(7, 12);
    const tau = new Tied(a, 'rows', 0, 7);
    await same('latrz', [7, 12, 3, a, tau]);
    await same('tzrzf', [7, 12, a, tau]);
    for (const [side, trans, m, n] of products(12))
      await same('ormrz', [side, trans, m, n, 7, 5, a, tau, matrix(m, n)]);
    await same('tzrzf', [7, 7, a, tau]);
  });

  test('generalized QR and RQ', async () => {
    const [a, b, c, d] = [matrix(9, 5), matrix(9, 7), matrix(5, 9), matrix(7, 9)];
    await same('ggqrf', [9, 5, 7, a, new Tied(a, 'cols', 0, 5), b, new Tied(b, 'rows', 2, 7)]);
    await same('ggrqf', [5, 7, 9, c, new Tied(c, 'rows', 0, 5), d, new Tied(d, 'cols', 0, 7)]);
  });

  test('least squares and least norm', async () => {
    for (const trans of ['N', adjoint]) {
      await same('gels', [trans, 12, 5, 4, matrix(12, 5), matrix(12, 4)]);
      await same('gels', [trans, 5, 12, 1, matrix(5, 12), matrix(12, 1)]);
    }
  });

  test('single reflectors', async () => {
    for (const isRow of [false, true]) {
      const v = isRow ? matrix(1, 7) : matrix(7, 1);
      const increment = isRow ? (setup.isSkewed ? 4 : 1) : 1;
      const tau = new Tied(v, isRow ? 'rows' : 'cols', 0, 1);
      tau.value = matrix(1, 1).value;
      const { re, im } = tau.value.get(0, 0);
      for (const [family, sign] of precision.isComplex
        ? [['', 1] as const, ['c', -1] as const]
        : [['', 1] as const]) {
        const scalar = precision.isComplex ? { re, im: sign * im } : re;
        for (const [side, m, n] of [
          ['L', 7, 4],
          ['R', 4, 7],
        ] as const) {
          const c = matrix(m, n);
          await same(`larf${family}`, [side, m, n, v, increment, tau, c], 'larf', [
            side,
            m,
            n,
            new Whole(v.value),
            1,
            scalar,
            c,
          ]);
          const wide = matrix(m + 3, n + 3);
          await same(`larz${family}`, [side, m + 3, n + 3, 7, v, increment, tau, wide], 'larz', [
            side,
            m + 3,
            n + 3,
            7,
            new Whole(v.value),
            1,
            scalar,
            wide,
          ]);
        }
      }
    }
  });

  test('blocks of reflectors', async () => {
    for (const [k, [direct, storev]] of ['FC', 'BC', 'FR', 'BR'].entries()) {
      const ldt = storev === 'C' ? setup.nb : setup.mb;
      const count = Math.min(ldt, 4);
      const v = storev === 'C' ? matrix(9, count) : matrix(count, 9);
      const tau = new Tied(v, storev === 'C' ? 'cols' : 'rows', 0, count);
      tau.value = matrix(count, 1).value;
      const t = new Whole(matrix(ldt, count).value);
      await same('larft', [direct, storev, 9, count, v, tau, t], 'larft', [
        direct,
        storev,
        9,
        count,
        v,
        tau,
        t,
        ldt,
      ]);
      for (const [side, trans, m, n] of products(9).filter((_, at) => (at + k) % 2 === 0)) {
        const [head, c] = [[side, trans, direct, storev, m, n, count], matrix(m, n)];
        await same('larfb', [...head, v, t, c], 'larfb', [...head, v, t, ldt, c]);
      }
      if (direct + storev !== 'BR') continue;
      await same('larzt', ['B', 'R', 9, count, v, tau, t], 'larzt', [
        'B',
        'R',
        9,
        count,
        v,
        tau,
        t,
        ldt,
      ]);
      for (const [side, trans, m, n] of products(15)) {
        const [head, c] = [[side, trans, 'B', 'R', m, n, count, 9], matrix(m, n)];
        await same('larzb', [...head, v, t, c], 'larzb', [...head, v, t, ldt, c]);
      }
    }
  });
});

const [, , square, skewed] = SETUPS;

test.each([1, 2 ** -1060, 2 ** 1020])(
  'pdlarfg takes (3, 0, 4)·%d to −5 times that',
  async (size) => {
    const x = new Mat(Dense.fromRows([[0], [0], [0], [4 * size], [3 * size]]));
    const tau = new Tied(x, 'cols', 0, 1);
    expect(await call(square, D, 'larfg', [5, 5, 1, x, 1, tau])).toEqual({ alpha: -5 * size });
    expect(Array.from(x.value.re)).toEqual([0, 0, 0, 0.5, 3 * size]);
    expect(tau.numbers).toEqual([1.6]);
  },
);

test('pzlarfg makes a lone complex element real', async () => {
  const x = new Mat(Dense.fromRows([[{ re: 3, im: 4 }]]));
  const tau = new Tied(x, 'rows', 0, 1);
  expect(await call(square, Z, 'larfg', [1, 1, 1, x, 1, tau])).toEqual({
    alpha: { re: -5, im: 0 },
  });
  expect(tau.value.get(0, 0)).toEqual({ re: 1.6, im: 0.8 });
});

test('pdgels at the ends of the range, with a zero column and with NaN', async () => {
  const random = new Random(2);
  const [a, x] = [Dense.random(D, 8, 4, random), Dense.random(D, 4, 2, random)];
  const solve = async (matrix: Dense, sides: Dense) => {
    const b = new Mat(sides);
    const { info } = await call(skewed, D, 'gels', ['N', 8, 4, 2, new Mat(matrix), b]);
    return { info, b: b.value };
  };
  for (const size of [1e-305, 1e305])
    expectClose(
      D,
      (await solve(a.scaled(size), a.times(x).scaled(size))).b.block(0, 0, 4, 2),
      x,
      100,
    );
  expect(
    await solve(
      a.map((value, _, j) => (j === 2 ? 0 : value)),
      a.times(x),
    ),
  ).toEqual({ info: 3, b: a.times(x) });
  const spoiled = await solve(
    a.map((value, i, j) => (i === 5 && j === 1 ? Number.NaN : value)),
    a.times(x),
  );
  expect(spoiled.b.re.every(Number.isNaN)).toBe(true);
});

test.each([
  [0, 0],
  [0, 3],
  [3, 0],
  [1, 1],
])('%i×%i matrices', async (m, n) => {
  const matrix = (rows: number, cols: number): Mat =>
    new Mat(Dense.random(Z, rows, cols, new Random(3)));
  const [a, k] = [matrix(m, n), Math.min(m, n)];
  await expectAsSerial(skewed, Z, 'geqrf', [m, n, a, new Tied(a, 'cols', 0, k)]);
  await expectAsSerial(skewed, Z, 'gerqf', [m, n, a, new Tied(a, 'rows', 0, k)]);
  await expectAsSerial(skewed, Z, 'ormqr', [
    'L',
    'N',
    m,
    2,
    k,
    a,
    new Tied(a, 'cols', 0, k),
    matrix(m, 2),
  ]);
  await expectAsSerial(skewed, Z, 'gels', ['N', m, n, 2, a, matrix(Math.max(m, n), 2)]);
  expect(
    await call(skewed, Z, 'geqpf', [
      m,
      n,
      a,
      new Tied(a, 'cols', 0, n, 'integer'),
      new Tied(a, 'cols', 0, k),
    ]),
  ).toEqual({ info: 0 });
});

test('bad arguments are named', async () => {
  const a = new Mat(new Dense(4, 6));
  const tau = new Tied(a, 'cols', 0, 4);
  const cases: [string, string, unknown[]][] = [
    ['orgqr', 'n', [4, 6, 4, a, tau]],
    ['geqrf', 'tau', [4, 6, a, new Whole(0)]],
    ['ormqr', 'trans', ['L', 'C', 4, 6, 4, a, tau, new Mat(a.value)]],
    ['tzrzf', 'n', [4, 3, a, tau]],
    ['larft', 'k', ['F', 'C', 4, 4, a, tau, new Whole(16)]],
  ];
  for (const [family, argument, args] of cases)
    await expect(call(square, D, family, args)).rejects.toMatchObject({
      routine: `pd${family}`,
      argument,
    });
});
