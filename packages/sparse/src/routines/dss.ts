/** The step-by-step interface. Every routine but `dss_create` returns a status. */
import { ArgumentError, Checker, D, type Precision, Z } from '@mathkern/core/internal';
import { analyse } from '../analysis/analysis.js';
import { checkPermutation } from '../face/options.js';
import type { Method } from '../numeric/rules.js';
import { Decomposition, planWithMatching, refuseSingular } from '../solution/decomposition.js';
import { invert } from '../storage/pattern.js';
import { hasWeakDiagonal } from '../storage/row-matrix.js';
import { solveDirectly } from './direct-solution.js';
import * as dss from './dss-constants.js';
import { createHandle, type DssHandle, run } from './dss-handle.js';
import { checkSides, Structure } from './structure.js';

const secondsSince = (start: number): number => (performance.now() - start) / 1000;

/** Gives the argument errors of `body` a status. */
function withStatus<T>(status: number, body: () => T): T {
  try {
    return body();
  } catch (error) {
    throw error instanceof ArgumentError ? Object.assign(error, { status }) : error;
  }
}

/**
 * Starts a solver. By default a routine that fails throws an error with a `status`; after
 * `MKL_DSS_TERM_LVL_FATAL` it returns the status instead.
 */
export function dss_create(opt: number = dss.MKL_DSS_DEFAULTS): DssHandle {
  const handle = createHandle();
  const status = run('dss_create', handle, opt, [], () => {});
  if (status === dss.MKL_DSS_SUCCESS) return handle;
  throw Object.assign(
    new ArgumentError('dss_create', 'opt', `must be a sum of levels, but is ${opt}`),
    { status },
  );
}

/** Gives the places of the entries, in compressed rows counted from 1. The arrays are copied. */
export function dss_define_structure(
  handle: DssHandle,
  opt: number,
  rowIndex: Int32Array,
  nRows: number,
  nCols: number,
  columns: Int32Array,
  nNonZeros: number,
): number {
  const options = [
    dss.MKL_DSS_SYMMETRIC,
    dss.MKL_DSS_SYMMETRIC_STRUCTURE,
    dss.MKL_DSS_NON_SYMMETRIC,
  ];
  return run('dss_define_structure', handle, opt, options, (call, option) => {
    const check = new Checker(call.routine, D);
    check.integer('nRows', nRows, 1);
    if (nCols !== nRows)
      call.refuse(dss.MKL_DSS_NOT_SQUARE, 'nCols', `must equal nRows, ${nRows}, but is ${nCols}`);
    const count = check.integers('rowIndex', rowIndex, nRows + 1)[nRows] - 1;
    check.size('nNonZeros', nNonZeros);
    if (nNonZeros !== count) {
      const status = nNonZeros < count ? dss.MKL_DSS_TOO_FEW_VALUES : dss.MKL_DSS_TOO_MANY_VALUES;
      call.refuse(
        status,
        'nNonZeros',
        `must be ${count}, where row ${nRows} ends, but is ${nNonZeros}`,
      );
    }
    const isUpper = option === dss.MKL_DSS_SYMMETRIC;
    call.state.defined = {
      structure: withStatus(
        dss.MKL_DSS_COL_ERR,
        () => new Structure(check, ['rowIndex', 'columns'], nRows, rowIndex, columns, isUpper),
      ),
    };
  });
}

/** Orders the matrix. With `MKL_DSS_MY_ORDER`, row i becomes row `perm[i − 1]`; otherwise `perm` is not read. */
export function dss_reorder(
  handle: DssHandle,
  opt: number,
  perm: Int32Array | null = null,
): number {
  return run(
    'dss_reorder',
    handle,
    opt,
    [dss.MKL_DSS_AUTO_ORDER, dss.MKL_DSS_MY_ORDER],
    (call, option) => {
      const started = performance.now();
      const defined = call.after(call.state.defined, 'dss_define_structure');
      const { pattern, order, isUpper } = defined.structure;
      const given = () =>
        invert(
          checkPermutation(
            call.routine,
            'perm',
            new Checker(call.routine, D).integers('perm', perm, order),
            1,
          ),
        );
      const ordering =
        option === dss.MKL_DSS_MY_ORDER ? withStatus(dss.MKL_DSS_INVALID_OPTION, given) : 'auto';
      defined.ordered = {
        plan: { analysis: analyse(pattern, isUpper, ordering, null) },
        seconds: secondsSince(started),
      };
    },
  );
}

function factor(routine: string, precision: Precision, name: string) {
  const options = [
    dss.MKL_DSS_POSITIVE_DEFINITE,
    dss.MKL_DSS_INDEFINITE,
    dss.MKL_DSS_HERMITIAN_POSITIVE_DEFINITE,
    dss.MKL_DSS_HERMITIAN_INDEFINITE,
  ];
  return (handle: DssHandle, opt: number, values: Float64Array): number =>
    run(routine, handle, opt, options, (call, option) => {
      const started = performance.now();
      const defined = call.after(call.state.defined, 'dss_define_structure');
      const [{ structure }, ordered] = [defined, call.after(defined.ordered, 'dss_reorder')];
      const isHermitian = option >= dss.MKL_DSS_HERMITIAN_POSITIVE_DEFINITE;
      if (isHermitian && !(precision.isComplex && structure.isUpper))
        call.refuse(
          dss.MKL_DSS_OPTION_CONFLICT,
          'opt',
          'can be Hermitian only for complex values and MKL_DSS_SYMMETRIC',
        );
      const symmetry = precision.isComplex && !isHermitian ? 'symmetric' : 'hermitian';
      const isDefinite =
        option ===
        (precision.isComplex
          ? dss.MKL_DSS_HERMITIAN_POSITIVE_DEFINITE
          : dss.MKL_DSS_POSITIVE_DEFINITE);
      const method: Method = structure.isUpper ? (isDefinite ? 'cholesky' : 'ldl') : 'lu';
      const matrix = structure.withValues(routine, name, values, precision, symmetry);
      const discarded = ordered.factored?.decomposition;
      ordered.factored = undefined;
      // The ordering knew no values. Without a matching, a weak diagonal would delay pivot after pivot.
      const needsMatching =
        method === 'lu' && ordered.plan.analysis.ordering !== 'given' && hasWeakDiagonal(matrix);
      const plan = needsMatching ? planWithMatching(matrix, 'auto', 1) : ordered.plan;
      const decomposition = new Decomposition(matrix, plan, {
        method,
        symmetry,
        base: 1,
        discarded,
      });
      // The factors of a singular matrix stay, for its inertia and determinant.
      ordered.factored = { matrix, decomposition, plan, seconds: secondsSince(started) };
      refuseSingular(decomposition, 1);
    });
}

/** Factors the matrix with these real values, as positive definite unless `opt` says otherwise. */
export const dss_factor_real = /* @__PURE__ */ factor('dss_factor_real', D, 'rValues');
/** Factors the matrix with these interleaved complex values. Only the Hermitian options conjugate the other triangle. */
export const dss_factor_complex = /* @__PURE__ */ factor('dss_factor_complex', Z, 'cValues');

function solver(routine: string, precision: Precision, prefix: string) {
  return (
    handle: DssHandle,
    opt: number,
    rhsValues: Float64Array,
    nRhs: number,
    solValues: Float64Array,
  ): number =>
    run(routine, handle, opt, [], (call) => {
      const started = performance.now();
      const stage = call.state.defined?.ordered?.factored;
      const factored = call.after(
        stage?.matrix.precision === precision ? stage : undefined,
        routine.replace('solve', 'factor'),
      );
      const { matrix, decomposition } = factored;
      const check = new Checker(routine, precision);
      check.size('nRhs', nRhs);
      const b = checkSides(
        check,
        `${prefix}RhsValues`,
        rhsValues,
        decomposition.factors.order,
        nRhs,
      );
      const target = check
        .vector(`${prefix}SolValues`, solValues, decomposition.factors.order * nRhs)
        .values();
      refuseSingular(decomposition, 1);
      target.set(solveDirectly(matrix, decomposition, b, 0).x);
      factored.solveSeconds = secondsSince(started);
    });
}

/** Solves for `nRhs` real columns, with iterative refinement. */
export const dss_solve_real = /* @__PURE__ */ solver('dss_solve_real', D, 'r');
/** Solves for `nRhs` interleaved complex columns, with iterative refinement. */
export const dss_solve_complex = /* @__PURE__ */ solver('dss_solve_complex', Z, 'c');

/** Frees the solver's memory at once. A handle that is simply dropped is collected too. */
export function dss_delete(handle: DssHandle, opt: number = dss.MKL_DSS_DEFAULTS): number {
  return run('dss_delete', handle, opt, [], ({ state }) => {
    state.defined = undefined;
    state.isDeleted = true;
  });
}
