// The algorithms on views of every layout, against plain loops, on every instruction set.
import * as blas from '@mathkern/blas/internal';
import { conj, staged } from '@mathkern/core/internal';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  inRandomLayout,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { expect, test } from 'vitest';

const SIZES = [1, 2, 3, 5, 8, 9, 16, 23, 24, 25, 33, 47, 49, 70];
const LARGE = [130, 257, 300];

onEveryTarget(() =>
  inEveryPrecision((p) => {
    /** Runs `trial` with fresh operands; `large` gives a size past the blocks in the first trials. */
    function property(name, trials, trial) {
      test(name, () => {
        const random = new Random(name.length);
        for (let i = 0; i < trials; i++) {
          trial({
            random,
            size: () => random.pick(SIZES),
            large: () => LARGE[i] ?? random.pick(SIZES),
            scalar: () => Dense.random(p, 1, 1, random).get(0, 0),
            symmetry: random.pick(['symmetric', 'hermitian']),
            matrix: (rows, cols) => Dense.random(p, rows, cols, random),
            lay: (a) => inRandomLayout(p, a, random),
            // On wasm, levels 1 and 2 run plain loops outside the heap and SIMD inside it.
            run: (operands, body) => {
              const views = operands.map(({ view }) => view);
              return i % 2 ? body(...views) : staged([], views, body);
            },
          });
        }
      });
    }
    const hide = (a, keep) => a.map((x, i, j) => (keep(i, j) ? x : Number.NaN));
    const mirror = (symmetry, a) => (symmetry === 'hermitian' ? a.adjoint() : a.transpose());
    const symmetrize = (symmetry, a) => a.plus(mirror(symmetry, a)).scaled(0.5);
    const inBand = (band, inside, outside) =>
      inside.map((x, i, j) => (i - j <= band.below && j - i <= band.above ? x : outside.get(i, j)));

    property(
      'copy, fill, scale, addScaled and swap',
      30,
      ({ size, scalar, matrix, lay, run, random }) => {
        const [m, n, alpha] = [size(), size(), scalar()];
        const [a, b] = [matrix(m, n), matrix(m, n)];
        const band = random.pick([
          undefined,
          { below: random.integer(-1, m), above: random.integer(-1, n) },
        ]);
        const cases = [
          [(x, y) => blas.copy(x, y, band), a],
          [(_, y) => blas.fill(y, alpha, band), a.map(() => alpha)],
          [(_, y) => blas.scale(alpha, y, band), b.scaled(alpha)],
          [(_, y) => blas.scale(alpha.re, y, band), b.scaled(alpha.re)],
          [(x, y) => blas.addScaled(alpha, x, y, band), b.plus(a.scaled(alpha))],
        ];
        for (const [body, expected] of cases) {
          const [x, y] = [lay(a), lay(b)];
          run([x, y], body);
          expectClose(p, y.read(), band ? inBand(band, expected, b) : expected, 8, 1);
        }
        const [x, y] = [lay(a), lay(b)];
        run([x, y], blas.swap);
        expectClose(p, x.read(), b, 0);
        expectClose(p, y.read(), a, 0);
      },
    );

    property('reductions and rotations', 40, ({ large, scalar, matrix, lay, run }) => {
      const n = large();
      const [a, b, s] = [matrix(n, 1), matrix(n, 1), scalar()];
      const sizes = Array.from(a.re, (re, i) => Math.abs(re) + Math.abs(a.im[i]));
      const [x, y] = [lay(a), lay(b)];
      run([x, y], (u, v) => {
        const near = (actual, expected) =>
          expectClose(
            p,
            Dense.fromRows([[actual]]),
            Dense.fromRows([[expected]]),
            4 * n,
            Math.sqrt(n),
          );
        near(blas.dot(u.column(0), v.column(0)), a.transpose().times(b).get(0, 0));
        near(blas.norm2(u.column(0)), Math.hypot(...a.re, ...a.im));
        near(
          blas.sumAbs1(u.column(0)),
          sizes.reduce((sum, size) => sum + size),
        );
        expect(blas.indexOfMaxAbs1(u.column(0))).toBe(sizes.indexOf(Math.max(...sizes)));
      });
      if (x.view.conjugated !== y.view.conjugated) return;
      run([x, y], (u, v) => blas.rotate(u.column(0), v.column(0), 0.5, s));
      expectClose(p, x.read(), a.scaled(0.5).plus(b.scaled(s)), 8, 1);
      expectClose(p, y.read(), b.scaled(0.5).minus(a.scaled(conj(s))), 8, 1);
    });

    property(
      'general and band matrices times vectors',
      40,
      ({ large, scalar, matrix, lay, run, random }) => {
        const [m, n, alpha, beta] = [large(), large(), scalar(), scalar()];
        const [a, x, y] = [matrix(m, n), matrix(n, 1), matrix(m, 1)];
        const band = { below: random.integer(0, m), above: random.integer(0, n) };
        let result = lay(y);
        run([lay(a), lay(x), result], (u, v, w) =>
          blas.multiplyVector(alpha, u, v.column(0), beta, w.column(0)),
        );
        expectClose(p, result.read(), a.times(x).scaled(alpha).plus(y.scaled(beta)), 8 * n, 1);

        result = lay(y);
        const banded = hide(a, (i, j) => i - j <= band.below && j - i <= band.above);
        run([lay(banded), lay(x), result], (u, v, w) =>
          blas.multiplyBandVector(alpha, u, band, v.column(0), beta, w.column(0)),
        );
        expectClose(
          p,
          result.read(),
          a.band(band.below, band.above).times(x).scaled(alpha).plus(y.scaled(beta)),
          8 * n,
          1,
        );

        result = lay(a);
        run([lay(y), lay(x), result], (u, v, w) =>
          blas.addOuterProduct(alpha, u.column(0), v.column(0), w, band),
        );
        expectClose(
          p,
          result.read(),
          inBand(band, a.plus(y.times(x.transpose()).scaled(alpha)), a),
          16,
          1,
        );
      },
    );

    property(
      'symmetric products',
      30,
      ({ large, size, scalar, matrix, lay, run, random, symmetry }) => {
        const [n, k, alpha, beta] = [large(), size(), scalar(), scalar()];
        const [a, b, c] = [symmetrize(symmetry, matrix(n, n)), matrix(n, k), matrix(n, k)];
        let result = lay(c);
        blas.multiplySymmetric(
          symmetry,
          alpha,
          lay(hide(a, (i, j) => i >= j)).view,
          lay(b).view,
          beta,
          result.view,
        );
        expectClose(p, result.read(), a.times(b).scaled(alpha).plus(c.scaled(beta)), 8 * n, 1);

        const width = random.pick([n, random.integer(0, n)]);
        const [x, y] = [matrix(n, 1), matrix(n, 1)];
        result = lay(y);
        run([lay(hide(a, (i, j) => i >= j && i - j <= width)), lay(x), result], (u, v, w) =>
          blas.multiplySymmetricVector(symmetry, alpha, u, v.column(0), beta, w.column(0), width),
        );
        expectClose(
          p,
          result.read(),
          a.band(width, width).times(x).scaled(alpha).plus(y.scaled(beta)),
          8 * n,
          1,
        );
      },
    );

    property('symmetric updates', 20, ({ large, size, scalar, matrix, lay, run, symmetry }) => {
      const [n, k, alpha] = [large(), size(), scalar()];
      const c = symmetrize(symmetry, matrix(n, n));
      const both = (term) => term.plus(mirror(symmetry, term));
      const check = (depth, update, expected) => {
        const [a, b, result] = [matrix(n, depth), matrix(n, depth), lay(c)];
        run([lay(a), lay(b), result], update);
        expectClose(
          p,
          result.read(),
          inBand({ below: n, above: 0 }, expected(a, b), c),
          16 * depth,
          1,
        );
      };
      const gram = (a) => a.times(mirror(symmetry, a)).scaled(alpha.re);
      const crossed = (a, b) => both(a.times(mirror(symmetry, b)).scaled(alpha));
      check(
        k,
        (a, _, w) => blas.addSymmetricRankK(symmetry, alpha.re, a, 0.5, w),
        (a) => gram(a).plus(c.scaled(0.5)),
      );
      check(
        k,
        (a, b, w) => blas.addSymmetricRank2K(symmetry, alpha, a, b, 0.5, w),
        (a, b) => crossed(a, b).plus(c.scaled(0.5)),
      );
      check(
        1,
        (a, _, w) => blas.addSymmetricRankOne(symmetry, alpha.re, a.column(0), w),
        (a) => gram(a).plus(c),
      );
      check(
        1,
        (a, b, w) => blas.addSymmetricRankTwo(symmetry, alpha, a.column(0), b.column(0), w),
        (a, b) => crossed(a, b).plus(c),
      );
    });

    property('general products', 60, ({ large, size, scalar, matrix, lay, random }) => {
      const [m, n, k, alpha] = [large(), size(), large(), scalar()];
      const [a, b, c] = [matrix(m, k), matrix(k, n), matrix(m, n)];
      const beta = random.pick([0, 1, scalar()]);
      const band = random.pick([
        undefined,
        undefined,
        { below: random.integer(-1, m), above: random.integer(-1, n) },
      ]);
      const result = lay(beta === 0 && !band ? c.map(() => Number.NaN) : c);
      blas.multiply(alpha, lay(a).view, lay(b).view, beta, result.view, band);
      const expected = a.times(b).scaled(alpha).plus(c.scaled(beta));
      expectClose(p, result.read(), band ? inBand(band, expected, c) : expected, 8 * k + 8, 1);
    });

    property(
      'triangular solves and products',
      40,
      ({ large, size, scalar, matrix, lay, run, random }) => {
        const [n, alpha] = [large(), scalar()];
        const [isUpper, isUnit] = [random.pick([true, false]), random.pick([true, false])];
        const width = random.pick([n, n, n, random.integer(0, n)]);
        const a = matrix(n, n).map((x, i, j) =>
          i === j ? { re: 2 + x.re, im: x.im } : { re: x.re / n, im: x.im / n },
        );
        const t = a.band(width, width).triangle(isUpper ? 'U' : 'L', isUnit);
        const stored = hide(a, (i, j) =>
          i === j ? !isUnit : i < j === isUpper && Math.abs(i - j) <= width,
        );
        for (const b of [matrix(n, 1), matrix(n, size())]) {
          const [solved, multiplied] = [lay(b), lay(b)];
          run([lay(stored), solved, multiplied], (u, x, y) => {
            blas.solveTriangular(new blas.Triangle(u, isUpper, isUnit, width), x, alpha);
            blas.multiplyTriangular(new blas.Triangle(u, isUpper, isUnit, width), y, alpha);
          });
          expectClose(p, t.times(solved.read()), b.scaled(alpha), 4 * n + 32, 1);
          expectClose(p, multiplied.read(), t.times(b).scaled(alpha), 4 * n + 32, 1);
        }
      },
    );
  }),
);
