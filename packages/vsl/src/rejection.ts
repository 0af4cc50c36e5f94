/** Runs rejection methods. They are scalar code, so that every back end accepts the same trials. */
import { type Vector, withScratch } from '@mathkern/core/internal';
import { openUniforms, type Source } from './stream.js';
import { WINDOW, withWorkspace } from './windows.js';

/** A value from the uniforms at `at` on, or `REJECTED`. */
export type Trial = (u: Float64Array, at: number) => number;

export interface RejectionMethod {
  /** How many uniforms a trial takes. */
  readonly width: number;
  readonly trial: Trial;
}

export const REJECTED = NaN;

/** Every method accepts a tenth of its trials or more, so only a broken generator comes to this. */
const MOST_REJECTIONS = 10000;

/**
 * Never draws more trials than values are missing. So no uniform is wasted, and the values do not
 * depend on how a request is cut into calls.
 */
export function fillByRejection(
  source: Source,
  r: Vector,
  { width, trial }: RejectionMethod,
): void {
  const values = r.values();
  let done = 0;
  let rejections = 0;
  function tryWindow(): void {
    const u = openUniforms(
      source,
      width * Math.min(values.length - done, WINDOW),
    ).values() as Float64Array;
    for (let at = 0; at < u.length; at += width) {
      const x = trial(u, at);
      if (!Number.isNaN(x)) {
        values[done++] = x;
        rejections = 0;
      } else if (++rejections === MOST_REJECTIONS) {
        throw new RangeError(
          `${source.generator.name} is not random: ${rejections} trials in a row were rejected`,
        );
      }
    }
  }
  withWorkspace(() => {
    while (done < values.length) withScratch(tryWindow);
  });
}
