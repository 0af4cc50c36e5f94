/** Numbers are made in windows that stay in the cache and that kernels can reach. */
import {
  D,
  isResident,
  transfer,
  uninitializedVector,
  type Vector,
  withKernelScratch,
  withScratch,
} from '@mathkern/core/internal';
import { scaleReals } from './generated/scale.js';

export const WINDOW = 8192;
/** More than any method takes for one window. */
const WORKSPACE_BYTES = 128 * WINDOW;

/** x ↦ shift + scale·x, kept within [least, most]. */
export interface Mapping {
  readonly shift: number;
  readonly scale: number;
  readonly least: number;
  readonly most: number;
}

export const affine = (
  shift: number,
  scale: number,
  least = -Infinity,
  most = Infinity,
): Mapping => ({
  shift,
  scale,
  least,
  most,
});

/** Doubles x to either precision. y may be x. */
export function mapReals(x: Vector, y: Vector, { shift, scale, least, most }: Mapping): void {
  scaleReals[y.precision.letter as 's' | 'd'](x, y, shift, scale, least, most);
}

export const doubles = (length: number): Vector => uninitializedVector(D, length);

export const withWorkspace = <R>(body: () => R): R =>
  withKernelScratch(WORKSPACE_BYTES, false, body);

/** Has `fill` write each window of r in turn. Its scratch vectors last for that window. */
export function inWindows(r: Vector, fill: (window: Vector, from: number) => void): void {
  withWorkspace(() => {
    for (let from = 0; from < r.length; from += WINDOW) {
      const part = r.slice(from, Math.min(from + WINDOW, r.length));
      withScratch(() => {
        const window = isResident(part) ? part : uninitializedVector(r.precision, part.length);
        fill(window, from);
        if (window !== part) transfer(window, part);
      });
    }
  });
}
