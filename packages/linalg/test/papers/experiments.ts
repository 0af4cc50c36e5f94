/** The matrices and measures of the published experiments. */
import { Random } from '@mathkern/testing';
import { expect } from 'vitest';
import { Matrix, matmul, norm, qr } from '../../dist/index.js';

export const U = 2 ** -53;

/** Published rounding errors may be exceeded by this factor, since they depend on the order of sums. */
export const SLACK = 10;

/** With `MATHKERN_FIGURES=1`, prints a figure of the manual. */
export function report(name: string, measured: number): number {
  if (process.env.MATHKERN_FIGURES) process.stdout.write(`\n${name}: ${measured.toPrecision(3)}\n`);
  return measured;
}

export function expectFigure(name: string, measured: number, bound: number): void {
  expect(report(name, measured), name).toBeLessThanOrEqual(bound);
}

export const list = <V>(n: number, element: (i: number) => V): V[] =>
  Array.from({ length: n }, (_, i) => element(i));

export const square = (n: number, element: (i: number, j: number) => number): Matrix =>
  Matrix.fromFunction(n, n, element);

export const hilbert = (n: number): Matrix => square(n, (i, j) => 1 / (i + j + 1));

/** From 1 down to 1/κ. */
export const geometric = (n: number, kappa: number): number[] =>
  list(n, (i) => kappa ** (-i / Math.max(n - 1, 1)));

export const times = (...factors: Matrix[]): Matrix => factors.reduce((a, b) => matmul(a, b));

export const symmetrized = (a: Matrix): Matrix => a.add(a.transpose()).mul(0.5);

export const norm2 = (a: Matrix): number => norm(a, 2);

export const permuted = <M extends Matrix<never>>(a: M, order: number[]) =>
  order.map((i) => order.map((j) => a.get(i, j)));

export class Gallery {
  readonly source: Random;

  constructor(seed = 1) {
    this.source = new Random(seed);
  }

  vector(n: number): number[] {
    return list(n, () => this.source.signed());
  }

  uniform(rows: number, cols = rows): Matrix {
    return Matrix.fromFunction(rows, cols, () => this.source.signed());
  }

  orthogonal(n: number): Matrix {
    return qr(this.uniform(n)).q;
  }

  /** The other eigenvalues are zero. */
  withEigenvalues(n: number, values: number[], q = this.orthogonal(n)): Matrix {
    const basis = q.slice(null, [0, values.length]);
    return symmetrized(times(basis.mul(values), basis.transpose()));
  }

  withSingularValues(rows: number, cols: number, values: number[]): Matrix {
    const [u, v] = [rows, cols].map((n) => this.orthogonal(n).slice(null, [0, values.length]));
    return times(u.mul(values), v.transpose());
  }
}

/** Fixed-point numbers with 400 bits after the point, for references far beyond double. */
export const POINT = 400n;
export const exact = (x: number): bigint => BigInt(Math.round(x * 2 ** 400));
export const nearest = (x: bigint): number => Number(x) / 2 ** 400;
export const exactProduct = (x: bigint, y: bigint): bigint => (x * y) >> POINT;
export const exactQuotient = (x: bigint, y: bigint): bigint => (x << POINT) / y;

export function exactRoot(x: bigint): bigint {
  let root = exact(Math.sqrt(nearest(x)));
  for (let step = 0; step < 4; step++) root = (root + exactQuotient(x, root)) / 2n;
  return root;
}

/** A⁻¹·B by Gauss-Jordan elimination with partial pivoting. */
export function exactSolve(a: bigint[][], b: bigint[][]): number[][] {
  const rows = a.map((row, i) => [...row, ...b[i]]);
  for (let k = 0; k < a.length; k++) {
    const size = (row: bigint[]): number => Math.abs(nearest(row[k]));
    rows.push(...rows.splice(k).sort((x, y) => size(y) - size(x)));
    rows[k] = rows[k].map((value) => exactQuotient(value, rows[k][k]));
    for (let i = 0; i < a.length; i++)
      if (i !== k)
        rows[i] = rows[i].map((value, j) => value - exactProduct(rows[i][k], rows[k][j]));
  }
  return rows.map((row) => row.slice(a.length).map(nearest));
}

export const exactMatrix = (a: Matrix): bigint[][] => a.toArray().map((row) => row.map(exact));

export const exactTimes = (a: bigint[][], b: bigint[][]): bigint[][] =>
  a.map((row) => b[0].map((_, j) => row.reduce((sum, x, k) => sum + x * b[k][j], 0n) >> POINT));
