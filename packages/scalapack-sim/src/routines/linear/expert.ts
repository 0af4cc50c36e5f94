/** Drivers that equilibrate, factor, solve, refine and estimate the condition number. */
import type { Operation } from '@mathkern/blas/internal';
import {
  C,
  D,
  type FloatArray,
  type Option,
  type Precision,
  realOf,
  S,
  type Transpose,
  type Uplo,
  Vector,
  Z,
} from '@mathkern/core/internal';
import type {
  ConditionEstimate,
  GeneralExpertResult,
  PositiveExpertResult,
} from '@mathkern/lapack';
import { type Fact, scaleRatio } from '@mathkern/lapack/internal';
import { assign } from '../../layout/redistribute.js';
import { asLower, LOWER, UPPER } from '../../layout/triangle.js';
import { factorCholesky } from '../../linear/cholesky.js';
import { reciprocalCondition } from '../../linear/condition.js';
import {
  applyGeneralScales,
  applySymmetricScales,
  findGeneralScales,
  findPositiveScales,
} from '../../linear/equilibration.js';
import { factorLU } from '../../linear/lu.js';
import { rescale, scaleMargins } from '../../linear/margins.js';
import { matrixNorm } from '../../linear/norms.js';
import { refineSolution, type Solution } from '../../linear/refinement.js';
import {
  type Coefficients,
  choleskyFactors,
  type Factors,
  generalCoefficients,
  hermitianCoefficients,
  luFactors,
} from '../../linear/systems.js';
import { copy } from '../../pblas/elementwise.js';
import type { Descriptor } from '../checker.js';
import { collective } from '../collective.js';
import { checkPivots, checkScales, checkSolution, readScales } from './arguments.js';

/** The system solved is (R·M·C)·(C⁻¹·X) = R·B, where a null scale is the identity. */
interface ScaledSystem {
  readonly matrix: Coefficients;
  readonly factors: Factors;
  readonly operation: Operation;
  readonly scales: (Vector | null)[];
}

/** The end of a driver whose factorization gave `info`. */
async function solveExpertly(
  info: number,
  { matrix, factors, operation, scales: [rows, cols] }: ScaledSystem,
  solution: Solution,
): Promise<ConditionEstimate> {
  const { b, x, forwardErrors } = solution;
  scaleMargins(b, rows, null);
  if (info > 0) return { info, rcond: 0 };
  await copy(b, x);
  await factors.solve(operation, x);
  await refineSolution(matrix, factors, operation, solution);
  scaleMargins(x, cols, null);
  if (cols) rescale(forwardErrors, scaleRatio(cols), 1);
  const rcond = await reciprocalCondition(
    factors,
    operation === 'N' ? 'one' : 'infinity',
    await matrix.oneNorm(),
  );
  return { info: rcond >= x.precision.roundoff ? 0 : x.rows + 1, rcond };
}

const scalesRows = (equed: string): boolean => 'RB'.includes(equed);
const scalesCols = (equed: string): boolean => 'CB'.includes(equed);

/**
 * Solves op(A)·X = B with error bounds. `fact` says whether to factor A into AF (`'N'`), to
 * equilibrate it first (`'E'`), or to use AF, `ipiv` and the scales that `equed` names (`'F'`).
 * `info` is the position of a zero pivot, or n + 1 if X is computed but A is numerically singular.
 */
function gesvx<A extends FloatArray>(precision: Precision<A>) {
  return (
    fact: Fact,
    trans: Transpose,
    n: number,
    nrhs: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    af: A,
    iaf: number,
    jaf: number,
    descaf: Descriptor,
    ipiv: Int32Array,
    equed: Option<'N' | 'R' | 'C' | 'B'>,
    r: A | null,
    c: A | null,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    ferr: A,
    berr: A,
  ): Promise<GeneralExpertResult> =>
    collective(precision, 'gesvx', desca, (check) => {
      const task = check.option('fact', fact, 'NEF');
      const operation = check.option('trans', trans, 'NTC');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const lu = check.distributed('af', af, n, n, iaf, jaf, descaf);
      const storedPivots = checkPivots(check, ipiv, lu);
      let applied = task === 'F' ? check.option('equed', equed, 'NRCB') : 'N';
      const stored = checkScales(
        check,
        matrix,
        ['r', r, task === 'E' || scalesRows(applied)],
        ['c', c, task === 'E' || scalesCols(applied)],
      );
      const solution = checkSolution(
        check,
        n,
        nrhs,
        [b, ib, jb, descb],
        [x, ix, jx, descx],
        ferr,
        berr,
      );
      return async () => {
        const pivots = task === 'F' ? await storedPivots.read() : new Int32Array(n);
        const blank = (): Vector => Vector.zeros(realOf(precision), n);
        const rows = scalesRows(applied) ? await readScales(check, 'r', stored[0]) : blank();
        const cols = scalesCols(applied) ? await readScales(check, 'c', stored[1]) : blank();
        if (task === 'E') {
          const found = await findGeneralScales(matrix, rows, cols);
          assign(rows, stored[0]);
          assign(cols, stored[1]);
          if (found.info === 0) applied = applyGeneralScales(matrix, rows, cols, found);
        }
        let info = 0;
        if (task !== 'F') {
          await copy(matrix, lu);
          info = await factorLU(lu, pivots);
          storedPivots.write(pivots);
        }
        const scales = [scalesRows(applied) ? rows : null, scalesCols(applied) ? cols : null];
        if (operation !== 'N') scales.reverse();
        const system = {
          matrix: generalCoefficients(operation, matrix),
          factors: luFactors(lu, pivots),
          operation,
          scales,
        };
        const inU = await matrixNorm('max', lu.colRange(0, info || n), UPPER);
        const rpvgrw =
          inU === 0 ? 1 : (await matrixNorm('max', matrix.colRange(0, info || n))) / inU;
        return { ...(await solveExpertly(info, system, solution)), equed: applied, rpvgrw };
      };
    });
}
export const psgesvx = /* @__PURE__ */ gesvx(S);
export const pdgesvx = /* @__PURE__ */ gesvx(D);
export const pcgesvx = /* @__PURE__ */ gesvx(C);
export const pzgesvx = /* @__PURE__ */ gesvx(Z);

/**
 * Solves A·X = B with error bounds, for a positive definite A; `fact` is as in `p?gesvx`. `info` is the
 * order of a minor that is not positive definite, or n + 1 if X is computed but A is numerically singular.
 */
function posvx<A extends FloatArray>(precision: Precision<A>) {
  return (
    fact: Fact,
    uplo: Uplo,
    n: number,
    nrhs: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    af: A,
    iaf: number,
    jaf: number,
    descaf: Descriptor,
    equed: Option<'N' | 'Y'>,
    sr: A | null,
    sc: A | null,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    x: A,
    ix: number,
    jx: number,
    descx: Descriptor,
    ferr: A,
    berr: A,
  ): Promise<PositiveExpertResult> =>
    collective(precision, 'posvx', desca, (check) => {
      const task = check.option('fact', fact, 'NEF');
      const triangle = check.option('uplo', uplo, 'UL');
      check.size('n', n);
      check.size('nrhs', nrhs);
      const matrix = check.distributed('a', a, n, n, ia, ja, desca);
      const lower = asLower(triangle, 'hermitian', matrix);
      const factor = asLower(
        triangle,
        'hermitian',
        check.distributed('af', af, n, n, iaf, jaf, descaf),
      );
      let applied = task === 'F' ? check.option('equed', equed, 'NY') : 'N';
      const stored = checkScales(
        check,
        matrix,
        ['sr', sr, task === 'E' || applied === 'Y'],
        ['sc', sc, task === 'E'],
      );
      const solution = checkSolution(
        check,
        n,
        nrhs,
        [b, ib, jb, descb],
        [x, ix, jx, descx],
        ferr,
        berr,
      );
      return async () => {
        const scales =
          applied === 'Y'
            ? await readScales(check, 'sr', stored[0])
            : Vector.zeros(realOf(precision), n);
        const found = task === 'E' ? await findPositiveScales(matrix, scales) : null;
        if (found?.info === 0) {
          for (const each of stored) assign(scales, each);
          applied = applySymmetricScales(lower, scales, scales, found);
        }
        if (task !== 'F') await copy(lower, factor, LOWER);
        const info = task === 'F' ? 0 : await factorCholesky(factor);
        const system: ScaledSystem = {
          matrix: hermitianCoefficients(lower),
          factors: choleskyFactors(factor),
          operation: 'N',
          scales: applied === 'Y' ? [scales, scales] : [null, null],
        };
        return { ...(await solveExpertly(info, system, solution)), equed: applied };
      };
    });
}
export const psposvx = /* @__PURE__ */ posvx(S);
export const pdposvx = /* @__PURE__ */ posvx(D);
export const pcposvx = /* @__PURE__ */ posvx(C);
export const pzposvx = /* @__PURE__ */ posvx(Z);
