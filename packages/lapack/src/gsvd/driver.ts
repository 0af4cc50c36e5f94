import { fill } from '@mathkern/blas/internal';
import type { Matrix, Vector } from '@mathkern/core/internal';
import { matrixNorm, maxAbs } from '../norms.js';
import { RangeScaling, rangeForSums } from '../scaling.js';
import { decomposeTriangularPair } from './jacobi.js';
import { type MatrixPair, type PairRanks, reducePairToTriangles } from './preprocess.js';

/** What is negligible in X: a rounding error of its norm for each row or column. */
function toleranceOf(x: Matrix): number {
  const { tiny, ulp } = x.precision;
  return Math.max(x.rows, x.cols) * Math.max(matrixNorm('one', x), tiny) * ulp;
}

/** Uᴴ·A·Q = D₁·(0 R) and Vᴴ·B·Q = D₂·(0 R), stored as by `decomposeTriangularPair`. */
export function generalizedSvd(
  pair: MatrixPair,
  alpha: Vector,
  beta: Vector,
): PairRanks & { isConverged: boolean } {
  const { a, b } = pair;
  const scaling = new RangeScaling(Math.max(maxAbs(a), maxAbs(b)), rangeForSums(a.precision));
  fill(alpha, Number.NaN);
  fill(beta, Number.NaN);
  if (!Number.isFinite(scaling.norm)) return { k: 0, l: 0, isConverged: false };
  scaling.apply(a);
  scaling.apply(b);
  const [toleranceA, toleranceB] = [toleranceOf(a), toleranceOf(b)];
  const ranks = reducePairToTriangles(pair, toleranceA, toleranceB);
  const tolerance = Math.min(toleranceA, toleranceB);
  const { isConverged } = decomposeTriangularPair(pair, ranks, tolerance, alpha, beta);
  scaling.undo(a);
  scaling.undo(b);
  return { ...ranks, isConverged };
}

/** For each position in [from, to) in turn, the one from 1 to exchange it with, to sort downwards. */
export function recordSortingExchanges(
  values: Vector,
  from: number,
  to: number,
  exchanges: Int32Array,
): void {
  const keys = values.values().slice();
  for (let i = 0; i < exchanges.length; i++) {
    let largest = i;
    if (i >= from) for (let j = i + 1; j < to; j++) if (keys[j] > keys[largest]) largest = j;
    keys[largest] = keys[i];
    exchanges[i] = largest + 1;
  }
}
