import type { Checker, Scalar } from '@mathkern/core/internal';
import type { Symmetry } from '../symmetry.js';

/** A multiple of a Hermitian matrix is Hermitian only if the weight is real. */
export type Weight<K extends Symmetry, T extends Scalar> = K extends 'hermitian' ? number : T;

export function checkWeight(
  check: Checker,
  symmetry: Symmetry,
  name: string,
  weight: Scalar,
): void {
  if (symmetry === 'hermitian') check.real(name, weight as number);
  else check.scalar(name, weight);
}
