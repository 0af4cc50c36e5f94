/** The shifts of the QR algorithm, and the bulges that they start. */
import {
  abs1,
  add,
  complex,
  complexSqrt,
  conj,
  div,
  im,
  isZero,
  type Matrix,
  mul,
  re,
  type Scalar,
  sub,
  type Vector,
} from '@mathkern/core/internal';
import { imaginaryPart, standardSchur2x2 } from '../../small/schur-2x2.js';

/** The shifts of one bulge: one or two. For a real matrix two, which are real or conjugate. */
export type BulgeShifts = readonly Scalar[];

/** The eigenvalue of [a b; c d] that is nearer to d. */
export function nearerEigenvalue(a: Scalar, b: Scalar, c: Scalar, d: Scalar): Scalar {
  const coupling = mul(complexSqrt(b), complexSqrt(c));
  if (isZero(coupling)) return d;
  const gap = mul(0.5, sub(a, d));
  const size = Math.max(abs1(gap), abs1(coupling));
  const [x, y] = [div(gap, size), div(coupling, size)];
  const root = complexSqrt(add(mul(x, x), mul(y, y)));
  const isAligned = re(x) * root.re + im(x) * root.im >= 0;
  return sub(d, mul(coupling, div(y, isAligned ? add(x, root) : sub(x, root))));
}

/** From the 2×2 block before row `end`: Wilkinson's shift, for a real matrix with its conjugate. */
export function trailingShifts(h: Matrix, end: number): BulgeShifts {
  const [p, q] = [end - 2, end - 1];
  if (h.precision.isComplex)
    return [nearerEigenvalue(h.get(p, p), h.get(p, q), h.get(q, p), h.get(q, q))];
  const last = h.real(q, q);
  const { a, b, c, d } = standardSchur2x2(
    h.precision,
    h.real(p, p),
    h.real(p, q),
    h.real(q, p),
    last,
  );
  const nearer = Math.abs(a - last) <= Math.abs(d - last) ? a : d;
  const shift = c === 0 ? nearer : complex(a, imaginaryPart(b, c));
  return [shift, conj(shift)];
}

/** Arbitrary shifts of the size of the rows around `row`, to break a cycle. Two rows lie above it. */
export function exceptionalShifts(h: Matrix, row: number): BulgeShifts {
  const size = abs1(h.get(row, row - 1)) + abs1(h.get(row - 1, row - 2));
  const offset = complex(0.75 * size, Math.sqrt(0.4375) * size);
  return [add(h.get(row, row), offset), add(h.get(row, row), conj(offset))];
}

/** Sets `bulge` to a multiple of the first column of Π(H − shift·I), for H from row k on. */
export function startBulge(h: Matrix, k: number, shifts: BulgeShifts, bulge: Vector): void {
  const [corner, below] = [h.get(k, k), h.get(k + 1, k)];
  let column = [sub(corner, shifts[0]), below];
  if (shifts.length === 2) {
    const size = abs1(column[0]) + abs1(below) || 1;
    const [x, y] = [div(column[0], size), div(below, size)];
    column = [
      add(mul(sub(corner, shifts[1]), x), mul(h.get(k, k + 1), y)),
      mul(add(column[0], sub(h.get(k + 1, k + 1), shifts[1])), y),
      mul(h.get(k + 2, k + 1), y),
    ];
  }
  let size = 0;
  for (const element of column) size += abs1(element);
  for (let i = 0; i < column.length; i++) bulge.set(i, div(column[i], size || 1));
}

/** Groups eigenvalues into the shifts of bulges. One of a real matrix stands for its conjugate too. */
export function pairShifts(values: Scalar[], isComplex: boolean): BulgeShifts[] {
  const pairs: BulgeShifts[] = [];
  let waiting: Scalar | undefined;
  for (const value of values) {
    if (!isComplex && im(value) !== 0) {
      pairs.push([value, conj(value)]);
    } else if (waiting === undefined) {
      waiting = value;
    } else {
      pairs.push([waiting, value]);
      waiting = undefined;
    }
  }
  return pairs;
}
