/** The spectral test of x ← a·x mod m, on bases reduced by LLL in exact integers. */

/** Hermite's constants γₜᵗ, for t = 2…8. */
const HERMITE = [4 / 3, 2, 4, 8, 64 / 3, 64, 256];

const dot = (x: bigint[], y: bigint[]): bigint => x.reduce((sum, xi, i) => sum + xi * y[i], 0n);

function nearest(numerator: bigint, denominator: bigint): bigint {
  const half = numerator < 0n ? -denominator : denominator;
  return (2n * numerator + half) / (2n * denominator);
}

/** Reduces the basis in place, and gives the Gram determinants of its first 0, 1, … vectors. */
function reduce(basis: bigint[][]): bigint[] {
  const determinants = [1n];
  /** Gram–Schmidt coefficients, each times the determinant that makes it an integer. */
  const scaled = basis.map((): bigint[] => []);
  for (let k = 0; k < basis.length; ) {
    for (let j = 0; j <= k; j++) {
      let u = dot(basis[k], basis[j]);
      for (let i = 0; i < j; i++)
        u = (determinants[i + 1] * u - scaled[k][i] * scaled[j][i]) / determinants[i];
      scaled[k][j] = u;
    }
    determinants[k + 1] = scaled[k][k];
    for (let j = k - 1; j >= 0; j--) {
      const quotient = nearest(scaled[k][j], determinants[j + 1]);
      basis[k] = basis[k].map((x, i) => x - quotient * basis[j][i]);
      for (let i = 0; i <= j; i++) scaled[k][i] -= quotient * scaled[j][i];
    }
    const isOrdered =
      k === 0 ||
      100n * (determinants[k + 1] * determinants[k - 1] + scaled[k][k - 1] ** 2n) >=
        99n * determinants[k] ** 2n;
    if (!isOrdered) [basis[k - 1], basis[k]] = [basis[k], basis[k - 1]];
    k += isOrdered ? 1 : -1;
  }
  return determinants;
}

/**
 * Whether, in 2 to 8 dimensions, the shortest vector of the dual lattice is at least `merit` times
 * the longest that any lattice could have. No vector is shorter than all Gram–Schmidt vectors.
 */
export function passesSpectralTest(a: bigint, m: bigint, merit: number): boolean {
  const basis = [[m]];
  return HERMITE.every((hermite, i) => {
    const t = i + 2;
    for (const vector of basis) vector.push(0n);
    basis.push([-(a ** BigInt(t - 1) % m), ...Array<bigint>(t - 2).fill(0n), 1n]);
    const determinants = reduce(basis).map(Number);
    const shortest = Math.min(...basis.map((_, k) => determinants[k + 1] / determinants[k]));
    return shortest >= merit ** 2 * (hermite * Number(m) ** 2) ** (1 / t);
  });
}
