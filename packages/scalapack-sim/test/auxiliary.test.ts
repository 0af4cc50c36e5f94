import { D, Z } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense, expectClose, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { onEveryGrid, onGrid, routine, SETUPS } from './cluster.js';
import { arrayOf, denseOf, serial } from './serial.js';

const N = 13;
const a = Dense.random(Z, N, N, new Random(1));
const real = Dense.random(D, N, N, new Random(2));

onEveryGrid((setup) => {
  test('norms are those of LAPACK', () =>
    onGrid(setup, async (rank) => {
      const [x, data] = [rank.place(Z, a), arrayOf(Z, a)];
      const calls = [
        ['lange', N, 7],
        ['lanhs', N],
        ['lansy', 'U', N],
        ['lanhe', 'L', N],
        ['lantr', 'U', 'U', 7, N],
        ['lantr', 'L', 'N', N, 7],
        ['lange', 0, 2],
      ] as const;
      for (const [family, ...args] of calls) {
        for (const norm of 'M1IF') {
          expect(await routine(Z, family)(norm, ...args, ...x.args)).toBeCloseTo(
            serial(Z, family)(norm, ...args, data, N),
            12,
          );
        }
      }
      const trace = Dense.of(1, N, () => 1).times(Dense.of(N, 1, (i) => a.get(i, i)));
      expectClose(Z, Dense.fromRows([[await routine(Z, 'latra')(N, ...x.args)]]), trace, N);
      const spoiled = rank.place(
        Z,
        a.map((value, i, j) => (i === 9 && j === 4 ? Number.NaN : value)),
      );
      for (const norm of 'M1IF')
        expect(await routine(Z, 'lange')(norm, N, N, ...spoiled.args)).toBeNaN();
    }));

  test('copying, filling and scaling touch only their part', () =>
    onGrid(setup, async (rank) => {
      const [x, y] = [rank.place(Z, a), rank.place(Z, a)];
      await routine(Z, 'laset')('U', N, N, 2, { re: 0, im: 3 }, ...y.args);
      await routine(Z, 'lascl')('H', 2 ** -1060, 2 ** -1058, N, N, ...x.args);
      const filled = a.map((value, i, j) => (i > j ? value : i === j ? { re: 0, im: 3 } : 2));
      const scaled = a.plus(a.band(1, N).scaled(3));
      expectClose(Z, await y.collect(), filled, 0);
      await routine(Z, 'lacpy')('L', N, 5, ...x.args, ...y.args);
      expectClose(
        Z,
        await y.collect(),
        filled.map((value, i, j) => (i >= j && j < 5 ? scaled.get(i, j) : value)),
        2,
      );
      await routine(Z, 'lacp2')('A', N, N, ...x.args, ...y.args);
      expectClose(Z, await y.collect(), scaled, 2);
    }));

  test('exchanges of rows and columns', () =>
    onGrid(setup, async (rank) => {
      const targets = Int32Array.from({ length: N }, (_, i) => 1 + ((5 * i + 3) % N));
      const data = arrayOf(D, Dense.identity(N));
      serial(D, 'laswp')(N, data, N, 1, N, targets, 1);
      const p = denseOf(D, data, N, N);
      const x = rank.place(D, real);
      const byRows = Int32Array.from(x.localRows, (i) => targets[i] + x.i - 1);
      const byCols = Int32Array.from(x.localCols, (j) => targets[j] + x.j - 1);
      await routine(D, 'laswp')('F', 'R', N, ...x.args, x.i, x.i + N - 1, byRows);
      await routine(D, 'laswp')('B', 'C', N, ...x.args, x.j, x.j + N - 1, byCols);
      expectClose(D, await x.collect(), p.times(real).times(p), 0);
      await routine(D, 'lapiv')('F', 'C', 'C', N, N, ...x.args, byRows, x.i, x.j, x.desc);
      await routine(D, 'lapiv')('B', 'R', 'R', N, N, ...x.args, byCols, x.i, x.j, x.desc);
      expectClose(D, await x.collect(), real, 0);
      await expect(routine(D, 'getri')(N, ...x.args, byRows.fill(99))).rejects.toMatchObject({
        argument: 'ipiv',
      });
    }));
});

test('scales are applied when they are worth it', () =>
  onGrid(SETUPS[3], async (rank) => {
    const x = rank.place(D, real);
    const [r, c] = [x.localRows, x.localCols].map((indices) =>
      Float64Array.from(indices, (i) => 2 ** i),
    );
    expect(await routine(D, 'laqge')(N, N, ...x.args, r, c, 1, 1, 1)).toEqual({ equed: 'N' });
    expect(await routine(D, 'laqge')(N, N, ...x.args, r, c, 1, 0.01, 1)).toEqual({ equed: 'C' });
    expect(await routine(D, 'laqsy')('U', N, ...x.args, r, c, 0.01, 1)).toEqual({ equed: 'Y' });
    expectClose(
      D,
      await x.collect(),
      real.map(({ re }, i, j) => re * 2 ** (j + (i <= j ? i + j : 0))),
      0,
    );
  }));

test('copies between distributed and replicated data', () =>
  onGrid({ ...SETUPS[3], isSkewed: false }, async (rank) => {
    const [x, whole, block] = [rank.place(D, real), new Float64Array(N), new Float64Array(25)];
    for (const [family, tied] of [
      ['lared1d', x.localCols],
      ['lared2d', x.localRows],
    ] as const) {
      await routine(D, family)(N, 1, 1, x.desc, Float64Array.from(tied), whole.fill(0));
      expect([...whole]).toEqual([...whole.keys()]);
    }
    await routine(D, 'lacp3')(5, 3, x.data, x.desc, block, 5, -1, 1, 0);
    expect(block).toEqual(rank.mycol === 1 ? real.block(2, 2, 5, 5).re : new Float64Array(25));
    await routine(D, 'lacp3')(5, 1, x.data, x.desc, block, 5, 2, 1, 1);
    expectClose(
      D,
      await x.collect(),
      real.map((value, i, j) => (i < 5 && j < 5 ? real.get(i + 2, j + 2) : value)),
      0,
    );
  }));

test.each([D, Z])('p$letter lacon finds the norm of a matrix with one large column', (precision) =>
  onGrid(SETUPS[3], async (rank) => {
    const m = Dense.random(precision, N, N, new Random(3)).times(
      Dense.diagonal(Array.from({ length: N }, (_, j) => (j === 8 ? 50 : 1))),
    );
    const [matrix, v, x, product] = [m, ...[0, 1, 2].map(() => new Dense(N, 1))].map((each) =>
      rank.place(precision, each),
    );
    const signs = precision.isComplex ? [] : [new Int32Array(2 * N)];
    let step = { est: 0, kase: 0 };
    do {
      step = await routine(precision, 'lacon')(
        N,
        ...v.args,
        ...x.args,
        ...signs,
        step.est,
        step.kase,
      );
      await routine(precision, 'gemv')(
        step.kase === 1 ? 'N' : 'C',
        N,
        N,
        1,
        ...matrix.args,
        ...x.args,
        1,
        0,
        ...product.args,
        1,
      );
      await routine(precision, 'copy')(N, ...product.args, 1, ...x.args, 1);
    } while (step.kase !== 0);
    expect(step.est).toBeCloseTo(
      serial(precision, 'lange')('1', N, N, arrayOf(precision, m), N),
      10,
    );
    expectClose(precision, await v.collect(), m.block(0, 8, N, 1), 0);
  }),
);

test('facts about the machine', () =>
  onGrid(SETUPS[2], async ({ ctxt, world }) => {
    expect([library.pdlamch(ctxt, 'E'), library.pslamch(ctxt, 'p')]).toEqual([2 ** -53, 2 ** -23]);
    expect(await library.pdlabad(ctxt, 1 + world.rank, 10 + world.rank)).toEqual({
      small: 4,
      large: 10,
    });
    expect([library.pdlachkieee(D.huge, D.tiny), library.pslachkieee(2, 0.5)]).toEqual([
      { isieee: 1 },
      { isieee: 0 },
    ]);
    const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
    expect([library.pslasnbt(), library.pdlasnbt()]).toEqual([
      { ieflag: 1 },
      { ieflag: isLittleEndian ? 2 : 1 },
    ]);
    expect(() => library.pxerbla(ctxt, 'PDGESV', 3)).toThrow('pdgesv: argument 3 is illegal');
    const pair = Float64Array.of(1, 9, 4, 0);
    library.zcombamax1(pair, Float64Array.of(-2, 0, 7, 0));
    expect([...pair]).toEqual([-2, 0, 7, 0]);
  }));
