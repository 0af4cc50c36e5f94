import { D, type FloatArray, type Precision, realOf, Z } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense, expectClose, onEveryBackend, PRECISIONS, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { onGrid, type Rank, routine } from './cluster.js';
import { arrayOf, denseOf, serial } from './serial.js';

interface Problem {
  precision: Precision<FloatArray>;
  ranks: number;
  n: number;
  nb: number;
  ja: number;
  source: number;
  bwl: number;
  bwu: number;
}

const NRHS = 2;

/** One rank's columns. Whatever must not be read is NaN. */
class Holder {
  /** The submatrix's column of each local one. */
  private readonly columns: number[];

  constructor(
    private readonly rank: Rank,
    private readonly problem: Problem,
  ) {
    const { ranks, n, nb, ja, source } = problem;
    const all = Array.from({ length: ja - 1 + n }, (_, j) => j);
    this.columns = all
      .filter((j) => (source + Math.floor(j / nb)) % ranks === rank.world.rank)
      .map((j) => j - ja + 1);
  }

  descriptor(type: number, lld: number): number[] {
    const { n, nb, ja, source } = this.problem;
    return [type, this.rank.ctxt, ja - 1 + n, nb, source, lld, 0];
  }

  /** `a, ja, desca`, with the diagonal in row `above` + `spare`. */
  band(a: Dense, below: number, above: number, spare = 0): unknown[] {
    const height = spare + above + 1 + below;
    const stored = Dense.of(height, this.columns.length, (row, col) => {
      const [j, i] = [this.columns[col], this.columns[col] + row - spare - above];
      return row >= spare && j >= 0 && i >= 0 && i < a.rows ? a.get(i, j) : Number.NaN;
    });
    return [arrayOf(this.problem.precision, stored), this.problem.ja, this.descriptor(501, height)];
  }

  /** The elements (i, i + k). */
  diagonal(a: Dense, k: number, precision = this.problem.precision): FloatArray {
    const entry = (i: number) =>
      i >= 0 && i + k >= 0 && i + k < a.cols ? a.get(i, i + k) : Number.NaN;
    return arrayOf(
      precision,
      Dense.of(this.columns.length, 1, (at) => entry(this.columns[at])),
    );
  }

  /** `af, laf`. */
  fillIn(length: number): unknown[] {
    return [
      arrayOf(
        this.problem.precision,
        Dense.of(length, 1, () => Number.NaN),
      ),
      length,
    ];
  }

  /** Passes `b, ib, descb` to `solve`, and checks that M·X = B afterwards. */
  async expectSolves(m: Dense, solve: (...sides: unknown[]) => Promise<unknown>): Promise<void> {
    const { precision, n, ja } = this.problem;
    const b = Dense.random(precision, n, NRHS, new Random(n));
    const lld = Math.max(1, this.columns.length);
    const data = arrayOf(
      precision,
      Dense.of(lld, NRHS, (at, j) =>
        this.columns[at] >= 0 ? b.get(this.columns[at], j) : Number.NaN,
      ),
    );
    expect(await solve(data, ja, this.descriptor(502, lld))).toEqual({ info: 0 });
    const x = new Dense(n, NRHS);
    for (const { columns, rows } of await this.rank.share({
      columns: this.columns,
      rows: denseOf(precision, data, lld, NRHS),
    })) {
      for (const [at, i] of columns.entries())
        for (let j = 0; j < NRHS && i >= 0; j++) x.set(i, j, rows.get(at, j));
    }
    if (this.rank.world.rank === 0)
      expectClose(precision, m.times(x), b, 20 * n, m.maxAbs() * x.maxAbs());
  }
}

const onChain = (
  problem: Problem,
  program: (holder: Holder, rank: Rank) => Promise<void>,
): Promise<void> =>
  onGrid({ nprow: 1, npcol: problem.ranks, mb: 2, nb: 1, isSkewed: false }, (rank) =>
    program(new Holder(rank, problem), rank),
  );

/** Blocks as narrow as allowed, first and last blocks of any length, and ranks that hold nothing. */
function problems(
  count: number,
  widest: number,
  leastFirst: (bwl: number, bwu: number) => number = () => 1,
): Problem[] {
  const random = new Random(count);
  return Array.from({ length: count }, (_, k) => {
    const [bwl, bwu] = [0, 1].map(() => (widest === 1 ? 1 : random.integer(0, widest)));
    const [ranks, nb] = [1 + (k % 5), Math.max(2 * bwl, 2 * bwu, 1) + random.integer(0, 3)];
    const lead = random.integer(0, nb - Math.max(1, leastFirst(bwl, bwu)));
    const n = Math.max(1, ranks * nb - lead - random.integer(0, k % 3 ? nb - 1 : 2 * nb));
    const ja = 1 + lead + nb * random.integer(0, 2);
    return {
      precision: PRECISIONS[k % 4],
      ranks,
      n,
      nb,
      ja,
      source: random.integer(0, ranks - 1),
      bwl: Math.min(bwl, n - 1),
      bwu: Math.min(bwu, n - 1),
    };
  });
}

const randomBand = ({ precision, n, bwl, bwu }: Problem): Dense =>
  Dense.random(precision, n, n, new Random(n)).band(bwl, bwu);
const dominant = (problem: Problem): Dense =>
  randomBand(problem).plus(Dense.identity(problem.n).scaled(2 + problem.bwl + problem.bwu));
const hermitian = (problem: Problem): Dense => {
  const half = dominant({ ...problem, bwu: problem.bwl });
  return half.plus(half.adjoint());
};

function expectPivoted(problem: Problem): Promise<void> {
  const { precision, n, nb, bwl, bwu } = problem;
  const [a, width] = [randomBand(problem), bwl + bwu];
  return onChain(problem, async (holder) => {
    const [fresh, ipiv] = [() => holder.band(a, bwl, bwu, width), new Int32Array(nb)];
    await holder.expectSolves(a, (...b) =>
      routine(precision, 'gbsv')(n, bwl, bwu, NRHS, ...fresh(), ipiv, ...b),
    );
    const [lu, af] = [fresh(), holder.fillIn((nb + bwu) * width + 6 * width * (width + bwu))];
    expect(await routine(precision, 'gbtrf')(n, bwl, bwu, ...lu, ipiv, ...af)).toEqual({ info: 0 });
    for (const trans of 'NTC') {
      await holder.expectSolves(a.op(trans), (...b) =>
        routine(precision, 'gbtrs')(trans, n, bwl, bwu, NRHS, ...lu, ipiv, ...b, ...af),
      );
    }
  });
}

function expectUnpivoted(problem: Problem): Promise<void> {
  const { precision, n, nb, bwl, bwu } = problem;
  const a = dominant(problem);
  return onChain(problem, async (holder) => {
    await holder.expectSolves(a, (...b) =>
      routine(precision, 'dbsv')(n, bwl, bwu, NRHS, ...holder.band(a, bwl, bwu), ...b),
    );
    const [lu, af] = [
      holder.band(a, bwl, bwu),
      holder.fillIn(nb * (bwl + bwu) + 6 * Math.max(bwl, bwu) ** 2),
    ];
    expect(await routine(precision, 'dbtrf')(n, bwl, bwu, ...lu, ...af)).toEqual({ info: 0 });
    await holder.expectSolves(a.adjoint(), (...b) =>
      routine(precision, 'dbtrs')('C', n, bwl, bwu, NRHS, ...lu, ...b, ...af),
    );
    await holder.expectSolves(a.transpose(), async (...b) => {
      await routine(precision, 'dbtrsv')('U', 'T', n, bwl, bwu, NRHS, ...lu, ...b, ...af);
      return routine(precision, 'dbtrsv')('L', 'T', n, bwl, bwu, NRHS, ...lu, ...b, ...af);
    });
  });
}

function expectPositive(problem: Problem): Promise<void> {
  const { precision, n, nb, bwl: bw } = problem;
  const a = hermitian(problem);
  return onChain(problem, async (holder) => {
    for (const [uplo, order] of [
      ['L', 'NC'],
      ['U', 'CN'],
    ]) {
      const fresh = () => (uplo === 'L' ? holder.band(a, bw, 0) : holder.band(a, 0, bw));
      await holder.expectSolves(a, (...b) =>
        routine(precision, 'pbsv')(uplo, n, bw, NRHS, ...fresh(), ...b),
      );
      const [factor, af] = [fresh(), holder.fillIn((nb + 2 * bw) * bw)];
      expect(await routine(precision, 'pbtrf')(uplo, n, bw, ...factor, ...af)).toEqual({ info: 0 });
      await holder.expectSolves(a, (...b) =>
        routine(precision, 'pbtrs')(uplo, n, bw, NRHS, ...factor, ...b, ...af),
      );
      await holder.expectSolves(a, async (...b) => {
        await routine(precision, 'pbtrsv')(uplo, order[0], n, bw, NRHS, ...factor, ...b, ...af);
        return routine(precision, 'pbtrsv')(uplo, order[1], n, bw, NRHS, ...factor, ...b, ...af);
      });
    }
  });
}

test.each(problems(40, 3, (bwl, bwu) => bwl + bwu))('pivoted band LU %#', expectPivoted);
test.each(problems(41, 3))('band LU without pivoting %#', expectUnpivoted);
test.each(problems(20, 3))('band Cholesky %#', expectPositive);

onEveryBackend(() => {
  const wide: Problem = {
    precision: D,
    ranks: 3,
    n: 200,
    nb: 80,
    ja: 1,
    source: 0,
    bwl: 36,
    bwu: 33,
  };
  test.each([expectPivoted, expectUnpivoted, expectPositive])(
    'a band wide enough for panels %#',
    (expectation) => expectation(wide),
  );
});

test.each(problems(20, 1))('tridiagonal solvers %#', (problem) => {
  const { precision, n, nb, ja } = problem;
  const [a, p] = [dominant(problem), hermitian(problem)];
  return onChain(problem, async (holder) => {
    const place = [ja, holder.descriptor(501, 1)];
    const general = () => [...[-1, 0, 1].map((k) => holder.diagonal(a, k)), ...place];
    await holder.expectSolves(a, (...b) => routine(precision, 'dtsv')(n, NRHS, ...general(), ...b));
    const [lu, af] = [general(), holder.fillIn(2 * (nb + 2))];
    expect(await routine(precision, 'dttrf')(n, ...lu, ...af)).toEqual({ info: 0 });
    await holder.expectSolves(a.adjoint(), (...b) =>
      routine(precision, 'dttrs')('C', n, NRHS, ...lu, ...b, ...af),
    );
    await holder.expectSolves(a, async (...b) => {
      await routine(precision, 'dttrsv')('L', 'N', n, NRHS, ...lu, ...b, ...af);
      return routine(precision, 'dttrsv')('U', 'N', n, NRHS, ...lu, ...b, ...af);
    });

    const positive = () => [
      holder.diagonal(p, 0, realOf(precision)),
      holder.diagonal(p, 1),
      ...place,
    ];
    await holder.expectSolves(p, (...b) =>
      routine(precision, 'ptsv')(n, NRHS, ...positive(), ...b),
    );
    const [ldl, fillIn] = [positive(), holder.fillIn(nb + 2)];
    expect(await routine(precision, 'pttrf')(n, ...ldl, ...fillIn)).toEqual({ info: 0 });
    const uplo = precision.isComplex ? ['L'] : [];
    await holder.expectSolves(p.conjugate(), (...b) =>
      routine(precision, 'pttrs')(...uplo, n, NRHS, ...ldl, ...b, ...fillIn),
    );
  });
});

const PLAIN: Problem = { precision: Z, ranks: 3, n: 12, nb: 4, ja: 1, source: 0, bwl: 1, bwu: 1 };

test('pttrsv solves with the unit factor and its adjoint', () => {
  const p = hermitian(PLAIN);
  return onChain(PLAIN, async (holder) => {
    const [d, af] = [holder.diagonal(p, 0, D), holder.fillIn(6)];
    const factors = [d, holder.diagonal(p, 1), 1, holder.descriptor(501, 1)];
    await routine(Z, 'pttrf')(12, ...factors, ...af);
    await holder.expectSolves(p, async (...b) => {
      await routine(Z, 'pttrsv')('U', 'C', 12, NRHS, ...factors, ...b, ...af);
      const rows = b[0] as Float64Array;
      rows.set(rows.map((value, at) => value / d[(at >> 1) % 4]));
      return routine(Z, 'pttrsv')('U', 'N', 12, NRHS, ...factors, ...b, ...af);
    });
  });
});

test.each([
  [5, 2],
  [7, 5],
])('a zero column %i gives info %i, and right-hand sides may be dense', (column, info) => {
  const p = hermitian(PLAIN);
  const a = p.map((value, i, j) => (i === column || j === column ? 0 : value));
  return onChain(PLAIN, async (holder, rank) => {
    const b = rank.place(Z, p.block(0, 0, 12, 2));
    const sides = [b.data, b.i, b.desc];
    const diagonals = [
      holder.diagonal(a, 0, D),
      holder.diagonal(a, 1),
      1,
      holder.descriptor(501, 1),
    ];
    expect(await routine(Z, 'pbsv')('L', 12, 1, 2, ...holder.band(a, 1, 0), ...sides)).toEqual({
      info,
    });
    expect(await routine(Z, 'dbsv')(12, 1, 1, 2, ...holder.band(a, 1, 1), ...sides)).toEqual({
      info,
    });
    expect(await routine(Z, 'ptsv')(12, 2, ...diagonals, ...sides)).toEqual({ info });
    const pivoted = (m: Dense) =>
      routine(Z, 'gbsv')(12, 1, 1, 2, ...holder.band(m, 1, 1, 2), new Int32Array(4), ...sides);
    expect((await pivoted(a)).info).toBeGreaterThan(0);
    await pivoted(p);
    expectClose(Z, await b.collect(), Dense.identity(12).block(0, 0, 12, 2), 20);
  });
});

test('layouts that the partition cannot use are refused', () =>
  onChain(PLAIN, async (holder) => {
    const a = holder.band(dominant(PLAIN), 3, 3);
    await expect(routine(Z, 'dbtrf')(12, 3, 3, ...a, ...holder.fillIn(99))).rejects.toThrow(
      'block size of 6 or more',
    );
    await expect(
      routine(Z, 'dbtrf')(12, 1, 1, ...a, holder.fillIn(99)[0], 2),
    ).rejects.toMatchObject({ argument: 'laf' });
    (a[2] as number[])[3] = 2;
    await expect(routine(Z, 'dbtrf')(12, 1, 1, ...a, ...holder.fillIn(99))).rejects.toThrow(
      'at most one block',
    );
  }));

test.each([
  ['dbtrf', 90, 80, 40, 33],
  ['dbtf2', 7, 9, 2, 3],
  ['dbtrf', 6, 6, 1, 1],
] as const)('%s %i×%i on one rank', (family, m, n, kl, ku) => {
  const a = Dense.random(Z, m, n, new Random(m))
    .band(kl, ku)
    .plus(Dense.diagonal(new Array(n).fill(80), m, n));
  const height = kl + ku + 1;
  const ab = arrayOf(
    Z,
    Dense.of(height, n, (row, j) =>
      j + row - ku >= 0 && j + row - ku < m ? a.get(j + row - ku, j) : Number.NaN,
    ),
  );
  expect(library[`z${family}`](m, n, kl, ku, ab as Float64Array, height)).toEqual({ info: 0 });
  const stored = denseOf(Z, ab, height, n);
  const [data, steps] = [arrayOf(Z, a), Math.min(m, n)];
  serial(Z, 'getrf')(m, n, data, m, new Int32Array(steps));
  expectClose(
    Z,
    Dense.of(m, n, (i, j) => (i - j <= kl && j - i <= ku ? stored.get(ku + i - j, j) : 0)),
    denseOf(Z, data, m, n),
    10,
  );
});

test('tridiagonal factors and their solves on one rank', () => {
  const [dl, d, du] = [Float64Array.of(2, 3), Float64Array.of(1, 6, 5), Float64Array.of(2, 1)];
  expect(library.ddttrf(3, dl, d, du)).toEqual({ info: 0 });
  expect([[...dl], [...d]]).toEqual([
    [2, 1.5],
    [1, 2, 3.5],
  ]);
  const b = Float64Array.of(3, 9, 8);
  library.ddttrsv('L', 'N', 3, 1, dl, d, du, b, 3);
  library.ddttrsv('U', 'N', 3, 1, dl, d, du, b, 3);
  expect([...b]).toEqual([1, 1, 1]);
  library.dpttrsv('T', 3, 1, d, dl, b, 3);
  expect([...b]).toEqual([2, -0.5, 1]);
  const z = Float64Array.of(1, 0, 0, 0);
  library.zpttrsv('U', 'C', 2, 1, d, Float64Array.of(0, 1), z, 2);
  expect([...z]).toEqual([1, 0, 0, 1]);
  expect(library.ddttrf(2, Float64Array.of(1), Float64Array.of(1, 1), Float64Array.of(1))).toEqual({
    info: 2,
  });
});
