/** Gathers into and scatters from contiguous vectors, by an increment, indices or a mask. */
import {
  type Checker,
  D,
  type FloatArray,
  type NumericArray,
  type Precision,
  S,
  transfer,
  Vector,
} from '@mathkern/core/internal';
import { checked } from '../errors.js';
import { overlap } from '../overlap.js';
import { vmlChecker } from './signatures.js';

/** An input as it is now, whatever is then written to `y`. */
function unspoiled<T extends NumericArray>(input: T, y: Vector): T {
  return overlap(input, input.length, y.data, y.length) ? (input.slice() as T) : input;
}

function contiguous(check: Checker, name: string, data: unknown, n: number): Vector {
  check.size('n', n);
  return check.vector(name, data, n);
}

/** The part of an array that n elements at a positive increment span. */
function spanned(
  check: Checker,
  name: string,
  data: unknown,
  n: number,
  increment: number,
): Vector {
  check.vector(name, data, Math.min(n, 1));
  check.integer(`inc${name}`, increment, 1);
  return check.vector(name, data, (n - 1) * increment + 1);
}

/** The part of an array that n indices reach, and the indices. */
function indexed(
  check: Checker,
  name: string,
  data: FloatArray,
  n: number,
  given: Int32Array,
): [Vector, Int32Array] {
  check.vector(name, data, Math.min(n, 1));
  const indices = check.integers(`i${name}`, given, n);
  if (n > 0) check.entries(`i${name}`, indices, 0, data.length - 1);
  let last = -1;
  for (let i = 0; i < n; i++) if (indices[i] > last) last = indices[i];
  return [check.vector(name, data, last + 1), indices];
}

function countNonzero(mask: Int32Array): number {
  let count = 0;
  for (let i = 0; i < mask.length; i++) if (mask[i] !== 0) count++;
  return count;
}

/** y[i] = a[i·inca] for i < n, with inca > 0. */
function packI<A extends FloatArray>(precision: Precision<A>) {
  const check = vmlChecker(precision, 'PackI');
  return (n: number, a: A, inca: number, y: A): void => {
    const [from, to] = checked(check.routine, ['n', 'a', 'inca', 'y'], n, () => {
      check.size('n', n);
      return [spanned(check, 'a', a, n, inca), check.vector('y', y, n)];
    });
    transfer(new Vector(precision, unspoiled(from.values(), to), 0, n, inca), to);
  };
}
export const vsPackI = /* @__PURE__ */ packI(S);
export const vdPackI = /* @__PURE__ */ packI(D);

/** y[i] = a[ia[i]] for i < n. Indices count from 0. */
function packV<A extends FloatArray>(precision: Precision<A>) {
  const check = vmlChecker(precision, 'PackV');
  return (n: number, a: A, ia: Int32Array, y: A): void => {
    const [from, given, to] = checked(check.routine, ['n', 'a', 'ia', 'y'], n, () => {
      check.size('n', n);
      return [...indexed(check, 'a', a, n, ia), check.vector('y', y, n)] as const;
    });
    const [source, indices] = [unspoiled(from.values(), to), unspoiled(given, to)];
    for (let i = 0; i < n; i++) y[i] = source[indices[i]];
  };
}
export const vsPackV = /* @__PURE__ */ packV(S);
export const vdPackV = /* @__PURE__ */ packV(D);

/** Copies those a[i], i < n, whose ma[i] is nonzero to the start of y. */
function packM<A extends FloatArray>(precision: Precision<A>) {
  const check = vmlChecker(precision, 'PackM');
  return (n: number, a: A, ma: Int32Array, y: A): void => {
    const [from, given, to] = checked(check.routine, ['n', 'a', 'ma', 'y'], n, () => {
      const [all, mask] = [contiguous(check, 'a', a, n), check.integers('ma', ma, n)];
      return [all, mask, check.vector('y', y, countNonzero(mask))] as const;
    });
    const [source, mask] = [unspoiled(from.values(), to), unspoiled(given, to)];
    for (let i = 0, next = 0; i < n; i++) if (mask[i] !== 0) y[next++] = source[i];
  };
}
export const vsPackM = /* @__PURE__ */ packM(S);
export const vdPackM = /* @__PURE__ */ packM(D);

/** y[i·incy] = a[i] for i < n, with incy > 0. */
function unpackI<A extends FloatArray>(precision: Precision<A>) {
  const check = vmlChecker(precision, 'UnpackI');
  return (n: number, a: A, y: A, incy: number): void => {
    const [from, to] = checked(check.routine, ['n', 'a', 'y', 'incy'], n, () => [
      contiguous(check, 'a', a, n),
      spanned(check, 'y', y, n, incy),
    ]);
    transfer(
      Vector.of(precision, unspoiled(from.values(), to)),
      new Vector(precision, to.data, 0, n, incy),
    );
  };
}
export const vsUnpackI = /* @__PURE__ */ unpackI(S);
export const vdUnpackI = /* @__PURE__ */ unpackI(D);

/** y[iy[i]] = a[i] for i < n, in that order. Indices count from 0. */
function unpackV<A extends FloatArray>(precision: Precision<A>) {
  const check = vmlChecker(precision, 'UnpackV');
  return (n: number, a: A, y: A, iy: Int32Array): void => {
    const [from, to, given] = checked(
      check.routine,
      ['n', 'a', 'y', 'iy'],
      n,
      () => [contiguous(check, 'a', a, n), ...indexed(check, 'y', y, n, iy)] as const,
    );
    const [source, indices] = [unspoiled(from.values(), to), unspoiled(given, to)];
    for (let i = 0; i < n; i++) y[indices[i]] = source[i];
  };
}
export const vsUnpackV = /* @__PURE__ */ unpackV(S);
export const vdUnpackV = /* @__PURE__ */ unpackV(D);

/** Copies the leading elements of a to those y[i], i < n, whose my[i] is nonzero. */
function unpackM<A extends FloatArray>(precision: Precision<A>) {
  const check = vmlChecker(precision, 'UnpackM');
  return (n: number, a: A, y: A, my: Int32Array): void => {
    const [from, to, given] = checked(check.routine, ['n', 'a', 'y', 'my'], n, () => {
      check.size('n', n);
      check.vector('a', a, 0);
      const [all, mask] = [check.vector('y', y, n), check.integers('my', my, n)];
      return [check.vector('a', a, countNonzero(mask)), all, mask] as const;
    });
    const [source, mask] = [unspoiled(from.values(), to), unspoiled(given, to)];
    for (let i = 0, next = 0; i < n; i++) if (mask[i] !== 0) y[i] = source[next++];
  };
}
export const vsUnpackM = /* @__PURE__ */ unpackM(S);
export const vdUnpackM = /* @__PURE__ */ unpackM(D);
