import {
  C,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
  type Uplo,
  Z,
} from '@mathkern/core/internal';
import { checkSelection } from '@mathkern/lapack/internal';
import type { Distributed } from '../../layout/matrix.js';
import { asLower } from '../../layout/triangle.js';
import { factorCholesky } from '../../linear/cholesky.js';
import { reduceDefinite, restoreDefiniteVectors } from '../../reductions/definite.js';
import { allEigenpairs, chosenEigenpairs } from '../../spectral/hermitian.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkClusterReport, closenessOf, hermitianName } from './arguments.js';

/**
 * All eigenvalues of a symmetric A, ascending and on every rank, by the QR algorithm; with `jobz` = 'V'
 * the vectors too. The triangle of A is destroyed. `info` > 0: no convergence, or A is not finite.
 */
function syev<A extends FloatArray>(precision: Precision<A>) {
  return (
    jobz: Option<'N' | 'V'>,
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    w: A,
    z: A | null,
    iz: number,
    jz: number,
    descz: Descriptor | null,
  ): Promise<Info> =>
    collective(precision, 'syev', desca, (check) => {
      const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
      const triangle = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      const matrix = asLower(triangle, 'hermitian', check.distributed('a', a, n, n, ia, ja, desca));
      const values = check.vector('w', w, n);
      const vectors = wantsVectors
        ? check.distributed('z', z, n, n, iz, jz, descz as Descriptor)
        : null;
      return async () => ({ info: await allEigenpairs(matrix, values, vectors) });
    });
}
export const pssyev = /* @__PURE__ */ syev(S);
export const pdsyev = /* @__PURE__ */ syev(D);

export interface EigenpairCounts extends Info {
  /** The number of eigenvalues found. */
  m: number;
  /** The number of eigenvectors computed. */
  nz: number;
}

/** The bits of `info`. */
const Failure = { unconverged: 1, noRoom: 4, notFinite: 8, notDefinite: 16 } as const;

/** What the expert drivers take after their matrices. */
type ExpertArguments<A> = [
  vl: number,
  vu: number,
  il: number,
  iu: number,
  abstol: number,
  w: A,
  orfac: number,
  z: A | null,
  iz: number,
  jz: number,
  descz: Descriptor | null,
  ifail: Int32Array | null,
  iclustr: Int32Array | null,
  gap: A | null,
];

function checkExpertOptions(
  check: DistributedChecker,
  jobz: unknown,
  range: unknown,
  uplo: Uplo,
  n: number,
) {
  const wantsVectors = check.option('jobz', jobz, 'NV') === 'V';
  const kind = check.option('range', range, 'AVI');
  const triangle = check.option('uplo', uplo, 'UL');
  check.size('n', n);
  return {
    wantsVectors,
    kind,
    lower: (a: Distributed): Distributed => asLower(triangle, 'hermitian', a),
  };
}

/** Checks those arguments. The work solves the standard problem, and passes its vectors to `finish`. */
function prepareExpert(
  check: DistributedChecker,
  { wantsVectors, kind }: ReturnType<typeof checkExpertOptions>,
  a: Distributed,
  rest: ExpertArguments<unknown>,
  finish?: (vectors: Distributed) => Promise<void>,
): () => Promise<EigenpairCounts> {
  const [vl, vu, il, iu, abstol, w, orfac, z, iz, jz, descz, ifail, iclustr, gap] = rest;
  const n = a.rows;
  const selection = checkSelection(check, kind, n, [vl, vu, il, iu, abstol]);
  const values = check.reals.vector('w', w, n).values();
  const closeness = closenessOf(check, orfac);
  const checkVectors = (descriptor: Descriptor) => {
    const { range } = selection;
    const { colAxis } = check.layout('descz', descriptor);
    const room = Math.min(n, colAxis.length - check.start('jz', jz, 0, colAxis));
    return {
      room: check.distributed(
        'z',
        z,
        n,
        range.by === 'index' ? range.to - range.from : room,
        iz,
        jz,
        descriptor,
      ),
      failed: check.integers('ifail', ifail, n),
      clearClusters: checkClusterReport(check, a.grid, iclustr, gap),
    };
  };
  const output = wantsVectors ? checkVectors(descz as Descriptor) : null;

  return async () => {
    const found = await chosenEigenpairs(a, selection, closeness, output?.room ?? null);
    if (!found) return { info: Failure.notFinite, m: 0, nz: 0 };
    values.set(found.values);
    const m = found.values.length;
    if (!output || !found.vectors) return { info: 0, m, nz: 0 };
    await finish?.(found.vectors);
    output.failed.fill(0, 0, m).set(found.failures);
    output.clearClusters();
    const nz = found.vectors.cols;
    return {
      info: (found.failures.length > 0 ? Failure.unconverged : 0) + (nz < m ? Failure.noRoom : 0),
      m,
      nz,
    };
  };
}

/**
 * Chosen eigenvalues of a symmetric or Hermitian A by bisection, ascending and on every rank; with
 * `jobz` = 'V' their vectors by inverse iteration. The triangle of A is destroyed. `info` is a sum of
 * 1: the vectors in `ifail` did not converge; 4: Z has room for only `nz` of the m; 8: A is not finite.
 */
function syevx<A extends FloatArray>(precision: Precision<A>) {
  return (
    jobz: Option<'N' | 'V'>,
    range: Option<'A' | 'V' | 'I'>,
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ...rest: ExpertArguments<A>
  ): Promise<EigenpairCounts> =>
    collective(precision, hermitianName(precision, 'evx'), desca, (check) => {
      const options = checkExpertOptions(check, jobz, range, uplo, n);
      return prepareExpert(
        check,
        options,
        options.lower(check.distributed('a', a, n, n, ia, ja, desca)),
        rest,
      );
    });
}
export const pssyevx = /* @__PURE__ */ syevx(S);
export const pdsyevx = /* @__PURE__ */ syevx(D);
export const pcheevx = /* @__PURE__ */ syevx(C);
export const pzheevx = /* @__PURE__ */ syevx(Z);

/**
 * `p?syevx` for A·x = λ·B·x (`ibtype` = 1), A·B·x = λ·x (2) or B·A·x = λ·x (3). B gets its Cholesky factor.
 * Zᴴ·B·Z = I, or for type 3 Zᴴ·B⁻¹·Z = I. `info` = 16: the leading minor of B of order `ifail[0]` is not positive definite.
 */
function sygvx<A extends FloatArray>(precision: Precision<A>) {
  return (
    ibtype: 1 | 2 | 3,
    jobz: Option<'N' | 'V'>,
    range: Option<'A' | 'V' | 'I'>,
    uplo: Uplo,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    ...rest: ExpertArguments<A>
  ): Promise<EigenpairCounts> =>
    collective(precision, hermitianName(precision, 'gvx'), desca, (check) => {
      check.integer('ibtype', ibtype, 1, 3);
      const options = checkExpertOptions(check, jobz, range, uplo, n);
      const matrix = options.lower(check.distributed('a', a, n, n, ia, ja, desca));
      const factor = options.lower(check.distributed('b', b, n, n, ib, jb, descb));
      const solve = prepareExpert(check, options, matrix, rest, (vectors) =>
        restoreDefiniteVectors(ibtype, factor, vectors),
      );
      const [ifail] = rest.slice(-3);
      const failed = check.integers('ifail', ifail, n);
      return async () => {
        const minor = await factorCholesky(factor);
        if (minor > 0) {
          failed[0] = minor;
          return { info: Failure.notDefinite, m: 0, nz: 0 };
        }
        await reduceDefinite(ibtype, matrix, factor);
        return solve();
      };
    });
}
export const pssygvx = /* @__PURE__ */ sygvx(S);
export const pdsygvx = /* @__PURE__ */ sygvx(D);
export const pchegvx = /* @__PURE__ */ sygvx(C);
export const pzhegvx = /* @__PURE__ */ sygvx(Z);
