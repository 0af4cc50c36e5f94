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
import {
  boundSeparation,
  scratchSides,
  solveGeneralizedSylvester,
} from '../../pencils/sylvester.js';
import type { Info } from '../results.js';
import {
  type AdjointOption,
  checkIsAdjoint,
  checkSylvester,
  type SylvesterArguments,
} from './arguments.js';

export interface GeneralizedSylvesterResult extends Info {
  /** The factor, at most 1, that the right-hand sides got so that the solution does not overflow. */
  scale: number;
  /** An upper bound on the least singular value of the equation's operator; 0 if not asked for. */
  dif: number;
}

/**
 * Overwrites C with R and F with L, where A·R − L·B = scale·C and D·R − L·E = scale·F, and (A, D) and
 * (B, E) are generalized Schur forms. With `trans` other than `'N'` it solves Aᴴ·R + Dᴴ·L = scale·C
 * and R·Bᴴ + L·Eᴴ = −scale·F, and ignores `ijob`. `ijob` 1 or 2 also gives `dif`, by look-ahead or by
 * null vectors; 3 or 4 gives only that. `info` > 0: the pencils have close eigenvalues, and were perturbed.
 */
function tgsyl<A extends FloatArray, T extends Scalar>(precision: Precision<A, T>) {
  const check = checker(precision, 'tgsyl');
  return (
    trans: AdjointOption<T>,
    ijob: number,
    ...equation: SylvesterArguments<A>
  ): GeneralizedSylvesterResult => {
    const isAdjoint = checkIsAdjoint(check, trans);
    if (!isAdjoint) check.integer('ijob', ijob, 0, 4);
    const job = isAdjoint ? 0 : ijob;
    return checkSylvester(
      check,
      equation,
    )((first, second, sides) => {
      const probe = job % 2 === 1 ? 'look-ahead' : 'null-vector';
      if (job >= 3) {
        const { separation, perturbed } = boundSeparation(probe, first, second, sides);
        return { info: perturbed, scale: 1, dif: rounded(precision, separation) };
      }
      const task = isAdjoint ? 'adjoint' : 'solve';
      const { scale, perturbed } = solveGeneralizedSylvester(task, first, second, sides);
      const dif =
        job === 0
          ? 0
          : boundSeparation(probe, first, second, scratchSides(first, second)).separation;
      return { info: perturbed, scale: rounded(precision, scale), dif: rounded(precision, dif) };
    });
  };
}
export const stgsyl = /* @__PURE__ */ tgsyl(S);
export const dtgsyl = /* @__PURE__ */ tgsyl(D);
export const ctgsyl = /* @__PURE__ */ tgsyl(C);
export const ztgsyl = /* @__PURE__ */ tgsyl(Z);
