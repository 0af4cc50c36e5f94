/** The generalized SVD of two triangles, by Paige's implicit Kogbetliantz method on A·B⁻¹. */
import { copy, dot, fill, norm2, rotate, scale, scratchCopy } from '@mathkern/blas/internal';
import {
  abs,
  conj,
  hypot,
  type Matrix,
  uninitializedMatrix,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { maxAbs } from '../norms.js';
import { factorQR, scratchTau } from '../orthogonal/qr.js';
import { phaseOf } from '../phase.js';
import { rescale } from '../scaling.js';
import { triangularSingularValues2x2 } from '../small/triangular-svd-2x2.js';
import { parallelizingRotations, type Triangle2x2 } from './pair-2x2.js';
import type { MatrixPair, PairRanks } from './preprocess.js';

const MOST_CYCLES = 40;

/** The smaller singular value of (x y), which is 0 if they are parallel. */
export function distanceFromParallel(x: Vector, y: Vector): number {
  if (x.length <= 1) return 0;
  return withScratch(() => {
    const r = uninitializedMatrix(x.precision, x.length, 2);
    copy(x, r.column(0));
    copy(y, r.column(1));
    factorQR(r, scratchTau(r));
    return triangularSingularValues2x2(r.real(0, 0), abs(r.get(0, 1)), r.real(1, 1)).smaller;
  });
}

/** The parts of a pair that the rotations touch. A may have fewer rows than B; the others are zero. */
interface ActivePart extends MatrixPair {
  /** A with the k rows above it. */
  wholeColumns: Matrix;
}

/** Rotates each pair of rows and columns once, which turns upper triangles into lower, or back. */
function runCycle({ a, b, u, v, q, wholeColumns }: ActivePart, isUpper: boolean): void {
  const at = (x: Matrix, i: number, j: number) => (i < x.rows ? x.get(i, j) : 0);
  for (let i = 0; i < b.rows; i++) {
    for (let j = i + 1; j < b.rows; j++) {
      const row = isUpper ? i : j;
      const col = isUpper ? j : i;
      const triangle = (x: Matrix): Triangle2x2 => [at(x, i, i), at(x, row, col), at(x, j, j)];
      const { rowsOfA, rowsOfB, columns } = parallelizingRotations(
        isUpper,
        triangle(a),
        triangle(b),
      );
      if (j < a.rows) {
        rotate(a.row(i), a.row(j), rowsOfA.c, rowsOfA.s);
        if (u) rotate(u.column(i), u.column(j), rowsOfA.c, conj(rowsOfA.s));
      }
      rotate(b.row(i), b.row(j), rowsOfB.c, rowsOfB.s);
      if (v) rotate(v.column(i), v.column(j), rowsOfB.c, conj(rowsOfB.s));
      rotate(wholeColumns.column(i), wholeColumns.column(j), columns.c, columns.s);
      rotate(b.column(i), b.column(j), columns.c, columns.s);
      if (q) rotate(q.column(i), q.column(j), columns.c, columns.s);
      if (row < a.rows) a.set(row, col, 0);
      b.set(row, col, 0);
    }
  }
}

/**
 * Writes parallel rows as α·r and β·r with α² + β² = 1, and overwrites `rowA` with r. The longer row
 * gives the direction. The phase between the two goes into the column of V.
 */
function splitRows(rowA: Vector, rowB: Vector, columnV: Vector | undefined): [number, number] {
  const [lengthA, lengthB] = [norm2(rowA), norm2(rowB)];
  if (lengthA === 0 && lengthB === 0) return [0, 1];
  const isALonger = lengthA >= lengthB;
  const length = Math.max(lengthA, lengthB);
  const overlap = withScratch(() => {
    const direction = scratchCopy(isALonger ? rowA : rowB);
    rescale(direction, length, 1);
    return isALonger ? dot(direction.conjugate(), rowB) : dot(rowA.conjugate(), direction);
  });
  const phase = phaseOf(overlap);
  scale(conj(phase), rowB);
  if (columnV) scale(phase, columnV);
  const ratio = abs(overlap) / length;
  const secant = hypot(1, ratio);
  if (!isALonger) copy(rowB, rowA);
  scale(secant, rowA);
  return isALonger ? [1 / secant, ratio / secant] : [ratio / secant, 1 / secant];
}

/**
 * Finishes the decomposition of a pair from `reducePairToTriangles`, and updates U, V and Q. The rows
 * of R go to A, and those for which A has no room stay in B.
 *
 * @param tolerance how far from parallel the rows of A and B may end
 */
export function decomposeTriangularPair(
  pair: MatrixPair,
  { k, l }: PairRanks,
  tolerance: number,
  alpha: Vector,
  beta: Vector,
): { isConverged: boolean; cycles: number } {
  const first = pair.a.cols - l;
  const rows = Math.min(l, pair.a.rows - k);
  const part: ActivePart = {
    a: pair.a.block(k, first, rows),
    b: pair.b.block(0, first, l),
    u: pair.u?.colRange(k) ?? null,
    v: pair.v,
    q: pair.q?.colRange(first) ?? null,
    wholeColumns: pair.a.block(0, first, k + rows),
  };
  const { a, b, v } = part;
  let cycles = 0;
  for (let distance = Infinity; cycles === 0 || !(distance <= tolerance); ) {
    if (cycles === MOST_CYCLES) return { isConverged: false, cycles };
    runCycle(part, true);
    runCycle(part, false);
    cycles += 2;
    distance = Number.isFinite(Math.max(maxAbs(a), maxAbs(b))) ? 0 : Number.NaN;
    for (let i = 0; i < rows; i++)
      distance = Math.max(distance, distanceFromParallel(a.row(i, i), b.row(i, i)));
    if (Number.isNaN(distance)) return { isConverged: false, cycles };
  }

  fill(alpha, 0);
  fill(beta, 0);
  fill(alpha.slice(0, k), 1);
  fill(beta.slice(k, k + l), 1);
  for (let i = 0; i < rows; i++) {
    const [cosine, sine] = splitRows(a.row(i, i), b.row(i, i), v?.column(i));
    alpha.set(k + i, cosine);
    beta.set(k + i, sine);
  }
  return { isConverged: true, cycles };
}
