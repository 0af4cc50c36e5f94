import { abs, realOf } from '@mathkern/core/internal';
import * as lapack from '@mathkern/lapack';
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
  expectSolves,
  inBand,
  inDiagonals,
  inFull,
  inTriangle,
  oneNorm,
  randomSymmetric,
  reals,
  routine,
} from './linear-support.js';

const NORMS = {
  M: (a: Dense) => a.map(abs).maxAbs(),
  O: oneNorm,
  I: (a: Dense) => oneNorm(a.transpose()),
  F: (a: Dense) => Math.hypot(...a.re, ...a.im),
};

const STORAGES = [
  ['full', 'r'],
  ['packed', 'p'],
  ['band', 'b'],
] as const;

onEveryBackend(() =>
  inEveryPrecision((p) => {
    const random = new Random(9);
    const call = (name: string, ...args) => routine(p, name)(...args);
    const n = 13;

    function expectNorms(a: Dense, name: string, ...args): void {
      for (const [letter, norm] of Object.entries(NORMS)) {
        expect(
          Math.abs(call(name, letter, ...args) / norm(a) - 1),
          `${name} ${letter}`,
        ).toBeLessThan(16 * p.roundoff);
      }
    }

    test.each([1, p.tiny * 1024, 1 / (1024 * p.tiny)])('norms of elements of size %d', (size) => {
      const wide = Dense.random(p, 9, n, random).scaled(size);
      const a = Dense.random(p, n, n, random).scaled(size);
      expectNorms(wide, 'lange', 9, n, ...inFull(p, wide).args);
      expectNorms(a.band(2, 3), 'langb', n, 2, 3, ...inBand(p, a, 2, 3).args);
      expectNorms(a.band(1, 1), 'langt', n, ...inDiagonals(p, a, [-1, 0, 1]));
      expectNorms(a.band(1, n), 'lanhs', n, ...inFull(p, a, 1).args);
      for (const uplo of 'LU') {
        for (const diag of 'NU') {
          const t = a.triangle(uplo, diag === 'U');
          for (const m of [wide, wide.transpose()]) {
            expectNorms(
              m.triangle(uplo, diag === 'U'),
              'lantr',
              uplo,
              diag,
              m.rows,
              m.cols,
              ...inTriangle(p, 'full', m, uplo).args,
            );
          }
          expectNorms(t, 'lantp', uplo, diag, n, ...inTriangle(p, 'packed', a, uplo).args);
          expectNorms(
            t.band(2, 2),
            'lantb',
            uplo,
            diag,
            n,
            2,
            ...inTriangle(p, 'band', a, uplo, 2).args,
          );
        }
        for (const [full, packed, band] of p.isComplex
          ? [
              ['sy', 'sp', 'sb'],
              ['he', 'hp', 'hb'],
            ]
          : [['sy', 'sp', 'sb']]) {
          const s = randomSymmetric(p, n, full === 'he', random).scaled(size);
          const given = s.map((x, i, j) =>
            i === j && full === 'he' ? { re: x.re, im: Number.NaN } : x,
          );
          expectNorms(s, `lan${full}`, uplo, n, ...inTriangle(p, 'full', given, uplo).args);
          expectNorms(s, `lan${packed}`, uplo, n, ...inTriangle(p, 'packed', given, uplo).args);
          expectNorms(
            s.band(3, 3),
            `lan${band}`,
            uplo,
            n,
            3,
            ...inTriangle(p, 'band', given, uplo, 3).args,
          );
        }
      }
      const h = randomSymmetric(p, n, true, random).band(1, 1).scaled(size);
      expectNorms(h, p.isComplex ? 'lanht' : 'lanst', n, ...inDiagonals(p, h, [0, -1], true));
    });

    test('a NaN makes every norm NaN, and an empty matrix has norm 0', () => {
      const a = Dense.of(n, n, (i, j) =>
        i === 5 && j === 4 ? (p.isComplex ? { re: 1, im: Number.NaN } : Number.NaN) : 1,
      );
      for (const letter of 'M1IF') {
        expect(call('lange', letter, n, n, ...inFull(p, a).args)).toBeNaN();
        expect(call('lansy', letter, 'L', n, ...inFull(p, a).args)).toBeNaN();
        expect(call('lantr', letter, 'L', 'U', n, n, ...inFull(p, a).args)).toBeNaN();
        expect(call('lange', letter, 0, 3, null, 1)).toBe(0);
      }
    });

    test('columns that fill many packs give their norms, and a NaN in any row shows', () => {
      const a = Dense.random(p, 37, 19, random);
      expectNorms(a, 'lange', 37, 19, ...inFull(p, a).args);
      expectNorms(
        a.triangle('L'),
        'lantr',
        'L',
        'N',
        37,
        19,
        ...inTriangle(p, 'full', a, 'L').args,
      );
      for (let row = 0; row < 37; row++) {
        const spoilt = a.map((x, i, j) => (i === row && j === 7 ? Number.NaN : x));
        for (const letter of 'M1I')
          expect(call('lange', letter, 37, 19, ...inFull(p, spoilt).args)).toBeNaN();
      }
    });

    test('lassq sums squares that would overflow', () => {
      const size = 1 / (8 * p.tiny);
      const x = new Stored(p, Dense.fromRows([[3 * size], [7], [4 * size]]));
      expect(call('lassq', 2, x.data, 2, 2 * size, 4)).toEqual({
        scale: 4 * size,
        sumsq: 1 + 25 / 16,
      });
    });

    test('lascl and rscl scale by factors outside the range', () => {
      const [small, large] = [1024 * p.tiny, 1 / (1024 * p.tiny)];
      const ones = Dense.of(8, 8, () => 1);
      const shapes = [
        ['G', inFull, 8, 8],
        ['L', inFull, 8, 0],
        ['U', inFull, 0, 8],
        ['H', inFull, 1, 8],
        ['B', inBand, 2, 0],
        ['Q', inBand, 0, 2],
      ] as const;
      for (const [type, hold, below, above] of shapes) {
        const held = hold(p, ones.scaled(small), below, above);
        call('lascl', type, 2, 2, small, large, 8, 8, ...held.args);
        expectClose(p, held.read(), ones.band(below, above).scaled(large), 0);
      }
      const held = inBand(p, ones.scaled(large), 2, 1, 2);
      call('lascl', 'Z', 2, 1, large, small, 8, 8, ...held.args);
      expectClose(p, held.read().band(2, 1), ones.band(2, 1).scaled(small), 0);
      expect(() => call('lascl', 'G', 0, 0, 0, 1, 8, 8, ...held.args)).toThrow(/cfrom/);

      const x = new Stored(p, Dense.fromRows([[p.tiny]]));
      call({ c: 'srscl', z: 'drscl' }[p.letter] ?? 'rscl', 1, p.tiny / 64, x.data, 1);
      expect(x.data[0]).toBe(64);
    });

    test('general scales are found and applied', () => {
      const a = Dense.fromRows([
        [64, 1, 0],
        [2 ** -6, 2 ** -14, 0],
        [0, 2 ** -7, 4],
      ]);
      const balanced = Dense.fromRows([
        [1, 1, 0],
        [1, 1 / 4, 0],
        [0, 1 / 8, 1],
      ]);
      for (const [kind, held, widths] of [
        ['ge', inFull(p, a), []],
        ['gb', inBand(p, a, 1, 1), [1, 1]],
      ] as const) {
        const [r, c] = [reals(p, 3), reals(p, 3)];
        const found = call(`${kind}equ`, 3, 3, ...widths, ...held.args, r, c);
        expect(found).toEqual({ info: 0, rowcnd: 2 ** -12, colcnd: 1 / 64, amax: 64 });
        expect(call(`laq${kind}`, 3, 3, ...widths, ...held.args, r, c, 1, 1, 1)).toEqual({
          equed: 'N',
        });
        expect(
          call(`laq${kind}`, 3, 3, ...widths, ...held.args, r, c, found.rowcnd, found.colcnd, 64),
        ).toEqual({ equed: 'B' });
        expectClose(p, held.read(), balanced, 0);
      }
      const zeroColumn = inFull(
        p,
        Dense.fromRows([
          [1, 0],
          [1, 0],
        ]),
      );
      expect(call('geequ', 2, 2, ...zeroColumn.args, reals(p, 2), reals(p, 2)).info).toBe(4);
    });

    test.each([
      ['full', 'po', 'sy'],
      ['packed', 'pp', 'sp'],
      ['band', 'pb', 'sb'],
    ] as const)('symmetric scales in %s storage', (storage, kind, scaler) => {
      const held = inTriangle(
        p,
        storage,
        Dense.fromRows([
          [1024, 8],
          [8, 1],
        ]),
        'U',
        1,
      );
      const [s, shape] = [reals(p, 2), storage === 'band' ? [2, 1] : [2]];
      const found = call(`${kind}equ`, ...(kind === 'po' ? [] : ['U']), ...shape, ...held.args, s);
      expect(found).toEqual({ info: 0, scond: 1 / 32, amax: 1024 });
      expect(call(`laq${scaler}`, 'U', ...shape, ...held.args, s, found.scond, found.amax)).toEqual(
        { equed: 'Y' },
      );
      expectClose(
        p,
        held.read(),
        Dense.fromRows([
          [1, 1 / 4],
          [0, 1],
        ]),
        0,
      );
    });

    describe.each(STORAGES)('triangular, %s', (storage, letter) => {
      const width = storage === 'band' ? 3 : Infinity;
      const shape = storage === 'band' ? [n, width] : [n];
      const options = [
        ['L', 'N'],
        ['U', 'N'],
        ['L', 'T'],
        ['U', 'C'],
      ];
      const triangle = (uplo: string, diagonal: (i: number) => number): Dense =>
        Dense.random(p, n, n, random)
          .map((x, i, j) => (i === j ? diagonal(i) : x))
          .triangle(uplo)
          .band(width, width);

      test.each(options)('solve, condition and bounds for %s %s', (uplo, trans) => {
        const t = triangle(uplo, () => 2);
        const { args } = inTriangle(p, storage, t, uplo, width);
        const [identity, inverse] = [Dense.identity(n), inFull(p, Dense.identity(n))];
        expect(
          call(`t${letter}trs`, uplo, trans, 'N', ...shape, n, ...args, ...inverse.args),
        ).toEqual({ info: 0 });
        expectSolves(p, t.op(trans), inverse.read(), identity);
        const { rcond } = call(
          `t${letter}con`,
          trans === 'N' ? 'O' : 'I',
          uplo,
          'N',
          ...shape,
          ...args,
        );
        const ratio = rcond * oneNorm(t.op(trans)) * oneNorm(inverse.read());
        expect(ratio).toBeGreaterThan(0.999);
        expect(ratio).toBeLessThan(3);

        const [x, ferr, berr] = [inFull(p, identity.scaled(1.25)), reals(p, 1), reals(p, 1)];
        call(
          `t${letter}rfs`,
          uplo,
          trans,
          'N',
          ...shape,
          1,
          ...args,
          ...inFull(p, t.op(trans)).args,
          ...x.args,
          ferr,
          berr,
        );
        expect(berr[0]).toBeCloseTo(0.25 / 2.25, 5);
        expect(ferr[0]).toBeGreaterThan(0.199);
      });

      test.each(options)(
        'the scaled solve for %s %s avoids overflow, and finds null vectors',
        (uplo, trans) => {
          const solve = (t: Dense, b: Dense) => {
            const [x, cnorm] = [new Stored(p, b), reals(p, n)];
            const { scale } = call(
              `lat${letter}s`,
              uplo,
              trans,
              'N',
              'N',
              ...shape,
              ...inTriangle(p, storage, t, uplo, width).args,
              x.data,
              cnorm,
            );
            expectSolves(p, t.op(trans), x.read(), b.scaled(scale));
            expect(x.read().maxAbs()).toBeGreaterThan(0);
            const sizes = t.map(({ re, im }, i, j) => (i === j ? 0 : Math.abs(re) + Math.abs(im)));
            expectClose(
              realOf(p),
              Dense.of(1, n, (_, j) => cnorm[j]),
              Dense.of(1, n, () => 1).times(sizes),
              n,
            );
            return scale;
          };
          const b = Dense.random(p, n, 1, random);
          expect(
            solve(
              triangle(uplo, () => 2),
              b,
            ),
          ).toBe(1);
          const scale = solve(
            triangle(uplo, () => p.tiny ** (1 / 10)),
            b,
          );
          expect(scale > 0 && scale < 1).toBe(true);
          expect(
            solve(
              triangle(uplo, (i) => (i === 6 ? 0 : 2)),
              b,
            ),
          ).toBe(0);
        },
      );
    });

    test.each(['lacn2', 'lacon'])(
      '%s finds the norm of a matrix with a dominant column',
      (name) => {
        const a = Dense.random(p, n, n, random).map((x, _, j) =>
          j === 8 ? { re: 9 * x.re, im: 9 * x.im } : x,
        );
        const [v, x] = [0, 1].map(() => new Stored(p, new Dense(n, 1)));
        const [signs, isave] = [p.isComplex ? [] : [new Int32Array(n)], new Int32Array(3)];
        let state = { est: 0, kase: 0, jmax: 0, jump: 0, iter: 0 };
        for (let products = 0; products === 0 || state.kase !== 0; products++) {
          expect(products).toBeLessThanOrEqual(11);
          if (state.kase !== 0)
            x.data.set(new Stored(p, a.op(state.kase === 1 ? 'N' : 'C').times(x.read())).data);
          const saved = name === 'lacn2' ? [isave] : [state.jmax, state.jump, state.iter];
          state = call(name, n, v.data, x.data, ...signs, state.est, state.kase, ...saved);
        }
        expect(state.est / oneNorm(a)).toBeCloseTo(1, 5);
        expectClose(p, v.read(), a.block(0, 8, n, 1), 1);
      },
    );

    test.each(['L', 'U'])('lasyf %s takes the first steps of sytrf', (uplo) => {
      const a = randomSymmetric(p, n, true, random);
      const [whole, part] = [0, 1].map(() => inTriangle(p, 'full', a, uplo));
      const [ipiv, early] = [new Int32Array(n), new Int32Array(n)];
      const [full, partial] = p.isComplex ? ['hetf2', 'lahef'] : ['sytf2', 'lasyf'];
      call(full, uplo, n, ...whole.args, ipiv);
      const { info, kb } = call(partial, uplo, n, 5, ...part.args, early, null, n);
      expect([info, kb >= 4, kb <= 5]).toEqual([0, true, true]);
      expect(early).toEqual(
        ipiv.map((pivot, k) => ((uplo === 'L' ? k < kb : k >= n - kb) ? pivot : 0)),
      );
      const rest = inTriangle(
        p,
        'full',
        part.read().block(...(uplo === 'L' ? [kb, kb] : [0, 0]), n - kb, n - kb),
        uplo,
      );
      call(full, uplo, n - kb, ...rest.args, early);
      expectClose(
        p,
        rest.read(),
        whole.read().block(...(uplo === 'L' ? [kb, kb] : [0, 0]), n - kb, n - kb),
        100,
      );
    });

    test('lauum, lagtm and the tridiagonal solvers without options', () => {
      const u = Dense.random(p, 40, 40, random).triangle('U');
      const held = inTriangle(p, 'full', u, 'U');
      call('lauum', 'U', 40, ...held.args);
      expectClose(p, held.read(), u.times(u.adjoint()).triangle('U'), 16);

      const [t, x, b] = [
        Dense.random(p, n, n, random).band(1, 1),
        Dense.random(p, n, 2, random),
        Dense.random(p, n, 2, random),
      ];
      const [sum, solution] = [inFull(p, b), inFull(p, b)];
      call(
        'lagtm',
        'C',
        n,
        2,
        -1,
        ...inDiagonals(p, t, [-1, 0, 1]),
        ...inFull(p, x).args,
        1,
        ...sum.args,
      );
      expectClose(p, sum.read(), b.minus(t.adjoint().times(x)), 8);
      const lu = [...inDiagonals(p, t, [-1, 0, 1, 2]), new Int32Array(n)];
      call('gttrf', n, ...lu);
      call('gtts2', 1, n, 2, ...lu, ...solution.args);
      expectSolves(p, t.transpose(), solution.read(), b);

      const h = randomSymmetric(p, n, true, random)
        .band(1, 1)
        .map((value, i, j) => (i === j ? 8 : value));
      const [factors, y] = [inDiagonals(p, h, [0, 1], true), inFull(p, b)];
      call('pttrf', n, ...factors);
      call('ptts2', ...(p.isComplex ? [1] : []), n, 2, ...factors, ...y.args);
      expectSolves(p, h, y.read(), b);
    });
  }),
);

test('a condition number past the range gives 0, and NaN factors give NaN', () => {
  const t = Dense.of(40, 40, (i, j) => (i === j ? 1e-20 : i < j ? 1 : 0)).re;
  expect(lapack.dtrcon('1', 'U', 'N', 40, t, 40).rcond).toBe(0);
  expect(lapack.dgecon('1', 2, Float64Array.of(1, Number.NaN, 0, 1), 2, 1).rcond).toBeNaN();
});

test('gesvx reports the growth of the pivots', () => {
  const n = 10;
  const a = Dense.of(n, n, (i, j) => (i === j || j === n - 1 ? 1 : i > j ? -1 : 0)).re;
  const result = lapack.dgesvx(
    'N',
    'N',
    n,
    0,
    a,
    n,
    a.slice(),
    n,
    new Int32Array(n),
    'N',
    null,
    null,
    null,
    n,
    null,
    n,
    null,
    null,
  );
  expect(result.rpvgrw).toBe(2 ** (1 - n));
});
