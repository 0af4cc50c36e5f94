import { ArgumentError } from '@mathkern/core';
import { abs, type Complex, complex, D, Matrix, re, sub } from '@mathkern/core/internal';
import { dgees, dgeesx, dgeev, dgeevx, zgees } from '@mathkern/lapack';
import { schurDecomposition } from '@mathkern/lapack/internal';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  inRandomLayout,
  onEveryBackend,
  onEveryTarget,
  Random,
  Stored,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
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
  reals,
  routine,
  unpackVectors,
} from './nonsymmetric-support.js';

function geev(precision: Float, a: Dense, jobvl = 'V', jobvr = 'V') {
  const n = a.rows;
  const [matrix, left, right] = [
    new Stored(precision, a),
    blank(precision, n),
    blank(precision, n),
  ];
  const w = new Eigenvalues(precision, n);
  const { info } = routine(precision, 'geev')(
    jobvl,
    jobvr,
    n,
    matrix.data,
    matrix.ld,
    ...w.arrays,
    left.data,
    left.ld,
    right.data,
    right.ld,
  );
  return { info, values: w.read(), left: left.read(), right: right.read() };
}

function expectEigensystem(precision: Float, a: Dense): Complex[] {
  const { info, values, left, right } = geev(precision, a);
  expect(info).toBe(0);
  expectEigenvectors(precision, 'L', a, values, left);
  expectEigenvectors(precision, 'R', a, values, right);
  return values;
}

function gees(
  precision: Float,
  a: Dense,
  select: ((w: Complex | number) => boolean) | null = null,
) {
  const [t, z] = [new Stored(precision, a), blank(precision, a.rows)];
  const w = new Eigenvalues(precision, a.rows);
  const { info, sdim } = routine(precision, 'gees')(
    'V',
    select ? 'S' : 'N',
    select,
    a.rows,
    t.data,
    t.ld,
    ...w.arrays,
    z.data,
    z.ld,
  );
  return { info, sdim, values: w.read(), t: t.read(), z: z.read() };
}

function expectSchur(precision: Float, a: Dense, select?: (w: Complex | number) => boolean) {
  const result = gees(precision, a, select);
  expect(result.info).toBe(0);
  expectClose(
    precision,
    asColumn(result.values),
    asColumn(expectSchurForm(precision, result.t)),
    2,
  );
  expectSimilar(precision, a, result.z, result.t);
  return result;
}

/** Asserts that each expected value is near a computed one. */
function expectSpectrum(
  values: Complex[],
  expected: (Complex | number)[],
  tolerance: number,
): void {
  const distances = expected.map((value) => Math.min(...values.map((w) => abs(sub(w, value)))));
  expect(Math.max(...distances)).toBeLessThanOrEqual(tolerance);
}

const cyclicShift = (n: number): Dense => Dense.of(n, n, (i, j) => +(i === (j + 1) % n));
const rootsOfUnity = (n: number): Complex[] =>
  Array.from({ length: n }, (_, k) =>
    complex(Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n)),
  );

onEveryTarget(() =>
  inEveryPrecision((precision) => {
    test('sorted Schur forms and eigensystems of small matrices', () => {
      const random = new Random(1);
      for (const n of [0, 1, 2, 3, 4, 7, 21]) {
        const a = Dense.random(precision, n, n, random);
        expectEigensystem(precision, a);
        const { values, sdim } = expectSchur(precision, a, (w) => re(w) < 0);
        expect(values.map((w) => w.re < 0)).toEqual(values.map((_, i) => i < sdim));
      }
    });
  }),
);

onEveryBackend(() =>
  inEveryPrecision((precision) => {
    test('a matrix large enough for panels, chains of bulges and early deflation', () => {
      const n = precision.isComplex ? 135 : 210;
      const a = Dense.random(precision, n, n, new Random(2));
      const values = expectEigensystem(precision, a);
      expect(geev(precision, a, 'N', 'N').values).toEqual(values);
    });

    test('cyclic shifts, on which the usual shifts stall, give the roots of unity', () => {
      for (const n of [2, 3, 4, 12, 128]) {
        const { values } = expectSchur(precision, cyclicShift(n));
        expectSpectrum(values, rootsOfUnity(n), 10 * n * precision.ulp);
      }
    });

    test('NaN and Inf end with info = n and NaN', () => {
      for (const bad of [Number.NaN, Infinity]) {
        const a = Dense.random(precision, 9, 9, new Random(3)).triangle('U');
        a.set(2, 7, bad);
        for (const { info, values } of [geev(precision, a), gees(precision, a)]) {
          expect(info).toBe(9);
          expect(values.map((w) => w.re)).toEqual(Array(9).fill(Number.NaN));
        }
      }
    });

    test('views in any layout', () => {
      const random = new Random(4);
      for (let trial = 0; trial < 6; trial++) {
        const a = Dense.random(precision, 11, 11, random);
        const [t, z] = [inRandomLayout(precision, a, random), inRandomLayout(precision, a, random)];
        const parts = Matrix.zeros(D, 11, 2);
        const values = { re: parts.column(0), im: parts.column(1) };
        expect(schurDecomposition(t.view, values, z.view)).toBe(0);
        expectSchurForm(precision, t.read());
        expectSimilar(precision, a, z.read(), t.read());
      }
    });
  }),
);

inEveryPrecision((precision) => {
  const { ulp, tiny, huge } = precision;

  test('each eigenvalue comes with its own vector', () => {
    const { values, right } = geev(
      precision,
      Dense.fromRows([
        [0, 1, -2],
        [3, 2, 2],
        [1, 1, 4],
      ]),
    );
    for (const [value, vector] of [
      [-1, [1, -1, 0]],
      [3, [3, 1, -4]],
      [4, [-2, 2, 5]],
    ] as const) {
      const j = values.findIndex((w) => abs(sub(w, value)) < 200 * ulp);
      const overlap = asColumn([...vector])
        .transpose()
        .times(right.block(0, j, 3, 1));
      expect(abs(overlap.get(0, 0)) / Math.hypot(...vector)).toBeCloseTo(1, 5);
    }
  });

  test('vectors have length one and a real largest component', () => {
    const { values, left, right } = geev(precision, Dense.random(precision, 15, 15, new Random(5)));
    for (const v of [left, right].map((stored) => unpackVectors(precision, stored, values))) {
      for (let j = 0; j < 15; j++) {
        const column = columnOf(v, j);
        expect(Math.abs(Math.hypot(...column.map(abs)) - 1)).toBeLessThan(4 * ulp);
        expect(Math.abs(column.reduce((x, y) => (abs(y) > abs(x) ? y : x)).im)).toBe(0);
      }
    }
  });

  test('defective matrices', () => {
    const values = expectEigensystem(
      precision,
      Dense.fromRows([
        [2, 0, 0],
        [-1, -1, 9],
        [0, -1, 5],
      ]),
    );
    for (const w of values) expect(abs(sub(w, 2))).toBeLessThan(5 * Math.cbrt(ulp));
    // Substitution in a long Jordan block overflows many times over.
    const jordan = Dense.of(120, 120, (i, j) => (i === j ? 3 : +(i === j + 1)));
    expect(expectEigensystem(precision, jordan)).toEqual(Array(120).fill(complex(3, 0)));
    expectEigensystem(
      precision,
      Dense.of(110, 110, () => 1),
    );
  });

  test('a companion matrix gives the roots of its polynomial', () => {
    const n = 140;
    const companion = Dense.of(n, n, (i, j) => (i === 0 ? -1 : +(i === j + 1)));
    expectSpectrum(
      expectEigensystem(precision, companion),
      rootsOfUnity(n + 1).slice(1),
      20 * n * ulp,
    );
  });

  test('matrices at both ends of the range', () => {
    const a = Dense.random(precision, 12, 12, new Random(6));
    const expected = geev(precision, a).values;
    for (const size of [tiny * 2 ** 12, huge / 64]) {
      const values = expectEigensystem(precision, held(precision, a.scaled(size)));
      expectSpectrum(
        values.map((w) => complex(w.re / size, w.im / size)),
        expected,
        500 * ulp,
      );
      expectSchur(precision, held(precision, a.scaled(size)), (w) => re(w) > 0);
    }
  });

  test('balancing recovers the eigenvalues of a badly scaled matrix', () => {
    const a = Dense.random(precision, 8, 8, new Random(7));
    const skewed = a.map((x, i, j) =>
      complex(x.re * 2 ** (14 * (i - j)), x.im * 2 ** (14 * (i - j))),
    );
    expectSpectrum(geev(precision, skewed).values, geev(precision, a).values, 200 * ulp);
  });

  test('graded matrices converge, though bulges underflow in them', () => {
    const n = 120;
    const a = Dense.random(precision, n, n, new Random(8)).band(1, Infinity);
    for (const rank of [(i: number) => i, (i: number) => n - i]) {
      const graded = a.map((x, i, j) => x.re * tiny ** ((0.4 * (rank(i) + rank(j))) / n));
      expectSchur(precision, held(precision, graded));
    }
  });

  test('condition numbers of a triangular 2×2 matrix', () => {
    const rows = Dense.fromRows([
      [1, 4],
      [0, 4],
    ]);
    const [a, left, right] = [
      new Stored(precision, rows),
      blank(precision, 2),
      blank(precision, 2),
    ];
    const w = new Eigenvalues(precision, 2);
    const [scale, rconde, rcondv] = [0, 1, 2].map(() => reals(precision, 2));
    const outcome = routine(precision, 'geevx')(
      'N',
      'V',
      'V',
      'B',
      2,
      a.data,
      a.ld,
      ...w.arrays,
      left.data,
      left.ld,
      right.data,
      right.ld,
      scale,
      rconde,
      rcondv,
    );
    expect(outcome).toEqual({ info: 0, ilo: 1, ihi: 2, abnrm: 8 });
    expectClose(precision, asColumn([...rconde, ...rcondv]), asColumn([0.6, 0.6, 3, 3]), 4);

    const t = new Stored(precision, rows);
    const sorted = routine(precision, 'geesx')(
      'N',
      'S',
      (value: Complex) => re(value) > 2,
      'B',
      2,
      t.data,
      t.ld,
      ...w.arrays,
      null,
      1,
    );
    expect([sorted.info, sorted.sdim, w.read()[0].re]).toEqual([0, 1, 4]);
    expectClose(precision, asColumn([sorted.rconde, sorted.rcondv]), asColumn([0.6, 3]), 4);
  });
});

describe('drivers', () => {
  const zeros = (length: number) => new Float64Array(length);

  test('give the same bits on any number of threads', () => {
    const n = 260;
    const { re: a } = Dense.random(D, n, n, new Random(9));
    expectSameOnAnyThreads(() => {
      const v = zeros(n * n);
      dgeev('N', 'V', n, a.slice(), n, zeros(n), zeros(n), null, 1, v, n);
      return v;
    });
  });

  test('select a real pair by either eigenvalue, and a complex eigenvalue alone', () => {
    const a = Float64Array.of(5, 0, 0, 1, 0, 1, 1, -1, 0);
    const wi = zeros(3);
    expect(dgees('N', 'S', (_, im) => im < 0, 3, a.slice(), 3, zeros(3), wi, null, 1)).toEqual({
      info: 0,
      sdim: 2,
    });
    expectClose(D, asColumn([...wi]), asColumn([1, -1, 0]), 4);

    const [matrix, w] = [zeros(18), zeros(6)];
    for (const [at, value] of a.entries()) matrix[2 * at] = value;
    expect(zgees('N', 'S', ({ im }) => im < -0.5, 3, matrix, 3, w, null, 1)).toEqual({
      info: 0,
      sdim: 1,
    });
    expect(w[1]).toBeCloseTo(-1, 14);
  });

  test('report a selection that changes with the reordering', () => {
    const verdicts = [false, true, false, true];
    const select = () => verdicts.shift() as boolean;
    expect(
      dgees('N', 'S', select, 2, Float64Array.of(1, 0, 1, 2), 2, zeros(2), zeros(2), null, 1).info,
    ).toBe(4);
  });

  test('name the illegal argument and write nothing', () => {
    const a = Float64Array.of(1, 2, 3, 4);
    const [wr, wi, v] = [zeros(2), zeros(2), zeros(4)];
    const calls = {
      wi: () => dgeev('N', 'N', 2, a, 2, wr, zeros(1), null, 1, null, 1),
      vr: () => dgeev('N', 'V', 2, a, 2, wr, wi, null, 1, null, 2),
      select: () => dgees('N', 'S', null, 2, a, 2, wr, wi, null, 1),
      sense: () => dgeesx('N', 'N', null, 'E', 2, a, 2, wr, wi, null, 1),
      rcondv: () =>
        dgeevx('B', 'N', 'V', 'V', 2, a, 2, wr, wi, null, 1, v, 2, zeros(2), null, null),
    };
    for (const [argument, call] of Object.entries(calls)) {
      expect(call).toThrow(ArgumentError);
      expect(call).toThrow(expect.objectContaining({ argument }));
    }
    expect([...a, ...wr]).toEqual([1, 2, 3, 4, 0, 0]);
  });
});
