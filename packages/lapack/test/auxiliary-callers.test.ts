// Calls that LAPACK's own routines make, and that ported code therefore makes too.
import { dlaset, dlaswp, slaebz } from '@mathkern/lapack';
import { expect, test } from 'vitest';

test('empty ranges change nothing', () => {
  const a = Float64Array.of(1, 2);
  dlaswp(-1, a, 2, 1, 1, Int32Array.of(2), 1);
  dlaset('F', 0, 1, 7, 7, a, 0);
  expect([...a]).toEqual([1, 2]);
});

test('slaebz gives the counts of the ends that it stores', () => {
  // Two eigenvalues one rounding error apart: a point between them is no single-precision number.
  const [d, e2] = [Float32Array.of(1, 1 + 2 ** -23), Float32Array.of(0)];
  for (let k = 1; k <= 20; k++) {
    const [ab, nab] = [Float32Array.of(0, 2 + k / 7), Int32Array.of(0, 2)];
    slaebz(
      3,
      60,
      2,
      1,
      1,
      0,
      0,
      2 ** -26,
      1e-30,
      d,
      null,
      e2,
      Int32Array.of(1),
      ab,
      Float32Array.of(0.3),
      nab,
    );
    expect([...nab]).toEqual(Array.from(ab, (end) => d.filter((value) => value <= end).length));
  }
});
