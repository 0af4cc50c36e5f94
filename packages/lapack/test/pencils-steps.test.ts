import { abs, mul } from '@mathkern/core/internal';
import { Dense, expectClose, inEveryPrecision, onEveryBackend, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  argsOf,
  complexVectors,
  expectBanded,
  expectEigenvectors,
  expectEquivalent,
  expectSameSet,
  expectSchurForm,
  frobenius,
  gges,
  held,
  quotients,
  randomPair,
  randomSchurForm,
  reals,
  routine,
  spectrum,
  store,
} from './pencils-support.js';

const readForm = ([s, t, q, z]) => ({ s: s.read(), t: t.read(), q: q.read(), z: z.read() });
const withIdentities = (p, a, b) => store(p, a, b, Dense.identity(a.rows), Dense.identity(a.rows));

/** Dif: the least singular value of the Sylvester operator. */
function exactSeparation(p, [a, d], [b, e]) {
  const [m, n] = [a.rows, b.rows];
  const half = m * n;
  const operator = Dense.of(2 * half, 2 * half, (row, column) => {
    const [i, j, k, l] = [row % half, column % half].flatMap((at) => [at % m, Math.floor(at / m)]);
    if (column < half) return j === l ? (row < half ? a : d).get(i, k) : 0;
    return i === k ? mul(-1, (row < half ? b : e).get(l, j)) : 0;
  });
  const values = reals(p, 2 * half);
  routine(p, 'gesvd')(
    'N',
    'N',
    2 * half,
    2 * half,
    ...argsOf(...store(p, operator)),
    values,
    null,
    1,
    null,
    1,
  );
  return values.at(-1);
}

function tgevc(p, s, t, howmny = 'A', select = null, columns = s.rows) {
  const [vl, vr] = store(p, new Dense(s.rows, columns), new Dense(s.rows, columns));
  const result = routine(p, 'tgevc')(
    'B',
    howmny,
    select,
    s.rows,
    ...argsOf(...store(p, s, t), vl, vr),
    columns,
  );
  return { ...result, vl, vr };
}

function tgsen(p, ijob, flags, a, b) {
  const stored = withIdentities(p, a, b);
  const [values, dif] = [spectrum(p, a.rows), reals(p, 2)];
  const result = routine(p, 'tgsen')(
    ijob,
    true,
    true,
    Int32Array.from(flags),
    a.rows,
    ...argsOf(stored[0], stored[1]),
    ...values.args,
    ...argsOf(stored[2], stored[3]),
    dif,
  );
  return { ...result, ...readForm(stored), values: values.read(), dif };
}

const eigenvaluesOf = (p, s, t) => tgsen(p, 0, new Int32Array(s.rows), s, t).values;

onEveryBackend(() =>
  inEveryPrecision((p) => {
    const random = new Random(4);
    const adjoint = p.isComplex ? 'C' : 'T';

    test('gghrd and hgeqz work inside ilo and ihi, and update the rest', () => {
      const n = 12;
      const [full, triangle] = randomPair(p, n, random);
      const a = full.map((v, i, j) => (i > j && (j < 2 || i >= 9) ? 0 : v));
      const b = triangle.triangle('U');
      const stored = store(p, a, triangle, full, full);
      expect(routine(p, 'gghrd')('I', 'I', n, 3, 9, ...argsOf(...stored))).toEqual({ info: 0 });
      expectEquivalent(p, a, b, readForm(stored));
      expectBanded(stored[0].read(), 1);
      expectBanded(stored[1].read(), 0);
      const values = spectrum(p, n);
      const { info } = routine(p, 'hgeqz')(
        'S',
        'V',
        'V',
        n,
        3,
        9,
        ...argsOf(stored[0], stored[1]),
        ...values.args,
        ...argsOf(stored[2], stored[3]),
      );
      expect(info).toBe(0);
      expectEquivalent(p, a, b, readForm(stored));
      expectSchurForm(p, { ...readForm(stored), values: values.read() });
    });

    test('hgeqz needs no scaling near the ends of the range, and stops at NaN', () => {
      const [h, t] = randomPair(p, 6, random).map((x, k) => x.band(1 - k, Infinity));
      const run = (a, b) => {
        const [stored, values] = [store(p, a, b, a, a), spectrum(p, 6)];
        const { info } = routine(p, 'hgeqz')(
          'S',
          'I',
          'I',
          6,
          1,
          6,
          ...argsOf(stored[0], stored[1]),
          ...values.args,
          ...argsOf(stored[2], stored[3]),
        );
        return { info, ...readForm(stored) };
      };
      const [small, large] = [p.tiny * 64, p.huge / 16];
      for (const [x, y] of [
        [small, large],
        [large, small],
      ]) {
        const [a, b] = [held(p, h.scaled(x)), held(p, t.scaled(y))];
        const result = run(a, b);
        expect(result.info).toBe(0);
        expectEquivalent(p, a, b, result);
      }
      h.set(2, 3, Number.NaN);
      expect(run(h, t).info).toBe(6);
    });

    test('ggbal isolates and scales, and ggbak gives the transformations', () => {
      const n = 7;
      const [rowOf, columnOf] = [
        [3, 6, 0, 2, 5, 1, 4],
        [5, 2, 6, 0, 3, 4, 1],
      ];
      const pair = randomPair(p, n, random).map((x) =>
        Dense.of(n, n, (row, column) => {
          const [i, j] = [rowOf[row], columnOf[column]];
          return i > j && (j < 2 || i > 4) ? 0 : mul(x.get(i, j), 2 ** (10 * (i - j)));
        }),
      );
      const [stored, lscale, rscale] = [store(p, ...pair), reals(p, n), reals(p, n)];
      const result = routine(p, 'ggbal')('B', n, ...argsOf(...stored), lscale, rscale);
      expect(result).toEqual({ info: 0, ilo: 3, ihi: 5 });
      const [left, right] = ['L', 'R'].map((side) => {
        const [v] = store(p, Dense.identity(n));
        routine(p, 'ggbak')('B', side, n, 3, 5, lscale, rscale, n, ...argsOf(v));
        return v.read();
      });
      for (const [k, balanced] of stored.map((x) => x.read()).entries()) {
        expectClose(p, balanced, left.transpose().times(pair[k]).times(right), 4);
        expect(balanced.block(2, 2, 3, 3).maxAbs()).toBeLessThan(30);
        expect(balanced.map((v, i, j) => (i > j && (j < 2 || i > 4) ? v : 0)).maxAbs()).toBe(0);
      }
      rscale[0] = n + 1;
      expect(() =>
        routine(p, 'ggbak')('P', 'R', n, 3, 5, null, rscale, n, ...argsOf(stored[0])),
      ).toThrow(/rscale/);
    });

    test('ggbal loses no element to overflow or underflow', () => {
      const sizes = [4 * p.tiny, 1, p.huge / 4];
      for (let trial = 0; trial < 10; trial++) {
        const stored = store(p, ...[0, 1].map(() => Dense.of(4, 4, () => random.pick(sizes))));
        routine(p, 'ggbal')('S', 4, ...argsOf(...stored), reals(p, 4), reals(p, 4));
        const elements = stored.flatMap((x) => [...x.read().re]);
        expect(Math.min(...elements)).toBeGreaterThanOrEqual(p.tiny);
        expect(Math.max(...elements)).toBeLessThan(Infinity);
      }
    });

    test('tgevc gives selected vectors, and marks a pair in its first row', () => {
      const [s, t] = randomSchurForm(p, 11, random);
      const values = eigenvaluesOf(p, s, t);
      const second = p.isComplex ? 4 : values.findIndex(({ alpha }) => alpha.im < 0);
      const select = Int32Array.from(values, (_, i) => (i === second ? 1 : 0));
      const wanted = values.slice(p.isComplex ? second : second - 1, second + 1);
      const { info, m, vl, vr } = tgevc(p, s, t, 'S', select, wanted.length);
      expect([info, m]).toEqual([0, wanted.length]);
      expect([select.indexOf(1), select.lastIndexOf(1)]).toEqual([0, 0].fill(second + 1 - m));
      expectEigenvectors(p, s, t, wanted, 'left', vl.read());
      expectEigenvectors(p, s, t, wanted, 'right', vr.read());
    });

    test('tgevc survives the growth in a long Jordan block', () => {
      const s = Dense.of(30, 30, (i, j) => (j === i || j === i + 1 ? 1 : 0));
      const t = Dense.identity(30);
      const { vl, vr } = tgevc(p, s, t);
      expectEigenvectors(p, s, t, eigenvaluesOf(p, s, t), 'left', vl.read());
      expectEigenvectors(p, s, t, eigenvaluesOf(p, s, t), 'right', vr.read());
    });

    test('tgevc keeps an eigenvalue whose α and β both underflow beside the norms', () => {
      const [small, large] = [
        2 ** Math.ceil(Math.log2(p.tiny) + 4),
        2 ** Math.floor(Math.log2(p.huge) - 8),
      ];
      const s = Dense.fromRows([
        [large, large],
        [0, 3 * small],
      ]);
      const t = Dense.fromRows([
        [large, 0],
        [0, small],
      ]);
      expectClose(
        p,
        tgevc(p, s, t).vr.read(),
        Dense.fromRows([
          [1, 0.5],
          [0, 1],
        ]),
        4,
      );
    });

    if (!p.isComplex) {
      test('tgevc refuses blocks that are not standard', () => {
        const rotation = Dense.fromRows([
          [0, 1],
          [-1, 0],
        ]);
        expect(
          tgevc(
            p,
            Dense.fromRows([
              [0, 1],
              [1, 0],
            ]),
            Dense.identity(2),
          ).info,
        ).toBe(1);
        expect(() =>
          tgevc(
            p,
            rotation,
            Dense.fromRows([
              [1, 1],
              [0, 1],
            ]),
          ),
        ).toThrow(/p must be diagonal/);
        expect(() =>
          tgevc(
            p,
            Dense.of(3, 3, () => 1),
            Dense.identity(3),
          ),
        ).toThrow(/s must be quasi/);
      });

      test('tgexc carries a pair that rounding makes real', () => {
        const a = Dense.fromRows([
          [3, 1, 1, 1],
          [0, 5, 1, 1],
          [0, 0, 1, 1],
          [0, 0, -(p.ulp ** 2), 1],
        ]);
        const b = Dense.of(4, 4, (i, j) => (i === j ? 1 : i < 2 && i < j ? 0.3 : 0));
        const stored = withIdentities(p, a, b);
        expect(routine(p, 'tgexc')(true, true, 4, ...argsOf(...stored), 4, 1)).toEqual({
          info: 0,
          ifst: 3,
          ilst: 1,
        });
        const form = readForm(stored);
        expectEquivalent(p, a, b, form);
        expectSameSet(
          quotients(eigenvaluesOf(p, form.s, form.t)).slice(0, 2),
          [1, 1],
          10 * Math.sqrt(p.ulp),
        );
      });
    }

    test('tgexc moves a block up or down past the others', () => {
      const n = 9;
      const [a, b] = randomSchurForm(p, n, random);
      const before = quotients(eigenvaluesOf(p, a, b));
      for (const [from, to] of [
        [1, n],
        [n, 1],
        [3, 7],
        [8, 2],
        [5, 5],
      ]) {
        const stored = withIdentities(p, a, b);
        const { info, ifst, ilst } = routine(p, 'tgexc')(
          true,
          true,
          n,
          ...argsOf(...stored),
          from,
          to,
        );
        const form = readForm(stored);
        const values = eigenvaluesOf(p, form.s, form.t);
        expect(info).toBe(0);
        expect(Math.abs(ilst - to)).toBeLessThanOrEqual(p.isComplex ? 0 : 1);
        expectEquivalent(p, a, b, form);
        expectSchurForm(p, { ...form, values });
        const moved = before[ifst - 1];
        expectSameSet([quotients(values)[ilst - 1]], [moved], 1000 * p.ulp * (1 + abs(moved) ** 2));
      }
    });

    test('tgsen gathers a cluster, and estimates its separations', () => {
      const [a, b] = randomSchurForm(p, 7, random);
      for (const ijob of [4, 5]) {
        const result = tgsen(p, ijob, [0, 0, 0, 1, 0, 0, 1], a, b);
        const { info, m, s, t, dif } = result;
        expect(info).toBe(0);
        expectEquivalent(p, a, b, result);
        const [leading, trailing] = [
          [0, m],
          [m, 7 - m],
        ].map(([k, order]) => [s, t].map((x) => x.block(k, k, order, order)));
        const exact = [
          exactSeparation(p, leading, trailing),
          exactSeparation(p, trailing, leading),
        ];
        const slack = Math.sqrt(2 * m * (7 - m));
        for (const k of [0, 1]) {
          expect(dif[k] / exact[k]).toBeGreaterThan(ijob === 4 ? 0.999 : 1 / slack);
          expect(dif[k] / exact[k]).toBeLessThan(2 * slack);
        }
      }
      const none = tgsen(p, 4, new Int32Array(7), a, b);
      expect(none).toMatchObject({ m: 0, pl: 1, pr: 1 });
      expectSameSet(none.dif, [0, 1].fill(Math.hypot(frobenius(a), frobenius(b))), 50 * p.ulp);
    });

    test('NaN makes an exchange fail, with nothing changed', () => {
      const [a, b] = randomSchurForm(p, 5, random).map((x) =>
        x.map((v, i, j) => (j > i + 1 || (j > i && i % 2) ? Number.NaN : v)),
      );
      const result = tgsen(p, 4, [0, 0, 0, 0, 1], a, b);
      expect(result).toMatchObject({ info: 1, pl: 0, pr: 0 });
      expect([...result.dif]).toEqual([0, 0]);
    });

    function tgsyl(trans, ijob, [a, d], [b, e], c, f) {
      const stored = store(p, a, b, c, d, e, f);
      const result = routine(p, 'tgsyl')(trans, ijob, a.rows, b.rows, ...argsOf(...stored));
      return { ...result, r: stored[2].read(), l: stored[5].read() };
    }

    test.each([
      [1, 1],
      [2, 5],
      [13, 8],
    ])('tgsyl solves a %i×%i equation and its adjoint', (m, n) => {
      const [[a, d], [b, e]] = [m, n].map((order) => randomSchurForm(p, order, random));
      const [c, f] = [0, 1].map(() => Dense.random(p, m, n, random));
      for (const trans of ['N', adjoint]) {
        const { info, scale, r, l } = tgsyl(trans, 0, [a, d], [b, e], c, f);
        expect([info, scale]).toEqual([0, 1]);
        const sides =
          trans === 'N'
            ? [a.times(r).minus(l.times(b)), d.times(r).minus(l.times(e))]
            : [
                a.adjoint().times(r).plus(d.adjoint().times(l)),
                r.times(b.adjoint()).plus(l.times(e.adjoint())).scaled(-1),
              ];
        const size = Math.max(r.maxAbs(), l.maxAbs(), 1);
        expectClose(p, sides[0], c, 10 * (m + n), size);
        expectClose(p, sides[1], f, 10 * (m + n), size);
      }
    });

    test('tgsyl bounds Dif from above, with or without solving', () => {
      const [first, second] = [4, 3].map((order) => randomSchurForm(p, order, random));
      const c = Dense.random(p, 4, 3, random);
      const exact = exactSeparation(p, first, second);
      const results = [0, 1, 2, 3, 4].map((ijob) => tgsyl('N', ijob, first, second, c, c));
      for (const ijob of [1, 2]) {
        expect(results[ijob].r).toEqual(results[0].r);
        expect(results[ijob].dif).toBe(results[ijob + 2].dif);
        expect(results[ijob].dif / exact).toBeGreaterThan(0.999);
        expect(results[ijob].dif / exact).toBeLessThan(10);
      }
    });

    test('tgsyl scales a solution that would overflow, and reports common eigenvalues', () => {
      const single = (...values) => values.map((x) => Dense.diagonal([x]));
      const [small, large] = [2 ** -40, 2 ** Math.floor(Math.log2(p.huge) - 8)];
      const { scale, r, l } = tgsyl(
        'N',
        0,
        single(small, 0),
        single(0, -small),
        ...single(large, large),
      );
      expect(scale).toBeLessThan(2 ** -32);
      for (const x of [r, l]) expectClose(p, x.scaled(small), Dense.diagonal([scale * large]), 4);
      expect(tgsyl('N', 0, single(2, 1), single(4, 2), ...single(1, 1)).info).toBeGreaterThan(0);
    });

    test('tgsna follows the definitions', () => {
      const n = 6;
      const { s: a, t: b, values } = gges(p, ...randomPair(p, n, random));
      const { vl, vr } = tgevc(p, a, b);
      const [s, dif] = [reals(p, n), reals(p, n)];
      const result = routine(p, 'tgsna')(
        'B',
        'A',
        null,
        n,
        ...argsOf(...store(p, a, b), vl, vr),
        s,
        dif,
        n,
      );
      expect(result).toEqual({ info: 0, m: n });
      const [left, right] = [vl, vr].map((v) => complexVectors(p, v.read(), values));
      for (let j = 0; j < n; j++) {
        const [y, x] = [left, right].map((v) => v.block(0, j, n, 1));
        const forms = [a, b].map((matrix) => abs(y.adjoint().times(matrix).times(x).get(0, 0)));
        expectSameSet([s[j]], [Math.hypot(...forms) / frobenius(x) / frobenius(y)], 50 * p.ulp);
        if (!p.isComplex && values[j].alpha.im !== 0) continue;
        const moved = tgsen(
          p,
          0,
          values.map((_, i) => i === j),
          a,
          b,
        );
        const [own, rest] = [
          [0, 1],
          [1, n - 1],
        ].map(([k, order]) => [moved.s, moved.t].map((v) => v.block(k, k, order, order)));
        expect(dif[j] / exactSeparation(p, rest, own)).toBeGreaterThan(0.999);
        expect(dif[j] / exactSeparation(p, rest, own)).toBeLessThan(10);
      }
    });

    test('tgsna marks 0/0, and separates a pair from its own conjugate', () => {
      const run = (a, b) => {
        const { vl, vr } = tgevc(p, a, b);
        const [s, dif] = [reals(p, 2), reals(p, 2)];
        routine(p, 'tgsna')('B', 'A', null, 2, ...argsOf(...store(p, a, b), vl, vr), s, dif, 2);
        return { s: [...s], dif };
      };
      expect(run(Dense.diagonal([3, 0]), Dense.diagonal([4, 0])).s).toEqual([5, -1]);
      if (p.isComplex) return;
      // [α −conj(α); β −β] with α = 2i and β = 1 has orthogonal rows of lengths 2√2 and √2.
      const { dif } = run(
        Dense.fromRows([
          [0, 2],
          [-2, 0],
        ]),
        Dense.identity(2),
      );
      expectSameSet(dif, [Math.SQRT2, Math.SQRT2], 4 * p.ulp);
    });
  }),
);
