import { abs, abs1, type Complex, D, sub } from '@mathkern/core/internal';
import { dgebak, dtrexc, dtrsen } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  asColumn,
  blank,
  columnOf,
  Eigenvalues,
  expectEigenvectors,
  expectSchurForm,
  expectSimilar,
  type Float,
  held,
  randomSchurForm,
  reals,
  routine,
  unpackVectors,
} from './nonsymmetric-support.js';

/** A random matrix that is triangular outside rows `ilo` to `ihi`, counted from 1. */
const partlyTriangular = (
  precision: Float,
  n: number,
  ilo: number,
  ihi: number,
  random: Random,
): Dense =>
  Dense.random(precision, n, n, random).map((x, i, j) =>
    i > j && (j < ilo - 1 || i >= ihi) ? 0 : x,
  );

function trsyl(
  precision: Float,
  trana: string,
  tranb: string,
  sign: number,
  a: Dense,
  b: Dense,
  c: Dense,
) {
  const unread = (t: Dense): Dense =>
    t.map((x, i, j) => (i - j > (precision.isComplex ? 0 : 1) ? Number.NaN : x));
  const [left, right, x] = [unread(a), unread(b), c].map((matrix) => new Stored(precision, matrix));
  const { info, scale } = routine(precision, 'trsyl')(
    trana,
    tranb,
    sign,
    a.rows,
    b.rows,
    left.data,
    left.ld,
    right.data,
    right.ld,
    x.data,
    x.ld,
  );
  const solution = x.read();
  const product = a
    .op(trana)
    .times(solution)
    .plus(solution.times(b.op(tranb)), sign);
  const size = Math.max(a.maxAbs(), b.maxAbs()) * solution.maxAbs();
  expect(size).toBeLessThan(Infinity);
  expectClose(precision, product, c.scaled(scale), 4 * (a.rows + b.rows), size);
  return { info, scale };
}

onEveryBackend(() =>
  inEveryPrecision((precision) => {
    test.each([
      ['gehrd', 140, 3, 136],
      ['gehrd', 5, 4, 4],
      ['gehd2', 12, 2, 10],
    ])('%s of order %i, and its Q formed and applied', (name, n, ilo, ihi) => {
      const random = new Random(n);
      const a = partlyTriangular(precision, n, ilo, ihi, random);
      const [reduced, tau] = [
        new Stored(precision, a),
        reals(precision, (n - 1) * precision.parts),
      ];
      routine(precision, name)(n, ilo, ihi, reduced.data, reduced.ld, tau);
      const q = new Stored(precision, reduced.read());
      routine(precision, 'orghr')(n, ilo, ihi, q.data, q.ld, tau);
      expectSimilar(precision, a, q.read(), reduced.read().band(1, Infinity));

      for (const side of ['L', 'R']) {
        for (const trans of ['N', precision.isComplex ? 'C' : 'T']) {
          const c = Dense.random(precision, n, 3, random).op(side === 'L' ? 'N' : 'T');
          const product = new Stored(precision, c);
          routine(precision, 'ormhr')(
            side,
            trans,
            c.rows,
            c.cols,
            ilo,
            ihi,
            reduced.data,
            reduced.ld,
            tau,
            product.data,
            product.ld,
          );
          const factor = q.read().op(trans);
          expectClose(
            precision,
            product.read(),
            side === 'L' ? factor.times(c) : c.times(factor),
            10 * n,
          );
        }
      }
    });

    test('trsyl in every transposition, across its blocks', () => {
      const random = new Random(1);
      for (const [trana, tranb, sign] of [
        ['N', 'N', 1],
        ['C', 'N', -1],
        ['N', 'C', -1],
        ['C', 'C', 1],
      ] as const) {
        const [a, b] = [
          randomSchurForm(precision, 57, random),
          randomSchurForm(precision, 13, random, 60),
        ];
        const c = Dense.random(precision, 57, 13, random);
        expect(trsyl(precision, trana, tranb, sign, a, b, c)).toEqual({ info: 0, scale: 1 });
      }
    });

    test('hsein finds selected vectors of a reducible matrix', () => {
      const n = 14;
      const h = Dense.random(precision, n, n, new Random(2)).band(1, Infinity);
      h.set(6, 5, 0);
      const [work, matrix, w] = [
        new Stored(precision, h),
        new Stored(precision, h),
        new Eigenvalues(precision, n),
      ];
      routine(precision, 'hseqr')('E', 'N', n, 1, n, work.data, work.ld, ...w.arrays, null, 1);
      const bound = w.read()[8].re;
      const values = w.read().filter(({ re }) => re <= bound);
      const m = values.length;
      for (const source of ['Q', 'N']) {
        const select = Int32Array.from(w.read(), ({ re }) => +(re <= bound));
        const [left, right] = [blank(precision, n, m), blank(precision, n, m)];
        const failures = [0, 1].map(() => new Int32Array(m).fill(-1));
        const outcome = routine(precision, 'hsein')(
          'B',
          source,
          'N',
          select,
          n,
          matrix.data,
          matrix.ld,
          ...w.arrays,
          left.data,
          left.ld,
          right.data,
          right.ld,
          m,
          ...failures,
        );
        expect(outcome).toEqual({ info: 0, m });
        expect(failures).toEqual([new Int32Array(m), new Int32Array(m)]);
        expectEigenvectors(precision, 'L', h, values, left.read());
        expectEigenvectors(precision, 'R', h, values, right.read());
      }
    });
  }),
);

inEveryPrecision((precision) => {
  const { ulp, tiny, huge } = precision;

  test('gebal is an exact similarity, which gebak undoes', () => {
    const order = [4, 0, 6, 2, 7, 5, 1, 3];
    const source = partlyTriangular(precision, 8, 3, 6, new Random(3));
    const a = Dense.of(8, 8, (i, j) => source.get(order[i], order[j]).re * 2 ** (6 * (i - j)));
    const [balanced, scale] = [new Stored(precision, a), reals(precision, 8)];
    expect(routine(precision, 'gebal')('B', 8, balanced.data, balanced.ld, scale)).toEqual({
      info: 0,
      ilo: 3,
      ihi: 6,
    });
    expect(balanced.read().block(2, 2, 4, 4).maxAbs()).toBeLessThan(8);
    const [left, right] = ['L', 'R'].map((side) => {
      const v = new Stored(precision, Dense.identity(8));
      routine(precision, 'gebak')('B', side, 8, 3, 6, scale, 8, v.data, v.ld);
      return v.read();
    });
    expectClose(precision, left.adjoint().times(a).times(right), balanced.read(), 0);
  });

  test.each(['hseqr', 'lahqr'])(
    '%s works on its range at any scale, and reads nothing below it',
    (name) => {
      const n = 13;
      for (const size of [1, tiny * 2 ** 12, huge / 64]) {
        const h = held(
          precision,
          partlyTriangular(precision, n, 2, 11, new Random(4)).band(1, Infinity).scaled(size),
        );
        const t = new Stored(
          precision,
          h.map((x, i, j) => (i > j + 1 ? Number.NaN : x)),
        );
        const [z, w] = [new Stored(precision, Dense.identity(n)), new Eigenvalues(precision, n)];
        const [options, rows] =
          name === 'hseqr'
            ? [['S', 'V'], []]
            : [
                [true, true],
                [1, n],
              ];
        expect(
          routine(precision, name)(
            ...options,
            n,
            2,
            11,
            t.data,
            t.ld,
            ...w.arrays,
            ...rows,
            z.data,
            z.ld,
          ),
        ).toEqual({ info: 0 });
        const form = name === 'hseqr' ? t.read() : t.read().band(1, Infinity);
        const values = expectSchurForm(precision, form);
        expectSimilar(precision, h, z.read(), form);
        expectClose(precision, asColumn(w.read().slice(1, 11)), asColumn(values.slice(1, 11)), 2);
      }
    },
  );

  test('trevc gives selected vectors, and marks the first row of a pair', () => {
    const t = randomSchurForm(precision, 9, new Random(5));
    const select = Int32Array.of(0, 0, 1, 0, 1, 0, 0, 0, 1);
    const rows = precision.isComplex ? [2, 4, 8] : [1, 2, 4, 8];
    const values = expectSchurForm(precision, t).filter((_, i) => rows.includes(i));
    const m = rows.length;
    const [form, left, right] = [
      new Stored(precision, t),
      blank(precision, 9, m),
      blank(precision, 9, m),
    ];
    const outcome = routine(precision, 'trevc')(
      'B',
      'S',
      select,
      9,
      form.data,
      form.ld,
      left.data,
      left.ld,
      right.data,
      right.ld,
      m,
    );
    expect(outcome).toEqual({ info: 0, m });
    expect([select[1], select[2]]).toEqual(precision.isComplex ? [0, 1] : [1, 0]);
    for (const [side, v] of [
      ['L', left.read()],
      ['R', right.read()],
    ] as const) {
      expectEigenvectors(precision, side, t, values, v);
      const largest = Math.max(...columnOf(unpackVectors(precision, v, values), 0).map(abs1));
      expect(Math.abs(largest - 1)).toBeLessThanOrEqual(2 * ulp);
    }
  });

  test('trexc moves any block anywhere', () => {
    const t = randomSchurForm(precision, 9, new Random(6));
    const values = expectSchurForm(precision, t);
    for (let from = 1; from <= 9; from++) {
      for (let to = 1; to <= 9; to++) {
        const [form, q] = [new Stored(precision, t), new Stored(precision, Dense.identity(9))];
        const {
          info,
          ifst = from,
          ilst = to,
        } = routine(precision, 'trexc')('V', 9, form.data, form.ld, q.data, q.ld, from, to);
        expect([info, Math.abs(ilst - to) <= 1]).toEqual([0, true]);
        expectSimilar(precision, t, q.read(), form.read());
        const moved = expectSchurForm(precision, form.read())[ilst - 1];
        expect(abs(sub(moved, values[ifst - 1]))).toBeLessThan(100 * ulp);
      }
    }
  });

  test('trsna and trsen give the gaps of a normal matrix, at any scale', () => {
    for (const size of [1, tiny * 2 ** 12]) {
      const rows = precision.isComplex
        ? Dense.diagonal([7, { re: 3, im: 3 }, { re: 3, im: -3 }, 9])
        : Dense.fromRows([
            [7, 0, 0, 0],
            [0, 3, 3, 0],
            [0, -3, 3, 0],
            [0, 0, 0, 9],
          ]);
      const [t, sep] = [new Stored(precision, rows.scaled(size)), reals(precision, 4)];
      routine(precision, 'trsna')('V', 'A', null, 4, t.data, t.ld, null, 1, null, 1, null, sep, 4);
      // The 1-norm of a real pair's inverse takes |re| + |im| of 1 / (4 − 3i).
      const ofPair = precision.isComplex ? 5 : 25 / 7;
      expectClose(precision, asColumn([...sep]), asColumn([2, ofPair, ofPair, 2]).scaled(size), 8);

      const w = new Eigenvalues(precision, 4);
      const cluster = routine(precision, 'trsen')(
        'B',
        'N',
        Int32Array.of(0, 0, 0, 1),
        4,
        t.data,
        t.ld,
        null,
        1,
        ...w.arrays,
      );
      expectClose(
        precision,
        asColumn([cluster.m, cluster.s, cluster.sep / size, w.read()[0].re / size]),
        asColumn([1, 1, 2, 9]),
        4,
      );
    }
  });

  test('trsyl scales a solution that would overflow, and reports a singular equation', () => {
    const random = new Random(7);
    const [a, b] = [0, 20].map((offset) =>
      held(precision, randomSchurForm(precision, 8, random, offset).scaled(2 ** -40)),
    );
    const c = held(precision, Dense.random(precision, 8, 8, random).scaled(huge / 2));
    const { info, scale } = trsyl(precision, 'N', 'N', -1, a, b, c);
    expect([info, scale > 0, scale < 2 ** -30]).toEqual([0, true, true]);
    expect(trsyl(precision, 'N', 'N', -1, a, a, Dense.random(precision, 8, 8, random)).info).toBe(
      1,
    );
  });

  test('trsna and trsen give 0 for a long Jordan block, whose solutions overflow', () => {
    const n = 60;
    const jordan = Dense.of(n, n, (i, j) => +(i === j || i + 1 === j));
    const [t, sep] = [new Stored(precision, jordan), reals(precision, 1).fill(1)];
    const first = (count: number) => Int32Array.from({ length: n }, (_, i) => +(i < count));
    routine(precision, 'trsna')(
      'V',
      'S',
      first(1),
      n,
      t.data,
      t.ld,
      null,
      1,
      null,
      1,
      null,
      sep,
      1,
    );
    const { arrays } = new Eigenvalues(precision, n);
    const cluster = routine(precision, 'trsen')(
      'B',
      'N',
      first(30),
      n,
      t.data,
      t.ld,
      null,
      1,
      ...arrays,
    );
    expect([sep[0], cluster.sep]).toEqual([0, 0]);
    expect(cluster.s).toBeLessThan(tiny);
  });

  test('trsyl gives NaN for an infinite coefficient', () => {
    const [a, c] = [Infinity, 1].map((value) => new Stored(precision, Dense.fromRows([[value]])));
    routine(precision, 'trsyl')('N', 'N', 1, 1, 1, a.data, 1, a.data, 1, c.data, 1);
    expect(c.data[0]).toBeNaN();
  });

  test('hsein reports a value that is no eigenvalue, and separates equal ones', () => {
    const h = new Stored(precision, Dense.diagonal([1, 1, 2]));
    const w = new Eigenvalues(precision, 3);
    for (const [i, value] of [1, 1, 50].entries()) w.arrays[0][i * precision.parts] = value;
    const [v, failures] = [blank(precision, 3), new Int32Array(3)];
    const outcome = routine(precision, 'hsein')(
      'R',
      'N',
      'N',
      Int32Array.of(1, 1, 1),
      3,
      h.data,
      h.ld,
      ...w.arrays,
      null,
      1,
      v.data,
      v.ld,
      3,
      null,
      failures,
    );
    expect([outcome.info, ...failures]).toEqual([1, 0, 0, 3]);
    expect(w.read().map(({ re }: Complex) => re)).toEqual([1, 1 + 2 * ulp, 50]);
  });
});

test('blocks that are too close to swap are reported and left alone', () => {
  const t = Dense.fromRows([
    [1, 1e7, 3, -4e6],
    [-1e-7, 1, 5e6, 2],
    [0, 0, 1 + 1e-9, 1e7],
    [0, 0, -1e-7, 1 + 1e-9],
  ]);
  const form = new Stored(D, t);
  expect(dtrexc('N', 4, form.data as Float64Array, form.ld, null, 1, 4, 1)).toEqual({
    info: 1,
    ifst: 3,
    ilst: 3,
  });
  const [wr, wi] = [new Float64Array(4), new Float64Array(4)];
  const cluster = dtrsen(
    'B',
    'N',
    Int32Array.of(0, 0, 1, 0),
    4,
    form.data as Float64Array,
    form.ld,
    null,
    1,
    wr,
    wi,
  );
  expect(cluster).toEqual({ info: 1, m: 2, s: 0, sep: 0 });
  expectClose(D, form.read(), t, 0);
});

test('gebak refuses an exchange with a row that does not exist', () => {
  const v = Float64Array.of(1, 2, 3);
  expect(() => dgebak('B', 'R', 3, 1, 2, Float64Array.of(2, 2, 7), 1, v, 3)).toThrow(/scale/);
  expect([...v]).toEqual([1, 2, 3]);
});
