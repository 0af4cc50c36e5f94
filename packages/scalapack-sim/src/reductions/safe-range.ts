import type { Band } from '@mathkern/blas/internal';
import { RangeScaling, type SafeRange } from '@mathkern/lapack/internal';
import type { Distributed } from '../layout/matrix.js';
import { rescale } from '../linear/margins.js';
import { matrixNorm } from '../linear/norms.js';

/** Scales A by a power of two so that its largest element, the result's `norm`, lies in `range`. */
export async function scaleIntoRange(
  a: Distributed,
  range: SafeRange,
  band?: Band,
): Promise<RangeScaling> {
  const scaling = new RangeScaling(await matrixNorm('max', a, band), range);
  if (scaling.factor !== 1) rescale(a, 1, scaling.factor, band);
  return scaling;
}
