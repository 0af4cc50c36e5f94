import { ArgumentError } from '@mathkern/core';
import { readMatrixMarket } from '@mathkern/core/io';
import { dgesv, dsyev, zgesv, zheev } from '@mathkern/lapack';
import { factorize, SolveError, solve } from '@mathkern/sparse';
import { expectSameOnAnyThreads, onEveryBackend, onEveryTarget, Random } from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import {
  backwardError,
  denseOf,
  type Entry,
  fromRows,
  gridEntries,
  type Kind,
  largest,
  matrixOf,
  randomEntries,
  randomValues,
} from './support.js';

const KINDS: [Kind, number, string][] = [
  ['definite', 1, 'cholesky'],
  ['definite', 2, 'cholesky'],
  ['hermitian', 1, 'ldl'],
  ['hermitian', 2, 'ldl'],
  ['symmetric', 2, 'ldl'],
  ['general', 1, 'lu'],
  ['general', 2, 'lu'],
];

const ones = (n: number) => new Float64Array(n).fill(1);

function expectSolved(n: number, entries: Entry[], options = {}, parts = 1, columns = 1) {
  const b = randomValues(new Random(n), n * parts * columns);
  const factors = factorize(matrixOf(n, entries, parts), options);
  expect(backwardError(n, entries, parts, factors.solve(b), b)).toBeLessThan(1e-14);
  return factors;
}

function reasonOf(body: () => unknown): string {
  try {
    return `no error, but ${body()}`;
  } catch (error) {
    return error instanceof SolveError ? error.reason : String(error);
  }
}

/** log₁₀ of the modulus, and the angle, of the determinant in LAPACK's LU. */
function denseDeterminant(n: number, lu: Float64Array, pivots: Int32Array, parts: number) {
  let [size, angle] = [0, 0];
  for (let i = 0; i < n; i++) {
    const [re, im = 0] = lu.subarray(i * (n + 1) * parts, (i * (n + 1) + 1) * parts);
    size += Math.log10(Math.hypot(re, im));
    angle += Math.atan2(im, re) + (pivots[i] === i + 1 ? 0 : Math.PI);
  }
  return { size, angle };
}

onEveryTarget(() => {
  // Refinement would repair faulty factors, but the determinant and the inertia show them.
  test.each(KINDS)('%s matrices with %i parts agree with dense LAPACK', (kind, parts, method) => {
    const random = new Random(parts + kind.length);
    for (const [n, perRow] of [
      [2, 0],
      [7, 1],
      [31, 2],
      [90, 1],
      [150, 4],
      [330, 25],
    ]) {
      const entries = randomEntries(random, kind, n, perRow, parts);
      const factors = factorize(matrixOf(n, entries, parts), {
        ordering: n % 2 ? 'minimum-degree' : 'nested-dissection',
      });
      expect(factors.method).toBe(method);
      const columns = n > 100 ? 5 : 2;
      const b = randomValues(random, n * parts * columns);
      const [lu, pivots, expected] = [denseOf(n, entries, parts), new Int32Array(n), b.slice()];
      (parts === 1 ? dgesv : zgesv)(n, columns, lu, n, pivots, expected, n);
      const x = factors.solve(b);
      expect(backwardError(n, entries, parts, x, b)).toBeLessThan(1e-14);
      expect(largest(x.map((item, k) => item - expected[k])) / largest(x)).toBeLessThan(
        1e-14 / factors.rcond(),
      );

      const { size, angle } = denseDeterminant(n, lu, pivots, parts);
      const { mantissa, exponent } = factors.determinant();
      const { re, im } = typeof mantissa === 'number' ? { re: mantissa, im: 0 } : mantissa;
      expect(exponent + Math.log10(Math.hypot(re, im))).toBeCloseTo(size, 7);
      expect(Math.sin((Math.atan2(im, re) - angle) / 2)).toBeCloseTo(0, 7);

      if (kind === 'symmetric' || kind === 'general') {
        expect(factors.inertia()).toBeNull();
      } else if (n <= 150) {
        const w = new Float64Array(n);
        (parts === 1 ? dsyev : zheev)('N', 'L', n, denseOf(n, entries, parts), n, w);
        const positive = w.filter((value) => value > 0).length;
        expect(factors.inertia()).toEqual({ positive, negative: n - positive, zero: 0 });
      }
    }
  });
});

onEveryBackend(() => {
  test.each([
    [0, 0, 'cholesky'],
    [-1.3, 0, 'ldl'],
    [0, 3, 'lu'],
  ])(
    'a grid with shift %d and drift %d has the same bits on any threads',
    (shift, drift, method) => {
      const entries = gridEntries([14, 14, 14], shift, drift);
      expect(expectSolved(14 ** 3, entries, {}, 1, 6).method).toBe(method);
      const a = matrixOf(14 ** 3, entries);
      expectSameOnAnyThreads(() => solve(a, ones(14 ** 3)));
    },
  );

  test('the inertia of a shifted Laplacian counts its known eigenvalues', () => {
    const waves = Array.from({ length: 16 }, (_, k) => 2 - 2 * Math.cos(((k + 1) * Math.PI) / 17));
    const negative = waves.flatMap((x) =>
      waves.flatMap((y) => waves.filter((z) => x + y + z < 5.99)),
    ).length;
    expect(expectSolved(4096, gridEntries([16, 16, 16], -5.99)).inertia()).toEqual({
      positive: 4096 - negative,
      negative,
      zero: 0,
    });
  });

  test('hundreds of pivots can be delayed to the root', () => {
    const entries = gridEntries([300]).map(([i, j, x]): Entry => [i + 300, j + 300, x]);
    for (let i = 0; i < 300; i++)
      entries.push([i, 599, 1], [599, i, 1], [i, 300 + i, 2], [300 + i, i, 2]);
    const ordering = Array.from({ length: 600 }, (_, i) => i);
    expect(expectSolved(600, entries, { ordering }).inertia()).toEqual({
      positive: 300,
      negative: 300,
      zero: 0,
    });
  });

  test('the count of entries includes the fill of delayed pivots', () => {
    // A zero on the diagonal hangs on the first of 60 dense rows, and joins their front.
    const entries = Array.from(
      { length: 3600 },
      (_, k): Entry => [1 + (k % 60), 1 + Math.floor(k / 60), k % 61 ? 1 : 99],
    );
    const ordering = Array.from({ length: 61 }, (_, i) => i);
    const countWith = (pivot: number) =>
      expectSolved(61, [...entries, [0, 0, pivot], [0, 1, 5], [1, 0, 5]], { ordering })
        .factorEntries;
    expect([countWith(-9), countWith(0)]).toEqual([30 * 61 + 2, 31 * 61]);
  });

  test('a singular matrix is an error, never a solution', () => {
    const sample = matrixOf(20, [
      [17, 0, 1],
      [17, 6, 1],
      [17, 12, 1],
      [10, 13, 1],
    ]);
    const floating = gridEntries([30, 30])
      .filter(([i, j]) => i !== j)
      .flatMap(([i, j]): Entry[] => [
        [i, j, -0.1],
        [i, i, 0.1],
      ]);
    for (const a of [
      sample,
      matrixOf(3, []),
      fromRows([
        [1, 2],
        [2, 4],
      ]),
      fromRows([
        [1, 2, 3],
        [4, 5, 6],
        [7, 8, 9],
      ]),
      matrixOf(900, floating),
    ]) {
      const b = ones(a.rows).map((_, i) => i * i);
      for (const method of ['auto', 'lu'] as const)
        expect(reasonOf(() => solve(a, b, { method }))).toBe('singular');
    }
    expect(
      reasonOf(() =>
        factorize(
          fromRows([
            [1, 2],
            [2, 1],
          ]),
          { method: 'cholesky' },
        ),
      ),
    ).toBe('not-positive-definite');
    expect(reasonOf(() => solve(fromRows([[1e-200]]), [1e200]))).toBe('inaccurate');
  });
});

describe('orderings', () => {
  const entriesWith = (sides: number[], ordering) =>
    factorize(
      matrixOf(
        sides.reduce((n, side) => n * side),
        gridEntries(sides),
      ),
      { ordering },
    ).factorEntries;

  test('the count of entries is exact', () => {
    // In the natural order, each row of L after the first line of the grid fills the band.
    expect(
      entriesWith(
        [10, 10],
        Array.from({ length: 100 }, (_, i) => i),
      ),
    ).toBe(19 + 90 * 11);
    expect(entriesWith([500], 'minimum-degree')).toBe(999);
  });

  test('fill is far below that of a band, and in three dimensions dissection wins', () => {
    for (const ordering of ['minimum-degree', 'nested-dissection'])
      expect(entriesWith([100, 100], ordering)).toBeLessThan(100 ** 3 / 4);
    expect(entriesWith([20, 20, 20], 'nested-dissection')).toBeLessThan(
      entriesWith([20, 20, 20], 'minimum-degree'),
    );
  });

  test('strong convection keeps the symmetric pattern, and so the fill of diffusion', () => {
    const [mild, strong] = [0.1, 20].map(
      (drift) => expectSolved(1600, gridEntries([40, 40], 0, drift)).factorEntries,
    );
    expect(strong).toBeLessThan(1.1 * mild);
  });

  test.each(['minimum-degree', 'nested-dissection'])(
    '%s takes a long chain, a dense row, isolated rows and a clique',
    (ordering) => {
      const n = 30_000;
      expectSolved(n, gridEntries([n], 1), { ordering });
      const diagonal = Array.from({ length: n }, (_, i): Entry => [i, i, i ? 2 : n]);
      expect(expectSolved(n, diagonal, { ordering }).factorEntries).toBe(n);
      const arrow = diagonal.flatMap(([i, , x]): Entry[] =>
        i
          ? [
              [i, i, x],
              [0, i, 1],
              [i, 0, 1],
            ]
          : [[0, 0, x]],
      );
      expect(expectSolved(n, arrow, { ordering }).factorEntries).toBe(2 * n - 1);
      // Each column but the last has two entries, and costs the square of that.
      expect(expectSolved(n, arrow, { ordering }).factorOperations).toBe(4 * (n - 1) + 1);
      const clique = Array.from(
        { length: 220 ** 2 },
        (_, k): Entry => [k % 220, Math.floor(k / 220), k % 221 ? 1 : 300],
      );
      expect(
        expectSolved(800, [...clique, ...diagonal.slice(220, 800)], { ordering }).factorEntries,
      ).toBe(110 * 221 + 580);
    },
  );
});

describe('the face', () => {
  const a = fromRows([
    [4, 1, 0],
    [1, 3, 0],
    [0, 0, 2],
  ]);

  test('rows and columns of any scale are solved', () => {
    const random = new Random(5);
    const expected = randomValues(random, 60);
    for (const kind of ['definite', 'hermitian', 'general'] as const) {
      const entries = randomEntries(random, kind, 60, 2, 1);
      const scales = expected.map(() => 2 ** random.integer(-60, 60));
      const b = new Float64Array(60);
      for (const [i, j, x] of entries) b[i] += scales[i] * x * expected[j];
      const x = solve(
        matrixOf(
          60,
          entries.map(([i, j, value]) => [i, j, scales[i] * value * scales[j]]),
        ),
        b,
      );
      expect(largest(x.map((item, i) => item * scales[i] - expected[i]))).toBeLessThan(1e-11);
    }
    for (const size of [1e-305, 1e305]) {
      const x = solve(
        fromRows([
          [size, 2 * size],
          [3 * size, size],
        ]),
        [3 * size, 4 * size],
      );
      expect(largest(x.map((item) => item - 1))).toBeLessThan(1e-15);
    }
  });

  test('it takes files, with either field on either side', () => {
    const file = (body: string) => readMatrixMarket(`%%MatrixMarket matrix ${body}`);
    const real = file('coordinate real symmetric\n2 2 1\n2 1 2');
    expect([...solve(real, file('array complex general\n2 1\n2 4\n6 8'))]).toEqual([3, 4, 1, 2]);
    expect(
      [
        ...solve(
          file('array complex general\n1 1\n0 2'),
          file('coordinate real general\n1 2 1\n1 2 4'),
        ),
      ].map((x) => x + 0),
    ).toEqual([0, 0, 0, -2]);
    expect(solve(matrixOf(0, []), [])).toEqual(new Float64Array(0));
    expect([...solve(a, [0, 0, 0])]).toEqual([0, 0, 0]);
  });

  test('refactor reuses the analysis, follows the matrix, and keeps the old matrix on failure', () => {
    const phases: string[] = [];
    const factors = factorize(a, {
      onProgress: ({ phase, fraction }) => fraction === 1 && phases.push(phase),
    });
    const expectX = (b: number[], method: string) => {
      expect(largest(factors.solve(b).map((x) => x - 1))).toBeLessThan(1e-15);
      expect(factors.method).toBe(method);
    };
    factors.refactor([1, 2, 2, 1, 5]);
    expectX([3, 3, 5], 'ldl');
    expect(phases).toEqual(['analysis', 'factorization', 'factorization', 'solution']);
    factors.refactor([1, 0, 0.5, 1, 5]).refactor([0, 3, 2, 0, 5]);
    expectX([3, 2, 5], 'lu');
    factors.refactor(
      fromRows([
        [2, 0, 1],
        [0, 2, 0],
        [1, 0, 2],
      ]),
    );
    expect(reasonOf(() => factors.refactor([1, 1, 1, 1, 1]))).toBe('singular');
    expectX([3, 2, 3], 'cholesky');
  });

  test('progress rises from 0 to 1', () => {
    const fractions: number[] = [];
    factorize(matrixOf(14 ** 3, gridEntries([14, 14, 14])), {
      onProgress: ({ phase, fraction }) => phase === 'factorization' && fractions.push(fraction),
    });
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual([0, ...fractions.slice(1, -1).sort((x, y) => x - y), 1]);
  });

  test('rcond is that of the one-norm', () => {
    expect(
      factorize(
        fromRows([
          [1, 100, 100],
          [0, 1, 0],
          [0, 0, 1],
        ]),
      ).rcond(),
    ).toBeCloseTo(1 / 101 ** 2, 12);
  });

  test('bad input is named', () => {
    const triangle = {
      format: 'coordinate',
      rows: 2,
      cols: 2,
      field: 'real',
      symmetry: 'symmetric',
      rowIndices: Int32Array.of(0, 1, 1),
      colIndices: Int32Array.of(0, 0, 1),
      values: ones(3),
    };
    for (const [call, message] of [
      [() => solve([[1]], [1]), /format/],
      [() => solve({ ...a, cols: 4 }, ones(3)), /square/],
      [
        () => solve({ ...a, values: Float64Array.of(1, 1, Number.NaN, 1, 1) }, ones(3)),
        /NaN in row 1, column 0/,
      ],
      [() => solve({ ...a, colIndices: Int32Array.of(0, 1, 0, 3, 2) }, ones(3)), /row 1, column 3/],
      [() => solve({ ...a, rowStarts: Int32Array.of(0, 4, 2, 5) }, ones(3)), /row 1 starts at 4/],
      [() => solve(triangle, ones(2)), /row 1, column 0 .* both triangles/],
      [() => solve({ ...triangle, field: 'pattern' }, ones(2)), /pattern/],
      [() => solve(a, ones(4)), /3 numbers for each column/],
      [() => solve(a, [1, Infinity, 1]), /Infinity in row 1/],
      [() => solve(a, ones(3), { ordering: [0, 0, 1] }), /0 in row 1/],
      [() => solve(a, ones(3), { methd: 'lu' }), /methd/],
      [
        () =>
          factorize(
            fromRows([
              [1, 2],
              [3, 4],
            ]),
            { method: 'ldl' },
          ),
        /symmetric/,
      ],
      [() => factorize(a).refactor([1]), /5 values/],
    ]) {
      expect(call).toThrow(ArgumentError);
      expect(call).toThrow(message);
    }
  });
});
