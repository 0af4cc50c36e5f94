/** The SVD of a general matrix. */
import { fill, lowerOf, upperOf } from '@mathkern/blas/internal';
import {
  C,
  type Checker,
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  staged,
  Z,
} from '@mathkern/core/internal';
import { setIdentity } from '../../householder/product.js';
import type { SvdMethod } from '../../svd/bidiagonal-svd.js';
import { singularValueDecomposition } from '../../svd/decomposition.js';
import { type JacobiResult, jacobiSvd } from '../../svd/jacobi.js';
import type { Info } from '../results.js';

export type { JacobiResult };

/** All vectors of a side, the first min(m, n) of them, those over A, or none. */
type Job = 'A' | 'S' | 'O' | 'N';

function decompose(
  check: Checker,
  method: SvdMethod,
  [jobU, jobV]: Job[],
  [m, n]: number[],
  [a, s, u, vt]: unknown[],
  [lda, ldu, ldvt]: number[],
): Info {
  check.size('m', m);
  check.size('n', n);
  const order = Math.min(m, n);
  const isApart = (job: Job): boolean => job === 'A' || job === 'S';
  const matrix = check.matrix('a', a, m, n, lda);
  const values = check.reals.vector('s', s, order);
  const left = check.optionalMatrix(isApart(jobU), 'u', u, m, jobU === 'A' ? m : order, ldu);
  const right = check.optionalMatrix(isApart(jobV), 'vt', vt, jobV === 'A' ? n : order, n, ldvt);
  const info = staged([], [matrix, left, right], (work, ownU, ownVt) => {
    const columns = jobU === 'O' ? work.colRange(0, order) : ownU;
    const rows = jobV === 'O' ? work.rowRange(0, order) : ownVt;
    return singularValueDecomposition(work, values, columns, rows?.adjoint() ?? null, method);
  });
  return { info };
}

/**
 * A = U·Σ·VT for the m×n matrix A, by QR iteration, with Σ in `s`, descending. `jobu` asks for all
 * columns of U (`'A'`), the first min(m, n) (`'S'`), those in place of A (`'O'`) or none, and `jobvt`
 * for the rows of VT. A is destroyed. `info` > 0: A is not finite, or the iteration did not converge.
 */
function gesvd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesvd');
  return (
    jobu: Option<Job>,
    jobvt: Option<Job>,
    m: number,
    n: number,
    a: A,
    lda: number,
    s: A,
    u: A | null,
    ldu: number,
    vt: A | null,
    ldvt: number,
  ): Info => {
    const jobU = check.option('jobu', jobu, 'ASON');
    const jobV = check.option('jobvt', jobvt, jobU === 'O' ? 'ASN' : 'ASON');
    return decompose(check, 'qr-iteration', [jobU, jobV], [m, n], [a, s, u, vt], [lda, ldu, ldvt]);
  };
}
export const sgesvd = /* @__PURE__ */ gesvd(S);
export const dgesvd = /* @__PURE__ */ gesvd(D);
export const cgesvd = /* @__PURE__ */ gesvd(C);
export const zgesvd = /* @__PURE__ */ gesvd(Z);

/**
 * A = U·Σ·VT for the m×n matrix A, by divide and conquer, with Σ in `s`, descending. `jobz` asks for
 * all vectors (`'A'`), the first min(m, n) (`'S'`), or none; with `'O'`, those of U overwrite A if
 * m ≥ n, and otherwise those of VT. A is destroyed. `info` > 0: A is not finite, or no convergence.
 */
function gesdd<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesdd');
  return (
    jobz: Option<Job>,
    m: number,
    n: number,
    a: A,
    lda: number,
    s: A,
    u: A | null,
    ldu: number,
    vt: A | null,
    ldvt: number,
  ): Info => {
    const job = check.option('jobz', jobz, 'ASON');
    const jobs: Job[] = job !== 'O' ? [job, job] : m >= n ? ['O', 'S'] : ['S', 'O'];
    return decompose(check, 'divide-and-conquer', jobs, [m, n], [a, s, u, vt], [lda, ldu, ldvt]);
  };
}
export const sgesdd = /* @__PURE__ */ gesdd(S);
export const dgesdd = /* @__PURE__ */ gesdd(D);
export const cgesdd = /* @__PURE__ */ gesdd(C);
export const zgesdd = /* @__PURE__ */ gesdd(Z);

/**
 * A = U·Σ·Vᴴ for m ≥ n by one-sided Jacobi, whose accuracy does not suffer from badly scaled rows or
 * columns. A is general, or lower or upper triangular (`joba`). Σ is `scale`·`sva`, descending. U
 * overwrites A, orthogonal to `ctol` roundoffs if `jobu` is `'C'`; with `'N'`, A becomes U·diag(`sva`).
 * `jobv` asks for V, for the mv×n matrix in `v` times V (`'A'`), or for neither.
 */
function gesvj<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesvj');
  return (
    joba: Option<'G' | 'L' | 'U'>,
    jobu: Option<'U' | 'C' | 'N'>,
    jobv: Option<'V' | 'A' | 'N'>,
    m: number,
    n: number,
    a: A,
    lda: number,
    sva: A,
    mv: number,
    v: A | null,
    ldv: number,
    ctol?: number,
  ): JacobiResult => {
    const shape = check.option('joba', joba, 'GLU');
    const jobU = check.option('jobu', jobu, 'UCN');
    const jobV = check.option('jobv', jobv, 'VAN');
    check.size('m', m);
    check.integer('n', n, 0, m);
    const matrix = check.matrix('a', a, m, n, lda);
    const values = check.reals.vector('sva', sva, n);
    check.size('mv', mv);
    const right = check.optionalMatrix(jobV !== 'N', 'v', v, jobV === 'A' ? mv : n, n, ldv);
    const limit = 1 / precision.roundoff;
    if (jobU === 'C' && !(typeof ctol === 'number' && ctol > 1 && ctol < limit))
      check.fail('ctol', `a number between 1 and ${limit}`, ctol);
    const roundoffs = jobU === 'C' ? (ctol as number) : Math.sqrt(m);
    return staged([], [matrix, right], (columns, rotated) => {
      if (shape !== 'G') fill(columns, 0, (shape === 'L' ? upperOf : lowerOf)(columns, true));
      if (rotated && jobV === 'V') setIdentity(rotated);
      return jacobiSvd(columns, values, rotated, { normalizes: jobU !== 'N', roundoffs });
    });
  };
}
export const sgesvj = /* @__PURE__ */ gesvj(S);
export const dgesvj = /* @__PURE__ */ gesvj(D);
export const cgesvj = /* @__PURE__ */ gesvj(C);
export const zgesvj = /* @__PURE__ */ gesvj(Z);
