/** The tables of the lengths used most recently. */
import { complex, type Precision, Vector, Z } from '@mathkern/core/internal';
import { ChirpTransform } from './chirp.js';
import { rootsOfUnity } from './roots.js';
import { type ColumnTransform, isSmooth, SmoothTransform } from './smooth.js';

const MOST_ENTRIES = 64;
const MOST_BYTES = 128 * 2 ** 20;

const entries = /* @__PURE__ */ new Map<string, { value: unknown; bytes: number }>();
let heldBytes = 0;

function cached<T>(key: string, bytes: number, create: () => T): T {
  let entry = entries.get(key);
  if (!entry) {
    entry = { value: create(), bytes };
    heldBytes += bytes;
  }
  // A map keeps the order of insertion, so its first key is the least recently used.
  entries.delete(key);
  entries.set(key, entry);
  for (const [oldest, { bytes: freed }] of entries) {
    if (oldest === key || (entries.size <= MOST_ENTRIES && heldBytes <= MOST_BYTES)) break;
    entries.delete(oldest);
    heldBytes -= freed;
  }
  return entry.value as T;
}

export function columnTransform(precision: Precision, n: number): ColumnTransform {
  const smooth = isSmooth(n);
  return cached(`${precision.letter}${n}`, (smooth ? 2 : 6) * n * precision.bytes, () =>
    smooth ? new SmoothTransform(precision, n) : new ChirpTransform(precision, n),
  );
}

/** (1 − i·exp(−2πi·k/n))/2 for k ≤ n/4, which `untangle` takes. */
export function untanglingWeights(precision: Precision, n: number): Vector {
  const count = Math.floor(n / 4) + 1;
  return cached(`${precision.letter}${n} real`, count * precision.bytes, () => {
    const roots = rootsOfUnity(Z, n, count).data;
    const weights = Vector.zeros(precision, count);
    for (let k = 0; k < count; k++)
      weights.set(k, complex((1 + roots[2 * k + 1]) / 2, -roots[2 * k] / 2));
    return weights;
  });
}
