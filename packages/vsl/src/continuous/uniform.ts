/** A generator's own output. */
import type { Vector } from '@mathkern/core/internal';
import type { Source } from '../stream.js';
import { affine, inWindows, mapReals } from '../windows.js';

type Position = Pick<Source, 'generator' | 'state'>;

export function fillBits({ generator, state }: Position, words: Vector): void {
  inWindows(words, (window) => generator.integers(state, window));
}

/** a + (b − a)·u. Where b − a overflows, it is twice the result for half the bounds. */
export function fillUniform({ generator, state }: Position, r: Vector, a: number, b: number): void {
  const factor = Number.isFinite(b - a) ? 1 : 2;
  const [least, most] = [a / factor, b / factor];
  const mapping = affine(least, most - least, least, most);
  inWindows(r, (window) => {
    generator.reals(state, window, mapping);
    if (factor > 1) mapReals(window, window, affine(0, factor));
  });
}
