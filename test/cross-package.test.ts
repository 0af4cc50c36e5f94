// Problems that take several packages, each solved in two independent ways.
import { irfftn, rfftn } from '@mathkern/dft';
import { cholesky, eigh, Matrix, matmul, solve } from '@mathkern/linalg';
import * as distributed from '@mathkern/scalapack-sim';
import { fromTriplets, solve as solveSparse } from '@mathkern/sparse';
import { onEveryBackend, Random } from '@mathkern/testing';
import * as vsl from '@mathkern/vsl';
import { expect, test } from 'vitest';

const largest = (x) => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
const relativeError = (x, y) => largest(Array.from(y, (value, i) => x[i] - value)) / largest(y);
const square = (n, entry) =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));

/** −Δu = f by five points, for u = 0 around a rows × cols grid, in row-major order. */
function poissonBySparseSolver(f, rows, cols) {
  const [is, js, values] = [[], [], []];
  for (let node = 0; node < rows * cols; node++) {
    const col = node % cols;
    const neighbours = [
      node - cols,
      node + cols,
      col > 0 ? node - 1 : -1,
      col < cols - 1 ? node + 1 : -1,
    ];
    for (const other of [node, ...neighbours.filter((at) => at >= 0 && at < rows * cols)]) {
      is.push(node);
      js.push(other);
      values.push(other === node ? 4 : -1);
    }
  }
  return solveSparse(fromTriplets(rows * cols, rows * cols, is, js, values), f);
}

/** The same. The odd extension of f is periodic, and Fourier modes diagonalize the periodic stencil. */
function poissonByFft(f, rows, cols) {
  const [height, width] = [2 * rows + 2, 2 * cols + 2];
  const extended = new Float64Array(height * width);
  const placeOf = (node) => [Math.floor(node / cols) + 1, (node % cols) + 1];
  for (const [node, value] of f.entries()) {
    const [i, j] = placeOf(node);
    extended[i * width + j] = extended[(height - i) * width + width - j] = value;
    extended[i * width + width - j] = extended[(height - i) * width + j] = -value;
  }
  const mode = (k, period) => 4 * Math.sin((Math.PI * k) / period) ** 2;
  const half = width / 2 + 1;
  const spectrum = rfftn(extended, [height, width]).map((part, at) => {
    const term = at >> 1;
    return term === 0
      ? 0
      : part / (mode(Math.floor(term / half), height) + mode(term % half, width));
  });
  const u = irfftn(spectrum, [height, width]);
  return f.map((_, node) => {
    const [i, j] = placeOf(node);
    return u[i * width + j];
  });
}

onEveryBackend(() => {
  test('a Poisson problem has one solution by FFT and by the sparse solver', () => {
    const [rows, cols, random] = [46, 63, new Random(1)];
    const f = new Float64Array(rows * cols).map(() => random.signed());
    const error = relativeError(poissonByFft(f, rows, cols), poissonBySparseSolver(f, rows, cols));
    // The condition number is about 1200.
    expect(error).toBeLessThan(1200 * Number.EPSILON);
  });

  test('eigh recovers the covariance of Gaussian samples', () => {
    const [variances, count] = [[1, 4, 9, 25], 100_000];
    const n = variances.length;
    // The columns of this reflector are the principal axes.
    const axes = square(n, (i, j) => Number(i === j) - ((i + 1) * (j + 1)) / 15);
    const covariance = square(n, (i, j) =>
      variances.reduce((sum, v, k) => sum + axes[i][k] * v * axes[j][k], 0),
    );
    const factor = Float64Array.from(cholesky(covariance).l.toArray().flat());
    const samples = new Float64Array(count * n);
    const [method, storage] = [vsl.VSL_METHOD_DGAUSSIANMV_ICDF, vsl.VSL_MATRIX_STORAGE_FULL];
    const stream = vsl.vslNewStream(vsl.VSL_BRNG_MT19937, 1);
    vsl.vdRngGaussianMV(method, stream, count, samples, n, storage, new Float64Array(n), factor);

    const x = Matrix.fromFlat(samples, n, count, { layout: 'column-major' });
    const { values, vectors } = eigh(matmul(x, x.transpose()));
    for (const [k, variance] of variances.entries()) {
      // Four standard errors of a sample variance.
      expect(Math.abs(values[k] / count / variance - 1)).toBeLessThan(4 * Math.sqrt(2 / count));
      const cosine = axes.reduce((sum, row, i) => sum + row[k] * vectors.get(i, k), 0);
      // The squared angle has the mean Σ λᵢλₖ/(λᵢ − λₖ)² / count, which is under 3/count here.
      expect(1 - cosine ** 2).toBeLessThan((16 * 3) / count);
    }
  });

  test.each([false, true])(
    'six ranks solve as one does (positiveDefinite: %s)',
    async (positiveDefinite) => {
      const [n, random] = [101, new Random(2)];
      const noise = square(n, () => random.signed());
      // Both are well conditioned. The second has its large entries off the diagonal, to force pivoting.
      const a = square(n, (i, j) =>
        positiveDefinite
          ? noise[i][j] + noise[j][i] + (i === j ? n : 0)
          : noise[i][j] + (i === (j + 17) % n ? n : 0),
      );
      const b = Array.from({ length: n }, () => random.signed());
      const { results } = await distributed.simulate(6, async (world) => {
        const grid = distributed.squareGrid(world);
        const matrix = await distributed.distribute(grid, n, n, (i, j) => a[i][j], {
          blockSize: 8,
        });
        const side = await distributed.distribute(grid, n, 1, (i) => b[i], { blockSize: 8 });
        return distributed.collect(await distributed.solve(matrix, side, { positiveDefinite }));
      });
      expect(relativeError(results[0], solve(a, b))).toBeLessThan(n * Number.EPSILON);
    },
  );
});
