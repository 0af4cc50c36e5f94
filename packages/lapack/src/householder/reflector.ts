/** Elementary reflectors H = I − τ·v·vᴴ, where v = (1, tail). For Hᴴ, pass conj(τ). */
import { norm2, scale, scratchCopy } from '@mathkern/blas/internal';
import {
  complex,
  conj,
  div,
  hypot,
  im,
  isZero,
  type Matrix,
  re,
  type Scalar,
  sub,
  taskCount,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { reflect } from '../generated/householder.js';

export interface Reflector {
  /** ±‖(α, x)‖, with the sign opposite to that of re α; or α itself, if H = I. */
  beta: number;
  tau: Scalar;
}

/** Elements of C that are worth another thread, and a contiguous copy of the tail. */
const ELEMENTS_PER_TASK = 24_000;
const LEAST_FOR_COPY = 256;

function reflectorOfLength(alpha: Scalar, x: Vector, length: number): Reflector {
  const beta = re(alpha) < 0 ? length : -length;
  const gap = sub(alpha, beta);
  scale(div(1, gap), x);
  return { beta, tau: div(gap, -beta) };
}

/**
 * Finds H with Hᴴ·(α, x) = (β, 0) and β real, and overwrites x with the tail of v. If x is zero
 * and α is real, τ is 0. Nothing overflows or underflows on the way.
 */
export function makeReflector(alpha: Scalar, x: Vector): Reflector {
  const { tiny, roundoff, isComplex } = x.precision;
  const unwanted = hypot(x.length > 0 ? norm2(x) : 0, im(alpha));
  if (unwanted === 0) return { beta: re(alpha), tau: isComplex ? complex(0, 0) : 0 };
  const length = hypot(re(alpha), unwanted);
  const least = tiny / roundoff;
  if (length >= least && length <= 1 / least) return reflectorOfLength(alpha, x, length);

  const factor = length < least ? 1 / roundoff ** 2 : roundoff ** 2;
  scale(factor, x);
  const scaled = isComplex ? complex(re(alpha) * factor, im(alpha) * factor) : re(alpha) * factor;
  const scaledLength = hypot(re(scaled), hypot(norm2(x), im(scaled)));
  const { beta, tau } = reflectorOfLength(scaled, x, scaledLength);
  return { beta: beta / factor, tau };
}

/** `makeReflector` on a whole vector, which becomes (β, tail). Returns τ. */
export function reflectOntoFirst(x: Vector): Scalar {
  const { beta, tau } = makeReflector(x.get(0), x.slice(1));
  x.set(0, beta);
  return tau;
}

/** C ← H·C, where the 1 of v is at row `one` (absent if negative) and the tail begins at `first`. */
function apply(tail: Vector, tau: Scalar, c: Matrix, one: number, first: number): void {
  if (c.size === 0 || isZero(tau)) return;
  if (c.conjugated) {
    apply(tail.conjugate(), conj(tau), c.conjugate(), one, first);
  } else if (c.rowStride < 0) {
    const last = c.rows - 1;
    const start = c.rows - first - tail.length;
    apply(tail.reverse(), tau, c.reverseRows(), one < 0 ? one : last - one, start);
  } else if (c.colStride < 0) {
    apply(tail, tau, c.reverseCols(), one, first);
  } else {
    const work = tail.length * c.cols;
    const tasks = taskCount(work, ELEMENTS_PER_TASK);
    if (c.rowStride === 1 && tail.stride !== 1 && tail.length > 2 && work >= LEAST_FOR_COPY)
      withScratch(() => reflect(tasks, tau, scratchCopy(tail), c, one, first));
    else reflect(tasks, tau, tail, c, one, first);
  }
}

/** C ← H·C. The tail meets the last rows of C; v is zero in any rows between those and the first. */
export function applyReflector(tail: Vector, tau: Scalar, c: Matrix): void {
  apply(tail, tau, c, 0, c.rows - tail.length);
}

/** C ← C·H, likewise. */
export function applyReflectorRight(tail: Vector, tau: Scalar, c: Matrix): void {
  apply(tail.conjugate(), tau, c.transpose(), 0, c.cols - tail.length);
}

/** C ← (I − τ·v·vᴴ)·C, with all of v given. */
export function applyFullReflector(v: Vector, tau: Scalar, c: Matrix): void {
  apply(v, tau, c, -1, 0);
}

/** C ← C·(I − τ·v·vᴴ), with all of v given. */
export function applyFullReflectorRight(v: Vector, tau: Scalar, c: Matrix): void {
  apply(v.conjugate(), tau, c.transpose(), -1, 0);
}
