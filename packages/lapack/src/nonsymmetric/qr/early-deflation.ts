/**
 * Aggressive early deflation (Braman, Byers and Mathias, 2002). The Schur form of a trailing window
 * turns the subdiagonal element beside it into a spike, and an eigenvalue whose part of the spike is
 * negligible has converged, often long before any subdiagonal element is small.
 */
import { copy } from '@mathkern/blas/internal';
import {
  abs1,
  conj,
  type Matrix,
  mul,
  type Scalar,
  scratchMatrix,
  uninitializedMatrix,
  uninitializedVector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectorsRight, setIdentity } from '../../householder/product.js';
import { hessenbergReflectors, reduceToHessenberg } from '../hessenberg.js';
import { type DiagonalRange, diagonalBlock, hessenbergBand } from '../operands.js';
import { blockEigenvalue, blockOrderBefore } from '../schur/blocks.js';
import { SchurEditor } from '../schur/editor.js';
import {
  type HessenbergProblem,
  type SchurIteration,
  underflowLevel,
  updateOutsideWindow,
} from './problem.js';

export interface EarlyDeflation {
  /** How many rows have converged at the bottom. */
  deflated: number;
  /** The window's other eigenvalues, the most nearly converged first; one of each real pair. */
  shifts: Scalar[];
}

/** Sorts the converged blocks of T from row `first` on to the bottom, and gives where they start. */
function sortOutConverged(
  t: Matrix,
  v: Matrix,
  coupling: number,
  first: number,
): { end: number; shifts: Scalar[] } {
  const { precision } = t;
  const editor = new SchurEditor(t, v);
  const shifts: Scalar[] = [];
  let [kept, end] = [first, t.rows];
  while (kept < end) {
    const order = blockOrderBefore(t, end);
    const start = end - order;
    const value = blockEigenvalue(t, start);
    const spike = coupling * Math.max(abs1(v.get(0, start)), abs1(v.get(0, end - 1)));
    if (spike <= Math.max(underflowLevel(precision), precision.ulp * (abs1(value) || coupling))) {
      end = start;
    } else {
      shifts.push(value);
      kept = editor.moveUp(start, kept).start + order;
    }
  }
  return { end, shifts };
}

/** Takes T with its spike in the column before it back to Hessenberg form, in rows [0, `end`). */
function foldSpike(bordered: Matrix, v: Matrix, end: number): void {
  const range = { from: 0, to: end + 1 };
  const tau = uninitializedVector(v.precision, v.rows);
  reduceToHessenberg(bordered, range, tau);
  const reflectors = hessenbergReflectors(bordered, range, tau);
  applyReflectorsRight(reflectors.v, reflectors.factors, v.colRange(0, end));
}

/** Looks for converged eigenvalues in the last `order` rows of an unreduced block. */
export function deflateEarly(
  problem: HessenbergProblem,
  block: DiagonalRange,
  order: number,
  iterate: SchurIteration,
): EarlyDeflation {
  const { h } = problem;
  const window = { from: block.to - order, to: block.to };
  const place = diagonalBlock(h, window);
  const isCoupled = window.from > block.from;
  const coupling = isCoupled ? h.get(window.from, window.from - 1) : 0;
  return withScratch(() => {
    const bordered = scratchMatrix(h.precision, order + 1, order + 1);
    const t = bordered.block(1, 1);
    const v = uninitializedMatrix(h.precision, order, order);
    copy(place, t, hessenbergBand(t));
    setIdentity(v);

    const unconverged = iterate({ h: t, z: v, wantsForm: true }, { from: 0, to: order });
    const { end, shifts } = sortOutConverged(t, v, abs1(coupling), unconverged);
    if (end === order) return { deflated: 0, shifts };

    if (isCoupled) {
      for (let j = 0; j < end; j++) bordered.set(j + 1, 0, mul(coupling, conj(v.get(0, j))));
      foldSpike(bordered, v, end);
      h.set(window.from, window.from - 1, bordered.get(1, 0));
    }
    copy(t, place, hessenbergBand(t));
    updateOutsideWindow(problem, block, window, v);
    return { deflated: order - end, shifts };
  });
}
