import { abs, im, re, rounded, staged, Vector } from '@mathkern/core/internal';
import {
  applyFullReflector,
  applyReflector,
  applyReflectorRight,
  applyReflectors,
  applyReflectorsRight,
  factorQR,
  generateReflectorProduct,
  makeReflector,
} from '@mathkern/lapack/internal';
import {
  Dense,
  expectClose,
  inEveryPrecision,
  inRandomLayout,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { expect, test } from 'vitest';

onEveryTarget(() =>
  inEveryPrecision((precision) => {
    test('one reflector, from either side, in any layout', () => {
      const random = new Random(1);
      for (const order of [1, 2, 3, 4, 9, 21, 2, 3, 35]) {
        const v = Dense.random(precision, order, 1, random);
        v.set(0, 0, 1);
        const tau = Dense.random(precision, 1, 1, random).get(0, 0);
        const scalar = precision.isComplex ? tau : tau.re;
        const h = Dense.identity(order).minus(v.times(v.adjoint()).scaled(tau));
        const c = Dense.random(precision, order, random.pick([1, 7, 70]), random);
        const vector = inRandomLayout(precision, v, random).view.column(0);
        const [left, full, right] = [c, c, c.adjoint()].map((x) =>
          inRandomLayout(precision, x, random),
        );
        staged([vector], [left.view, full.view, right.view], (x, l, f, r) => {
          applyReflector(x.slice(1), scalar, l);
          applyFullReflector(x, scalar, f);
          applyReflectorRight(x.slice(1), scalar, r);
        });
        expectClose(precision, left.read(), h.times(c), 16, order);
        expectClose(precision, full.read(), h.times(c), 16, order);
        expectClose(precision, right.read(), c.adjoint().times(h), 16, order);
      }
    });

    test('a reflector at the ends of the range', () => {
      const { tiny, ulp, huge, roundoff } = precision;
      for (const size of [tiny * ulp, tiny, 1, rounded(precision, huge / 5.5)]) {
        const x = Vector.zeros(precision, 1);
        x.set(0, 4 * size);
        const { beta, tau } = makeReflector(3 * size, x);
        const errors = [beta / size / -5 - 1, re(tau) - 1.6, im(tau), abs(x.get(0)) - 0.5];
        expect(Math.max(...errors.map(Math.abs))).toBeLessThan(6 * roundoff);
      }
    });

    test.each([
      [1, 1],
      [7, 12],
      [33, 20],
      [101, 70],
      [50, 110],
    ])('QR of %i×%i in any layout, with Q applied and generated', (m, n) => {
      const random = new Random(m);
      const a = Dense.random(precision, m, n, random).map((x, _, j) => (j === 3 ? 0 : x));
      const k = Math.min(m, n);
      const factors = inRandomLayout(precision, a, random);
      const tau = Vector.zeros(precision, k);
      staged([], [factors.view, tau], factorQR);
      const r = factors.read().triangle('U');

      const [left, right] = [r, a.adjoint()].map((x) => inRandomLayout(precision, x, random));
      staged([factors.view, tau], [left.view, right.view], (v, t, x, y) => {
        applyReflectors(v, t, x);
        applyReflectorsRight(v, t, y);
      });
      expectClose(precision, left.read(), a, 8 * Math.sqrt(m), r.maxAbs());
      expectClose(precision, right.read(), r.adjoint(), 8 * Math.sqrt(m));

      staged([tau], [factors.view.colRange(0, k)], (t, v) => generateReflectorProduct(v, t));
      const q = factors.read().block(0, 0, m, k);
      expectClose(precision, q.adjoint().times(q), Dense.identity(k), 8 * Math.sqrt(m));
      expectClose(precision, q.times(r.block(0, 0, k, n)), a, 8 * Math.sqrt(m), r.maxAbs());
    });
  }),
);
