/** Diagonal Padé approximants of cos x and sin x / x as functions of x², found in exact integers. */

/** Ascending coefficients of the numerator and of the denominator. */
export type Approximant = readonly [number[], number[]];

const known = /* @__PURE__ */ new Map<string, Approximant>();

/** The nearest double, or its neighbour. Either integer may be too large for one. */
const quotient = (top: bigint, bottom: bigint): number => Number((top << 512n) / bottom) / 2 ** 512;

/** The null vector of m rows of m + 1 integers, by elimination without fractions (Bareiss, 1968). */
function nullVector(rows: bigint[][]): bigint[] {
  let previous = 1n;
  for (const [k, pivotRow] of rows.entries()) {
    const pivot = pivotRow[k + 1];
    for (const row of rows) {
      if (row === pivotRow) continue;
      const multiple = row[k + 1];
      for (let j = 0; j < row.length; j++)
        row[j] = (pivot * row[j] - multiple * pivotRow[j]) / previous;
    }
    previous = pivot;
  }
  return [previous, ...rows.map((row) => -row[0])];
}

/** The [m/m] approximant of Σ (−y)ᵏ / (2k + shift)!. */
function approximate(m: number, shift: number): Approximant {
  const series = new Array<bigint>(2 * m + 1).fill(1n);
  for (let k = 2 * m; k > 0; k--)
    series[k - 1] = -series[k] * BigInt((2 * k + shift) * (2 * k + shift - 1));

  // The series times the denominator has no terms of degrees m + 1 to 2m.
  const windows = Array.from({ length: m }, (_, i) => series.slice(i + 1, i + m + 2).reverse());
  const bottom = nullVector(windows);
  const top = bottom.map((_, k) =>
    bottom.slice(0, k + 1).reduce((sum, term, j) => sum + term * series[k - j], 0n),
  );
  return [top, bottom].map((terms) => terms.map((term) => quotient(term, terms[0]))) as never;
}

/** The approximant whose two polynomials have this even degree in x. */
export function padeApproximant(kind: 'cosine' | 'sine', degree: number): Approximant {
  const key = `${kind} ${degree}`;
  if (!known.has(key)) known.set(key, approximate(degree / 2, kind === 'sine' ? 1 : 0));
  return known.get(key) as Approximant;
}
