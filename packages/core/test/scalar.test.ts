import { abs, complex, complexSqrt, div, mul } from '@mathkern/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test.each([1e155, 1e-200, 2 ** 1023, 2 ** -1074])(
  'division and modulus reach their results at %d',
  (x) => {
    expect(div(x, complex(x, x))).toEqual(complex(0.5, -0.5));
    expect(div(complex(x, x), complex(x, x))).toEqual(complex(1, 0));
    expect(abs(complex(0, x))).toBe(x);
  },
);

test('division keeps a small part beside a large one', () => {
  expect(div(complex(2 ** 1023, 2 ** -1023), complex(2 ** 677, 2 ** -677))).toEqual(
    complex(2 ** 346, -(2 ** -1008)),
  );
  expect(abs(complex(3 * 2 ** 1020, 4 * 2 ** 1020))).toBe(5 * 2 ** 1020);
});

test('quotients and square roots multiply back', () => {
  const part = fc.integer({ min: -1e6, max: 1e6 });
  const nonzero = fc.record({ re: part, im: part }).filter((z) => abs(z) > 0);
  const error = (x, y) => Math.hypot(x.re - y.re, x.im - y.im) / abs(y);
  fc.assert(
    fc.property(nonzero, nonzero, fc.integer({ min: -990, max: 990 }), (z, w, exponent) => {
      const x = mul(z, 2 ** exponent);
      expect(error(mul(div(x, w), w), x)).toBeLessThan(4 * Number.EPSILON);
      const root = complexSqrt(x);
      expect(root.re).toBeGreaterThanOrEqual(0);
      expect(error(mul(root, root), x)).toBeLessThan(4 * Number.EPSILON);
    }),
    { seed: 1 },
  );
});
