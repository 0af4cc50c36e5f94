import {
  abs,
  add,
  complex,
  conj,
  D,
  div,
  Matrix,
  mul,
  realOf,
  staged,
  sub,
  Vector,
} from '@mathkern/core/internal';
import { makeRotation, RotationQueue, rotateColumns } from '@mathkern/lapack/internal';
import {
  Dense,
  denseOf,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  inRandomLayout,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { expect, test } from 'vitest';

function rotatePair(a: Dense, j: number, angle: number): void {
  const [c, s] = [Math.cos(angle), Math.sin(angle)];
  for (const part of [a.re, a.im]) {
    for (let at = j * a.rows; at < (j + 1) * a.rows; at++) {
      const [x, y] = [part[at], part[at + a.rows]];
      part[at] = c * x + s * y;
      part[at + a.rows] = c * y - s * x;
    }
  }
}

function coefficients(precision, angles: number[]): [Vector, Vector] {
  const listOf = (f) => Vector.of(realOf(precision), precision.ArrayType.from(angles, f));
  return [listOf(Math.cos), listOf(Math.sin)];
}

test('a rotation is unitary and clears g, at any scale', () => {
  const sizes = [0, 5e-324, 1e-310, 1e-160, 1, 1e160, 2e307];
  for (const [x, y] of sizes.flatMap((x) => sizes.map((y) => [x, y]))) {
    for (const [f, g] of [
      [-3 * x, 4 * y],
      [complex(x, -2 * x), complex(3 * y, y)],
    ]) {
      const { c, s, r } = makeRotation(f, g);
      const size = Math.max(x, y) || 1;
      const [p, q] = [div(f, size), div(g, size)];
      expect(Math.abs(c * c + abs(s) ** 2 - 1)).toBeLessThan(1e-15);
      expect(abs(sub(mul(c, q), mul(conj(s), p)))).toBeLessThan(2e-15);
      const error = abs(sub(add(mul(c, p), mul(s, q)), div(r, size)));
      expect(error).toBeLessThan(2e-15 + 5e-324 / size);
    }
  }
});

onEveryTarget(() => {
  inEveryPrecision((precision) => {
    test('a sweep in either direction and any layout', () => {
      const random = new Random(2);
      for (let trial = 0; trial < 16; trial++) {
        const a = Dense.random(
          precision,
          random.pick([1, 5, 70]),
          random.pick([2, 19, 40]),
          random,
        );
        const stored = inRandomLayout(precision, a, random);
        const angles = Array.from({ length: a.cols - 1 }, () => 3 * random.signed());
        const isBackward = trial % 2 === 1;
        staged(coefficients(precision, angles), [stored.view], (c, s, x) =>
          rotateColumns(x, c, s, isBackward),
        );
        const order = [...angles.keys()];
        for (const j of isBackward ? order.reverse() : order) rotatePair(a, j, angles[j]);
        expectClose(precision, stored.read(), a, 32);
      }
    });

    test('a queue applies rotations in the order given', () => {
      const random = new Random(3);
      for (const runs of [1, 3, 40, 40, 400]) {
        const a = Dense.random(precision, random.pick([3, 37]), random.pick([6, 41]), random);
        const stored = inRandomLayout(precision, a, random);
        staged([], [stored.view], (x) => {
          const queue = new RotationQueue(x);
          for (let run = 0; run < runs; run++) {
            const step = random.pick([-1, 1]);
            let j = random.integer(0, a.cols - 2);
            for (let left = random.pick([1, 2, 30]); left > 0 && j >= 0 && j < a.cols - 1; left--) {
              const angle = 3 * random.signed();
              queue.push(j, Math.cos(angle), Math.sin(angle));
              rotatePair(a, j, angle);
              j += step;
            }
          }
          queue.flush();
        });
        expectClose(precision, stored.read(), a, 16 * Math.sqrt(runs));
      }
    });
  });

  test('a sweep longer than a strip, on any number of threads', () => {
    const random = new Random(4);
    const a = Dense.random(D, 9, 8300, random);
    const angles = Array.from({ length: a.cols - 1 }, () => 3 * random.signed());
    const rows = a.transpose().re;
    let result = Matrix.zeros(D, 0, 0);
    expectSameOnAnyThreads(() => {
      result = Matrix.columnMajor(D, rows.slice(), a.cols, a.rows).transpose();
      staged(coefficients(D, angles), [result], (c, s, x) => rotateColumns(x, c, s, true));
      return result.data;
    });
    for (let j = a.cols - 2; j >= 0; j--) rotatePair(a, j, angles[j]);
    expectClose(D, denseOf(result), a, 32);
  });
});
