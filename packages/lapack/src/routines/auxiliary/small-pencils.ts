/** The 2×2 and block steps of QZ and of reordering. */
import {
  C,
  checker,
  D,
  type FloatArray,
  type Precision,
  rounded,
  S,
  scratchMatrix,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import { balancedRatio, eigenvalues2x2 } from '../../pencils/eigenvalues-2x2.js';
import type { Pencil } from '../../pencils/pencil.js';
import { stagedPencil } from '../../pencils/pencil.js';
import { pencilEigenvalues, standardize2x2 } from '../../pencils/standard-form.js';
import { swapPencilBlocks } from '../../pencils/swap.js';
import { checkPair, checkSchurPencil, eigenvalueWriter } from '../pencils/arguments.js';
import type { Info } from '../results.js';

/** The eigenvalues `wr1`/`scale1` and `wr2`/`scale2`, or the pair (`wr1` ± i·`wi`)/`scale1`. */
export interface ScaledEigenvalues2x2 {
  scale1: number;
  scale2: number;
  /** If real, that nearer to element (2, 2) of A·B⁻¹. */
  wr1: number;
  wr2: number;
  wi: number;
}

/**
 * The eigenvalues w/s of a 2×2 pencil with upper triangular B, scaled so that w, w·B and s·A do not
 * overflow. A diagonal element of B counts as at least about √`safmin` times B's largest.
 */
function lag2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lag2');
  return (a: A, lda: number, b: A, ldb: number, safmin: number): ScaledEigenvalues2x2 => {
    const pair = checkPair(check, 2, a, lda, b, ldb);
    check.real('safmin', safmin);
    if (!(safmin > 0 && safmin < 1)) check.fail('safmin', 'between 0 and 1', safmin);
    const tiny = Math.max(safmin, precision.tiny);
    const values = eigenvalues2x2(pair, tiny);
    const first = balancedRatio(values, values.near, values.imaginary, tiny);
    const second = balancedRatio(values, values.far, values.imaginary, tiny);
    const [scale1, scale2, wr1, wr2, wi] = [first.s, second.s, first.re, second.re, first.im].map(
      (x) => rounded(precision, x),
    );
    return { scale1, scale2, wr1, wr2, wi };
  };
}
export const slag2 = /* @__PURE__ */ lag2(S);
export const dlag2 = /* @__PURE__ */ lag2(D);

/** (A, B) has become [csl snl; −snl csl]·(A, B)·[csr −snr; snr csr]. */
export interface PencilRotations2x2 {
  csl: number;
  snl: number;
  csr: number;
  snr: number;
}

/**
 * The generalized Schur form of a 2×2 pencil with upper triangular B, by two rotations. Real
 * eigenvalues make A triangular too; a conjugate pair makes B diagonal, with b₁₁ ≥ |b₂₂|.
 */
function lagv2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lagv2');
  return (
    a: A,
    lda: number,
    b: A,
    ldb: number,
    alphar: A,
    alphai: A,
    beta: A,
  ): PencilRotations2x2 => {
    const pair = checkPair(check, 2, a, lda, b, ldb);
    const write = eigenvalueWriter(check, 2, [alphar, alphai], beta);
    return withScratch(() => {
      const [q, z] = [scratchMatrix(precision, 2, 2), scratchMatrix(precision, 2, 2)];
      setIdentity(q);
      setIdentity(z);
      pair.b.set(1, 0, 0);
      standardize2x2(pair, { left: [q], right: [z] });
      write(pencilEigenvalues(pair));
      return { csl: q.real(0, 0), snl: q.real(1, 0), csr: z.real(0, 0), snr: z.real(1, 0) };
    });
  };
}
export const slagv2 = /* @__PURE__ */ lagv2(S);
export const dlagv2 = /* @__PURE__ */ lagv2(D);

function swapBlocks(given: Pencil, start: number, first: number, second: number): Info {
  if (given.a.rows <= 1 || first === 0 || second === 0) return { info: 0 };
  return {
    info: stagedPencil(given, (pencil) => swapPencilBlocks(pencil, start, first, second)) ? 0 : 1,
  };
}

/**
 * Exchanges the diagonal blocks of orders `n1` and `n2` that begin at row `j1` of a generalized Schur
 * form, and updates Q and Z. `info` = 1: that is too ill-conditioned, and nothing has changed.
 */
function realTgex2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tgex2');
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
    j1: number,
    n1: number,
    n2: number,
  ): Info => {
    const given = checkSchurPencil(check, wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz);
    check.integer('j1', j1, 1, Math.max(1, n));
    const room = n > 1 ? n - j1 + 1 : Infinity;
    check.integer('n1', n1, 0, Math.min(2, room));
    check.integer('n2', n2, 0, Math.min(2, room - n1));
    return swapBlocks(given, j1 - 1, n1, n2);
  };
}
export const stgex2 = /* @__PURE__ */ realTgex2(S);
export const dtgex2 = /* @__PURE__ */ realTgex2(D);

/**
 * Exchanges the eigenvalues in rows `j1` and `j1` + 1 of a generalized Schur form, and updates Q and
 * Z. `info` = 1: that is too ill-conditioned, and nothing has changed.
 */
function complexTgex2<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'tgex2');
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
    j1: number,
  ): Info => {
    const given = checkSchurPencil(check, wantq, wantz, n, a, lda, b, ldb, q, ldq, z, ldz);
    check.integer('j1', j1, 1, Math.max(1, n - 1));
    return swapBlocks(given, j1 - 1, 1, 1);
  };
}
export const ctgex2 = /* @__PURE__ */ complexTgex2(C);
export const ztgex2 = /* @__PURE__ */ complexTgex2(Z);
