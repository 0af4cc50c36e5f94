/** The generalized SVD of two 2×2 triangles (Bai and Demmel, 1993). */
import { abs, add, conj, div, mul, neg, type Scalar, sub } from '@mathkern/core/internal';
import { phaseOf } from '../phase.js';
import { makeRotation } from '../rotations/givens.js';
import { triangularSvd2x2 } from '../small/triangular-svd-2x2.js';

/** The first diagonal element, the one off the diagonal, and the second diagonal element. */
export type Triangle2x2 = readonly [Scalar, Scalar, Scalar];

/** (x, y) ← (c·x + s·y, c·y − conj(s)·x). */
interface Turn {
  c: number;
  s: Scalar;
}

export interface PairRotations {
  rowsOfA: Turn;
  rowsOfB: Turn;
  columns: Turn;
}

function normalized([f, g, h]: Triangle2x2): Triangle2x2 {
  const size = Math.max(abs(f), abs(g), abs(h)) || 1;
  return [div(f, size), div(g, size), div(h, size)];
}

/** The first row of a rotated upper triangle, and its rounding error relative to its length. */
function firstRow({ c, s }: Turn, [f, g, h]: Triangle2x2): { x: Scalar; y: Scalar; error: number } {
  const x = mul(c, f);
  const y = add(mul(c, g), mul(s, h));
  const length = abs(x) + abs(y);
  const error = length === 0 ? Infinity : (Math.abs(c) * abs(g) + abs(s) * abs(h)) / length;
  return { x, y, error };
}

function forUpper(a: Triangle2x2, b: Triangle2x2): PairRotations {
  // The rotations that make A·adj(B) diagonal make the rows of A and B parallel.
  const f = mul(a[0], b[2]);
  const g = sub(mul(a[1], b[0]), mul(a[0], b[1]));
  const h = mul(a[2], b[0]);
  const { cosLeft, sinLeft, cosRight, sinRight } = triangularSvd2x2(abs(f), abs(g), abs(h));
  // Of the two orders of the singular values, take the one that is not near an exchange.
  const keepsOrder =
    Math.abs(cosLeft) >= Math.abs(sinLeft) || Math.abs(cosRight) >= Math.abs(sinRight);
  const turn = (cosine: number, sine: number, corner: Scalar): Turn => ({
    c: keepsOrder ? cosine : -sine,
    s: mul(keepsOrder ? sine : cosine, mul(phaseOf(g), conj(phaseOf(corner)))),
  });
  const rowsOfA = turn(cosLeft, sinLeft, h);
  const rowsOfB = turn(cosRight, sinRight, f);
  const ofA = firstRow(rowsOfA, a);
  const ofB = firstRow(rowsOfB, b);
  const { x, y } = ofA.error <= ofB.error ? ofA : ofB;
  return { rowsOfA, rowsOfB, columns: makeRotation(x, y) };
}

const reversed = ([f, g, h]: Triangle2x2): Triangle2x2 => [h, g, f];
const mirrored = ({ c, s }: Turn): Turn => ({ c, s: neg(conj(s)) });

/** Rotations that turn two upper triangles into lower ones with parallel rows, or lower into upper. */
export function parallelizingRotations(
  isUpper: boolean,
  a: Triangle2x2,
  b: Triangle2x2,
): PairRotations {
  if (isUpper) return forUpper(normalized(a), normalized(b));
  const { rowsOfA, rowsOfB, columns } = forUpper(normalized(reversed(a)), normalized(reversed(b)));
  return { rowsOfA: mirrored(rowsOfA), rowsOfB: mirrored(rowsOfB), columns: mirrored(columns) };
}
