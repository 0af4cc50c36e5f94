import { ArgumentError, Checker, D, describe, im, re } from '@mathkern/core/internal';
import { operationsOf } from '../analysis/analysis.js';
import { determinantOf, inertiaOf } from '../solution/invariants.js';
import * as dss from './dss-constants.js';
import { type Call, type DssHandle, run } from './dss-handle.js';

function statistic(call: Call, name: string): number[] {
  const ordered = call.state.defined?.ordered;
  const after = <T>(stage: T | undefined, routine: string): T =>
    call.after(stage, routine, dss.MKL_DSS_STATISTICS_INVALID_STATE);
  const factored = () => after(ordered?.factored, 'dss_factor_real or dss_factor_complex');
  switch (name.toLowerCase()) {
    case 'reordertime':
      return [after(ordered, 'dss_reorder').seconds];
    case 'factortime':
      return [factored().seconds];
    case 'solvetime':
      return [after(ordered?.factored?.solveSeconds, 'dss_solve_real or dss_solve_complex')];
    case 'flops':
      return [operationsOf(factored().plan.analysis, factored().matrix.precision.isComplex)];
    case 'determinant': {
      const { exponent, mantissa } = determinantOf(factored().decomposition);
      return [exponent, re(mantissa), im(mantissa)].slice(0, 1 + factored().matrix.precision.parts);
    }
    case 'inertia': {
      const { factors } = factored().decomposition;
      if (factors.rules.method !== 'ldl' || factors.precision.isComplex)
        call.refuse(
          dss.MKL_DSS_STATISTICS_INVALID_MATRIX,
          'statArr',
          'can name Inertia only for a real symmetric indefinite matrix',
        );
      const { positive, negative, zero } = inertiaOf(factors);
      return [positive, negative, zero];
    }
    default:
      return call.refuse(
        dss.MKL_DSS_STATISTICS_INVALID_STRING,
        'statArr',
        `must list ReorderTime, FactorTime, SolveTime, Determinant, Inertia or Flops, but has ${describe(name)}`,
      );
  }
}

const bytesOf = ({ buffer, byteOffset, byteLength }: Int32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);

/**
 * Writes the statistics that `statArr` lists, between commas and in any case, one after another:
 * ReorderTime, FactorTime and SolveTime in seconds; Flops; Determinant as a power of 10 and a base
 * (two numbers if it is complex); Inertia as the positive, negative and zero eigenvalues.
 *
 * @param statArr a string, or what `mkl_cvt_to_null_terminated_str` made of one
 */
export function dss_statistics(
  handle: DssHandle,
  opt: number,
  statArr: string | Int32Array,
  retValues: Float64Array,
): number {
  return run('dss_statistics', handle, opt, [], (call) => {
    const check = new Checker(call.routine, D);
    const text =
      typeof statArr === 'string'
        ? statArr
        : new TextDecoder().decode(
            bytesOf(check.integers('statArr', statArr, statArr?.length || 1)),
          );
    const values = text
      .split('\0')[0]
      .split(',')
      .flatMap((name) => statistic(call, name.trim()));
    check.vector('retValues', retValues, values.length).values().set(values);
  });
}

/** Packs a string and a final zero into `destLen` integers, four bytes to each, as Fortran programs do for `dss_statistics`. */
export function mkl_cvt_to_null_terminated_str(
  destStr: Int32Array,
  destLen: number,
  srcStr: string,
): void {
  const check = new Checker('mkl_cvt_to_null_terminated_str', D);
  check.size('destLen', destLen);
  const target = bytesOf(check.integers('destStr', destStr, destLen));
  if (typeof srcStr !== 'string') check.fail('srcStr', 'a string', srcStr);
  const bytes = new TextEncoder().encode(srcStr);
  if (bytes.length >= target.length)
    throw new ArgumentError(
      check.routine,
      'destLen',
      `must be ${(bytes.length >> 2) + 1} or more for this string, but is ${destLen}`,
    );
  target.fill(0).set(bytes);
}
