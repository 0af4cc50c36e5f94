import { D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense, expectClose, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import {
  CONTEXT,
  call,
  callSerial,
  column,
  expectOrthonormal,
  Mat,
  onGridsAndPrecisions,
  Whole,
} from './calls.js';
import { onGrid, routine, SETUPS, type Setup } from './cluster.js';
import { arrayOf } from './serial.js';

const [, , square, skewed] = SETUPS;

function hermitian(precision: Precision, n: number, seed = 5): Dense {
  const half = Dense.random(precision, n, n, new Random(seed));
  return half.plus(half.adjoint());
}

const hidden = (a: Dense, uplo: string): Mat =>
  new Mat(a.map((value, i, j) => ((uplo === 'U' ? i > j : i < j) ? Number.NaN : value)));

const tridiagonal = (d: number[], e: number[]): Dense =>
  Dense.of(d.length, d.length, (i, j) =>
    i === j ? d[i] : Math.abs(i - j) === 1 ? e[Math.min(i, j)] : 0,
  );

const eigenvaluesOf = (precision: Precision<FloatArray>, a: Dense): number[] =>
  Array.from(
    callSerial(precision, 'syev', ['N', 'L', a.rows, new Mat(a), new Whole(a.rows, 'real')])
      .outputs[1].re,
  );

function expectEigenpairs(precision: Precision, a: Dense, values: number[], z: Dense): void {
  expectClose(precision, a.times(z), z.times(Dense.diagonal(values)), 10 * a.rows, a.maxAbs());
  expectOrthonormal(precision, z);
}

type Range = [range: string, vl: number, vu: number, il: number, iu: number];
const ALL: Range = ['A', 0, 0, 0, 0];

/** `p?syevx`, or with a type and B, `p?sygvx`. */
async function expert(
  setup: Setup,
  precision: Precision<FloatArray>,
  a: Dense,
  [range, ...bounds]: Range,
  { uplo = 'L', room = a.rows, jobz = 'V', type = 0, b = a } = {},
) {
  const [n, ranks] = [a.rows, setup.nprow * setup.npcol];
  const [w, z, ifail] = [
    new Whole(n, 'real'),
    new Mat(new Dense(n, room)),
    new Whole(n, 'integer'),
  ];
  const iclustr = new Whole(column(Array(2 * ranks).fill(7)), 'integer');
  const rest = [...bounds, 0, w, -1, z, ifail, iclustr, new Whole(ranks, 'real')];
  const head = [jobz, range, uplo, n, hidden(a, uplo)];
  const result = await (type
    ? call(setup, precision, 'sygvx', [type, ...head, hidden(b, uplo), ...rest])
    : call(setup, precision, 'syevx', [...head, ...rest]));
  if (result.nz > 0) expect(iclustr.value.maxAbs()).toBe(0);
  return {
    result,
    values: w.numbers.slice(0, result.m),
    z: z.value.block(0, 0, n, result.nz),
    ifail: ifail.numbers,
  };
}

/** Three copies of Wilkinson's W₇⁺, weakly joined: clusters that reach across ranks. */
const GLUED = {
  d: Array.from({ length: 21 }, (_, i) => Math.abs((i % 7) - 3)),
  e: Array.from({ length: 20 }, (_, i) => (i % 7 === 6 ? 2 ** -20 : 1)),
};
/** Equal blocks, whose eigenvalues tie and interleave. */
const SPLIT = {
  d: Array<number>(13).fill(2),
  e: Array.from({ length: 12 }, (_, i) => (i % 4 === 3 ? 0 : -1)),
};
/** One cluster of all eigenvalues. */
const NEAR_IDENTITY = { d: Array<number>(14).fill(1), e: Array<number>(13).fill(2 ** -21) };

onGridsAndPrecisions((setup, precision) => {
  test('chosen eigenpairs', async () => {
    const a = hermitian(precision, 11);
    const all = eigenvaluesOf(precision, a);
    const cases: [Range, string, number, number][] = [
      [ALL, 'L', 0, 11],
      [['I', 0, 0, 3, 7], 'U', 2, 7],
      [['V', (all[0] + all[1]) / 2, (all[3] + all[4]) / 2, 0, 0], 'U', 1, 4],
      [['V', 100, 200, 0, 0], 'L', 0, 0],
    ];
    for (const [range, uplo, from, to] of cases) {
      const { result, values, z } = await expert(setup, precision, a, range, { uplo });
      expect(result).toEqual({ info: 0, m: to - from, nz: to - from });
      expectClose(precision, column(values), column(all.slice(from, to)), 100, a.maxAbs());
      expectEigenpairs(precision, a, values, z);
    }
  });

  test.each([1, 2, 3])('definite problems of type %i', async (type) => {
    const [a, b] = [
      hermitian(precision, 8),
      hermitian(precision, 8, 6).scaled(0.1).plus(Dense.identity(8)),
    ];
    const { result, values, z } = await expert(setup, precision, a, ['I', 0, 0, 2, 8], {
      uplo: type === 2 ? 'U' : 'L',
      type,
      b,
    });
    expect(result).toEqual({ info: 0, m: 7, nz: 7 });
    const scaled = z.times(Dense.diagonal(values));
    const [left, right] = [
      [a.times(z), b.times(scaled)],
      [a.times(b).times(z), scaled],
      [b.times(a).times(z), scaled],
    ][type - 1];
    expectClose(precision, left, right, 200);
    // For type 3, Zᴴ·B⁻¹·Z = I is Zᴴ·A·Z = Λ.
    expectClose(
      precision,
      z
        .adjoint()
        .times(type === 3 ? a : b)
        .times(z),
      type === 3 ? Dense.diagonal(values) : Dense.identity(7),
      200,
    );
  });

  test.each([GLUED, SPLIT, NEAR_IDENTITY])(
    'bisection and inverse iteration, case %#',
    async ({ d, e }) => {
      const [n, t, real] = [
        d.length,
        tridiagonal(d, e),
        precision.ArrayType === Float32Array ? S : D,
      ];
      const given = [d, e].map((values) => new Whole(column(values), 'real'));
      const ranks = setup.nprow * setup.npcol;
      const [w, iblock, isplit] = [
        new Whole(n, 'real'),
        new Whole(n, 'integer'),
        new Whole(n, 'integer'),
      ];
      const found = await call(setup, real, 'stebz', [
        CONTEXT,
        'I',
        'B',
        n,
        0,
        0,
        2,
        n - 2,
        2 * real.tiny,
        ...given,
        w,
        iblock,
        isplit,
      ]);
      expect(found).toEqual({ info: 0, m: n - 3, nsplit: d === SPLIT.d ? 4 : 1 });
      const z = new Mat(Dense.random(precision, n, n - 3, new Random(1)));
      const reports = [
        new Whole(n, 'integer'),
        new Whole(2 * ranks, 'integer'),
        new Whole(ranks, 'real'),
      ];
      expect(
        await call(setup, precision, 'stein', [
          n,
          ...given,
          n - 3,
          w,
          iblock,
          isplit,
          -1,
          z,
          ...reports,
        ]),
      ).toEqual({ info: 0 });
      const values = w.numbers.slice(0, n - 3);
      expectClose(precision, column(values), column(eigenvaluesOf(D, t).slice(1, n - 2)), 20);
      expectEigenpairs(precision, t, values, z.value);
    },
  );

  test('vectors move to their sorted places', async () => {
    const vectors = Dense.random(precision, 7, 7, new Random(2));
    const key = Int32Array.of(3, 4, 5, 1, 7, 2, 6);
    const ranks = setup.nprow * setup.npcol;
    const nvs = Int32Array.from({ length: ranks + 1 }, (_, p) => Math.floor(7 * (p / ranks) ** 2));
    const moved = await onGrid(setup, async (rank) => {
      const place = rank.myrow * setup.npcol + rank.mycol;
      const mine = vectors.block(0, nvs[place], 7, nvs[place + 1] - nvs[place]);
      const zin = arrayOf(precision, mine);
      const z = rank.place(precision, new Dense(7, 7));
      await routine(precision, 'laevswp')(7, zin, 7, ...z.args, nvs, key);
      return z.collect();
    });
    expect(moved.map((_, i, j) => moved.get(i, key[j] - 1))).toEqual(vectors);
  });
});

onGridsAndPrecisions(
  (setup, precision) => {
    test.each([
      ['L', 13],
      ['U', 4],
      ['L', 1],
      ['U', 0],
    ] as const)('all eigenpairs from %s, order %i', async (uplo, n) => {
      const a = hermitian(precision, n);
      const [w, alone, z] = [new Whole(n), new Whole(n), new Mat(new Dense(n, n))];
      expect(await call(setup, precision, 'syev', ['V', uplo, n, hidden(a, uplo), w, z])).toEqual({
        info: 0,
      });
      await call(setup, precision, 'syev', [
        'N',
        uplo,
        n,
        hidden(a, uplo),
        alone,
        null,
        1,
        1,
        null,
      ]);
      for (const { value } of [w, alone])
        expectClose(precision, value, column(eigenvaluesOf(precision, a)), 100);
      expectEigenpairs(precision, a, w.numbers, z.value);
    });
  },
  [S, D],
);

test('a repeated eigenvalue gets orthonormal vectors', async () => {
  const ones = Dense.of(16, 16, (i, j) => (i === j ? 2 : 1));
  const { values, z } = await expert(skewed, Z, ones, ALL);
  expectClose(D, column(values), column([...Array(15).fill(1), 17]), 20);
  expectEigenpairs(Z, ones, values, z);
});

test.each([1e-300, 1e300])('eigenvalues of size %d', async (size) => {
  const a = hermitian(D, 7);
  const all = eigenvaluesOf(D, a);
  const { values, z } = await expert(skewed, D, a.scaled(size), ['V', 0, Infinity, 0, 0]);
  expectClose(D, column(values), column(all.filter((value) => value > 0)).scaled(size), 100);
  expectEigenpairs(D, a.scaled(size), values, z);
  const w = new Whole(7);
  await call(skewed, D, 'syev', ['N', 'L', 7, new Mat(a.scaled(size)), w, null, 1, 1, null]);
  expectClose(D, w.value, column(all).scaled(size), 100);
});

test('the bits of info', async () => {
  const a = hermitian(D, 7);
  const cramped = await expert(square, D, a, ['V', -100, 100, 0, 0], { room: 3 });
  expect(cramped.result).toEqual({ info: 4, m: 7, nz: 3 });
  expectEigenpairs(D, a, cramped.values.slice(0, 3), cramped.z);
  expect((await expert(square, D, a, ALL, { jobz: 'N' })).result).toEqual({ info: 0, m: 7, nz: 0 });
  expect((await expert(skewed, D, new Dense(0, 0), ALL)).result).toEqual({ info: 0, m: 0, nz: 0 });

  const infinite = a.map((value, i, j) => (i === 5 && j === 2 ? Infinity : value));
  expect((await expert(square, D, infinite, ALL)).result).toEqual({ info: 8, m: 0, nz: 0 });
  const w = new Whole(7);
  expect(await call(square, D, 'syev', ['V', 'L', 7, new Mat(infinite), w, new Mat(a)])).toEqual({
    info: 1,
  });
  expect(w.numbers.every(Number.isNaN)).toBe(true);

  const indefinite = await expert(square, D, a, ALL, {
    type: 1,
    b: Dense.diagonal([1, 1, 1, 1, -1, 1, 1]),
  });
  expect([indefinite.result.info, indefinite.ifail[0]]).toEqual([16, 5]);
  await expect(expert(square, D, a, ALL, { room: 6 })).rejects.toMatchObject({ argument: 'jz' });
});

test('pdstebz sorts across blocks, and refuses ranks that hold different matrices', async () => {
  const bisect = (differs: boolean) =>
    onGrid(skewed, async ({ ctxt, myrow }) => {
      const [d, w, iblock, isplit] = [
        Float64Array.of(5, 2, 2, differs ? myrow : 0),
        new Float64Array(4),
        new Int32Array(4),
        new Int32Array(4),
      ];
      const counts = await library.pdstebz(
        ctxt,
        'V',
        'E',
        4,
        0,
        5,
        0,
        0,
        0,
        d,
        Float64Array.of(0, 1, 0),
        w,
        iblock,
        isplit,
      );
      return { ...counts, w, iblock: [...iblock], isplit: [...isplit] };
    });
  const { w, ...rest } = await bisect(false);
  expect(rest).toEqual({ info: 0, m: 3, nsplit: 3, iblock: [2, 2, 1, 0], isplit: [1, 3, 4, 0] });
  expectClose(D, column(w), column([1, 3, 5, 0]), 4);
  await expect(bisect(true)).rejects.toMatchObject({ argument: 'd' });
});

test.each([1, 4])('pdstein lists %i vectors of a matrix that is not finite', async (m) => {
  const given = [
    [1, Number.NaN, 1, 1],
    [1, 1, 1],
  ].map((values) => new Whole(column(values)));
  const blocks = [[1, 1, 1, 1], [4]].map((values) => new Whole(column(values), 'integer'));
  const [z, ifail] = [new Mat(new Dense(4, m)), new Whole(m, 'integer')];
  const args = [
    4,
    ...given,
    m,
    new Whole(m),
    ...blocks,
    -1,
    z,
    ifail,
    new Whole(8, 'integer'),
    new Whole(4),
  ];
  expect(await call(square, D, 'stein', args)).toEqual({ info: m });
  expect(ifail.numbers).toEqual([1, 2, 3, 4].slice(0, m));
  expect(z.value.re.every(Number.isNaN)).toBe(true);
});

test('Sturm counts include an eigenvalue at the shift', () => {
  // [[2, 1], [1, 2]] and, apart from it, [2]: the eigenvalues are 1, 2 and 3.
  const counts = [0, 1, 1.5, 2, 2.5, 3, 4].map((sigma) => [
    library.pslaiect(sigma, 3, Float32Array.of(2, 1, 2, 0, 2)).count,
    library.pdlaiectb(sigma, 3, Float64Array.of(2, 0, 2, 1, 2)).count,
    library.pdlaiectl(sigma, 3, Float64Array.of(2, 1, 2, 0, 2)).count,
  ]);
  expect(counts).toEqual([0, 1, 1, 2, 2, 3, 3].map((count) => [count, count, count]));
});

test('sorting with keys', () => {
  const [d, key] = [Float64Array.of(3, 1, 2, 1, -9), Int32Array.of(1, 2, 3, 4, 5)];
  library.dlasrt2('I', 4, d, key);
  expect([...d, ...key]).toEqual([1, 1, 2, 3, -9, 2, 4, 3, 1, 5]);
  library.dlasrt2('D', 4, d, key);
  expect([...d, ...key]).toEqual([3, 2, 1, 1, -9, 1, 3, 2, 4, 5]);
});

test('dsteqr2 gives each caller its rows of the vectors, and dstein2 obeys orfac', () => {
  const { d, e } = GLUED;
  const rowsOf = (from: number, count: number) => {
    const [values, z] = [Float64Array.from(d), Dense.identity(21).block(from, 0, count, 21)];
    expect(library.dsteqr2('I', 21, values, Float64Array.from(e), z.re, count, count)).toEqual({
      info: 0,
    });
    return { values, z };
  };
  const [top, bottom] = [rowsOf(0, 8), rowsOf(8, 13)];
  const whole = Dense.of(21, 21, (i, j) => (i < 8 ? top.z.get(i, j) : bottom.z.get(i - 8, j)));
  expectEigenpairs(D, tridiagonal(d, e), [...top.values], whole);

  const vectorsFor = (orfac: number): Dense => {
    const z = new Dense(21, 21);
    library.dstein2(
      21,
      Float64Array.from(d),
      Float64Array.from(e),
      21,
      top.values,
      new Int32Array(21).fill(1),
      Int32Array.of(21),
      orfac,
      z.re,
      21,
      new Int32Array(21),
    );
    return z;
  };
  expectEigenpairs(D, tridiagonal(d, e), [...top.values], vectorsFor(0.1));
  const loose = vectorsFor(0);
  expect(loose.transpose().times(loose).minus(Dense.identity(21)).maxAbs()).toBeGreaterThan(1e-12);
});
