/** Element by element operations on vectors and matrices. */
import {
  conj,
  im,
  isOne,
  isResident,
  isZero,
  type Matrix,
  re,
  type Scalar,
  taskCount,
  uninitializedMatrix,
  uninitializedVector,
  type Vector,
  type View,
} from '@mathkern/core/internal';
import { type Band, reverseBand, transposeBand, wholeOf } from '../band.js';
import * as kernels from '../generated/level1/elementwise.js';
import { ELEMENTS_PER_TASK } from '../tasks.js';
import { suitsWindow, throughWindow } from './window.js';

const asMatrix = (view: View): Matrix => ('length' in view ? view.asColumn() : view);

/** Up to this length, a typed array's own methods beat a crossing into the kernels. */
const SHORT = 256;

const suitsArrayMethods = (x: View): x is Vector =>
  'length' in x && x.stride === 1 && (x.length <= SHORT || !isResident(x));

/** Calls `run` on views that are turned alike, so that the target's columns run forwards in memory. */
function oriented(
  source: View,
  target: View,
  given: Band | undefined,
  run: (a: Matrix, b: Matrix, below: number, above: number) => void,
): void {
  if (target.size === 0) return;
  let a = asMatrix(source);
  let b = asMatrix(target);
  let band = given;
  if (b.isRowMajor) {
    a = a.transpose();
    b = b.transpose();
    band &&= transposeBand(band);
  }
  if (b.rowStride < 0 && a.rowStride < 0) {
    a = a.reverse();
    b = b.reverse();
    band &&= reverseBand(band, b);
  }
  const { below, above } = band ?? wholeOf(b);
  run(a, b, below, above);
}

/** to ← from, inside `band` if one is given. `copy(x.conjugate(), x)` conjugates in place. */
export function copy<V extends View>(from: V, to: V, band?: Band): void {
  if (
    !band &&
    from.conjugated === to.conjugated &&
    suitsArrayMethods(from) &&
    suitsArrayMethods(to) &&
    from.length === to.length &&
    from.precision === to.precision
  ) {
    const { parts } = from.precision;
    const start = from.offset * parts;
    const end = start + from.length * parts;
    if (from.data === to.data) to.data.copyWithin(to.offset * parts, start, end);
    else to.data.set(from.data.subarray(start, end), to.offset * parts);
    return;
  }
  oriented(from, to, band, (a, b, below, above) => {
    if (!band && a.colStride === 1 && a.rowStride !== 1 && b.rowStride === 1)
      kernels.copyAcross(a, b);
    else kernels.copy(a, b, below, above);
  });
}

/** A copy in scratch memory: contiguous or column-major, and not conjugated. */
export function scratchCopy<V extends View>(view: V): V {
  const { precision } = view;
  const result: View =
    'length' in view
      ? uninitializedVector(precision, view.length)
      : uninitializedMatrix(precision, view.rows, view.cols);
  copy(view, result);
  return result as V;
}

export function fill(x: View, value: Scalar, band?: Band): void {
  const { parts } = x.precision;
  if (!band && typeof value === 'number' && (parts === 1 || value === 0) && suitsArrayMethods(x)) {
    x.data.fill(value, x.offset * parts, (x.offset + x.length) * parts);
    return;
  }
  oriented(x, x, band, (_, a, below, above) => kernels.fill(value, a, below, above));
}

/** x ← α·x. A NaN in x stays, even if α is 0. */
export function scale(alpha: Scalar, x: View, band?: Band): void {
  if (isOne(alpha)) return;
  oriented(x, x, band, (_, a, below, above) => {
    if (a.precision.isComplex && im(alpha) === 0) kernels.scaleParts(re(alpha), a, below, above);
    else kernels.scale(alpha, a, below, above);
  });
}

/** x ← β·x, where β = 0 overwrites x without reading it. */
export function scaleOrClear(beta: Scalar, x: View, band?: Band): void {
  if (isZero(beta)) fill(x, 0, band);
  else scale(beta, x, band);
}

/** y += α·x. If α is 0, x is not read. */
export function addScaled<V extends View>(alpha: Scalar, x: V, y: V, band?: Band): void {
  if (isZero(alpha)) return;
  if (!band && 'length' in y && y.stride >= 0 && !y.conjugated) {
    const source = x as Vector;
    if (suitsWindow(y) && suitsWindow(source)) {
      throughWindow(source, y, true, (u, v) => kernels.addScaledVector(1, alpha, u, v));
      return;
    }
    const tasks = y.stride === 0 ? 1 : taskCount(y.length, ELEMENTS_PER_TASK);
    kernels.addScaledVector(tasks, alpha, source, y);
    return;
  }
  oriented(x, y, band, (a, b, below, above) => {
    if (b.conjugated) kernels.addScaled(conj(alpha), a.conjugate(), b.conjugate(), below, above);
    else kernels.addScaled(alpha, a, b, below, above);
  });
}

export function swap<V extends View>(x: V, y: V): void {
  oriented(x, y, undefined, kernels.swap);
}
