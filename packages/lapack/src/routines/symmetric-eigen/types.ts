import type { Option } from '@mathkern/core/internal';
import type { Info } from '../results.js';

/** 'V' computes eigenvectors as well as eigenvalues. */
export type EigenJob = Option<'N' | 'V'>;

/** All eigenvalues, those with values in (vl, vu], or those with indices il to iu in ascending order. */
export type EigenRange = Option<'A' | 'V' | 'I'>;

export interface EigenvalueCount extends Info {
  /** The number of eigenvalues found. */
  m: number;
}
