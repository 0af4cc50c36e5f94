import { abs, complex, div, mul } from '@mathkern/core/internal';
import {
  Dense,
  expectClose,
  expectSameOnAnyThreads,
  inEveryPrecision,
  onEveryBackend,
  onEveryTarget,
  Random,
} from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  argsOf,
  expectEigenvectors,
  expectEquivalent,
  expectSameSet,
  expectSchurForm,
  gges,
  ggev,
  held,
  quotients,
  randomPair,
  reals,
  routine,
  selector,
  spectrum,
  store,
} from './pencils-support.js';

const cyclicShift = (n) => Dense.of(n, n, (i, j) => (i === (j + 1) % n ? 1 : 0));
const jordan = (n, value) => Dense.of(n, n, (i, j) => (i === j ? value : i + 1 === j ? 1 : 0));

/** U·(A, B)·V for random unitary U and V. */
function disguised(p, pair, random) {
  const { q, z } = gges(p, ...randomPair(p, pair[0].rows, random));
  return pair.map((matrix) => held(p, q.times(matrix).times(z)));
}

function hardPencils(p, random) {
  const n = 9;
  const [a, b] = randomPair(p, n, random);
  const zero = new Dense(n, n);
  const graded = (x, ratio) =>
    held(
      p,
      x.map((v, i, j) => mul(v, ratio ** (i + j))),
    );
  const withoutColumns = (x, count) => x.map((v, _, j) => (j % 3 === 1 && j < 3 * count ? 0 : v));
  const [small, large] = [p.tiny / p.ulp, p.huge / 64];
  const scaled = (x, y) => [held(p, a.scaled(x)), held(p, b.scaled(y))];
  // A 4×5 and a 5×4 Kronecker block: singular, with no null vector common to A and B.
  const kronecker = (k) =>
    Dense.of(n, n, (i, j) => ((i < 4 ? j === i + k : j > 4 && i === j - 1 + k) ? 1 : 0));
  return {
    'both zero': [zero, zero],
    'A zero': [zero, b],
    'B zero': [a, zero],
    'A = B': [a, a],
    'cyclic shift': [cyclicShift(n), Dense.identity(n)],
    'two cyclic shifts': [cyclicShift(n), cyclicShift(n).transpose()],
    'zero columns in B': [a, withoutColumns(b, 3)],
    defective: disguised(p, [jordan(n, 2), Dense.identity(n)], random),
    'defective at infinity': disguised(p, [Dense.identity(n), jordan(n, 0)], random),
    'common null vectors': [withoutColumns(a, 2), withoutColumns(b, 2)],
    'hidden common null vectors': disguised(
      p,
      [withoutColumns(a, 2), withoutColumns(b, 2)],
      random,
    ),
    'Kronecker blocks': [kronecker(0), kronecker(1)],
    'hidden Kronecker blocks': disguised(p, [kronecker(0), kronecker(1)], random),
    'graded alike': [graded(a, 0.05), graded(b, 0.05)],
    'graded oppositely': [graded(a, 0.1), graded(b, 10)],
    'small and large': scaled(small, large),
    'large and small': scaled(large, small),
    'both small': scaled(small, small),
    'both large': scaled(large, large),
  };
}

function expectSolved(p, a, b) {
  const schur = gges(p, a, b);
  expect(schur.info).toBe(0);
  expectEquivalent(p, a, b, schur);
  expectSchurForm(p, schur);
  const { info, values, left, right } = ggev(p, a, b);
  expect(info).toBe(0);
  expectEigenvectors(p, a, b, values, 'left', left);
  expectEigenvectors(p, a, b, values, 'right', right);
}

function ggevx(p, balanc, a, b) {
  const n = a.rows;
  const stored = store(p, a, b, new Dense(n, n), new Dense(n, n));
  const values = spectrum(p, n);
  const [lscale, rscale, rconde, rcondv] = [n, n, n, n].map((length) => reals(p, length));
  const result = routine(p, 'ggevx')(
    balanc,
    'V',
    'V',
    'B',
    n,
    ...argsOf(stored[0], stored[1]),
    ...values.args,
    ...argsOf(stored[2], stored[3]),
    lscale,
    rscale,
    rconde,
    rcondv,
  );
  return {
    ...result,
    values: values.read(),
    left: stored[2].read(),
    right: stored[3].read(),
    rconde,
    rcondv,
  };
}

onEveryTarget(() =>
  inEveryPrecision((p) => {
    test('an order beyond one window of rotations', () => {
      const [a, b] = randomPair(p, 43, new Random(1));
      const schur = gges(p, a, b);
      expectEquivalent(p, a, b, schur);
      expectSchurForm(p, schur);
    });
  }),
);

onEveryBackend(() =>
  inEveryPrecision((p) => {
    const random = new Random(2);
    const hard = hardPencils(p, new Random(3));

    test.each([0, 1, 2, 3, 4, 7])('random pencils of order %i', (n) => {
      expectSolved(p, ...randomPair(p, n, random));
    });

    test.each(Object.keys(hard))('%s', (name) => {
      expectSolved(p, ...hard[name]);
    });

    test('sparse pencils of small integers, most of them singular or reducible', () => {
      for (let trial = 0; trial < 25; trial++) {
        const n = random.integer(2, 7);
        const sparse = () => Dense.of(n, n, () => random.pick([0, 0, 0, 0, 1, -1]));
        expectSolved(p, sparse(), sparse());
      }
    });

    test('a companion pencil gives the roots, and infinity for a zero leading coefficient', () => {
      const coefficients = [-10, 9, -4, 1]; // (x − 2)(x² − 2x + 5)
      const a = Dense.of(4, 4, (i, j) => (j === 3 ? -coefficients[i] : i === j + 1 ? 1 : 0));
      const { values } = ggev(p, a, Dense.diagonal([1, 1, 1, 0]), 'N', 'N');
      const finite = values.filter(({ beta }) => beta.re !== 0);
      expectSameSet(quotients(finite), [2, complex(1, 2), complex(1, -2)], 200 * p.ulp);
    });

    test('a cyclic shift gives the roots of unity', () => {
      const n = 40;
      const roots = Array.from({ length: n }, (_, k) =>
        complex(Math.cos((2 * Math.PI * k) / n), Math.sin((2 * Math.PI * k) / n)),
      );
      const { values } = ggev(p, cyclicShift(n), Dense.identity(n), 'N', 'N');
      expectSameSet(quotients(values), roots, n * p.ulp);
    });

    test('a singular pencil shows α and β that are both negligible', () => {
      const { values } = ggev(p, ...hard['common null vectors']);
      const sizes = values.map(({ alpha, beta }) => abs(alpha) + abs(beta));
      expect(sizes.filter((size) => size <= 20 * p.ulp)).toHaveLength(2);
    });

    test('results have the same bits whatever else is asked for', () => {
      for (const n of [4, 36]) {
        const [a, b] = randomPair(p, n, random).map((x) =>
          x.map((v, i, j) => (j === 1 && i !== 1 ? 0 : v)),
        );
        const both = ggev(p, a, b);
        expect(ggev(p, a, b, 'N', 'N').values).toEqual(both.values);
        expect(ggev(p, a, b, 'V', 'N').left).toEqual(both.left);
        expect(ggev(p, a, b, 'N', 'V').right).toEqual(both.right);
      }
    });

    test.each([Number.NaN, Infinity])('%d gives info = n and no eigenvalue', (bad) => {
      for (const [n, which] of [
        [1, 0],
        [5, 0],
        [5, 1],
      ]) {
        const pair = randomPair(p, n, random);
        pair[which].set(0, n - 1, bad);
        for (const { info, values } of [
          ggev(p, ...pair),
          gges(p, ...pair, () => true),
          ggevx(p, 'B', ...pair),
        ]) {
          expect(info).toBe(n);
          expect(values.every(({ alpha }) => Number.isNaN(alpha.re))).toBe(true);
        }
      }
    });

    test.each([
      ['in the left half plane', (alpha) => alpha.re < 0, 0],
      ['inside the unit circle', (alpha, beta) => abs(alpha) < beta, 2],
      ['that are infinite', (_, beta) => beta === 0, 3],
    ])('eigenvalues %s come first', (_, isWanted, infinite) => {
      const [a, full] = randomPair(p, 14, random);
      const b = full.map((v, i) => (i < infinite ? 0 : v));
      const passing = ({ values }) => values.map(({ alpha, beta }) => isWanted(alpha, beta.re));
      const count = passing(gges(p, a, b)).filter(Boolean).length;
      const sorted = gges(p, a, b, isWanted);
      expect(count).toBeGreaterThan(1);
      expect(sorted).toMatchObject({ info: 0, sdim: count });
      expect(passing(sorted)).toEqual(sorted.values.map((__, i) => i < count));
      expectEquivalent(p, a, b, sorted);
      expectSchurForm(p, sorted);
    });

    test('a selection that has changed after reordering gives n + 2', () => {
      const a = Dense.fromRows([
        [5, 1, 1],
        [0, 0, 1],
        [0, -1, 0],
      ]);
      let calls = 0;
      const result = gges(
        p,
        a,
        Dense.identity(3),
        (alpha) => ++calls > 3 && Math.abs(alpha.im) > 0.5,
      );
      expect(result).toMatchObject({ info: 5, sdim: 2 });
    });

    test('the condition of a cluster does not depend on the units of A and B', () => {
      for (const unit of [1, 2 ** 70]) {
        // R − L·2 = 1 and R − L = 3, so R = 5 and L = 2.
        const a = Dense.fromRows([
          [1, 1],
          [0, 2],
        ]).scaled(unit);
        const b = Dense.fromRows([
          [1, 3],
          [0, 1],
        ]);
        const [rconde, rcondv] = [reals(p, 2), reals(p, 2)];
        const first = selector(p, (alpha) => alpha.re === unit);
        const result = routine(p, 'ggesx')(
          'N',
          'N',
          'S',
          first,
          'B',
          2,
          ...argsOf(...store(p, a, b)),
          ...spectrum(p, 2).args,
          null,
          1,
          null,
          1,
          rconde,
          rcondv,
        );
        expect(result).toEqual({ info: 0, sdim: 1 });
        expectSameSet([rconde[0]], [1 / Math.sqrt(26)], 4 * p.ulp);
        expectSameSet([rconde[1]], [1 / Math.sqrt(5)], 4 * p.ulp);
      }
    });

    test('balancing recovers the eigenvalues and vectors of a badly scaled pencil', () => {
      const n = 6;
      const pair = disguised(p, [Dense.diagonal([1, 2, 3, 4, 5, 6]), Dense.identity(n)], random);
      const [a, b] = pair.map((x) => x.map((v, i, j) => mul(v, 2 ** (14 * i - 12 * j))));
      const { info, values, left, right, abnrm, rconde } = ggevx(p, 'B', a, b);
      expect(info).toBe(0);
      expect(abnrm).toBeLessThan(1000);
      expect(Math.min(...rconde)).toBeGreaterThan(0.01);
      expectSameSet(quotients(values), [1, 2, 3, 4, 5, 6], 2000 * p.ulp);
      expectEigenvectors(p, a, b, values, 'left', left);
      expectEigenvectors(p, a, b, values, 'right', right);
    });

    test('condition numbers scale with the pencil, even past the safe range', () => {
      const pair = randomPair(p, 5, random);
      const unit = 2 ** Math.round(Math.log2(p.huge) * 0.75);
      const [plain, large] = [1, unit].map((x) => ggevx(p, 'N', ...pair.map((m) => m.scaled(x))));
      for (const name of ['rconde', 'rcondv']) {
        const shrunk = Dense.diagonal(large[name]).map((v) => div(v, unit));
        expectClose(p, shrunk, Dense.diagonal(plain[name]), 1000);
      }
    });

    test('an illegal argument is named, and nothing is written', () => {
      const [a, b] = store(p, ...randomPair(p, 3, random));
      const before = a.read();
      const rest = (n, vr) => [3, ...argsOf(a, b), ...spectrum(p, n).args, null, 1, vr, 3];
      const cases = [
        [p.isComplex ? 'alpha' : 'alphar', 'ggev', ['N', 'N', ...rest(2, null)]],
        ['vr', 'ggev', ['N', 'V', ...rest(3, null)]],
        ['vsr', 'gges', ['N', 'V', 'N', null, ...rest(3, reals(p, 8))]],
        ['selctg', 'gges', ['N', 'N', 'S', null, ...rest(3, null)]],
        ['sense', 'ggesx', ['N', 'N', 'N', null, 'E', ...rest(3, null), null, null]],
      ];
      for (const [argument, name, args] of cases) {
        const expected = expect.objectContaining({ routine: p.letter + name, argument });
        expect(() => routine(p, name)(...args)).toThrow(expected);
      }
      expect(a.read()).toEqual(before);
    });

    if (p.letter === 'd') {
      test('order 200, with a quarter of the eigenvalues infinite', () => {
        const [a, full] = randomPair(p, 200, random);
        const b = full.map((v, i) => (i % 4 === 0 ? 0 : v));
        const { info, values, right } = ggev(p, a, b, 'N', 'V');
        expect(info).toBe(0);
        expect(values.filter(({ beta }) => beta.re < 1e-12)).toHaveLength(50);
        expectEigenvectors(p, a, b, values, 'right', right);
      });

      test('any number of threads gives the same bits', () => {
        const n = 500;
        const [a, b] = [jordan(n, 1), Dense.identity(n)];
        const q = Dense.random(p, n, n, random);
        for (let i = 0; i < 40; i++)
          for (let j = 0; j < 40; j++) a.set(i, j, i <= j + 1 ? random.signed() : 0);
        expectSameOnAnyThreads(() => {
          const [h, t, vectors] = [a, b, q].map((x) => x.re.slice());
          routine(p, 'hgeqz')(
            'S',
            'V',
            'N',
            n,
            1,
            40,
            h,
            n,
            t,
            n,
            ...spectrum(p, n).args,
            vectors,
            n,
            null,
            1,
          );
          return vectors;
        });
      });
    }
  }),
);
