// What the factorizations store, and the properties that their authors proved or measured.
import { abs, D, Z } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { describe, expect, test } from 'vitest';
import {
  expectSolves,
  inBand,
  inFull,
  inTriangle,
  mirrored,
  oneNorm,
  randomSymmetric,
  roundedTo,
  routine,
} from './linear-support.js';

const largestModulus = (a: Dense): number => a.map(abs).maxAbs();

function exchangeRows(a: Dense, i: number, k: number, cols = a.cols): void {
  for (let j = 0; j < cols; j++) {
    const held = a.get(i, j);
    a.set(i, j, a.get(k, j));
    a.set(k, j, held);
  }
}

/** P·A·Pᵀ, where row k is exchanged with `partners[k]`, counted from 1, for each k in turn. */
function exchanged(a: Dense, partners: ArrayLike<number>): Dense {
  const order = Array.from({ length: a.rows }, (_, i) => i);
  for (let k = 0; k < a.rows; k++)
    [order[k], order[partners[k] - 1]] = [order[partners[k] - 1], order[k]];
  return a.map((_, i, j) => a.get(order[i], order[j]));
}

/** The triangular L, the blocks of D and the exchanges, from a lower diagonal pivoting factorization. */
function readIndefinite(stored: Dense, ipiv: Int32Array, isRook: boolean, isHermitian: boolean) {
  const [l, d, partners] = [stored.triangle('L', true), stored.band(0, 0), ipiv.map(Math.abs)];
  for (let k = 0; k < ipiv.length; k += ipiv[k] < 0 ? 2 : 1) {
    if (ipiv[k] < 0 && !isRook) partners[k] = k + 1;
    exchangeRows(l, k, partners[k] - 1, k);
    if (ipiv[k] > 0) continue;
    exchangeRows(l, k + 1, partners[k + 1] - 1, k);
    const { re, im } = stored.get(k + 1, k);
    d.set(k + 1, k, { re, im });
    d.set(k, k + 1, { re, im: isHermitian ? -im : im });
    l.set(k + 1, k, 0);
  }
  return { l, d, partners };
}

onEveryTarget(() =>
  inEveryPrecision((p) => {
    const random = new Random(6);

    test.each([
      [30, 45, 14, 3],
      [45, 30, 2, 13],
      [75, 90, 33, 20],
      [100, 40, 36, 0],
    ])('gbtrf at %i×%i with band %i, %i', (m, n, kl, ku) => {
      const a = Dense.random(p, m, n, random).band(kl, ku);
      const [held, ipiv] = [inBand(p, a, kl, ku, kl), new Int32Array(Math.min(m, n))];
      expect(routine(p, 'gbtrf')(m, n, kl, ku, ...held.args, ipiv)).toEqual({ info: 0 });
      const lu = held.read();
      const l = lu.block(0, 0, m, ipiv.length).triangle('L', true);
      for (const [k, row] of ipiv.entries()) {
        exchangeRows(l, k, row - 1, k);
        exchangeRows(a, k, row - 1);
      }
      expect(largestModulus(l)).toBeLessThanOrEqual(p.isComplex ? Math.SQRT2 : 1);
      expectClose(p, l.times(lu.block(0, 0, ipiv.length, n).triangle('U')), a, 4 * n);
    });

    test.each([
      ['full', 45, Infinity],
      ['band', 45, 15],
    ] as const)('Cholesky in %s storage', (storage, n, width) => {
      const a = roundedTo(
        p,
        randomSymmetric(p, n, true, random).band(width, width).plus(Dense.identity(n).scaled(n)),
      );
      const held = inTriangle(p, storage, a, 'L', width);
      const info =
        storage === 'full'
          ? routine(p, 'potrf')('L', n, ...held.args)
          : routine(p, 'pbtrf')('L', n, width, ...held.args);
      expect(info).toEqual({ info: 0 });
      expectClose(p, held.read().times(held.read().adjoint()), a, 16);
    });
  }),
);

onEveryBackend(() =>
  inEveryPrecision((p) => {
    const random = new Random(7);
    const n = 101;

    describe.each(
      (p.isComplex ? ['sy', 'he'] : ['sy']).flatMap((kind) => [
        [kind, 'L'],
        [kind, 'U'],
      ]),
    )('%s %s', (kind, uplo) => {
      const isHermitian = kind === 'he';
      const a = randomSymmetric(p, n, isHermitian, random);
      const b = Dense.random(p, n, 2, random);

      function solveWith(method: string) {
        const [held, ipiv, x] = [inTriangle(p, 'full', a, uplo), new Int32Array(n), inFull(p, b)];
        expect(routine(p, `${kind}sv${method}`)(uplo, n, 2, ...held.args, ipiv, ...x.args)).toEqual(
          { info: 0 },
        );
        expectSolves(p, a, x.read(), b);
        return { held, ipiv };
      }

      test.each(['', '_rook'])('A = L·D·Lᴴ from trf%s', (method) => {
        const { held, ipiv } = solveWith(method);
        const turned = (m: Dense): Dense =>
          uplo === 'L' ? m : m.map((_, i, j) => m.get(n - 1 - i, n - 1 - j));
        const pivots = uplo === 'L' ? ipiv : ipiv.map((k) => Math.sign(k) * (n + 1) - k).reverse();
        const { l, d, partners } = readIndefinite(
          turned(held.read()),
          pivots,
          method !== '',
          isHermitian,
        );
        expect(ipiv.some((k) => k < 0)).toBe(true);
        expectClose(
          p,
          l.times(d).times(mirrored(l, isHermitian)),
          exchanged(turned(a), partners),
          4 * n,
        );
        // 1 / (1 − α), where comparing |re| + |im| may cost a factor.
        if (method) expect(largestModulus(l)).toBeLessThanOrEqual(p.isComplex ? 2 * 2.781 : 2.781);
      });

      test("Aasen's P·A·Pᵀ = L·T·Lᴴ, with multipliers of at most 1", () => {
        const { held, ipiv } = solveWith('_aa');
        const stored = uplo === 'L' ? held.read() : mirrored(held.read(), isHermitian);
        const l = stored.map((_, i, j) =>
          i === j ? 1 : j > 0 && i > j ? stored.get(i, j - 1) : 0,
        );
        const t = stored.band(1, 0).plus(mirrored(stored.band(1, -1), isHermitian));
        expect(largestModulus(l)).toBeLessThanOrEqual(p.isComplex ? Math.SQRT2 : 1);
        expectClose(p, l.times(t).times(mirrored(l, isHermitian)), exchanged(a, ipiv), 4 * n);
      });

      test('the inverse', () => {
        const { held, ipiv } = solveWith('');
        expect(routine(p, `${kind}tri`)(uplo, n, ...held.args, ipiv)).toEqual({ info: 0 });
        const half = held.read();
        expectSolves(
          p,
          a,
          half.plus(mirrored(half.minus(half.band(0, 0)), isHermitian)),
          Dense.identity(n),
        );
      });
    });

    test.each(['L', 'U'])('pstrf %s finds the rank', (uplo) => {
      const g = Dense.random(p, 70, 55, random).map(({ re, im }) => ({
        re: Math.round(4 * re),
        im: Math.round(4 * im),
      }));
      const a = g.times(g.adjoint());
      const [held, piv] = [inTriangle(p, 'full', a, uplo), new Int32Array(70)];
      expect(routine(p, 'pstrf')(uplo, 70, ...held.args, piv, -1)).toEqual({ info: 1, rank: 55 });
      const l = (uplo === 'L' ? held.read() : held.read().adjoint()).block(0, 0, 70, 55);
      expectClose(
        p,
        l.times(l.adjoint()),
        a.map((_, i, j) => a.get(piv[i] - 1, piv[j] - 1)),
        70,
      );
      for (let k = 1; k < 55; k++)
        expect(l.get(k, k).re).toBeLessThanOrEqual(l.get(k - 1, k - 1).re);
    });

    test.each(['L', 'U'])('inverses of triangular and positive definite matrices, %s', (uplo) => {
      const t = Dense.random(p, 70, 70, random)
        .scaled(1 / 8)
        .plus(Dense.identity(70).scaled(2));
      const identity = Dense.identity(70);
      for (const [storage, diag] of [
        ['full', 'N'],
        ['packed', 'U'],
      ] as const) {
        const held = inTriangle(p, storage, t, uplo);
        const given = held.read().triangle(uplo, diag === 'U');
        expect(
          routine(p, storage === 'full' ? 'trtri' : 'tptri')(uplo, diag, 70, ...held.args),
        ).toEqual({ info: 0 });
        expectSolves(p, given, held.read().triangle(uplo, diag === 'U'), identity);

        const factor = inTriangle(
          p,
          storage,
          t.map((x, i, j) => (i === j ? x.re : x)),
          uplo,
        );
        const l = uplo === 'L' ? factor.read() : factor.read().adjoint();
        expect(
          routine(p, storage === 'full' ? 'potri' : 'pptri')(uplo, 70, ...factor.args),
        ).toEqual({ info: 0 });
        const half = factor.read();
        expectSolves(
          p,
          l.times(l.adjoint()),
          half.plus(half.adjoint()).minus(half.band(0, 0)),
          identity,
        );
      }
    });

    test('an infinite pivot spoils an inverse or a triangular solve', () => {
      const infinite = () => inFull(p, Dense.diagonal([1, Infinity]));
      const [pivots, x] = [Int32Array.of(1, 2), inFull(p, Dense.identity(2))];
      for (const [name, options, rest] of [
        ['getri', [], [pivots]],
        ['sytri', ['L'], [pivots]],
        ['potri', ['U'], []],
        ['trtri', ['L', 'N'], []],
      ] as const) {
        const held = infinite();
        routine(p, name)(...options, 2, ...held.args, ...rest);
        expect(held.read().maxAbs(), name).toBeNaN();
      }
      routine(p, 'trtrs')('U', 'N', 'N', 2, 2, ...infinite().args, ...x.args);
      expect(x.read().maxAbs()).toBeNaN();
    });

    test('getri inverts, or reports a zero pivot', () => {
      const size = p.isComplex ? 40 : 200;
      const a = Dense.random(p, size, size, random);
      const [held, ipiv] = [inFull(p, a), new Int32Array(size)];
      routine(p, 'getrf')(size, size, ...held.args, ipiv);
      const singular = inFull(
        p,
        held.read().map((x, i, j) => (i === 7 && j === 7 ? 0 : x)),
      );
      expect(routine(p, 'getri')(size, ...singular.args, ipiv)).toEqual({ info: 8 });
      expect(routine(p, 'getri')(size, ...held.args, ipiv)).toEqual({ info: 0 });
      expectSolves(p, held.read(), a, Dense.identity(size));
    });

    test.each([Number.NaN, Infinity])('%f leaves valid pivots', (value) => {
      const a = randomSymmetric(p, 60, false, random).map((x, i, j) =>
        i === 31 || j === 31 ? value : x,
      );
      for (const method of ['_rook', '_aa']) {
        const [held, ipiv, x] = [
          inTriangle(p, 'full', a, 'L'),
          new Int32Array(60),
          inFull(
            p,
            Dense.of(60, 1, () => 1),
          ),
        ];
        routine(p, `sytrf${method}`)('L', 60, ...held.args, ipiv);
        expect(ipiv.every((pivot, k) => Math.abs(pivot) > k && Math.abs(pivot) <= 60)).toBe(true);
        const { info } = routine(p, `sytrs${method}`)('L', 60, 1, ...held.args, ipiv, ...x.args);
        expect(info > 0 || Number.isNaN(x.read().maxAbs())).toBe(true);
      }
      const piv = new Int32Array(60);
      expect(
        routine(p, 'pstrf')('L', 60, ...inTriangle(p, 'full', a, 'L').args, piv, -1).info,
      ).toBe(1);
      expect([...piv.sort()]).toEqual(Array.from(piv, (_, i) => i + 1));
    });
  }),
);

onEveryBackend(() => {
  const random = new Random(8);

  test('Bunch-Kaufman lets a multiplier grow where rook pivoting does not', () => {
    const small = 2 ** -30;
    const multipliers = (factor) => {
      const [a, ipiv] = [Float64Array.of(0, small, 0, 0, 0, 1, 0, 0, 1), new Int32Array(3)];
      factor('L', 3, a, 3, ipiv);
      return Math.max(Math.abs(a[2]), Math.abs(a[5]));
    };
    expect(multipliers(lapack.dsytrf)).toBe(1 / small);
    expect(multipliers(lapack.dsytrf_rook)).toBeLessThanOrEqual(2.781);
  });

  test('a zero diagonal is not chosen when the test for it underflows', () => {
    const [a, ipiv] = [Float64Array.of(0, 1e-200, 0, 0, 0, 1, 0, 0, 1), new Int32Array(3)];
    expect(lapack.dsytrf('L', 3, a, 3, ipiv)).toEqual({ info: 0 });
  });

  test("pivoted Cholesky has the exact rank and small error of Lucas's experiment", () => {
    const n = 70;
    const [q, tau] = [inFull(D, Dense.random(D, n, n, random)), new Float64Array(n)];
    lapack.dgeqrf(n, n, ...q.args, tau);
    lapack.dorgqr(n, n, n, ...q.args, tau);
    const basis = q.read();
    const spectra = [
      (k, rank) => (k === rank - 1 ? 1 : 0),
      (k) => Math.min(k, 1),
      (k, rank) => k / (rank - 1),
    ];
    for (const rank of [14, 21, 35, 63]) {
      const columns = basis.block(0, 0, n, rank);
      for (const condition of [1, 1e3, 1e6, 1e9, 1e12]) {
        for (const exponent of spectra) {
          const a = columns
            .map((x, _, k) => x.re * condition ** -exponent(k, rank))
            .times(columns.transpose());
          const [held, piv] = [inTriangle(D, 'full', a, 'L'), new Int32Array(n)];
          expect(lapack.dpstrf('L', n, ...held.args, piv, -1).rank).toBe(rank);
          const l = held.read().block(0, 0, n, rank);
          const error = l
            .times(l.transpose())
            .minus(a.map((_, i, j) => a.get(piv[i] - 1, piv[j] - 1)));
          // His 4.6e-15 is the worst of one random draw. Other draws reach 6.3e-15 with LAPACK's code.
          expect(twoNorm(error)).toBeLessThanOrEqual(2 * 4.6e-15);
        }
      }
    }
  });

  test('pivoted Cholesky does not notice every indefinite matrix, and stops at a given tolerance', () => {
    const piv = new Int32Array(3);
    expect(lapack.dpstrf('L', 3, Float64Array.of(1, 0, 0, 0, 0, 1, 0, 1, 0), 3, piv, -1)).toEqual({
      info: 1,
      rank: 1,
    });
    expect(lapack.dpstrf('U', 3, Float64Array.of(1, 0, 0, 0, 9, 0, 0, 0, 4), 3, piv, 1)).toEqual({
      info: 1,
      rank: 2,
    });
    expect([...piv]).toEqual([2, 3, 1]);
  });

  test.each([
    [D, 'dsgesv'],
    [Z, 'zcgesv'],
  ])('mixed precision reaches double precision, or falls back (%#)', (p, name) => {
    const solve = (a: Dense) => {
      const [b, held] = [Dense.random(p, a.rows, 2, random), inFull(p, a)];
      const x = inFull(p, b);
      const { info, iter } = lapack[name](
        a.rows,
        2,
        ...held.args,
        new Int32Array(a.rows),
        ...inFull(p, b).args,
        ...x.args,
      );
      expect(info).toBe(0);
      expectSolves(p, a, x.read(), b);
      if (iter >= 0) expectClose(p, held.read(), a, 0);
      return iter;
    };
    const a = Dense.random(p, 60, 60, random);
    expect(solve(a)).toBeOneOf([1, 2, 3, 4]);
    expect(solve(a.scaled(1e50))).toBe(-2);
    expect(
      solve(
        Dense.fromRows([
          [1, 1],
          [1, 1 + 1e-12],
        ]),
      ),
    ).toBe(-3);
    expect(solve(Dense.of(10, 10, (i, j) => 1 / (i + j + 1)))).toBe(-31);
  });

  test('a band of order a million takes band time and memory', () => {
    const [n, width] = [1_000_000, 5];
    // Diagonal 11 and the rest −1: the row sums are 1, and greater near the ends.
    const b = new Float64Array(n).fill(1);
    for (let i = 0; i < width; i++) b[i] = b[n - 1 - i] = 1 + width - i;
    const band = (ld: number, diagonalRow: number): Float64Array => {
      const ab = new Float64Array(ld * n).fill(-1);
      for (let at = diagonalRow; at < ab.length; at += ld) ab[at] = 11;
      return ab;
    };
    const [x, y] = [b.slice(), b.slice()];
    expect(lapack.dgbsv(n, width, width, 1, band(16, 10), 16, new Int32Array(n), x, n)).toEqual({
      info: 0,
    });
    expect(lapack.dpbsv('U', n, width, 1, band(6, 5), 6, y, n)).toEqual({ info: 0 });
    let error = 0;
    for (let i = 0; i < n; i++) error = Math.max(error, Math.abs(x[i] - 1), Math.abs(y[i] - 1));
    expect(error).toBeLessThan(1e-14);
  });

  test('factors do not depend on the number of threads', () => {
    const n = 330;
    const a = randomSymmetric(D, n, false, random);
    const positive = a.plus(Dense.identity(n).scaled(oneNorm(a)));
    for (const [name, matrix, ...rest] of [
      ['dpotrf', positive],
      ['dpstrf', positive, -1],
      ['dsytrf', a],
      ['dsytrf_aa', a],
    ] as const) {
      expectSameOnAnyThreads(() => {
        const data = matrix.re.slice();
        lapack[name]('L', n, data, n, new Int32Array(n), ...rest);
        return data;
      });
    }
  });
});

function twoNorm(a: Dense): number {
  const values = new Float64Array(a.rows);
  lapack.dsyev('N', 'L', a.rows, a.re, a.rows, values);
  return Math.max(-values[0], values[a.rows - 1]);
}

test.each([[[0, 2]], [[1, -2]], [[-2, -1]], [[2, 1]], [[3, 2]]])(
  'sytrs refuses the pivots %j',
  (pivots) => {
    const b = Float64Array.of(1, 2);
    expect(() =>
      lapack.dsytrs('L', 2, 1, Float64Array.of(1, 0, 0, 1), 2, Int32Array.from(pivots), b, 2),
    ).toThrow(/ipiv/);
    expect([...b]).toEqual([1, 2]);
  },
);

test('an expert driver checks its scales before it writes', () => {
  const [one, b] = [() => Float64Array.of(1), Float64Array.of(5)];
  const solve = (r: number, pivot: number) => () =>
    lapack.dgesvx(
      'F',
      'N',
      1,
      1,
      one(),
      1,
      one(),
      1,
      Int32Array.of(pivot),
      'R',
      Float64Array.of(r),
      null,
      b,
      1,
      one(),
      1,
      one(),
      one(),
    );
  expect(solve(0, 1)).toThrow(/positive scales/);
  expect(solve(2, 2)).toThrow(/ipiv/);
  expect(b[0]).toBe(5);
});
