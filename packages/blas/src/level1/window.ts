/** On wasm, two block copies and a SIMD kernel beat a JavaScript loop over a long contiguous vector. */
import {
  isResident,
  transfer,
  uninitializedVector,
  type Vector,
  withKernelScratch,
} from '@mathkern/core/internal';

/** Two windows of this size stay in the first-level cache. */
const WINDOW_BYTES = 16 * 1024;

const LEAST_LENGTH = 4096;

export const suitsWindow = (x: Vector): boolean =>
  x.length >= LEAST_LENGTH && x.stride === 1 && !isResident(x);

/** Runs `body` on heap copies of the pieces of x and y, in order. They may be one vector. */
export function throughWindow(
  x: Vector,
  y: Vector,
  isYUpdated: boolean,
  body: (x: Vector, y: Vector) => void,
): void {
  const most = WINDOW_BYTES / x.precision.bytes;
  withKernelScratch(2 * WINDOW_BYTES, false, () => {
    const [first, second] = [x, y].map(({ precision, conjugated }) => {
      const window = uninitializedVector(precision, most);
      return conjugated ? window.conjugate() : window;
    });
    for (let from = 0; from < x.length; from += most) {
      const size = Math.min(most, x.length - from);
      const left = first.slice(0, size);
      const right = x === y ? left : second.slice(0, size);
      transfer(x.slice(from, from + size), left);
      if (x !== y) transfer(y.slice(from, from + size), right);
      body(left, right);
      if (isYUpdated) transfer(right, y.slice(from, from + size));
    }
  });
}
