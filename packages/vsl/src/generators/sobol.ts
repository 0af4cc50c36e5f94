/** Sobol's sequences, from tables in the format of `tools/random-tables`. */
import { BITS, digitalNet } from './digital-net.js';
import type { Generator } from './generator.js';

function directionsFrom(entry: string): Int32Array {
  let packed = [...entry].reduce(
    (high, digit) => 32n * high + BigInt(Number.parseInt(digit, 32)),
    0n,
  );
  const take = (bits: number): number => {
    const field = Number(BigInt.asUintN(bits, packed));
    packed >>= BigInt(bits);
    return field;
  };
  const polynomial = take(16);
  const degree = 31 - Math.clz32(polynomial);
  const v = new Int32Array(BITS);
  for (let k = 0; k < degree; k++) v[k] = (2 * take(k) + 1) << (BITS - 1 - k);
  for (let k = degree; k < BITS; k++) {
    v[k] = v[k - degree] >>> degree;
    for (let i = 1; i <= degree; i++) if ((polynomial >> (degree - i)) & 1) v[k] ^= v[k - i];
  }
  return v;
}

/** The first component, which no table lists, is van der Corput's sequence. */
export function sobol(name: string, table: string): Generator {
  const entries = table.split(' ');
  return digitalNet(name, entries.length + 1, (component) =>
    component > 0
      ? directionsFrom(entries[component - 1])
      : new Int32Array(BITS).map((_, k) => 1 << (BITS - 1 - k)),
  );
}
