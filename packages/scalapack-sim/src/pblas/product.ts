/** General products. The largest operand stays where it is, and panels of the others come to it. */

import type { Band } from '@mathkern/blas/internal';
import * as blas from '@mathkern/blas/internal';
import { isZero, type Matrix, type Scalar } from '@mathkern/core/internal';
import { Distributed } from '../layout/matrix.js';
import { type Piece, piecesOf } from '../layout/pieces.js';
import { colsOn, replicate, rowsOn } from '../layout/redistribute.js';
import { addScaled, scaleOrClear } from './elementwise.js';

/** About how many elements of a piece belong to its band. */
const elementsOf = ({ block, band }: Piece): number => {
  if (!band) return block.size;
  const corner = (side: number): number => {
    const clipped = (length: number): number => Math.max(length, 0) ** 2 / 2;
    return clipped(side) - clipped(side - block.rows) - clipped(side - block.cols);
  };
  return Math.max(
    0,
    block.size - corner(block.rows - band.below - 0.5) - corner(block.cols - band.above - 0.5),
  );
};

/** C += α·L·R, from the rows of L and the columns of R that this rank has in C. No communication. */
export function addLocalProduct(
  alpha: Scalar,
  left: Matrix,
  right: Matrix,
  c: Distributed,
  band?: Band,
): void {
  for (const piece of piecesOf(c, band)) {
    const { block, top } = piece;
    const columns = right.colRange(piece.left, piece.left + block.cols);
    blas.multiply(alpha, left.rowRange(top, top + block.rows), columns, 1, block, piece.band);
    c.grid.charge(c.precision, elementsOf(piece) * left.cols);
  }
}

/**
 * This rank's term of A·X, where A is zero outside `band`, from the rows of X that match its columns
 * of A. The terms of the team `a.colAxis.team` add up to the product. No communication.
 */
export function partialProduct(a: Distributed, x: Matrix, band?: Band): Distributed {
  const sum = Distributed.zeros(a.precision, a.grid, a.rowAxis, x.cols);
  for (const piece of piecesOf(a, band)) {
    const { block, top, left } = piece;
    const [from, to] = [
      x.rowRange(left, left + block.cols),
      sum.local.rowRange(top, top + block.rows),
    ];
    if (!piece.band) blas.multiply(1, block, from, 1, to);
    else
      for (let j = 0; j < x.cols; j++)
        blas.multiplyBandVector(1, block, piece.band, from.column(j), 1, to.column(j));
    a.grid.charge(a.precision, elementsOf(piece) * x.cols);
  }
  return sum;
}

/** A·X on every rank, for a few columns X that every rank holds. A is zero outside `band`. */
export async function timesReplicated(a: Distributed, x: Matrix, band?: Band): Promise<Matrix> {
  const product = partialProduct(a, a.colAxis.pick(x), band);
  await a.colAxis.team.sum(product.local);
  return replicate(product);
}

/** SUMMA (van de Geijn and Watts, 1997): a sum of products of broadcast panels. */
async function addAroundC(
  alpha: Scalar,
  a: Distributed,
  b: Distributed,
  c: Distributed,
  band?: Band,
): Promise<void> {
  for (const { from, to } of a.colAxis.panels()) {
    const left = await rowsOn(c.rowAxis, a.colRange(from, to));
    const right = await colsOn(c.colAxis, b.rowRange(from, to));
    addLocalProduct(alpha, left, right, c, band);
  }
}

async function addAroundA(
  alpha: Scalar,
  a: Distributed,
  b: Distributed,
  c: Distributed,
): Promise<void> {
  const width = a.colAxis.panelWidth;
  for (let from = 0; from < c.cols; from += width) {
    const to = Math.min(from + width, c.cols);
    const product = partialProduct(a, await rowsOn(a.colAxis, b.colRange(from, to)));
    await a.colAxis.team.sum(product.local);
    await addScaled(alpha, product, 1, c.colRange(from, to));
  }
}

/** A sum over a team costs more than a broadcast, so C stays unless another operand is this much larger. */
const STATIONARY_RATIO = 4;

/**
 * C ← α·A·B + β·C, inside `band` of C if one is given, for any layouts. B and C may be vectors. If
 * β is 0, C is not read; if α is 0, A and B are not.
 */
export async function multiply(
  alpha: Scalar,
  a: Distributed,
  b: Distributed,
  beta: Scalar,
  c: Distributed,
  band?: Band,
): Promise<void> {
  if (a.rows !== c.rows || b.cols !== c.cols || a.cols !== b.rows) {
    throw new RangeError(
      `${a.rows}×${a.cols} times ${b.rows}×${b.cols} is not ${c.rows}×${c.cols}`,
    );
  }
  scaleOrClear(beta, c, band);
  if (isZero(alpha) || c.size === 0 || a.cols === 0) return;
  if (band || Math.max(a.size, b.size) < STATIONARY_RATIO * c.size)
    await addAroundC(alpha, a, b, c, band);
  else if (a.size >= b.size) await addAroundA(alpha, a, b, c);
  else await addAroundA(alpha, b.transpose(), a.transpose(), c.transpose());
}
