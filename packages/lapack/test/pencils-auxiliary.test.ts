import { abs, complex, div, mul, sub } from '@mathkern/core/internal';
import { Dense, expectClose, inEveryPrecision, onEveryBackend, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  argsOf,
  expectBanded,
  expectEquivalent,
  expectSameSet,
  frobenius,
  held,
  quotients,
  randomPair,
  randomSchurForm,
  routine,
  spectrum,
  store,
} from './pencils-support.js';

/** The product of the exchanges, in their order, applied to the rows of the identity. */
function permutation(pivots) {
  const order = Array.from(pivots, (_, i) => i);
  for (const [i, pivot] of pivots.entries())
    [order[i], order[pivot - 1]] = [order[pivot - 1], order[i]];
  return Dense.of(order.length, order.length, (i, j) => (order[i] === j ? 1 : 0));
}

onEveryBackend(() =>
  inEveryPrecision((p) => {
    const random = new Random(6);

    function getc2(a) {
      const [[lu], ipiv, jpiv] = [store(p, a), new Int32Array(a.rows), new Int32Array(a.rows)];
      return { ...routine(p, 'getc2')(a.rows, ...argsOf(lu), ipiv, jpiv), lu, ipiv, jpiv };
    }

    function gesc2({ lu, ipiv, jpiv }, b) {
      const [x] = store(p, b);
      return { ...routine(p, 'gesc2')(b.rows, ...argsOf(lu), x.data, ipiv, jpiv), x: x.read() };
    }

    test.each([0, 1, 2, 8, 11])('getc2 and gesc2 at order %i', (n) => {
      const [a, b] = [Dense.random(p, n, n, random), Dense.random(p, n, 1, random)];
      const factors = getc2(a);
      const [l, u] = [factors.lu.read().triangle('L', true), factors.lu.read().triangle('U')];
      expect(factors.info).toBe(0);
      expectClose(
        p,
        l.times(u),
        permutation(factors.ipiv).times(a).times(permutation(factors.jpiv).transpose()),
        8 * n,
      );
      expect(u.map((v, i) => abs(v) / abs(u.get(i, i))).maxAbs()).toBeLessThanOrEqual(1);
      const { scale, x } = gesc2(factors, b);
      expect(scale).toBe(1);
      expectClose(p, a.times(x), b, 8 * n, x.maxAbs());
    });

    test('getc2 raises a negligible pivot, and gesc2 scales', () => {
      const singular = getc2(
        Dense.fromRows([
          [1, 2],
          [2, 4],
        ]),
      );
      expect(singular.info).toBe(2);
      expect(singular.lu.read().get(1, 1).re).toBe(4 * p.ulp);
      const { scale, x } = gesc2(singular, held(p, Dense.fromRows([[p.huge / 4], [0]])));
      expect(scale * p.huge).toBeLessThan(4);
      expectSameSet([div(x.get(0, 0), x.get(1, 0))], [-2], 4 * p.ulp);
      singular.ipiv[0] = 3;
      expect(() => gesc2(singular, new Dense(2, 1))).toThrow(/ipiv/);
    });

    test.each([1, 2])(
      'latdf with ijob %i makes the solution large, and adds its squares',
      (ijob) => {
        const n = 4;
        const regular = Dense.random(p, n, n, random);
        // The last row is within 2⁻¹⁰ of the first, so ‖A⁻¹‖ is of order 2¹⁰.
        const a = held(
          p,
          regular.map((v, i, j) => (i === n - 1 ? sub(regular.get(0, j), mul(v, 2 ** -10)) : v)),
        );
        const { lu, ipiv, jpiv } = getc2(a);
        const b = Dense.random(p, n, 1, random).scaled(0.125);
        const [rhs] = store(p, b);
        const { rdsum, rdscal } = routine(p, 'latdf')(
          ijob,
          n,
          ...argsOf(lu),
          rhs.data,
          3,
          100,
          ipiv,
          jpiv,
        );
        const x = rhs.read();
        const added = a.times(x).minus(b);
        const sizes = ijob === 2 ? [frobenius(added)] : Array.from(added.re, Math.abs);
        expectSameSet(
          sizes,
          sizes.map(() => 1),
          20 * p.ulp * x.maxAbs(),
        );
        expect(frobenius(x)).toBeGreaterThan(500);
        expectSameSet([(rdscal ** 2 * rdsum) / (3e4 + frobenius(x) ** 2)], [1], 8 * p.ulp);
      },
    );

    test('tgsy2 gives the solution and the sum behind the Dif of tgsyl', () => {
      const [[a, d], [b, e]] = [5, 4].map((order) => randomSchurForm(p, order, random));
      const run = (name, trans, ijob, c, ...sum) => {
        const stored = store(p, a, b, c, d, e, c);
        const result = routine(p, name)(trans, ijob, 5, 4, ...argsOf(...stored), ...sum);
        return { ...result, solution: [stored[2].read(), stored[5].read()] };
      };
      const c = Dense.random(p, 5, 4, random);
      const blocks = (s) => s.rows - s.band(1, -1).re.filter((x) => x !== 0).length;
      for (const trans of ['N', p.isComplex ? 'C' : 'T']) {
        const { solution } = run('tgsyl', trans, 0, c);
        expect(run('tgsy2', trans, 0, c, 2, 3)).toEqual({
          info: 0,
          scale: 1,
          rdsum: 2,
          rdscal: 3,
          pq: blocks(a) * blocks(b),
          solution,
        });
      }
      const { rdsum, rdscal } = run('tgsy2', 'N', 1, new Dense(5, 4), 1, 0);
      expectSameSet([run('tgsyl', 'N', 3, c).dif * rdscal * Math.sqrt(rdsum / 40)], [1], 8 * p.ulp);
    });

    test.each(
      p.isComplex
        ? [[1, 1]]
        : [
            [1, 1],
            [1, 2],
            [2, 1],
            [2, 2],
          ],
    )('tgex2 exchanges blocks of orders %i and %i', (n1, n2) => {
      const n = n1 + n2 + 2;
      const [a, b] = randomPair(p, n, random).map((x) => x.triangle('U'));
      const place = (k, order, value) => {
        for (let i = k; i < k + order; i++) {
          for (let j = k; j < k + order; j++) {
            a.set(i, j, i === j ? value : j - i);
            b.set(i, j, i === j ? 1 : 0);
          }
        }
      };
      place(1, n1, 2);
      place(1 + n1, n2, -3);
      const stored = store(p, a, b, Dense.identity(n), Dense.identity(n));
      expect(routine(p, 'tgex2')(true, true, n, ...argsOf(...stored), 2, n1, n2)).toEqual({
        info: 0,
      });
      const [s, t, q, z] = stored.map((x) => x.read());
      expectEquivalent(p, a, b, { s, t, q, z });
      expectBanded(t, 0);
      expect(s.block(1 + n2, 1, n1, n2).maxAbs()).toBe(0);
      const means = [
        [1, n2],
        [1 + n2, n1],
      ].map(([k, order]) =>
        [k, k + order - 1].reduce((sum, i) => sum + div(s.get(i, i), t.get(i, i)).re / 2, 0),
      );
      expectSameSet([means[0], means[1] + 100], [-3, 102], 200 * p.ulp);
      expect(() => routine(p, 'tgex2')(true, true, n, ...argsOf(...stored), n, n1, n2)).toThrow(
        /j1|n1|n2/,
      );
    });

    if (p.isComplex) return;

    const lag2 = (a, b) => routine(p, 'lag2')(...argsOf(...store(p, a, b)), p.tiny);
    const triangle = Dense.fromRows([
      [2, 1],
      [0, 4],
    ]);

    test('lag2 gives real eigenvalues in order, and conjugate pairs, at any scale', () => {
      const top = Math.floor(Math.log2(p.huge)) - 12;
      for (const [x, y] of [
        [0, 0],
        [top, top],
        [-top, -top],
        [top, -top / 4],
        [-top, top / 4],
      ].map((powers) => powers.map(Math.round))) {
        const half = Math.round((y - x) / 2);
        const quotient = (w, s) => (w * 2 ** half) / (s * 2 ** (x - y + half));
        const run = (rows) =>
          lag2(
            Dense.fromRows(rows)
              .times(triangle)
              .scaled(2 ** x),
            triangle.scaled(2 ** y),
          );
        const real = run([
          [1, 2],
          [2, 4],
        ]);
        expect(real.wi).toBe(0);
        expectSameSet([quotient(real.wr1, real.scale1)], [5], 10 * p.ulp);
        expect(Math.abs(real.wr2)).toBe(0);
        const { scale1, scale2, wr1, wr2, wi } = run([
          [1, 2],
          [-2, 1],
        ]);
        expect([scale2, wr2]).toEqual([scale1, wr1]);
        expectSameSet(
          [complex(quotient(wr1, scale1), quotient(wi, scale1))],
          [complex(1, 2)],
          10 * p.ulp,
        );
        expect(Math.max(scale1 * 2 ** x, wi * 2 ** y)).toBeLessThan(p.huge / 16);
      }
    });

    test('lagv2 standardizes regular and singular pencils by rotations', () => {
      const sizes = [0, 0, 1, 1, 1, -1, Math.sqrt(p.ulp), 4 * p.ulp, 1 / p.ulp];
      const entry = () => random.pick(sizes) * random.pick([1, random.signed()]);
      for (let trial = 0; trial < 150; trial++) {
        const [a, b] = [Dense.of(2, 2, entry), Dense.of(2, 2, entry).triangle('U')].map((x) =>
          held(p, x),
        );
        const [stored, values] = [store(p, a, b), spectrum(p, 2)];
        const { csl, snl, csr, snr } = routine(p, 'lagv2')(...argsOf(...stored), ...values.args);
        const [q, z] = [
          [csl, snl],
          [csr, snr],
        ].map(([c, x]) =>
          Dense.fromRows([
            [c, -x],
            [x, c],
          ]),
        );
        const [s, t] = stored.map((x) => x.read());
        expectEquivalent(p, a, b, { s, t, q, z });
        const isPair = values.read()[0].alpha.im > 0;
        expect(abs(t.get(1, 0)) + abs(isPair ? t.get(0, 1) : s.get(1, 0))).toBe(0);
        expect(!isPair || t.get(0, 0).re >= abs(t.get(1, 1))).toBe(true);
      }
      const values = spectrum(p, 2);
      routine(p, 'lagv2')(
        ...argsOf(
          ...store(
            p,
            Dense.fromRows([
              [1, 2],
              [-2, 1],
            ]).times(triangle),
            triangle,
          ),
        ),
        ...values.args,
      );
      expectSameSet(quotients(values.read()), [complex(1, 2), complex(1, -2)], 20 * p.ulp);
    });
  }),
);
