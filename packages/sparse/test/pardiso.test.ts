import { pardiso } from '@mathkern/sparse';
import { onEveryBackend, Random } from '@mathkern/testing';
import { expect, test, vi } from 'vitest';
import {
  backwardError,
  type Entry,
  gridEntries,
  type Kind,
  largest,
  manualStorage,
  randomEntries,
  randomValues,
} from './support.js';

/** A solver whose calls name only what they change. `settings` are by the manual's numbers. */
function session(mtype: number, storage, settings: Record<number, number> = {}) {
  const n = storage.ia.length - 1;
  const parts = [1, 2, -2, 11].includes(mtype) ? 1 : 2;
  const iparm = new Int32Array(64);
  if (Object.keys(settings).length > 0) {
    for (const [k, value] of Object.entries({ 1: 1, 2: 2, 10: 13, 11: 1, ...settings }))
      iparm[Number(k) - 1] = value;
  }
  const state = {
    pt: new Int32Array(64),
    maxfct: 2,
    mnum: 1,
    mtype,
    n,
    ...storage,
    perm: null,
    nrhs: 1,
    iparm,
    msglvl: 0,
    b: new Float64Array(n * parts).fill(1),
    x: new Float64Array(n * parts),
  };
  const call = (phase: number, changes = {}) => {
    const s = { ...state, ...changes };
    return pardiso(
      s.pt,
      s.maxfct,
      s.mnum,
      s.mtype,
      phase,
      s.n,
      s.a,
      s.ia,
      s.ja,
      s.perm,
      s.nrhs,
      s.iparm,
      s.msglvl,
      s.b,
      s.x,
    );
  };
  return { ...state, call, out: (k: number) => iparm[k - 1] };
}

const storageOf = (ia: number[], ja: number[], a: number[]) => ({
  ia: Int32Array.from(ia),
  ja: Int32Array.from(ja),
  a: Float64Array.from(a),
});
const distance = (x: Float64Array, y: ArrayLike<number>) =>
  largest(x.map((item, i) => item - y[i]));
const failure = (error: number, message: RegExp) => ({
  error,
  message: expect.stringMatching(message),
});
const OK = { error: 0 };

const SYMMETRIC = storageOf(
  [1, 5, 8, 10, 12, 15, 17, 18, 19],
  [1, 3, 6, 7, 2, 3, 5, 3, 8, 4, 7, 5, 6, 7, 6, 8, 7, 8],
  [7, 1, 2, 7, -4, 8, 2, 1, 5, 7, 9, 5, 1, 5, -1, 5, 11, 5],
);
const GENERAL = storageOf(
  [1, 4, 6, 9, 12, 14],
  [1, 2, 4, 1, 2, 3, 4, 5, 1, 3, 4, 2, 5],
  [1, -1, -3, -2, 5, 4, 6, 4, -4, 2, 7, 8, -5],
);

onEveryBackend(() => {
  test.each([
    [
      -2,
      SYMMETRIC,
      [
        -0.0418602013, -0.00341312416, 0.117250377, -0.11263958, 0.0241722445, -0.10763334,
        0.198719673, 0.190382964,
      ],
    ],
    [11, GENERAL, [-0.522321429, -0.00892857143, 1.22098214, -0.504464286, -0.214285714]],
  ])("the manual's example of type %i", (mtype, storage, expected) => {
    const { call, x, out, pt } = session(mtype, storage, { 7: 16, 8: 2, 18: -1, 19: -1 });
    expect([call(11, { b: null, x: null }), call(22, { b: null, x: null }), call(33)]).toEqual([
      OK,
      OK,
      OK,
    ]);
    expect(distance(x, expected)).toBeLessThan(5e-9);
    expect([out(14), out(19), out(20)]).toEqual([0, 0, 0]);
    expect(out(18)).toBeGreaterThanOrEqual(storage.a.length);
    expect(Math.min(out(15), out(16), out(17))).toBeGreaterThan(0);
    expect([call(-1), largest(pt)]).toEqual([OK, 0]);
  });

  const TYPES: [number, Kind, number][] = [
    [1, 'hermitian', 1],
    [2, 'definite', 1],
    [-2, 'hermitian', 1],
    [3, 'symmetric', 2],
    [4, 'definite', 2],
    [-4, 'hermitian', 2],
    [6, 'symmetric', 2],
    [11, 'general', 1],
    [13, 'general', 2],
  ];
  test.each(TYPES)(
    'type %i, with unsorted rows, duplicates and missing diagonals',
    (mtype, kind, parts) => {
      const random = new Random(mtype + 5);
      const n = 80;
      const entries = randomEntries(random, kind, n, 2, parts);
      const storage = manualStorage(n, entries, parts, mtype % 2 === 0);
      const perm = new Int32Array(n).map((_, i) => ((7 * i) % n) + 1);
      for (const settings of [{}, { 2: 0, 8: -3 }, { 5: 1, 11: 0 }]) {
        const [b, x] = [randomValues(random, 3 * n * parts), new Float64Array(3 * n * parts)];
        expect(session(mtype, storage, settings).call(13, { nrhs: 3, b, x, perm })).toEqual(OK);
        expect(backwardError(n, entries, parts, x, b)).toBeLessThan(1e-14);
      }

      // The factors precondition a nearby matrix.
      const nearby = entries.map(
        ([i, j, re, im]): Entry => [i, j, re * (1 + 1e-3 * Math.sin(i + j)), im],
      );
      for (const iteration of mtype % 2 ? [101] : [101, 102]) {
        const { call, b, x, out } = session(mtype, storage, { 4: iteration });
        expect([call(12), call(23, manualStorage(n, nearby, parts, mtype % 2 === 0))]).toEqual([
          OK,
          OK,
        ]);
        expect(out(20)).toBeGreaterThan(1);
        expect(out(20)).toBeLessThan(15);
        expect(backwardError(n, nearby, parts, x, b)).toBeLessThan(1e-10);
      }
    },
  );
});

test('row i becomes row perm(i)', () => {
  const arrow = storageOf([1, 5, 6, 7, 8], [1, 2, 3, 4, 2, 3, 4], [9, 1, 1, 1, 2, 2, 2]);
  const entriesWith = (...perm: number[]) => {
    const { call, out } = session(2, arrow, { 5: 1, 18: -1 });
    call(11, { a: null, perm: Int32Array.from(perm) });
    return out(18);
  };
  expect([entriesWith(4, 1, 2, 3), entriesWith(2, 3, 4, 1), entriesWith(1, 2, 3, 4)]).toEqual([
    7, 8, 10,
  ]);
});

test('several factorizations share an analysis, and are freed one by one', () => {
  const { call, x, b, a } = session(11, GENERAL, { 6: 1 });
  expect([call(12), call(22, { mnum: 2, a: a.map((value) => 2 * value) })]).toEqual([OK, OK]);
  const other = b.slice();
  expect([call(33), call(0), call(33, { mnum: 2, b: other, x: null })]).toEqual([OK, OK, OK]);
  expect(other.map((value) => 2 * value)).toEqual(b);
  expect(b[4]).toBeCloseTo(-3 / 14, 14);
  expect(largest(x)).toBe(0);
  expect(call(33)).toEqual(failure(-1, /not factored/));
});

test('a failed iteration is an error in phase 33, and a new factorization in phase 23', () => {
  const entries = gridEntries([25, 25], -3.9, 0.1);
  const { call, b, x, out } = session(11, manualStorage(625, gridEntries([25, 25]), 1, false), {
    4: 121,
  });
  const changed = manualStorage(625, entries, 1, false);
  expect([call(12), call(33, changed)]).toEqual([OK, failure(-4, /iteration failed/)]);
  expect([1, 2, 3]).toContain(-out(20) % 10);
  expect([largest(x), call(23, changed)]).toEqual([0, OK]);
  expect(out(20)).toBeLessThan(0);
  expect(backwardError(625, entries, 1, x, b)).toBeLessThan(1e-14);
});

test('extended residuals give a small forward error for an ill-conditioned matrix', () => {
  // A Hilbert matrix of order 9, in integers: x = 1 is exact.
  const entries = Array.from(
    { length: 81 },
    (_, k): Entry => [k % 9, Math.floor(k / 9), 12252240 / ((k % 9) + Math.floor(k / 9) + 1)],
  );
  const b = new Float64Array(9);
  for (const [i, , value] of entries) b[i] += value;
  const [plain, extended] = [5, -5].map((steps) => {
    const { call, x } = session(2, manualStorage(9, entries, 1, true), { 8: steps });
    call(13, { b });
    return largest(x.map((item) => item - 1));
  });
  expect(plain).toBeGreaterThan(1e-9);
  expect(extended).toBeLessThan(1e-15);
});

test('singular and mislabelled matrices are reported', () => {
  const sample = manualStorage(
    20,
    [
      [17, 0, 1],
      [17, 6, 1],
      [17, 12, 1],
      [10, 13, 1],
    ],
    1,
    false,
  );
  const b = new Float64Array(20).map((_, i) => i);
  expect(session(11, sample).call(13, { b })).toEqual(failure(-6, /row 1$/));
  for (const mtype of [1, 11]) {
    const { call, out, x } = session(mtype, sample, { 11: 0 });
    expect([call(13, { b }), out(14), largest(x)]).toEqual([failure(-4, /singular/), 18, 0]);
  }
  expect(session(-2, sample).call(13)).toEqual(failure(-1, /upper triangle.*row 18 has column 1/));
  expect(session(2, SYMMETRIC).call(12)).toEqual(failure(-4, /not positive definite.*row \d/));
  expect(session(4, storageOf([1, 2], [1], [1, 1])).call(12)).toEqual(
    failure(-1, /real diagonal.*row 1/),
  );

  // A consistent singular system is solved, with its perturbed pivot on record.
  const { call, out, x } = session(11, storageOf([1, 3, 5], [1, 2, 1, 2], [1, 1, 1, 1]));
  expect([call(13), out(14), x[0] + x[1]]).toEqual([OK, 1, 1]);
});

test('inconsistent input is error -1, with a message', () => {
  const { call, ia, ja, a, iparm } = session(11, GENERAL, { 2: 0 });
  for (const [phase, changes, message] of [
    [22, {}, /phase 11 first/],
    [21, {}, /phase/],
    [11, { mtype: 5 }, /mtype/],
    [11, { n: 0 }, /n must/],
    [11, { mnum: 3 }, /mnum/],
    [11, { pt: new Int32Array(64).fill(7) }, /pt/],
    [11, { ia: ia.map((start) => start - 1) }, /row 1 starts at 0/],
    [11, { ia: ia.with(2, 3) }, /row 2 starts at 4 and ends at 3/],
    [11, { ja: ja.with(5, 6) }, /row 3 has column 6/],
    [11, { a: a.with(8, Number.NaN) }, /NaN in row 4/],
    [11, { a: [...a] }, /Float64Array/],
    [11, { iparm: iparm.with(3, 62) }, /iparm\(4\)/],
    [11, { iparm: iparm.with(4, 1), perm: Int32Array.of(1, 2, 2, 4, 5) }, /2 in row 3/],
    [13, { x: new Float64Array(4) }, /x must have length 5/],
  ])
    expect(call(phase, changes)).toEqual(failure(-1, message));
  expect([call(11), call(33)]).toEqual([OK, failure(-1, /phase 22 first/)]);
  expect(call(22, { ja: ja.with(4, 3) })).toEqual(failure(-1, /differs in row 2/));
});

test('msglvl 1 prints statistics, and iparm(1) = 0 fills in the defaults', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  const { call, out } = session(11, GENERAL);
  call(13, { msglvl: 1 });
  expect(log.mock.calls).toEqual([[expect.stringMatching(/order 5, 13 stored entries/)]]);
  log.mockRestore();
  expect([out(2), out(10), out(11)]).toEqual([2, 13, 1]);
});
