import type { Vector } from '@mathkern/core/internal';
import type { Source } from '../stream.js';
import { affine, inWindows, mapReals } from '../windows.js';

/** The next variates of a law at location 0 and scale 1, in a scratch vector of doubles. */
export type Standard = (source: Source, length: number) => Vector;

export function fillScaled(
  standard: Standard,
  source: Source,
  r: Vector,
  shift: number,
  scale: number,
): void {
  inWindows(r, (window) => mapReals(standard(source, window.length), window, affine(shift, scale)));
}
