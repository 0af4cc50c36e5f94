import { D, Z } from '@mathkern/core/internal';
import * as library from '@mathkern/scalapack-sim';
import { Dense, expectClose, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { onEveryGrid, onGrid, type Placed, routine } from './cluster.js';
import { oneTriangle } from './serial.js';

const N = 9;
const random = new Random(1);
const [x, y, a] = [1, 1, N].map((cols) => Dense.random(Z, N, cols, random));
const alpha = { re: 0.5, im: 2 };

type VectorArguments = [Float64Array, number, number, Int32Array, number];
const asColumn = (placed: Placed) => [...placed.args, 1] as VectorArguments;
const asRow = (placed: Placed) => [...placed.args, placed.desc[2]] as VectorArguments;
const sum = (values: Float64Array): number => values.reduce((total, value) => total + value);

onEveryGrid((setup) => {
  test('level 1 between a column and a row', () =>
    onGrid(setup, async (rank) => {
      const [column, row] = [rank.place(Z, x), rank.place(Z, y.transpose())];
      const [u, v] = [asColumn(column), asRow(row)];
      expectClose(
        Z,
        Dense.fromRows([[(await library.pzdotc(N, ...u, ...v)).dotc]]),
        x.adjoint().times(y),
        N,
        N,
      );
      expectClose(
        Z,
        Dense.fromRows([[(await library.pzdotu(N, ...u, ...v)).dotu]]),
        x.transpose().times(y),
        N,
        N,
      );
      const [sizes, moduli] = [
        y.re.map((re, i) => Math.abs(re) + Math.abs(y.im[i])),
        y.re.map((re, i) => Math.hypot(re, y.im[i])),
      ];
      expect((await library.pdznrm2(N, ...v)).norm2).toBeCloseTo(Math.hypot(...moduli), 13);
      expect((await library.pdzasum(N, ...v)).asum).toBeCloseTo(sum(sizes), 13);
      expect((await library.pdzsum1(N, ...v)).asum).toBeCloseTo(sum(moduli), 13);
      const { scale, sumsq } = await library.pzlassq(N, ...v, 2, 3);
      expect(scale ** 2 * sumsq).toBeCloseTo(12 + Math.hypot(...moduli) ** 2, 12);
      const largest = sizes.indexOf(Math.max(...sizes));
      expect(await library.pzamax(N, ...v)).toEqual({
        amax: y.get(largest, 0),
        indx: row.j + largest,
      });
      const reals = x.re.map(Math.abs);
      expect((await library.pzmax1(N, ...u)).indx).toBe(
        column.i + reals.indexOf(Math.max(...reals)),
      );

      await library.pzswap(N, ...u, ...v);
      await library.pzaxpy(N, alpha, ...u, ...v);
      await library.pzlacgv(N, ...v);
      await library.pzscal(N, alpha, ...u);
      await library.pzdrscl(N, 4, ...u);
      expectClose(Z, await column.collect(), y.scaled(alpha).scaled(0.25), 4);
      expectClose(Z, await row.collect(), x.plus(y.scaled(alpha)).adjoint(), 4);
      await library.pzcopy(N, ...v, ...u);
      expectClose(Z, await column.collect(), (await row.collect()).transpose(), 0);
    }));

  test('level 2', () =>
    onGrid(setup, async (rank) => {
      const h = a.plus(a.adjoint());
      const [general, upper, column, row] = [a, oneTriangle(h, 'U'), x, y.transpose()].map((each) =>
        rank.place(Z, each),
      );
      const [u, v] = [asColumn(column), asRow(row)];
      await routine(Z, 'gerc')(N, N, alpha, ...u, ...v, ...general.args);
      await routine(Z, 'her')('U', N, 3, ...v, ...upper.args);
      await routine(Z, 'her2')('U', N, alpha, ...u, ...v, ...upper.args);
      const term = x.times(y.adjoint()).scaled(alpha);
      const [g, s] = [
        a.plus(term),
        h.plus(y.times(y.adjoint()).scaled(3)).plus(term).plus(term.adjoint()),
      ];
      await routine(Z, 'gemv')('C', N, N, alpha, ...general.args, ...u, 2, ...v);
      const first = g.adjoint().times(x).scaled(alpha).plus(y.scaled(2));
      expectClose(Z, await row.collect(), first.transpose(), 4 * N);
      await routine(Z, 'hemv')('U', N, 1, ...upper.args, ...v, 0, ...u);
      await routine(Z, 'trmv')('L', 'T', 'N', N, ...general.args, ...u);
      expectClose(
        Z,
        await column.collect(),
        g.triangle('L').transpose().times(s.times(first)),
        10 * N,
      );
      await routine(Z, 'trsv')('U', 'N', 'U', N, ...general.args, ...v);
      const solution = (await row.collect()).transpose();
      expectClose(Z, g.triangle('U', true).times(solution), first, 10 * N, solution.maxAbs());
    }));

  test('the norm of huge elements, and the first of equal ones', () =>
    onGrid(setup, async (rank) => {
      const column = rank.place(
        D,
        Dense.of(N, 1, (i) => (i === 0 ? 0 : 1e300)),
      );
      expect((await library.pdnrm2(N, ...asColumn(column))).norm2 / 1e300).toBeCloseTo(
        Math.sqrt(N - 1),
        13,
      );
      expect(await library.pdamax(N, ...asColumn(column))).toEqual({
        amax: 1e300,
        indx: column.i + 1,
      });
    }));
});
