/** The smallest matrices of doubles have loops of their own, which hand hard cases on. */
import { D } from '@mathkern/core/internal';
import { Dense, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { cond, eigh, SingularMatrixError, solve, svd } from '../dist/index.js';
import { dense, Kit, product } from './matrices.js';

const kit = new Kit(D);
const random = new Random(11);

const ELEMENTS: Record<string, () => number> = {
  uniform: () => random.signed(),
  'small integers': () => random.integer(-1, 1),
  graded: () => random.signed() * 10 ** random.integer(-12, 12),
  'nearly constant': () => 1 + 1e-13 * random.signed(),
  'spread over the range': () => random.signed() * 10 ** random.pick([-300, -160, -39, 0, 39]),
};

test.each(Object.entries(ELEMENTS))('elements that are %s', (_, element) => {
  for (let trial = 0; trial < 150; trial++) {
    const [m, n] = [random.integer(1, 5), random.integer(1, 5)];
    const a = kit.matrix(Dense.of(m, n, element));
    const { u, s, v } = svd(a);
    kit.expectNear(product(u, Dense.diagonal(s), v.transpose()), a, 64);
    kit.expectNear(s, svd(a, { vectors: false }).s, 64);
    kit.expectOrthonormal(u);
    kit.expectOrthonormal(v);

    const square = kit.matrix(Dense.of(n, n, element));
    const symmetric = square.add(square.transpose());
    const { values, vectors } = eigh(symmetric);
    kit.expectNear(product(vectors, Dense.diagonal(values), vectors.transpose()), symmetric, 64);
    kit.expectNear(values, eigh(symmetric, { vectors: false }).values, 64);
    kit.expectOrthonormal(vectors);

    const b = [...product(square, kit.random(n, 1)).re];
    if (cond(square) < 1e14) kit.expectSolves(square, solve(square, b), b);
    const dependent = kit.matrix(
      dense(square).map((value, i, j) => (j === 0 ? square.get(i, n - 1) : value)),
    );
    if (n > 1) expect(() => solve(dependent, b)).toThrow(SingularMatrixError);
  }
});
