import { D, Matrix, withKernelScratch } from '@mathkern/core/internal';
import { SecularEquation } from '@mathkern/lapack/internal';
import { Dense, denseOf, expectClose, onEveryTarget, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';

/** Poles whose gaps, and a z whose entries, spread over so many decades. */
function problem(n: number, decades: number, random: Random) {
  const size = (): number => 10 ** (-decades * Math.abs(random.signed()));
  const sums = [size()];
  while (sums.length < n) sums.push(sums[sums.length - 1] + size());
  const z = sums.map(() => Math.sign(random.signed()) * size());
  return { d: sums.map((x) => (x - sums[0]) / sums[n - 1]), z: z.map((x) => x / Math.hypot(...z)) };
}

onEveryTarget(() => {
  test.each([false, true])(
    'roots and vectors solve the update (squared poles: %s)',
    (isSquared) => {
      const random = new Random(3);
      for (const n of [1, 2, 3, 4, 9, 85]) {
        for (const decades of [0, 3, 13]) {
          const { d, z } = problem(n, decades, random);
          const rho = random.pick([1e-6, 1, 50]);
          const power = (x: number): number => (isSquared ? x * x : x);
          const vectors = Matrix.zeros(D, n, n);
          const values = withKernelScratch(2 ** 16, false, () => {
            const equation = new SecularEquation(d, z, rho, isSquared);
            const roots = equation.roots() ?? [];
            equation.vectors(roots, equation.fittedZ(roots), vectors);
            return roots.map((root) => power(equation.value(root)));
          });
          expect(values).toEqual(values.toSorted((x, y) => x - y));
          const a = Dense.of(n, n, (i, j) => rho * z[i] * z[j] + (i === j ? power(d[i]) : 0));
          const q = denseOf(vectors);
          expectClose(D, q.transpose().times(q), Dense.identity(n), 40);
          expectClose(D, a.times(q), q.times(Dense.diagonal(values)), 40, 1 + rho);
        }
      }
    },
  );
});

test('roots stay accurate in a tight cluster of poles with a distant neighbour', () => {
  const random = new Random(8);
  for (let trial = 0; trial < 200; trial++) {
    const d = [0, 0.5, 0.5 + 2e-15, 0.5 + 5e-15, 1];
    const z = d.map(() => 10 ** (-12 * Math.abs(random.signed())));
    const fitted = withKernelScratch(2 ** 16, false, () => {
      const equation = new SecularEquation(d, z, 1);
      return equation.fittedZ(equation.roots() ?? []);
    });
    expectClose(D, Dense.diagonal(fitted), Dense.diagonal(z), 40, 1);
  }
});
