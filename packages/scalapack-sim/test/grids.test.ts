import * as library from '@mathkern/scalapack-sim';
import { expect, test } from 'vitest';

const { blacs_gridinfo, blacs_gridinit, indxg2l, indxg2p, indxl2g, numroc, simulate } = library;

test('the index maps are inverse, and count what is dealt', () => {
  const counts = [0, 0, 0];
  for (let i = 1; i <= 23; i++) {
    const owner = indxg2p(i, 4, 0, 2, 3);
    expect(indxg2l(i, 4, 0, 2, 3)).toBe(++counts[owner]);
    expect(indxl2g(counts[owner], 4, owner, 2, 3)).toBe(i);
    expect(counts.map((_, rank) => numroc(i, 4, rank, 2, 3))).toEqual(counts);
  }
  expect([counts, library.ilcm(4, 6), library.iceil(7, 2)]).toEqual([[8, 7, 8], 12, 4]);
});

test('grids place ranks by rows, by columns or by a map, and handles end with the job', async () => {
  const { results } = await simulate(5, (world) => {
    const handles = [
      blacs_gridinit(world, 'R', 2, 2),
      blacs_gridinit(world, 'C', 2, 2),
      library.blacs_gridmap(world, Int32Array.of(4, 1), 1, 1, 2),
    ];
    if (world.rank === 1) {
      expect([library.blacs_pnum(handles[2], 0, 0), library.blacs_pcoord(handles[1], 2)]).toEqual([
        4,
        { prow: 0, pcol: 1 },
      ]);
    }
    return {
      handles,
      places: handles.map(blacs_gridinfo).map(({ myrow, mycol }) => `${myrow} ${mycol}`),
    };
  });
  expect([results[1].places, results[4].places]).toEqual([
    ['0 1', '1 0', '0 1'],
    ['-1 -1', '-1 -1', '0 0'],
  ]);
  expect(blacs_gridinfo(results[1].handles[0]).nprow).toBe(-1);
});

test.each([1, 2, 3, 7])('messages, broadcasts and reductions on 2×%i ranks', (npcol) =>
  simulate(2 * npcol, async (world) => {
    const ctxt = blacs_gridinit(world, 'R', 2, npcol);
    const { myrow, mycol } = blacs_gridinfo(ctxt);
    library.igesd2d(ctxt, 1, 2, Int32Array.of(world.rank, 0, 7), 2, myrow, (mycol + 1) % npcol);

    const shared = Float64Array.of(world.rank, -world.rank);
    if (mycol === npcol - 1) await library.zgebs2d(ctxt, 'Row', ' ', 1, 1, shared, 1);
    else await library.zgebr2d(ctxt, 'Row', ' ', 1, 1, shared, 1, myrow, npcol - 1);
    expect(shared[0]).toBe(myrow * npcol + npcol - 1);

    const [total, own] = [Float32Array.of(world.rank), Float32Array.of(1)];
    await library.sgsum2d(ctxt, 'A', ' ', 1, 1, total, 1, -1, -1);
    await library.sgsum2d(ctxt, 'C', ' ', 1, 1, own, 1, 1, mycol);
    expect([total[0], own[0]]).toEqual([npcol * (2 * npcol - 1), 1 + myrow]);

    const [largest, least, ra, ca] = [0, 1, 2, 3].map(() => Int32Array.of(-1 - world.rank));
    await library.igamx2d(ctxt, 'A', ' ', 1, 1, largest, 1, ra, ca, 1, -1, -1);
    await library.igamn2d(ctxt, 'A', ' ', 1, 1, least, 1, null, null, -1, -1, -1);
    expect([largest[0], least[0], ra[0], ca[0]]).toEqual([-2 * npcol, -1, 1, npcol - 1]);

    const [received, left] = [new Int32Array(2), (mycol + npcol - 1) % npcol];
    await library.igerv2d(ctxt, 1, 2, received, 1, myrow, left);
    expect([...received]).toEqual([myrow * npcol + left, 7]);
  }),
);

test('a submatrix moves between grids that share only some ranks', () =>
  simulate(5, async (world) => {
    const all = blacs_gridinit(world, 'R', 1, 5);
    const grids = [
      blacs_gridinit(world, 'R', 2, 2),
      library.blacs_gridmap(world, Int32Array.of(4, 2, 0), 3, 3, 1),
    ];
    const absent = [null, 1, 1, Int32Array.of(1, -1)] as const;
    const a =
      grids[0] < 0
        ? null
        : await library.distribute(grids[0], 9, 8, (i, j) => 10 * i + j, { blockSize: 2 });
    const b =
      grids[1] < 0 ? null : await library.distribute(grids[1], 7, 5, () => -1, { blockSize: 3 });
    const [[from, , , desca], [to, , , descb]] = [a?.args ?? absent, b?.args ?? absent];
    await library.pdgemr2d(7, 5, from, 2, 4, desca, to, 1, 1, descb, all);
    const whole = b && (await library.collect(b));
    const expected = Float64Array.from(
      { length: 35 },
      (_, at) => 10 * ((at % 7) + 1) + Math.floor(at / 7) + 3,
    );
    expect(whole).toEqual(world.rank === 4 ? expected : null);
    if (a)
      await expect(
        library.pdgemr2d(7, 5, from, 1, 1, desca, to, 1, 1, descb, grids[0]),
      ).rejects.toMatchObject({ argument: 'descb' });
  }));

test('the short face solves, and leaves its operands alone', async () => {
  const { results, report } = await simulate(6, async (world) => {
    const grid = library.squareGrid(world);
    expect(blacs_gridinfo(grid)).toMatchObject({ nprow: 2, npcol: 3 });
    const options = { precision: 's' } as const;
    const a = await library.distribute(grid, 3, 3, (i, j) => (Math.min(i, j) + 1) * 4, options);
    const b = await library.distribute(
      grid,
      3,
      1,
      world.rank === 0 ? Float32Array.of(24, 44, 56) : null,
      options,
    );
    const singular = await library.distribute(grid, 3, 3, () => 1, options);
    await expect(library.solve(singular, b)).rejects.toThrow('singular (pivot 2)');
    await expect(library.solve(b, b)).rejects.toMatchObject({ argument: 'a' });
    return [
      await library.collect(await library.solve(a, b)),
      await library.collect(await library.solve(a, b, { positiveDefinite: true })),
    ];
  });
  expect(results.slice(0, 2)).toEqual([
    [Float32Array.of(1, 2, 3), Float32Array.of(1, 2, 3)],
    [null, null],
  ]);
  expect(
    library
      .formatReport(report)
      .split('\n')
      .map((line) => line.trim().split(' ')[0]),
  ).toEqual(['rank', ...'012345', 'all']);
});
