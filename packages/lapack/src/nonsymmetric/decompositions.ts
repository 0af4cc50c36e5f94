/**
 * Schur forms and eigensystems of general matrices. Each step stages its own operands, so that the
 * eigenvalues have the same bits whichever vectors are wanted.
 */
import { copy, fill, lowerOf } from '@mathkern/blas/internal';
import { type Matrix, realOf, Vector } from '@mathkern/core/internal';
import { matrixNorm, maxAbs } from '../norms.js';
import { type RangeScaling, rangeForProducts, scaleIntoRange } from '../scaling.js';
import { type BalanceSteps, balanceMatrix, unbalanceVectors } from './balance.js';
import {
  clusterCondition,
  eigenvalueConditions,
  eigenvectorSeparations,
  subspaceSeparation,
} from './conditioning.js';
import { generateHessenbergQ, reduceToHessenberg } from './hessenberg.js';
import { type DiagonalRange, wholeRange } from './operands.js';
import { fillWithNaN, hessenbergToSchur } from './qr/hessenberg-schur.js';
import { readSchurEigenvalues, type Spectrum, schurBlocks, totalOrder } from './schur/blocks.js';
import { editSchurForm, reorderSchurForm } from './schur/reorder.js';
import { normalizeEuclidean } from './vectors/normalize.js';
import { backTransformedEigenvectors } from './vectors/substitution.js';

/** Whether A holds NaN or Inf. If so, all outputs become NaN. */
function rejectNonFinite(
  a: Matrix,
  values: Spectrum,
  outputs: (Matrix | Vector | null | undefined)[],
): boolean {
  if (Number.isFinite(maxAbs(a))) return false;
  fillWithNaN(values, wholeRange(a));
  for (const output of outputs) if (output) fill(output, Number.NaN);
  return true;
}

/** The Schur form of a balanced matrix times the factor of `scaling`. */
function scaledSchurForm(
  a: Matrix,
  range: DiagonalRange,
  wantsForm: boolean,
  z: Matrix | null,
  values: Spectrum,
): { unconverged: number; scaling: RangeScaling } {
  const scaling = scaleIntoRange(a, rangeForProducts(a.precision));
  const tau = Vector.zeros(a.precision, Math.max(0, a.rows - 1));
  reduceToHessenberg(a, range, tau);
  if (z) {
    copy(a, z, lowerOf(a));
    generateHessenbergQ(z, range, tau);
  }
  const unconverged = hessenbergToSchur(a, range, wantsForm, z, values);
  scaling.undo(values.re);
  scaling.undo(values.im);
  return { unconverged, scaling };
}

/**
 * Overwrites A with T, and Z if it is given, where A = Z·T·Zᴴ. A real T has a standard 2×2 block for
 * each conjugate pair of eigenvalues.
 *
 * @returns 0, or how many leading eigenvalues may be missing: all, if A is not finite
 */
export function schurDecomposition(a: Matrix, values: Spectrum, z: Matrix | null): number {
  if (rejectNonFinite(a, values, [z])) return a.rows;
  const steps = { permute: true, scale: false };
  const record = Vector.zeros(realOf(a.precision), a.rows);
  const range = balanceMatrix(a, steps, record);
  const { unconverged, scaling } = scaledSchurForm(a, range, true, z, values);
  if (z) unbalanceVectors(z, 'right', steps, range, record);
  scaling.undo(a);
  if (scaling.factor !== 1 && unconverged === 0) {
    editSchurForm(a, z, (editor) => editor.restandardize(range));
    readSchurEigenvalues(a, values);
  }
  return unconverged;
}

export interface SortedCluster {
  /** False if two blocks were too close to swap. The condition numbers asked for are then 0. */
  isComplete: boolean;
  /** How many eigenvalues are selected. */
  order: number;
  /** Reciprocal condition numbers of their mean and of their subspace; NaN unless asked for. */
  condition: number;
  separation: number;
}

/** Moves the selected eigenvalues of a Schur decomposition to the top, and reads all anew. */
export function sortSchurForm(
  t: Matrix,
  values: Spectrum,
  z: Matrix | null,
  selection: ArrayLike<number>,
  { ofValues, ofVectors } = { ofValues: false, ofVectors: false },
): SortedCluster {
  const order = totalOrder(schurBlocks(t, selection));
  const isComplete = reorderSchurForm(t, z, selection);
  readSchurEigenvalues(t, values);
  const measure = (of: typeof clusterCondition): number => (isComplete ? of(t, order) : 0);
  return {
    isComplete,
    order,
    condition: ofValues ? measure(clusterCondition) : Number.NaN,
    separation: ofVectors ? measure(subspaceSeparation) : Number.NaN,
  };
}

/** What is wanted beside the eigenvalues. */
export interface EigensystemRequest {
  /** Room for the eigenvectors. A conjugate pair has one vector, as real and imaginary columns. */
  readonly left?: Matrix | null;
  readonly right?: Matrix | null;
  /** By default both steps. */
  readonly balance?: BalanceSteps;
  /** Gets the record of `balanceMatrix`. */
  readonly balanceRecord?: Vector;
  /** Gets the reciprocal condition numbers of the eigenvalues. It needs both kinds of vector. */
  readonly valueConditions?: Vector | null;
  /** Gets those of the right eigenvectors. */
  readonly vectorConditions?: Vector | null;
}

export interface EigensystemOutcome {
  /** 0, or how many leading eigenvalues may be missing: all, if A is not finite. */
  unconverged: number;
  /** The rows that balancing did not isolate. */
  range: DiagonalRange;
  /** The 1-norm of the balanced matrix. */
  balancedNorm: number;
}

/**
 * The eigenvalues of A, and eigenvectors of unit length whose largest components are real. If
 * anything but eigenvalues is wanted, A becomes the Schur form of the balanced matrix.
 */
export function generalEigensystem(
  a: Matrix,
  values: Spectrum,
  {
    left = null,
    right = null,
    balance = { permute: true, scale: true },
    balanceRecord = Vector.zeros(realOf(a.precision), a.rows),
    valueConditions,
    vectorConditions,
  }: EigensystemRequest = {},
): EigensystemOutcome {
  const range = balanceMatrix(a, balance, balanceRecord);
  const balancedNorm = matrixNorm('one', a);
  if (rejectNonFinite(a, values, [left, right, valueConditions, vectorConditions]))
    return { unconverged: a.rows, range, balancedNorm };

  const z = right ?? left;
  const wantsForm = Boolean(z || vectorConditions);
  const { unconverged, scaling } = scaledSchurForm(a, range, wantsForm, z, values);
  if (unconverged > 0 || !wantsForm) return { unconverged, range, balancedNorm };

  const blocks = schurBlocks(a);
  if (left && right) copy(right, left);
  if (left) backTransformedEigenvectors(a, 'left', left);
  if (right) backTransformedEigenvectors(a, 'right', right);
  if (valueConditions && left && right) eigenvalueConditions(blocks, left, right, valueConditions);
  if (vectorConditions) {
    eigenvectorSeparations(a, blocks, vectorConditions);
    scaling.undo(vectorConditions);
  }
  for (const [side, v] of [
    ['left', left],
    ['right', right],
  ] as const) {
    if (!v) continue;
    unbalanceVectors(v, side, balance, range, balanceRecord);
    for (const { from, to } of blocks) normalizeEuclidean(v.colRange(from, to));
  }
  scaling.undo(a);
  return { unconverged, range, balancedNorm };
}
