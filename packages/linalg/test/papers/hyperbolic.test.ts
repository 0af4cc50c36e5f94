import { Dense } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  cholesky,
  choleskyDowndate,
  fastRotation,
  hyperbolicQR,
  hyperbolicRotation,
  LinAlgError,
  lstsqIndefinite,
  Matrix,
  NotPositiveDefiniteError,
  unifiedRotation,
} from '../../dist/index.js';
import { dense, everywhere, expectNear, product } from '../matrices.js';
import {
  exact,
  exactMatrix,
  exactProduct,
  exactQuotient,
  exactRoot,
  exactTimes,
  expectFigure,
  Gallery,
  list,
  nearest,
  norm2,
  SLACK,
  square,
  times,
} from './experiments.js';

const FORMS = ['mixed', 'orthogonal-diagonal'] as const;
const METHODS = [...FORMS, 'householder'] as const;
const signs = (m: number, positive: number): number[] => list(m, (i) => (i < positive ? 1 : -1));

everywhere((kit) => {
  test.each(METHODS)('hyperbolicQR, choleskyDowndate and lstsqIndefinite by %s', (method) => {
    for (const [m, n, positive] of [
      [20, 6, 14],
      [7, 5, 3],
      [5, 5, 5],
    ]) {
      const a = kit.matrix(
        dense(kit.random(m, n)).map((x, i, j) =>
          i === j && i < positive ? { re: i % 2 ? 6 : -6, im: x.im } : x,
        ),
      );
      const j = Dense.diagonal(signs(m, positive));
      const { q, r } = hyperbolicQR(a, positive, { method });
      kit.expectNear(product(q.adjoint(), j, q), j, 100);
      kit.expectNear(
        product(q, a),
        Dense.of(m, n, (i, k) => (i <= k ? r.get(i, k) : 0)),
        100,
      );
      if (positive < n) continue;

      const [gram, b] = [product(a.adjoint(), j, a), kit.random(m, 2)];
      const [upper, removed] = [cholesky(kit.matrix(gram)).l.adjoint(), a.slice([positive])];
      const whole = cholesky(
        kit.matrix(gram.plus(product(removed.adjoint(), removed))),
      ).l.adjoint();
      for (const start of [a.slice([0, positive]), whole, whole.mul(-1)])
        kit.expectNear(choleskyDowndate(start, removed, { method }), upper, 100);
      kit.expectSolves(
        gram,
        lstsqIndefinite(a, b, positive, { method }),
        product(a.adjoint(), j, b),
      );
    }
  });
});

test('loss of definiteness is reported', () => {
  const calls = [
    () =>
      choleskyDowndate(
        [
          [1, 0],
          [0, 1],
        ],
        [0, 1],
      ),
    () => choleskyDowndate([[5]], [[3], [4]]),
    () => choleskyDowndate([[1, 2]], []),
    () => hyperbolicQR([[1], [2]], 1),
    () => lstsqIndefinite([[1], [2]], [1, 1], 1),
    () =>
      lstsqIndefinite(
        [
          [2, 0],
          [0, 1],
        ],
        [1, 1],
        1,
      ),
  ];
  for (const call of calls) expect(call).toThrow(NotPositiveDefiniteError);
  expect(() =>
    lstsqIndefinite(
      [
        [1, 3],
        [2, 6],
        [3, 9],
      ],
      [1, 1, 1],
      3,
    ),
  ).toThrow(LinAlgError);
  expect(() => hyperbolicRotation(1, 2)).toThrow(LinAlgError);
  expect(() => unifiedRotation(1, -1, [1, -1])).toThrow(LinAlgError);
  expect(() => fastRotation(2, 1, [1, 2], [1, -1])).toThrow(LinAlgError);
});

test('a rotation is accurate however near |x₂| is to |x₁|, and at any scale', () => {
  let worst = 0;
  for (const alpha of [1, 1e-2, 1e-4, 1e-6, 1e-8, 1e-10]) {
    const [x1, x2] = [exact(5000), exact(5000 - alpha)];
    const root = exactRoot(exactProduct(x1 - x2, x1 + x2));
    const { c, s } = hyperbolicRotation(5000, 5000 - alpha);
    const errors = [exact(c) - exactQuotient(x1, root), exact(s) - exactQuotient(x2, root)];
    worst = Math.max(
      worst,
      (Math.abs(nearest(errors[0])) + Math.abs(nearest(errors[1]))) / (c + s),
    );
  }
  expectFigure('hyperbolic rotation', worst, SLACK * 1.3e-16);
  for (const size of [2 ** 1020, 2 ** -1020]) {
    const { c, s, r } = hyperbolicRotation(5 * size, 3 * size);
    expectNear([c, s, r / size], [1.25, 0.75, 4]);
  }
});

test.each([
  [1e-8, 1e-2],
  [1e-12, 1e-4],
])('both forms are stable at %f, %f, where the direct one is not', (alpha, beta) => {
  const a = [5, 5 - beta];
  const length = (x: number, y: number): bigint =>
    exactRoot(exactProduct(exact(x), exact(x)) + exactProduct(exact(y), exact(y)));
  const defect = (b: number[]): number =>
    Math.abs(nearest(length(a[0], b[1]) - length(b[0], a[1])));
  for (const method of FORMS)
    expectFigure(
      `${method} at ${alpha}`,
      defect(hyperbolicRotation(1, 1 - alpha, { method }).apply(a)),
      SLACK * 8.1e-15,
    );
  const { c, s } = hyperbolicRotation(1, 1 - alpha);
  expect(defect([c * a[0] - s * a[1], c * a[1] - s * a[0]])).toBeGreaterThan(1e-13);
});

const PAIRS = [
  [5, 3],
  [-5, 3],
  [5, -3],
  [3, 5],
  [-3, -5],
  [3, -5],
  [0, 2],
  [2, 0],
];
const SIGNATURES = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
] as const;

test('unified rotations clear x₂ and carry one signature to the next', () => {
  for (const [x1, x2] of PAIRS) {
    for (const signature of SIGNATURES) {
      for (const method of FORMS) {
        const { c, s, r, signature: next, apply } = unifiedRotation(x1, x2, signature, { method });
        const q = apply([
          [1, 0],
          [0, 1],
        ]);
        expectNear(q, [
          [c, signature[0] * signature[1] * s],
          [-s, c],
        ]);
        expectNear(apply([x1, x2]), [r, 0]);
        expectNear(product(q.transpose(), Dense.diagonal(next), q), Dense.diagonal(signature));
      }
    }
  }
});

test('fast rotations do the same to scaled rows', () => {
  for (const [x1, x2] of PAIRS) {
    for (const scales of [
      [1, 1.25],
      [1.25, -1],
    ] as const) {
      for (const signature of SIGNATURES) {
        if (signature[0] !== signature[1] && Math.abs(x1) < Math.abs(x2)) continue;
        const rotation = fastRotation(x1, x2, scales, signature);
        const q = product(
          Dense.diagonal(rotation.scales),
          rotation.apply([
            [1 / scales[0], 0],
            [0, 1 / scales[1]],
          ]),
        );
        expectNear([rotation.apply([x1, x2])[1]], [0], 16, undefined, 5);
        expectNear(
          product(q.transpose(), Dense.diagonal(signature), q),
          Dense.diagonal(signature),
          32,
        );
      }
    }
  }
});

test.each(METHODS)('the residual of hyperbolic QR by %s, with ‖Q‖ up to 1e8', (method) => {
  const gallery = new Gallery();
  const mixing = (): Matrix => {
    const q = Matrix.identity(6);
    q.slice([0, 5], [0, 5]).assign(gallery.orthogonal(5));
    return q;
  };
  let [worst, refused] = [0, 0];
  for (const size of [1e2, 1e4, 1e6, 1e8]) {
    for (let trial = 0; trial < 10; trial++) {
      const [c, s] = [(size + 1 / size) / 2, (size - 1 / size) / 2];
      const boost = Matrix.identity(6).set(0, 0, c).set(5, 5, c).set(0, 5, s).set(5, 0, s);
      const r = square(6, (i, j) => (i > j ? 0 : i === j ? 3 : gallery.source.signed())).slice(
        null,
        [0, 5],
      );
      const a = times(mixing(), boost, mixing(), r);
      try {
        const found = hyperbolicQR(a, 5, { method, q: false }).r;
        const gram = exactTimes(exactMatrix(a.transpose().mul(signs(6, 5))), exactMatrix(a));
        const rebuilt = exactTimes(exactMatrix(found.transpose()), exactMatrix(found));
        worst = Math.max(
          worst,
          norm2(square(5, (i, j) => nearest(gram[i][j] - rebuilt[i][j]))) / norm2(a) ** 2,
        );
      } catch (error) {
        // Once ‖Q‖² reaches 1/u, rounding A can make Aᵀ·J·A indefinite.
        if (!(error instanceof NotPositiveDefiniteError && size === 1e8)) throw error;
        refused++;
      }
    }
  }
  expectFigure(`hyperbolic QR by ${method}`, worst, SLACK * 9e-16);
  expectFigure(`hyperbolic QR by ${method}, refused`, refused, 9);
});
