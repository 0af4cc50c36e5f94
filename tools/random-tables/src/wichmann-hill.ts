/** 273 sets of four multiplicative generators that meet Maclaren's published conditions. */
import { passesSpectralTest } from './spectral.js';

const SETS = 273;
const [LEAST_MODULUS, GREATEST_MODULUS] = [16718909, 16776971];
const [LEAST_MULTIPLIER, MULTIPLIERS] = [112, 16];
const LEAST_PERIOD = 2n ** 80n;
const LEAST_MERIT = 0.4;

export interface Component {
  multiplier: number;
  modulus: number;
}

function primeFactors(n: number): number[] {
  for (let p = 2; p * p <= n; p++) if (n % p === 0) return [p, ...primeFactors(n / p)];
  return [n];
}

function power(base: number, exponent: number, modulus: number): number {
  if (exponent === 0) return 1;
  const square = power(base, exponent >> 1, modulus) ** 2 % modulus;
  return exponent & 1 ? (square * base) % modulus : square;
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** The primes of the range, falling, with their primitive roots among the multipliers. */
function candidates(): Component[][] {
  const found: Component[][] = [];
  for (let modulus = GREATEST_MODULUS; modulus >= LEAST_MODULUS; modulus -= 2) {
    if (primeFactors(modulus).length > 1) continue;
    const factors = primeFactors(modulus - 1);
    const roots = Array.from({ length: MULTIPLIERS }, (_, i) => LEAST_MULTIPLIER + i).filter((a) =>
      factors.every((p) => power(a, (modulus - 1) / p, modulus) !== 1),
    );
    if (roots.length > 0) found.push(roots.map((multiplier) => ({ multiplier, modulus })));
  }
  return found;
}

/** By the Chinese remainder theorem, a set is one generator modulo the product of its primes. */
function isGood(set: Component[]): boolean {
  let [period, a, m] = [1n, 0n, 1n];
  for (const { multiplier, modulus } of set) {
    const prime = BigInt(modulus);
    period *= (prime - 1n) / gcd(period, prime - 1n);
    const inverse = BigInt(power(Number(m % prime), modulus - 2, modulus));
    a += m * (((BigInt(multiplier) + prime - (a % prime)) * inverse) % prime);
    m *= prime;
  }
  return period >= LEAST_PERIOD && passesSpectralTest(a, m, LEAST_MERIT);
}

/** The first good set with a root of each prime, and no multiplier twice. */
function completed(chosen: Component[], primes: Component[][]): Component[] | undefined {
  if (primes.length === 0) return isGood(chosen) ? chosen : undefined;
  for (const next of primes[0]) {
    if (chosen.some(({ multiplier }) => multiplier === next.multiplier)) continue;
    const set = completed([...chosen, next], primes.slice(1));
    if (set) return set;
  }
  return undefined;
}

/** No prime is used twice. */
export function wichmannHillSets(): Component[][] {
  const primes = candidates();
  const sets: Component[][] = [];
  while (sets.length < SETS) {
    if (primes.length < 4) throw new Error(`the primes ran out after ${sets.length} sets`);
    const set = completed([], primes.slice(0, 4));
    if (set) sets.push(set);
    primes.splice(0, set ? 4 : 1);
  }
  return sets;
}

export function encodeSets(sets: Component[][]): string {
  const encode = ({ multiplier, modulus }: Component): number =>
    (GREATEST_MODULUS - modulus) * MULTIPLIERS + multiplier - LEAST_MULTIPLIER;
  return sets
    .flat()
    .map((component) => encode(component).toString(36).padStart(4, '0'))
    .join('');
}
