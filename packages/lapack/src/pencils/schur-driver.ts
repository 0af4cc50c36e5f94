/** The generalized Schur decomposition of a general pencil. */
import { copy, lowerOf } from '@mathkern/blas/internal';
import {
  complex,
  realOf,
  rounded,
  type Scalar,
  uninitializedVector,
  type Vector,
  withScratch,
} from '@mathkern/core/internal';
import { applyReflectors, generateReflectorProduct, setIdentity } from '../householder/product.js';
import type { DiagonalRange } from '../nonsymmetric/operands.js';
import { schurBlocks, totalOrder } from '../nonsymmetric/schur/blocks.js';
import { factorQR } from '../orthogonal/qr.js';
import { type RangeScaling, rangeForProducts, scaleIntoRange } from '../scaling.js';
import { balancePencil, type PencilBalance, undoPencilBalance } from './balance.js';
import { reduceToHessenbergTriangular } from './hessenberg-triangular.js';
import {
  type EigenvalueRatio,
  type MatrixPair,
  type Pencil,
  stagedPencil,
  subpencil,
} from './pencil.js';
import { iterateQZ } from './qz.js';
import { pencilEigenvalues } from './standard-form.js';
import { PencilMover } from './swap.js';

/** Keeps A and B, each by a power of two, where products neither overflow nor underflow. */
export class PencilScaling {
  private readonly ofA: RangeScaling;
  private readonly ofB: RangeScaling;

  /** Scales the pencil. */
  constructor(private readonly pair: MatrixPair) {
    const range = rangeForProducts(pair.a.precision);
    this.ofA = scaleIntoRange(pair.a, range);
    this.ofB = scaleIntoRange(pair.b, range);
  }

  get isFinite(): boolean {
    return Number.isFinite(this.ofA.norm) && Number.isFinite(this.ofB.norm);
  }

  /** The eigenvalues of the Schur form at the original scale, as the precision holds them. */
  eigenvalues(unconverged: number): EigenvalueRatio[] {
    const { precision } = this.pair.a;
    const restored = (value: Scalar, { factor }: RangeScaling): Scalar => {
      const part = (x: number): number => rounded(precision, x / factor);
      return typeof value === 'number' ? part(value) : complex(part(value.re), part(value.im));
    };
    return pencilEigenvalues(this.pair, unconverged).map(({ alpha, beta }) => ({
      alpha: restored(alpha, this.ofA),
      beta: restored(beta, this.ofB),
    }));
  }

  undo(): void {
    this.ofA.undo(this.pair.a);
    this.ofB.undo(this.pair.b);
  }
}

/** Starts Q and Z, and makes B triangular by the QR factorization of its block [from, to). */
function triangularizeB(pencil: Pencil, from: number, to: number): void {
  const { a, b, q, z } = pencil;
  const order = to - from;
  const block = subpencil(pencil, from, to);
  withScratch(() => {
    const tau = uninitializedVector(b.precision, order);
    factorQR(block.b, tau);
    applyReflectors(block.b, tau, a.block(from, from, order), true);
    applyReflectors(block.b, tau, b.block(from, to, order), true);
    if (z) setIdentity(z);
    if (!q) return;
    setIdentity(q);
    const factor = q.block(from, from, order, order);
    copy(block.b, factor, lowerOf(factor, true));
    generateReflectorProduct(factor, tau);
  });
}

/**
 * Takes a balanced and scaled pencil to Schur form, and writes Q and Z.
 *
 * @returns as `iterateQZ`
 */
export function reduceToSchurPencil(
  pencil: Pencil,
  { from, to }: PencilBalance,
  wantsForm: boolean,
): number {
  triangularizeB(pencil, from, to);
  reduceToHessenbergTriangular(pencil, from, to);
  return iterateQZ(pencil, from, to, wantsForm);
}

/** Balances with records in scratch memory. */
export function permutePencil(pair: MatrixPair): PencilBalance {
  const record = (): Vector => uninitializedVector(realOf(pair.a.precision), pair.a.rows);
  return balancePencil(pair, { permute: true, scale: false }, record(), record());
}

export interface GeneralizedSchur {
  /** In the order of the diagonal; NaN for those that have not converged. */
  eigenvalues: EigenvalueRatio[];
  /** 0, or the number of leading eigenvalues that have not converged: all, for NaN or Inf input. */
  unconverged: number;
  /** How many eigenvalues were selected and moved to the front. */
  gathered: number;
  /** How many pass the selection now. */
  selected: number;
  /** `refused`: an exchange was too ill-conditioned. `changed`: rounding altered what is selected. */
  ordering: 'done' | 'refused' | 'changed';
}

/**
 * Overwrites (A, B) with (S, T) = Qᴴ·(A, B)·Z, and writes Q and Z if they are given. Eigenvalues
 * that pass `select` come first; a conjugate pair passes if either member does.
 */
export function generalizedSchur(
  given: Pencil,
  select?: (eigenvalue: EigenvalueRatio) => boolean,
): GeneralizedSchur {
  return stagedPencil(given, (pencil) => {
    const scaling = new PencilScaling(pencil);
    const balance = permutePencil(pencil);
    const unconverged = scaling.isFinite
      ? reduceToSchurPencil(pencil, balance, true)
      : pencil.a.rows;
    const result: GeneralizedSchur = {
      eigenvalues: scaling.eigenvalues(unconverged),
      unconverged,
      gathered: 0,
      selected: 0,
      ordering: 'done',
    };
    if (select && unconverged === 0) {
      const passing = (): DiagonalRange[] =>
        schurBlocks(
          pencil.a,
          result.eigenvalues.map((value) => (select(value) ? 1 : 0)),
        );
      const wanted = passing();
      const isGathered = new PencilMover(pencil).gather(wanted);
      result.eigenvalues = scaling.eigenvalues(0);
      const found = passing();
      result.gathered = totalOrder(wanted);
      result.selected = totalOrder(found);
      if (!isGathered) result.ordering = 'refused';
      else if (found.some(({ to }) => to > result.selected)) result.ordering = 'changed';
    }
    if (pencil.q) undoPencilBalance(balance, 'left', pencil.q);
    if (pencil.z) undoPencilBalance(balance, 'right', pencil.z);
    scaling.undo();
    return result;
  });
}
