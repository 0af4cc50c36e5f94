/**
 * The real Schur form of a Hessenberg matrix, by the multishift QR algorithm with aggressive early
 * deflation (Braman, Byers and Mathias, 2002). One rank works in a small window on the diagonal, and
 * all ranks carry its similarity to the rest by matrix products (Granat, Kågström and Kressner, 2010).
 */
import * as blas from '@mathkern/blas/internal';
import { D, Matrix, type Scalar, staged, Vector, Z } from '@mathkern/core/internal';
import {
  BulgeChain,
  type BulgeShifts,
  deflateEarly,
  exceptionalChain,
  iterateMultishift,
  lastUnreducedBlock,
  pairShifts,
  rangeForProducts,
  readSchurEigenvalues,
  type Spectrum,
  setIdentity,
  sweepLimit,
} from '@mathkern/lapack/internal';
import type { Range } from '../layout/axis.js';
import type { Distributed } from '../layout/matrix.js';
import { redistribute, replicateDiagonal, rowsOn } from '../layout/redistribute.js';
import { fill, scale } from '../pblas/elementwise.js';
import { scaleIntoRange } from '../reductions/safe-range.js';
import { heldBy } from './slabs.js';

export interface HessenbergProblem {
  readonly h: Distributed;
  /** Accumulates the similarities. */
  readonly z: Distributed | null;
  /** Whether all of H is kept up to date. Eigenvalues need only the unreduced blocks. */
  readonly wantsForm: boolean;
}

/** The member of the grid that works in the windows. */
const LEADER = 0;

const HESSENBERG: blas.Band = { below: 1, above: Infinity };
const BELOW_SUBDIAGONAL: blas.Band = { below: Infinity, above: -2 };

/** A sweep has a bulge for every two columns of a block, within these limits. */
const [FEWEST_BULGES, MOST_BULGES] = [4, 30];

/** If this share of the window deflates, another deflation is likely to succeed without a sweep. */
const SKIP_SWEEP_SHARE = 0.14;

/** Every so many rounds without a deflation the shifts are exceptional, and the window doubles, up to a limit. */
const STALL_PERIOD = 5;
const MOST_DOUBLINGS = 3;

const diagonalBlock = (a: Distributed, { from, to }: Range): Distributed =>
  a.block(from, from, to - from, to - from);

/** A copy on every rank of the three middle diagonals of a square matrix. No other element may be touched. */
export async function tridiagonalPart(h: Distributed): Promise<Matrix> {
  const band = Matrix.zeros(h.precision, 3, h.cols).asBand(1);
  for (const k of [-1, 0, 1]) blas.copy(await replicateDiagonal(h, k), band.diagonal(k));
  return band;
}

/** A ← A·U for a few columns A, and a U that every rank holds. */
async function multiplyInPlace(a: Distributed, u: Matrix): Promise<void> {
  if (a.size === 0) return;
  const rows = await rowsOn(a.rowAxis, a);
  blas.multiply(1, rows, a.colAxis.pick(u.transpose()).transpose(), 0, a.local);
  a.grid.charge(a.precision, a.local.size * a.cols);
}

/**
 * The leader transforms a copy of the diagonal block `place`, and sets U to the similarity of the
 * rows `window` at its end. All ranks then update H and Z.
 */
async function transformWindow(
  { h, z, wantsForm }: HessenbergProblem,
  block: Range,
  place: Range,
  window: Range,
  transform: (h: Matrix, u: Matrix) => void,
): Promise<void> {
  const { grid, precision } = h;
  const part = diagonalBlock(h, place);
  const copy = heldBy(grid, LEADER, part.cols, Matrix.zeros(precision, part.rows, part.cols));
  const u = Matrix.zeros(precision, window.to - window.from, window.to - window.from);
  await redistribute(part, copy);
  if (grid.all.me === LEADER) staged([], [copy.local, u], transform);
  await redistribute(copy, part);
  await grid.all.broadcast(LEADER, u);

  const [top, right] = wantsForm ? [0, h.cols] : [block.from, block.to];
  await multiplyInPlace(h.colRange(window.from, window.to).rowRange(top, window.from), u);
  await multiplyInPlace(
    h.rowRange(window.from, window.to).colRange(window.to, right).transpose(),
    u,
  );
  if (z) await multiplyInPlace(z.colRange(window.from, window.to), u);
}

/** Looks for converged eigenvalues in the last `order` rows of an unreduced block. The others are shifts. */
async function deflateWindow(
  problem: HessenbergProblem,
  block: Range,
  order: number,
): Promise<{ deflated: number; shifts: Scalar[] }> {
  const { grid, precision } = problem.h;
  // The place includes the subdiagonal element that couples the window to the rest.
  const place = { from: Math.max(block.from, block.to - order - 1), to: block.to };
  const [counts, shifts] = [Vector.zeros(D, 2), Vector.zeros(Z, order)];
  await transformWindow(problem, block, place, place, (h, z) => {
    setIdentity(z);
    const found = deflateEarly(
      { h, z, wantsForm: true },
      { from: 0, to: h.rows },
      order,
      iterateMultishift,
    );
    counts.values().set([found.deflated, found.shifts.length]);
    for (const [j, shift] of found.shifts.entries()) shifts.set(j, shift);
    grid.charge(precision, 12 * order ** 3);
  });
  await grid.all.broadcast(LEADER, counts);
  await grid.all.broadcast(LEADER, shifts);
  return {
    deflated: counts.real(0),
    shifts: Array.from({ length: counts.real(1) }, (_, j) => shifts.get(j)),
  };
}

async function sweep(
  problem: HessenbergProblem,
  block: Range,
  shifts: BulgeShifts[],
): Promise<void> {
  const { grid, precision } = problem.h;
  for (const chain = new BulgeChain(precision, block, shifts); !chain.hasLeft; chain.advance()) {
    await transformWindow(problem, block, chain.place, chain.window, (h, u) => {
      chain.crossWindow(h, u);
      grid.charge(precision, 5 * shifts.length * u.size);
    });
  }
}

/** Gives the end of the rows that have not converged: `range.from` on success. */
async function iterate(problem: HessenbergProblem, range: Range): Promise<number> {
  const { h } = problem;
  const bulges = Math.min(Math.max(h.colAxis.blockSize >> 1, FEWEST_BULGES), MOST_BULGES);
  let end = range.to;
  for (let stalls = 0; end > range.from && stalls < sweepLimit(range.to - range.from); ) {
    const band = await tridiagonalPart(diagonalBlock(h, { from: 0, to: end }));
    const block = lastUnreducedBlock(band, range.from, end);
    if (block.from > range.from) h.set(block.from, block.from - 1, 0);
    const order = end - block.from;
    const window = Math.min(
      order,
      3 * bulges * 2 ** Math.min(Math.floor(stalls / STALL_PERIOD), MOST_DOUBLINGS),
    );
    const { deflated, shifts } =
      order === 1 ? { deflated: 1, shifts: [] } : await deflateWindow(problem, block, window);
    end -= deflated;
    if (window === order && deflated < order) return end;
    stalls = deflated > 0 ? 0 : stalls + 1;
    if (deflated > SKIP_SWEEP_SHARE * window) continue;

    const rest = { from: block.from, to: end };
    const chain = pairShifts(shifts, false).slice(0, bulges);
    const isExceptional = chain.length === 0 || (stalls > 0 && stalls % STALL_PERIOD === 0);
    await sweep(problem, rest, isExceptional ? exceptionalChain(band, rest, bulges) : chain);
  }
  return end;
}

/**
 * Finds the eigenvalues in `range` of H, which is decoupled from the rest. That block is cleared below
 * its subdiagonal first.
 *
 * @returns 0, or the end of the rows that did not converge; their eigenvalues are NaN
 */
export async function iterateToSchurForm(
  problem: HessenbergProblem,
  range: Range,
  values: Spectrum,
): Promise<number> {
  const { h } = problem;
  const active = diagonalBlock(h, range);
  fill(active, 0, BELOW_SUBDIAGONAL);
  // The similarity does not depend on the scale, so the rest of H needs none.
  const scaling = await scaleIntoRange(active, rangeForProducts(h.precision), HESSENBERG);
  const end = Number.isFinite(scaling.norm) ? await iterate(problem, range) : range.to;
  readSchurEigenvalues(await tridiagonalPart(h), values, { from: end, to: range.to });
  for (const parts of [values.re, values.im]) {
    scaling.undo(parts.slice(end, range.to));
    blas.fill(parts.slice(range.from, end), Number.NaN);
  }
  scale(1 / scaling.factor, active, HESSENBERG);
  return end > range.from ? end : 0;
}
