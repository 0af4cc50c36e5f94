/** Triangular solves and products. An upper triangle is a lower one in reverse. */
import * as blas from '@mathkern/blas/internal';
import { isZero, type Matrix, type Scalar } from '@mathkern/core/internal';
import { Axis } from '../layout/axis.js';
import { Distributed } from '../layout/matrix.js';
import { assign, laidOut, redistribute, replicate, rowsOn } from '../layout/redistribute.js';
import type { DistributedTriangle } from '../layout/triangle.js';
import { scaleOrClear } from './elementwise.js';
import { addLocalProduct, timesReplicated } from './product.js';

/** A block with all its rows at the owner of the first: itself, if they are there already. */
function withOneOwner(a: Distributed): Distributed | Promise<Distributed> {
  const { rowAxis, rows } = a;
  if (rowAxis.runEnd(0) === rows) return a;
  return laidOut(a, new Axis(rowAxis.team, rows, rows, rowAxis.owner(0)), a.colAxis);
}

/** X ← T⁻¹·X, for a few columns X that every rank holds. T stays where it is. */
export async function solveReplicated(t: DistributedTriangle, x: Matrix): Promise<void> {
  if (t.isUpper) return solveReplicated(t.reverse(), x.reverseRows());
  const { grid, precision, rowAxis, colAxis } = t.matrix;
  const known = Distributed.zeros(precision, grid, rowAxis, x.cols);
  for (const { from, to } of colAxis.panels()) {
    const { a11, a21 } = t.matrix.block(from, from).splitDiagonal(to - from);
    const unknowns = x.rowRange(from, to);
    await colAxis.team.sum(known.rowRange(from, to).local);
    const [terms, diagonal] = [
      await withOneOwner(known.rowRange(from, to)),
      await withOneOwner(a11),
    ];
    if (diagonal.local.size > 0) {
      blas.addScaled(-1, terms.local, unknowns);
      blas.solveTriangular(t.on(diagonal.local), unknowns);
      grid.charge(precision, (a11.size * x.cols) / 2);
    }
    if (colAxis.owns(from)) await rowAxis.team.broadcast(rowAxis.owner(from), unknowns);
    await colAxis.team.broadcast(colAxis.owner(from), unknowns);
    if (!colAxis.owns(from)) continue;
    blas.multiply(1, a21.local, unknowns, 1, known.rowRange(to).local);
    grid.charge(precision, a21.local.size * x.cols);
  }
}

/** T·X on every rank, for a few columns X that every rank holds. */
export async function triangleTimesReplicated(t: DistributedTriangle, x: Matrix): Promise<Matrix> {
  const product = await timesReplicated(t.matrix, x, t.band);
  if (t.isUnit) blas.addScaled(1, x, product);
  return product;
}

/** Up to this many columns, or a panel if that is less, it is cheaper to replicate B than to move T. */
const FEW_COLUMNS = 16;

const isNarrow = (t: DistributedTriangle, b: Distributed): boolean =>
  b.cols <= Math.min(FEW_COLUMNS, t.matrix.colAxis.panelWidth);

/** What a step needs: the diagonal block, the panel below it, and a copy of its rows of B. */
async function fetchStep(t: DistributedTriangle, b: Distributed, from: number, to: number) {
  const { a11, a21 } = t.matrix.block(from, from).splitDiagonal(to - from);
  const rest = b.rowRange(to);
  const diagonal = t.on(await replicate(a11));
  const below = await rowsOn(rest.rowAxis, a21);
  const rows = await laidOut(b.rowRange(from, to), to - from, b.colAxis);
  b.grid.charge(b.precision, (a11.size * rows.local.cols) / 2);
  return { diagonal, below, rows, rest };
}

/** B ← α·T⁻¹·B. For B·T⁻¹, pass both transposes. */
export async function solveTriangular(
  t: DistributedTriangle,
  b: Distributed,
  alpha: Scalar = 1,
): Promise<void> {
  if (t.isUpper) return solveTriangular(t.reverse(), b.reverseRows(), alpha);
  scaleOrClear(alpha, b);
  if (isZero(alpha) || b.size === 0) return;
  if (isNarrow(t, b)) {
    const x = await replicate(b);
    await solveReplicated(t, x);
    return assign(x, b);
  }
  for (const { from, to } of t.matrix.colAxis.panels()) {
    const { diagonal, below, rows, rest } = await fetchStep(t, b, from, to);
    blas.solveTriangular(diagonal, rows.local);
    await redistribute(rows, b.rowRange(from, to));
    addLocalProduct(-1, below, rows.local, rest);
  }
}

/** B ← α·T·B. For B·T, pass both transposes. */
export async function multiplyTriangular(
  t: DistributedTriangle,
  b: Distributed,
  alpha: Scalar = 1,
): Promise<void> {
  if (t.isUpper) return multiplyTriangular(t.reverse(), b.reverseRows(), alpha);
  scaleOrClear(alpha, b);
  if (isZero(alpha) || b.size === 0) return;
  if (isNarrow(t, b)) return assign(await triangleTimesReplicated(t, await replicate(b)), b);
  for (const { from, to } of t.matrix.colAxis.panels().reverse()) {
    const { diagonal, below, rows, rest } = await fetchStep(t, b, from, to);
    addLocalProduct(1, below, rows.local, rest);
    blas.multiplyTriangular(diagonal, rows.local);
    await redistribute(rows, b.rowRange(from, to));
  }
}
