import { complex, D, S } from '@mathkern/core/internal';
import { dlanv2 } from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  onEveryBackend,
  Random,
  Stored,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import {
  asColumn,
  blank,
  expectEigenvectors,
  expectSchurForm,
  expectSimilar,
  held,
  randomSchurForm,
  reals,
  routine,
} from './nonsymmetric-support.js';

/** A complex column from its real and, if there is one, its imaginary column. */
const joined = (x: Dense): Dense =>
  Dense.of(x.rows, 1, (i) => complex(x.get(i, 0).re, x.cols > 1 ? x.get(i, 1).re : 0));

onEveryBackend(() =>
  inEveryPrecision((precision) => {
    test('lahrd gives the reduced columns, and Y = A·V·T', () => {
      const [n, k, nb] = [11, 3, 4];
      const a = Dense.random(precision, n, n - k + 1, new Random(1));
      const [panel, t, y] = [
        new Stored(precision, a),
        blank(precision, nb),
        blank(precision, n, nb),
      ];
      const tau = blank(precision, nb, 1);
      routine(precision, 'lahrd')(
        n,
        k,
        nb,
        panel.data,
        panel.ld,
        tau.data,
        t.data,
        t.ld,
        y.data,
        y.ld,
      );
      const [result, factor] = [panel.read(), t.read().triangle('U')];
      const v = result.block(k, 0, n - k, nb).triangle('L', true);
      expectClose(
        precision,
        tau.read(),
        Dense.of(nb, 1, (i) => factor.get(i, i)),
        0,
      );
      expectClose(
        precision,
        y.read(),
        a
          .block(0, 1, n, n - k)
          .times(v)
          .times(factor),
        10 * n,
      );

      const inner = Dense.identity(n - k).minus(v.times(factor).times(v.adjoint()));
      const bordered = (order: number): Dense =>
        Dense.identity(n - k + order).map((x, i, j) =>
          Math.min(i, j) < order ? x : inner.get(i - order, j - order),
        );
      const reduced = bordered(k).adjoint().times(a).times(bordered(1));
      expectClose(
        precision,
        result.band(k, Infinity).block(0, 0, n, nb),
        reduced.block(0, 0, n, nb),
        10 * n,
      );
      expectClose(
        precision,
        result.block(0, nb, n, a.cols - nb),
        a.block(0, nb, n, a.cols - nb),
        0,
      );
    });
  }),
);

inEveryPrecision((precision) => {
  test('laein finds both vectors for the eigenvalue i of a cyclic shift, with or without a start', () => {
    const h = Dense.of(4, 4, (i, j) => +(i === (j + 1) % 4));
    const matrix = new Stored(precision, h);
    for (const side of ['L', 'R'] as const) {
      for (const noinit of [true, false]) {
        const parts = Array.from(
          { length: 3 - precision.parts },
          () => new Stored(precision, asColumn([1, 2, 0, 5])),
        );
        const [value, last] = precision.isComplex
          ? [[complex(0, 1)], []]
          : [[0, 1], [precision.huge]];
        const vectors = parts.map(({ data }) => data);
        const outcome = routine(precision, 'laein')(
          side === 'R',
          noinit,
          4,
          matrix.data,
          matrix.ld,
          ...value,
          ...vectors,
          null,
          5,
          precision.ulp,
          precision.tiny,
          ...last,
        );
        expect(outcome).toEqual({ info: 0 });
        const v = Dense.of(4, parts.length, (i, j) => parts[j].read().get(i, 0));
        expectEigenvectors(precision, side, h, [complex(0, 1), complex(0, -1)].slice(0, v.cols), v);
      }
    }
  });
});

describe.each([S, D])('real steps in $letter', (precision) => {
  const { ulp, tiny, huge } = precision;

  test('lanv2 gives a standard form, also for graded and nearly defective matrices', () => {
    const random = new Random(2);
    const sizes = [0, 1, 1, -1, 1 + ulp, ulp, Math.sqrt(ulp), tiny / ulp, -huge / 8];
    for (let trial = 0; trial < 400; trial++) {
      const entry = (): number => random.pick(sizes) * (trial % 2 ? 1 : random.signed());
      const a = held(precision, Dense.of(2, 2, entry));
      const form = routine(precision, 'lanv2')(...a.transpose().re);
      const t = Dense.fromRows([
        [form.a, form.b],
        [form.c, form.d],
      ]);
      const values = asColumn([complex(form.rt1r, form.rt1i), complex(form.rt2r, form.rt2i)]);
      expectClose(precision, values, asColumn(expectSchurForm(precision, t)), 2);
      expectSimilar(
        precision,
        a,
        Dense.fromRows([
          [form.cs, -form.sn],
          [form.sn, form.cs],
        ]),
        t,
      );
    }
  });

  test('laln2 solves real and complex shifted systems', () => {
    const random = new Random(3);
    for (const [na, nw, trans] of [
      [1, 1, 'N'],
      [1, 2, 'N'],
      [2, 1, 'T'],
      [2, 2, 'N'],
      [2, 2, 'T'],
    ] as const) {
      const [a, b] = [
        Dense.random(precision, na, na, random),
        Dense.random(precision, na, nw, random),
      ];
      const [matrix, sides, x] = [
        new Stored(precision, a),
        new Stored(precision, b),
        blank(precision, na, nw),
      ];
      const { info, scale, xnorm } = routine(precision, 'laln2')(
        trans === 'T',
        na,
        nw,
        tiny,
        3,
        matrix.data,
        matrix.ld,
        2,
        0.5,
        sides.data,
        sides.ld,
        0.25,
        1.5,
        x.data,
        x.ld,
      );
      expect([info, scale]).toEqual([0, 1]);
      const shifted = a
        .op(trans)
        .scaled(3)
        .minus(Dense.diagonal([2, 0.5], na).scaled(complex(0.25, nw === 2 ? 1.5 : 0)));
      expectClose(precision, shifted.times(joined(x.read())), joined(b), 40, xnorm);
      const rowSums = x
        .read()
        .map(({ re }) => Math.abs(re))
        .times(Dense.of(nw, 1, () => 1));
      expectClose(precision, asColumn([xnorm]), asColumn([rowSums.maxAbs()]), 4);
    }
  });

  test('laln2 raises a zero pivot, and scales against overflow', () => {
    const [a, b, x] = [1, huge / 4, 0].map((value) => reals(precision, 1).fill(value));
    const { info, scale } = routine(precision, 'laln2')(
      false,
      1,
      1,
      2 ** -20,
      1,
      a,
      1,
      1,
      1,
      b,
      1,
      1,
      0,
      x,
      1,
    );
    expect([info, scale > 0, x[0] * 2 ** -20]).toEqual([1, true, scale * b[0]]);
  });

  test('lasy2 solves every shape', () => {
    const random = new Random(4);
    for (let trial = 0; trial < 32; trial++) {
      const [n1, n2, left, right, sign] = [0, 1, 2, 3, 4].map((bit) => (trial >> bit) & 1);
      const [a, b, c] = [
        [n1, n1],
        [n2, n2],
        [n1, n2],
      ].map(([rows, cols]) => Dense.random(precision, rows + 1, cols + 1, random));
      const stored = [a, b, c, c].map((matrix) => new Stored(precision, matrix));
      const { info, scale, xnorm } = routine(precision, 'lasy2')(
        !!left,
        !!right,
        2 * sign - 1,
        n1 + 1,
        n2 + 1,
        ...stored.flatMap(({ data, ld }) => [data, ld]),
      );
      expect([info, scale]).toEqual([0, 1]);
      const x = stored[3].read();
      expectClose(
        precision,
        a
          .op('NT'[left])
          .times(x)
          .plus(x.times(b.op('NT'[right])), 2 * sign - 1),
        c,
        20,
        xnorm,
      );
    }
  });

  test('laexc swaps a pair with a single eigenvalue', () => {
    const t = randomSchurForm(precision, 5, new Random(5));
    const [form, q] = [new Stored(precision, t), new Stored(precision, Dense.identity(5))];
    expect(routine(precision, 'laexc')(true, 5, form.data, form.ld, q.data, q.ld, 2, 2, 1)).toEqual(
      { info: 0 },
    );
    expectSimilar(precision, t, q.read(), form.read());
    const expected = asColumn([1, 4, complex(2, 1), complex(2, -1), 5]);
    expectClose(precision, asColumn(expectSchurForm(precision, form.read())), expected, 10);
  });

  test('laqtr solves with and without the imaginary border', () => {
    const [n, random] = [9, new Random(6)];
    const t = randomSchurForm(precision, n, random);
    const row = Dense.random(precision, n, 1, random);
    const border = Dense.of(n, n, (i, j) => complex(0, i === 0 ? row.re[j] : i === j ? 0.75 : 0));
    const [form, b] = [new Stored(precision, t), new Stored(precision, row)];
    for (const trans of ['N', 'C']) {
      for (const isReal of [true, false]) {
        const c = Dense.random(precision, n, isReal ? 1 : 2, random);
        const x = new Stored(precision, c, 0);
        const outcome = routine(precision, 'laqtr')(
          trans === 'C',
          isReal,
          n,
          form.data,
          form.ld,
          isReal ? null : b.data,
          0.75,
          x.data,
        );
        expect(outcome).toEqual({ info: 0, scale: 1 });
        expectClose(
          precision,
          (isReal ? t : t.plus(border)).op(trans).times(joined(x.read())),
          joined(c),
          10 * n,
        );
      }
    }
  });
});

test('lanv2 keeps a small eigenvalue accurate, and reaches the top of the range', () => {
  expect(dlanv2(1, 1e-30, 1e-30, 0).rt2r / -1e-60).toBeCloseTo(1, 14);
  expect(dlanv2(1e308, 1e308, 1e308, -1e308).rt1r / 1e308).toBeCloseTo(Math.SQRT2, 14);
});
