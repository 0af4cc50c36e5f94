import type { Info } from '../results.js';

export interface ConditionEstimate extends Info {
  /** An estimate of 1 / (‖A‖·‖A⁻¹‖): 0 if A is singular, and NaN if the input holds one. */
  rcond: number;
}

/** `info` = n + 1: X is computed, but `rcond` is NaN or below the unit roundoff. */
export interface GeneralExpertResult extends ConditionEstimate {
  /** What has been scaled: nothing, rows, columns or both. */
  equed: 'N' | 'R' | 'C' | 'B';
  /** The largest element of A over that of U. Far below 1, it casts doubt on the other results. */
  rpvgrw: number;
}

/** `info` = n + 1: X is computed, but `rcond` is NaN or below the unit roundoff. */
export interface PositiveExpertResult extends ConditionEstimate, SymmetricScaling {}

export interface GeneralEquilibration extends Info {
  /** The least row scale over the greatest. */
  rowcnd: number;
  /** The least column scale over the greatest. */
  colcnd: number;
  /** The largest |re| + |im| in A. */
  amax: number;
}

export interface PositiveEquilibration extends Info {
  /** The least scale over the greatest. */
  scond: number;
  /** The largest diagonal element. */
  amax: number;
}

export type GeneralScaling = Pick<GeneralExpertResult, 'equed'>;

export interface SymmetricScaling {
  /** Whether A has been scaled. */
  equed: 'N' | 'Y';
}

export interface PivotedCholeskyResult extends Info {
  rank: number;
}

export interface MixedPrecisionResult extends Info {
  /**
   * The number of corrections. If negative, A was factored in double precision, because in single
   * precision a number was not finite (−2), A was singular (−3) or 30 corrections were too few (−31).
   */
  iter: number;
}

export interface ScaledSolveResult extends Info {
  /** The factor, from 0 to 1, by which the right-hand side was scaled. */
  scale: number;
}
