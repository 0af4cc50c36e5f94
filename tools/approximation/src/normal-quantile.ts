/** Writes the rational function of vsl's Gaussian kernel: Φ⁻¹(u) = (u − ½)·P(r)/Q(r), with r = u(1 − u). */
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inverseErf, mpfr, type Real, real } from './real.js';

const OUTPUT = fileURLToPath(
  new URL('../../../packages/vsl/kernels/shared/normal-coefficients.ts', import.meta.url),
);
const LEAST_PRODUCT = 2 ** -8;
const TOLERANCE = 2 ** -51;

/** The quotient's target. */
function exact(r: number): Real {
  const width = mpfr('sqrt', real(1).sub(4 * r));
  return inverseErf(width, real(1).sub(width)).mul(mpfr('sqrt', 8)).div(width);
}

/** Chebyshev's nodes in ln r, as the singularity at 0 is logarithmic. */
const nodes = (count: number): number[] =>
  Array.from(
    { length: count },
    (_, i) => (4 * LEAST_PRODUCT) ** ((1 + Math.cos((Math.PI * (i + 0.5)) / count)) / 2) / 4,
  );

/** Gauss–Jordan elimination on rows that end in their right side. */
function solve(rows: Real[][]): number[] {
  for (const [k] of rows.entries()) {
    rows[k] = rows[k].map((x) => x.div(rows[k][k]));
    for (const [i, row] of rows.entries()) {
      if (i !== k) rows[i] = row.map((x, j) => x.sub(rows[k][j].mul(row[k])));
    }
  }
  return rows.map((row) => row[rows.length].toNumber());
}

/** P and Q from the constant term up, with Q(0) = 1. */
function interpolant(degree: number): number[][] {
  const rows = nodes(2 * degree + 1).map((r) => {
    const f = exact(r);
    const powers = Array.from({ length: degree + 1 }, (_, k) => mpfr('pow', r, k));
    return [...powers, ...powers.slice(1).map((power) => power.mul(f).mul(-1)), f];
  });
  const solution = solve(rows);
  return [solution.slice(0, degree + 1), [1, ...solution.slice(degree + 1)]];
}

function errorAt(r: number, polynomials: number[][]): number {
  const [p, q] = polynomials.map((terms) =>
    terms.reduceRight((sum, term) => sum.mul(r).add(term), real(0)),
  );
  return Math.abs(p.div(q).div(exact(r)).sub(1).toNumber());
}

function fit(): number[][] {
  for (let degree = 8; degree <= 16; degree++) {
    const polynomials = interpolant(degree);
    const error = Math.max(...nodes(200).map((r) => errorAt(r, polynomials)));
    console.log(`degree ${degree}: relative error ${error}`);
    if (error <= TOLERANCE) return polynomials;
  }
  throw new Error(`no degree reaches ${TOLERANCE}`);
}

const [numerator, denominator] = fit();
writeFileSync(
  OUTPUT,
  `// Written by "pnpm --filter @mathkern/approximation normal-quantile".

export const LEAST_PRODUCT = ${LEAST_PRODUCT};

/** From the constant term up. */
export const NUMERATOR = ${JSON.stringify(numerator)};
export const DENOMINATOR = ${JSON.stringify(denominator)};
`,
);
execFileSync('biome', ['format', '--write', OUTPUT]);
