import { D, type FloatArray, type Precision, S } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense, expectClose, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { call, column, expectOrthonormal, Mat, onGridsAndPrecisions, Whole } from './calls.js';
import { onGrid, SETUPS, type Setup } from './cluster.js';

/** These routines take no submatrices. */
const unskewed = (setup: Setup): Setup => ({ ...setup, isSkewed: false });
const oblong = unskewed(SETUPS[3]);

const hessenberg = (precision: Precision, n: number): Dense =>
  Dense.random(precision, n, n, new Random(8)).band(1, n);

async function schur(
  setup: Setup,
  precision: Precision<FloatArray>,
  h: Dense,
  wantsAll = true,
  [ilo, ihi] = [1, h.rows],
) {
  const n = h.rows;
  const [t, z, wr, wi] = [
    new Mat(h, false),
    new Mat(Dense.identity(n), false),
    new Whole(n),
    new Whole(n),
  ];
  const { info } = await call(unskewed(setup), precision, 'lahqr', [
    wantsAll,
    wantsAll,
    n,
    ilo,
    ihi,
    t,
    wr,
    wi,
    1,
    n,
    ...(wantsAll ? [z] : [null, null]),
  ]);
  return { info, t: t.value, z: z.value, wr: wr.numbers, wi: wi.numbers, ilo, ihi };
}

function expectSchurForm(
  precision: Precision,
  h: Dense,
  { info, t, z, wr, wi, ilo, ihi }: Awaited<ReturnType<typeof schur>>,
): void {
  expect(info).toBe(0);
  expectOrthonormal(precision, z);
  expectClose(precision, z.times(t).times(z.transpose()), h, 10 * h.rows);
  expect(t.band(h.rows, -2).maxAbs()).toBe(0);
  for (let i = ilo - 1; i < ihi; i++) {
    expect(wr[i]).toBe(t.get(i, i).re);
    if (i + 1 < h.rows) expect(t.get(i + 1, i).re !== 0).toBe(wi[i] > 0);
    if (wi[i] <= 0) continue;
    expect([wr[i + 1], wi[i + 1]]).toEqual([wr[i], -wi[i]]);
    expect((t.get(i + 1, i).re / wi[i]) * (t.get(i, i + 1).re / wi[i])).toBeCloseTo(-1, 5);
  }
}

onGridsAndPrecisions(
  (setup, precision) => {
    test.each([45, 2, 0])('the Schur form of order %i', async (n) => {
      const h = hessenberg(precision, n);
      expectSchurForm(precision, h, await schur(setup, precision, h));
    });

    test('only rows ilo to ihi', async () => {
      const h = hessenberg(precision, 33).map((value, i, j) =>
        i > j && (j < 2 || i >= 30) ? 0 : value,
      );
      expectSchurForm(precision, h, await schur(setup, precision, h, true, [3, 30]));
    });
  },
  [S, D],
);

test('a cyclic shift, which defeats the usual shifts, has the roots of unity', async () => {
  const n = 40;
  const h = Dense.of(n, n, (i, j) => (i === (j + 1) % n ? 1 : 0));
  const { info, wr, wi } = await schur(oblong, D, h, false);
  const turns = wr.map((x, k) => Math.round((Math.atan2(wi[k], x) / (2 * Math.PI)) * n + n) % n);
  expect([info, new Set(turns).size]).toEqual([0, n]);
  expectClose(
    D,
    column([...wr, ...wi]),
    column([Math.cos, Math.sin].flatMap((part) => turns.map((k) => part((2 * Math.PI * k) / n)))),
    10 * n,
  );
});

test.each([1e-295, 1e300])('a Schur form of size %d', async (size) => {
  const h = hessenberg(D, 20).scaled(size);
  expectSchurForm(D, h, await schur(oblong, D, h));
});

test('NaN ends the iteration', async () => {
  const { info, wr } = await schur(
    oblong,
    D,
    hessenberg(D, 20).map((value, i, j) => (i === 3 && j === 9 ? Number.NaN : value)),
  );
  expect([info, wr.every(Number.isNaN)]).toEqual([20, true]);
});

/** A Hessenberg matrix with some subdiagonal elements replaced, by their row from 1. */
const withSubdiagonal = (n: number, small: Record<number, number>): Dense =>
  hessenberg(D, n).map((value, i, j) => (i === j + 1 ? (small[i + 1] ?? 1) : value));

test('the searches for small subdiagonal elements', async () => {
  const h = new Mat(withSubdiagonal(12, { 3: 1e-20, 6: 1e-10, 7: 1e-10 }), false);
  const search = (family: string, ...args: number[]) => call(oblong, D, family, [h, ...args]);
  expect(await search('lasmsub', 12, 1, 0)).toEqual({ k: 3 });
  expect(await search('lasmsub', 12, 4, 0)).toEqual({ k: 4 });
  expect(await search('lasmsub', 12, 1, 1e-9)).toEqual({ k: 7 });
  expect(await search('laconsb', 12, 3, 2, 3, 1)).toEqual({ m: 6 });
  expect(await search('laconsb', 12, 7, 2, 3, 1)).toEqual({ m: 7 });
  await expect(search('laconsb', 13, 1, 2, 3, 1)).rejects.toMatchObject({ argument: 'desca' });
});

test('pdlawil gives the first column of the shifted product', async () => {
  const h = withSubdiagonal(9, { 4: 0.5 });
  const v = await onGrid(oblong, async (rank) => {
    const [{ data, desc }, mine] = [rank.place(D, h), new Float64Array(3)];
    await library.pdlawil(2, 1, 3, data, desc, 2, 3, -4, mine);
    return (await rank.share(mine))[5];
  });
  // The shifts have sum 2 + 3 and product 2·3 + 4.
  const part = h.block(2, 2, 3, 3);
  const first = part
    .times(part)
    .minus(part.scaled(5))
    .plus(Dense.identity(3).scaled(10))
    .block(0, 0, 3, 1);
  expectClose(
    D,
    column(v),
    first.scaled(1 / first.re.reduce((sum, x) => sum + Math.abs(x), 0)),
    10,
  );
});

test('dlamsh counts the sweeps that fit, and puts off a shift that does not', () => {
  const passing = (small: Record<number, number>, shifts: number[]) => {
    const [h, s] = [withSubdiagonal(14, small), Dense.diagonal(shifts)];
    const { nbulge } = library.dlamsh(s.re, 6, 2, 3, h.re, 14, 14, D.ulp);
    return { nbulge, h, shifts: shifts.map((_, i) => s.get(i, i).re) };
  };
  const tiny = { 2: 1e-12, 3: 1e-12 };
  const free = passing(tiny, [2, 3, 4, 5, 6, 7]);
  expect([free.nbulge, ...free.shifts]).toEqual([2, 2, 3, 4, 5, 6, 7]);
  const traceOfSquare = (h: Dense): number =>
    h
      .times(h)
      .band(0, 0)
      .re.reduce((sum, x) => sum + x);
  expect(traceOfSquare(free.h)).toBeCloseTo(traceOfSquare(withSubdiagonal(14, tiny)), 10);
  expect(passing({}, [2, 3, 4, 5, 6, 7]).nbulge).toBe(1);
  // A shift equal to the corner leaves the bulge no large first element.
  const corner = hessenberg(D, 14).get(1, 1).re;
  expect(passing(tiny, [2, 3, 4, 5, 6, corner]).shifts.slice(0, 2)).toEqual([6, corner]);
});

test.each(['R', 'C'] as const)('dlaref of type %s', (type) => {
  const vecs = Float64Array.of(9, 9, 9, 0.5, -1, 0.8, 2, 0.25, 0.4);
  const reflector = (k: number, at: number): Dense => {
    const v = Dense.of(6, 1, (i) => [1, vecs[3 * k], vecs[3 * k + 1]][i - at] ?? 0);
    return Dense.identity(6).minus(v.times(v.transpose()).scaled(vecs[3 * k + 2]));
  };
  const original = Dense.random(D, 6, 6, new Random(9));
  const expected = (h: Dense, from: number, to: number): Dense => {
    const all = h.times(original);
    return all
      .map((value, i, j) => (j >= from - 1 && j < to ? value : original.get(i, j)))
      .op(type === 'R' ? 'N' : 'T');
  };
  const [a, z, single] = [0, 1, 2].map(() => original.scaled(1).op(type === 'R' ? 'N' : 'T'));
  const last = library.dlaref(
    type,
    a.re,
    6,
    true,
    z.re,
    6,
    true,
    2,
    2,
    2,
    3,
    2,
    5,
    1,
    3,
    vecs,
    0,
    0,
    0,
    0,
    0,
  );
  expect(last).toEqual({ v2: 2, v3: 0.25, t1: 0.4, t2: 0.8, t3: 0.1 });
  const product = reflector(2, 2).times(reflector(1, 1));
  expectClose(D, a, expected(product, 2, 5), 10);
  expectClose(D, z, expected(product, 1, type === 'C' ? 3 : 0), 10);
  library.dlaref(
    type,
    single.re,
    6,
    false,
    null,
    1,
    false,
    4,
    4,
    0,
    0,
    1,
    6,
    0,
    0,
    null,
    2,
    0.25,
    0.4,
    0.8,
    0.1,
  );
  expectClose(D, single, expected(reflector(2, 3), 1, 6), 10);
});

test('dlasorte pairs the real eigenvalues', () => {
  const s = Dense.fromRows([
    [1, 9, 9, 9],
    [0, 2, 3, 9],
    [0, -4, 2, 9],
    [0, 0, 0, 5],
  ]);
  const before = s.re.slice();
  expect(library.dlasorte(s.re, 4, 3)).toEqual({ info: 1 });
  expect(s.re).toEqual(before);
  expect(library.dlasorte(s.re, 4, 4)).toEqual({ info: 0 });
  expect(s).toEqual(
    Dense.fromRows([
      [1, 0, 9, 9],
      [0, 5, 3, 9],
      [0, 0, 2, 3],
      [0, 0, -4, 2],
    ]),
  );
  expect(library.dlasorte(Float64Array.of(1, 1, 0, 1, 1, 1, 1, 1, 1), 3, 3)).toEqual({ info: 1 });
});
