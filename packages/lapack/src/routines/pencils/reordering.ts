/** Reordering of a generalized Schur form. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  type Scalar,
  Z,
} from '@mathkern/core/internal';
import { blockStart, schurBlocks, totalOrder } from '../../nonsymmetric/schur/blocks.js';
import { reciprocalProjectorNorms, subspaceSeparations } from '../../pencils/condition.js';
import { stagedPencil } from '../../pencils/pencil.js';
import { normalizeDiagonal, pencilEigenvalues } from '../../pencils/standard-form.js';
import { PencilMover } from '../../pencils/swap.js';
import type { Info } from '../results.js';
import {
  type AlphaArrays,
  checkPair,
  checkSchurPencil,
  eigenvalueWriter,
  withAlpha,
} from './arguments.js';

export interface PencilMoveResult extends Info {
  /** The first row of the moved block, before and after. */
  ifst: number;
  ilst: number;
}

/**
 * Moves the diagonal block at row `ifst` of a generalized Schur form to row `ilst`, and multiplies Q
 * and Z by the transformations. `info` = 1: an exchange was too ill-conditioned, and the block
 * stopped at the `ilst` that is returned.
 */
function tgexc<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tgexc');
  return (
    wantq: boolean,
    wantz: boolean,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
    q: A | null,
    ldq: number,
    z: A | null,
    ldz: number,
    ifst: number,
    ilst: number,
  ): PencilMoveResult => {
    const given = checkSchurPencil(check, wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz);
    check.integer('ifst', ifst, 1, n);
    check.integer('ilst', ilst, 1, n);
    const from = blockStart(given.a, ifst - 1);
    const { isComplete, start } = stagedPencil(given, (pencil) =>
      new PencilMover(pencil).move(from, ilst - 1),
    );
    return { info: isComplete ? 0 : 1, ifst: from + 1, ilst: start + 1 };
  };
}
export const stgexc = /* @__PURE__ */ tgexc(S);
export const dtgexc = /* @__PURE__ */ tgexc(D);
export const ctgexc = /* @__PURE__ */ tgexc(C);
export const ztgexc = /* @__PURE__ */ tgexc(Z);

export interface PencilClusterResult extends Info {
  /** The dimension of the selected deflating subspaces. */
  m: number;
  /** Reciprocal norms of the two projections onto them; 0 unless `ijob` is 1, 4 or 5. */
  pl: number;
  pr: number;
}

/**
 * Moves the selected eigenvalues of a generalized Schur form to the front. `ijob` asks for `pl` and
 * `pr` (1, 4, 5), and for Difu and Difl in `dif`, as bounds from the Frobenius norm (2, 4) or
 * estimates from the 1-norm (3, 5). `info` = 1: an exchange was too ill-conditioned, the form is
 * partly reordered, and the condition numbers are 0.
 */
function tgsen<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'tgsen');
  return withAlpha(
    precision,
    (
      ijob: number,
      wantq: boolean,
      wantz: boolean,
      select: Int32Array,
      n: number,
      a: A,
      lda: number,
      b: A,
      ldb: number,
    ) =>
      (
        alpha: AlphaArrays,
        beta: A,
        q: A | null,
        ldq: number,
        z: A | null,
        ldz: number,
        dif: A | null,
      ): PencilClusterResult => {
        check.integer('ijob', ijob, 0, 5);
        check.boolean('wantq', wantq);
        check.boolean('wantz', wantz);
        check.size('n', n);
        const flags = check.integers('select', select, n);
        const pair = checkPair(check, n, a, lda, b, ldb);
        const write = eigenvalueWriter(check, n, alpha, beta);
        const given = {
          ...pair,
          q: check.optionalMatrix(wantq, 'q', q, n, n, ldq),
          z: check.optionalMatrix(wantz, 'z', z, n, n, ldz),
        };
        const separations = ijob >= 2 ? check.reals.vector('dif', dif, 2).values() : null;
        return stagedPencil(given, (pencil) => {
          const blocks = schurBlocks(pencil.a, flags);
          const m = totalOrder(blocks);
          const isGathered = new PencilMover(pencil).gather(blocks);
          normalizeDiagonal(pencil);
          write(pencilEigenvalues(pencil));
          const norm = ijob % 2 === 0 ? 'frobenius' : 'one';
          separations?.set(isGathered ? subspaceSeparations(pencil, m, norm) : [0, 0]);
          const wantsProjectors = isGathered && (ijob === 1 || ijob >= 4);
          const [pl, pr] = wantsProjectors ? reciprocalProjectorNorms(pencil, m) : [0, 0];
          return {
            info: isGathered ? 0 : 1,
            m,
            pl: rounded(precision, pl),
            pr: rounded(precision, pr),
          };
        });
      },
  );
}
export const stgsen = /* @__PURE__ */ tgsen(S);
export const dtgsen = /* @__PURE__ */ tgsen(D);
export const ctgsen = /* @__PURE__ */ tgsen(C);
export const ztgsen = /* @__PURE__ */ tgsen(Z);
