import { triangularSingularValues2x2, triangularSvd2x2 } from '@mathkern/lapack/internal';
import { expect, test } from 'vitest';

const SIZES = [0, 1e-300, -1e-20, 1e-8, 1, -1, 1 + 2 ** -52, 3, -1e17, 1e300];
const triples = SIZES.flatMap((f) => SIZES.flatMap((g) => SIZES.map((h) => [f, g, h])));

test('the rotations diagonalize a triangle of any grading', () => {
  for (const [f, g, h] of triples) {
    const { larger, smaller, cosLeft, sinLeft, cosRight, sinRight } = triangularSvd2x2(f, g, h);
    const rebuilt = [
      cosLeft * larger * cosRight + sinLeft * smaller * sinRight - f,
      cosLeft * larger * sinRight - sinLeft * smaller * cosRight - g,
      sinLeft * larger * cosRight - cosLeft * smaller * sinRight,
      sinLeft * larger * sinRight + cosLeft * smaller * cosRight - h,
    ];
    expect(Math.hypot(...rebuilt)).toBeLessThanOrEqual(1e-15 * Math.abs(larger));
    expect(Math.hypot(cosLeft, sinLeft)).toBeCloseTo(1, 14);
    expect(Math.hypot(cosRight, sinRight)).toBeCloseTo(1, 14);
    const values = triangularSingularValues2x2(f, g, h);
    expect(Math.abs(values.larger - Math.abs(larger))).toBeLessThanOrEqual(1e-15 * values.larger);
    expect(Math.abs(values.smaller - Math.abs(smaller))).toBeLessThanOrEqual(
      1e-15 * values.smaller + 1e-320,
    );
  }
});

test('a tiny singular value keeps its relative accuracy', () => {
  expect(triangularSingularValues2x2(1, 1e100, 3).smaller / 3e-100).toBeCloseTo(1, 15);
  expect(triangularSingularValues2x2(1, 1, 1).larger).toBeCloseTo((1 + Math.sqrt(5)) / 2, 15);
});
