import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { Dense, expectClose, onEveryBackend, PRECISIONS, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { onEveryGrid, onGrid, routine, SETUPS, type Setup } from './cluster.js';
import { arrayOf, denseOf, oneTriangle, serial } from './serial.js';

const N = 11;
const SKEWED = SETUPS[3];

function positiveDefinite(precision: Precision, n: number, random: Random): Dense {
  const half = Dense.random(precision, n, n, random);
  return half.plus(half.adjoint()).plus(Dense.identity(n).scaled(n));
}

const expectNear = (actual: number, expected: number, digits = 9): void =>
  expect(actual / expected).toBeCloseTo(1, digits);

async function expectSerialLU(
  setup: Setup,
  precision: Precision<FloatArray>,
  family: string,
  a: Dense,
): Promise<void> {
  const { rows: m, cols: n } = a;
  const [data, ipiv] = [arrayOf(precision, a), new Int32Array(Math.min(m, n))];
  const expected = serial(precision, 'getrf')(m, n, data, Math.max(m, 1), ipiv);
  await onGrid(setup, async (rank) => {
    const x = rank.place(precision, a);
    const pivots = new Int32Array(x.localRows.length);
    expect(await routine(precision, family)(m, n, ...x.args, pivots)).toEqual(expected);
    const found = await x.collectTied('rows', pivots, ipiv.length);
    expect([...found.re]).toEqual([...ipiv].map((row) => row + x.i - 1));
    expectClose(precision, await x.collect(), denseOf(precision, data, m, n), 20 * m);
  });
}

async function expectSolutions(
  setup: Setup,
  precision: Precision<FloatArray>,
  n: number,
  nrhs: number,
): Promise<void> {
  const random = new Random(n);
  const [a, b, p] = [
    Dense.random(precision, n, n, random),
    Dense.random(precision, n, nrhs, random),
    positiveDefinite(precision, n, random),
  ];
  const expectSolves = (m: Dense, x: Dense): void =>
    expectClose(precision, m.times(x), b, 10 * n, m.maxAbs() * x.maxAbs());
  const solutions = await onGrid(setup, async (rank) => {
    const [lu, u, ...sides] = [a, oneTriangle(p, 'U'), b, b, b, b].map((each) =>
      rank.place(precision, each),
    );
    const pivots = new Int32Array(lu.localRows.length);
    expect(await routine(precision, 'gesv')(n, nrhs, ...lu.args, pivots, ...sides[0].args)).toEqual(
      { info: 0 },
    );
    await routine(precision, 'getrs')('C', n, nrhs, ...lu.args, pivots, ...sides[1].args);
    expect(await routine(precision, 'posv')('U', n, nrhs, ...u.args, ...sides[2].args)).toEqual({
      info: 0,
    });
    await routine(precision, 'potrs')('U', n, nrhs, ...u.args, ...sides[3].args);
    const results = [];
    for (const each of sides) results.push(await each.collect());
    return results;
  });
  for (const [k, m] of [a, a.adjoint(), p, p].entries()) expectSolves(m, solutions[k]);
}

onEveryGrid((setup) => {
  test.each([
    ['getrf', D, 13, 8],
    ['getrf', C, 7, 12],
    ['getf2', Z, N, N],
    ['getrf', S, 0, 3],
  ] as const)('%s has the pivots and factors of LAPACK (%#)', (family, precision, m, n) =>
    expectSerialLU(setup, precision, family, Dense.random(precision, m, n, new Random(m))),
  );

  test('getrf passes over zero pivots and reports the first', () =>
    expectSerialLU(
      setup,
      D,
      'getrf',
      Dense.random(D, N, N, new Random(1)).map((value, _, j) => (j === 4 || j === 7 ? 0 : value)),
    ));

  test.each([
    [D, 1],
    [Z, 5],
  ] as const)('gesv, getrs, posv and potrs solve (%#)', (precision, nrhs) =>
    expectSolutions(setup, precision, N, nrhs),
  );

  test.each(['L', 'U'])('routines on triangle %s agree with LAPACK', async (uplo) => {
    const a = oneTriangle(positiveDefinite(Z, N, new Random(2)), uplo);
    const steps = [
      ['potrf'],
      ['potri'],
      ['potf2'],
      ['trtri', 'N'],
      ['trti2', 'U'],
      ['lauum'],
      ['lauu2'],
      ['trti2', 'N'],
    ];
    const data = arrayOf(Z, a);
    const results = await onGrid(setup, async (rank) => {
      const x = rank.place(Z, a);
      const stages = [];
      for (const [family, ...diag] of steps) {
        await routine(Z, family)(uplo, ...diag, N, ...x.args);
        stages.push(await x.collect());
      }
      return stages;
    });
    for (const [k, [family, ...diag]] of steps.entries()) {
      serial(Z, family)(uplo, ...diag, N, data, N);
      const expected = denseOf(Z, data, N, N);
      expectClose(Z, results[k], expected, 50 * N, expected.triangle(uplo).maxAbs());
      data.set(arrayOf(Z, results[k]));
    }
  });

  test('getri inverts', async () => {
    const a = Dense.random(Z, N, N, new Random(3));
    const inverse = await onGrid(setup, async (rank) => {
      const x = rank.place(Z, a);
      const pivots = new Int32Array(x.localRows.length);
      await routine(Z, 'getrf')(N, N, ...x.args, pivots);
      expect(await routine(Z, 'getri')(N, ...x.args, pivots)).toEqual({ info: 0 });
      return x.collect();
    });
    expectClose(Z, inverse.times(a), Dense.identity(N), 10 * N, inverse.maxAbs());
  });

  test.each([
    ['gesvx', 'N', D],
    ['gesvx', 'C', Z],
    ['posvx', 'U', Z],
  ] as const)('%s %s equilibrates as LAPACK does', async (family, option, precision) => {
    const random = new Random(4);
    const isGeneral = family === 'gesvx';
    const base = isGeneral
      ? Dense.random(precision, N, N, random)
      : positiveDefinite(precision, N, random);
    const grading = Dense.diagonal(Array.from({ length: N }, (_, i) => 4 ** i));
    const a = grading.times(base).times(grading);
    const b = Dense.random(precision, N, 2, random);
    const reals = (): Float64Array => new Float64Array(2 * N);
    const [af, x, ferr] = [arrayOf(precision, a), arrayOf(precision, b), reals()];
    const expected = serial(precision, family)(
      ...['E', option, N, 2, af.slice(), N, af, N],
      ...(isGeneral ? [new Int32Array(N), 'N', reals(), reals()] : ['N', reals()]),
      ...[x.slice(), N, x, N, ferr, reals()],
    );
    expect(expected.equed).toBe(isGeneral ? 'B' : 'Y');
    await onGrid(setup, async (rank) => {
      const [matrix, factors] = [a, a].map((each) => rank.place(precision, each));
      const [pivots, r, c] = [isGeneral ? [new Int32Array(2 * N)] : [], reals(), reals()];
      for (const [fact, equed] of [
        ['E', 'N'],
        ['F', expected.equed],
      ]) {
        const [sides, solution] = [b, b].map((each) => rank.place(precision, each));
        const [forward, backward] = [reals(), reals()];
        const result = await routine(precision, family)(
          ...[fact, option, N, 2, ...matrix.args, ...factors.args, ...pivots, equed, r, c],
          ...[...sides.args, ...solution.args, forward, backward],
        );
        expect(result).toMatchObject({ info: 0, equed: expected.equed });
        expectNear(result.rcond, expected.rcond);
        if (isGeneral) expectNear(result.rpvgrw, expected.rpvgrw);
        expectClose(
          precision,
          await solution.collect(),
          denseOf(precision, x, N, 2),
          10 / expected.rcond,
        );
        expect((await sides.collectTied('cols', backward, 2)).maxAbs()).toBeLessThan(
          4 * precision.roundoff,
        );
        expectNear((await sides.collectTied('cols', forward, 2)).re[1], ferr[1], 0.5);
      }
    });
  });
});

onEveryBackend(() => {
  test.each(PRECISIONS)('p$letter solvers with blocks that reach the kernels', (precision) =>
    expectSolutions({ nprow: 2, npcol: 2, mb: 20, nb: 20, isSkewed: true }, precision, 70, 18),
  );
});

test('condition estimates, scales and triangular error bounds are those of LAPACK', async () => {
  const random = new Random(5);
  const [a, b] = [
    positiveDefinite(Z, N, random).plus(Dense.random(Z, N, N, random).triangle('U')),
    Dense.random(Z, N, 1, random),
  ];
  const data = arrayOf(Z, a);
  await onGrid(SKEWED, async (rank) => {
    const [x, sides, guess] = [a, b, b.scaled(0.1)].map((each) => rank.place(Z, each));
    for (const [family, before, after] of [
      ['gecon', ['1'], [3]],
      ['gecon', ['I'], [3]],
      ['pocon', ['U'], [3]],
      ['trcon', ['I', 'L', 'U'], []],
    ] as const) {
      const { rcond } = await routine(Z, family)(...before, N, ...x.args, ...after);
      expectNear(rcond, serial(Z, family)(...before, N, data, N, ...after).rcond);
    }
    const [r, c, rows, cols] = [0, 1, 2, 3].map(() => new Float64Array(2 * N));
    expect(await routine(Z, 'geequ')(N, N, ...x.args, r, c)).toEqual(
      serial(Z, 'geequ')(N, N, data, N, rows, cols),
    );
    expect((await x.collectTied('rows', r, N)).re).toEqual(rows.slice(0, N));
    expect((await x.collectTied('cols', c, N)).re).toEqual(cols.slice(0, N));
    expect(await routine(Z, 'poequ')(N, ...x.args, r, c)).toEqual(
      serial(Z, 'poequ')(N, data, N, rows),
    );
    expect((await x.collectTied('cols', c, N)).re).toEqual(rows.slice(0, N));

    await routine(Z, 'trrfs')('U', 'C', 'U', N, 1, ...x.args, ...sides.args, ...guess.args, r, c);
    serial(Z, 'trrfs')(
      'U',
      'C',
      'U',
      N,
      1,
      data,
      N,
      arrayOf(Z, b),
      N,
      arrayOf(Z, b.scaled(0.1)),
      N,
      rows,
      cols,
    );
    expectNear((await sides.collectTied('cols', r, 1)).re[0], rows[0]);
    expectNear((await sides.collectTied('cols', c, 1)).re[0], cols[0]);
    expect(await routine(Z, 'trtrs')('U', 'T', 'N', N, 1, ...x.args, ...sides.args)).toEqual({
      info: 0,
    });
    expectClose(
      Z,
      a
        .triangle('U')
        .transpose()
        .times(await sides.collect()),
      b,
      10 * N,
    );
  });
});

test.each(['ge', 'po'])('%srfs repairs a perturbed solution', async (kind) => {
  const random = new Random(6);
  const [a, exact] = [positiveDefinite(D, N, random), Dense.random(D, N, 2, random)];
  await onGrid(SKEWED, async (rank) => {
    const [matrix, factors, b, x] = [a, a, a.times(exact), exact.scaled(1.001)].map((each) =>
      rank.place(D, each),
    );
    const [option, pivots] = kind === 'ge' ? ['T', [new Int32Array(2 * N)]] : ['L', []];
    const [ferr, berr] = [new Float64Array(N), new Float64Array(N)];
    await routine(D, `${kind}trf`)(kind === 'ge' ? N : option, N, ...factors.args, ...pivots);
    await routine(D, `${kind}rfs`)(
      option,
      N,
      2,
      ...matrix.args,
      ...factors.args,
      ...pivots,
      ...b.args,
      ...x.args,
      ferr,
      berr,
    );
    const bound = (await b.collectTied('cols', ferr, 2)).maxAbs();
    expect(bound).toBeLessThan(100 * N * D.roundoff);
    expect((await x.collect()).minus(exact).maxAbs()).toBeLessThan(bound);
  });
});

test('failures are reported on every rank, and leave B alone', async () => {
  const a = Dense.identity(N).map((value, i, j) => (i === 6 && j === 6 ? 0 : value));
  const b = Dense.random(D, N, 1, new Random(7));
  await onGrid(SKEWED, async (rank) => {
    const pivots = new Int32Array(2 * N);
    const [sides, fresh] = [rank.place(D, b), () => rank.place(D, a).args];
    expect(await routine(D, 'gesv')(N, 1, ...fresh(), pivots, ...sides.args)).toEqual({ info: 7 });
    expect(await routine(D, 'posv')('L', N, 1, ...fresh(), ...sides.args)).toEqual({ info: 7 });
    expect(await routine(D, 'trtrs')('L', 'N', 'N', N, 1, ...fresh(), ...sides.args)).toEqual({
      info: 7,
    });
    expect(await routine(D, 'trtri')('U', 'N', N, ...fresh())).toEqual({ info: 7 });
    expect(await routine(D, 'gecon')('1', N, ...fresh(), 1)).toEqual({ info: 0, rcond: 0 });
    expectClose(D, await sides.collect(), b, 0);
  });
});

test.each([Number.NaN, Infinity])('%f in A never gives a plausible solution', async (bad) => {
  const a = positiveDefinite(D, N, new Random(8)).map((value, i, j) =>
    i === 5 && j === 5 ? bad : value,
  );
  await onGrid(SKEWED, async (rank) => {
    const [lu, l, x, y] = [a, a, a.block(0, 0, N, 1), a.block(0, 0, N, 1)].map((each) =>
      rank.place(D, each),
    );
    const first = await routine(D, 'gesv')(N, 1, ...lu.args, new Int32Array(2 * N), ...x.args);
    const second = await routine(D, 'posv')('L', N, 1, ...l.args, ...y.args);
    expect(first.info > 0 || Number.isNaN((await x.collect()).maxAbs())).toBe(true);
    expect(second.info > 0 || Number.isNaN((await y.collect()).maxAbs())).toBe(true);
  });
});

test.each([2 ** -100, 0])(
  'latrs scales a solution that would overflow (pivots %f)',
  async (pivot) => {
    const a = Dense.of(N, N, (i, j) => (i === j ? (i === 4 ? pivot : 2 ** -100) : 1));
    const b = Dense.of(N, 1, () => 1);
    await onGrid(SKEWED, async (rank) => {
      const [t, x, cnorm] = [rank.place(D, a), rank.place(D, b), new Float64Array(N)];
      const { scale } = await routine(D, 'latrs')(
        'U',
        'N',
        'N',
        'N',
        N,
        ...t.args,
        ...x.args,
        cnorm,
      );
      const solution = await x.collect();
      expect([scale > 0, scale < 1, solution.maxAbs() > 0, solution.maxAbs() < D.huge]).toEqual([
        pivot > 0,
        true,
        true,
        true,
      ]);
      const terms = a.triangle('U').times(solution.map((value) => Math.abs(value.re)));
      const residual = a.triangle('U').times(solution).minus(b.scaled(scale));
      for (let i = 0; i < N; i++)
        expect(Math.abs(residual.re[i])).toBeLessThanOrEqual(N * D.ulp * terms.re[i]);
      expect([...cnorm]).toEqual(Array.from({ length: N }, (_, j) => j));
    });
  },
);

test('empty problems are legal', () =>
  onGrid({ ...SETUPS[1], isSkewed: false }, async (rank) => {
    const none = rank.place(D, new Dense(0, 0)).args;
    const [band, sides] = [501, 502].map((type) => [null, 1, [type, rank.ctxt, 0, 4, 0, 5, 0]]);
    const results = [
      await routine(D, 'gesvx')(
        'E',
        'N',
        0,
        0,
        ...none,
        ...none,
        null,
        'N',
        null,
        null,
        ...none,
        ...none,
        null,
        null,
      ),
      await routine(D, 'posvx')(
        'E',
        'U',
        0,
        0,
        ...none,
        ...none,
        'N',
        null,
        null,
        ...none,
        ...none,
        null,
        null,
      ),
      await routine(D, 'trcon')('1', 'L', 'N', 0, ...none),
    ];
    expect(results).toMatchObject(results.map(() => ({ info: 0, rcond: 1 })));
    expect([
      await routine(D, 'getri')(0, ...none, null),
      await routine(D, 'potri')('L', 0, ...none),
      await routine(D, 'gbsv')(0, 1, 1, 2, ...band, null, ...sides),
      await routine(D, 'dbsv')(0, 1, 1, 2, ...band, ...sides),
      await routine(D, 'pbsv')('U', 0, 1, 2, ...band, ...sides),
      await routine(D, 'dtsv')(0, 2, null, null, ...band, ...sides),
      await routine(D, 'ptsv')(0, 2, null, ...band, ...sides),
    ]).toEqual(new Array(7).fill({ info: 0 }));
  }));
