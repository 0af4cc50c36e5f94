/**
 * The matrix exponential by scaling and squaring: exp(A) = r(A / 2ˢ)^(2ˢ) for a diagonal Padé
 * approximant r, whose degree and s are chosen as by Al-Mohy and Higham (2009).
 */
import {
  addScaled,
  copy,
  lowerOf,
  multiply,
  multiplyVector,
  scale,
  scratchCopy,
  upperOf,
} from '@mathkern/blas/internal';
import {
  abs,
  add,
  complex,
  D,
  div,
  mul,
  re,
  type Scalar,
  scratchMatrix,
  scratchVector,
  sub,
  uninitializedMatrix,
} from '@mathkern/core/internal';
import { estimateOneNorm, factorLU, maxAbs, solveLU } from '@mathkern/lapack/internal';
import { LinAlgError } from './errors.js';
import { type Matrix, toMatrix } from './matrix/matrix.js';
import { checkResult, readSquare } from './operands.js';
import { exponentOf } from './systems/equilibrate.js';
import type { ElementOf, MatrixLike } from './types.js';
import { commonPrecision, type MatrixView, ownCopy, withWorkspace, workingCopy } from './views.js';

/** Each degree, and the size of A up to which its backward error is below the unit roundoff. */
const REACH = [
  [3, 1.495585217958292e-2],
  [5, 2.53939833006323e-1],
  [7, 9.504178996162932e-1],
  [9, 2.097847961257068],
];
const HIGHEST_DEGREE = 13;
const HIGHEST_REACH = 4.25;

/** Elements below 2 to this power leave ‖A¹⁰‖ finite. */
const LARGEST_EXPONENT = 80;

/** Each squaring doubles the rounding errors, except on the diagonals of a triangular matrix. */
const MOST_SQUARINGS = 48;

function times(a: MatrixView, b: MatrixView): MatrixView {
  const c = uninitializedMatrix(a.precision, a.rows, a.rows);
  multiply(1, a, b, 0, c);
  return c;
}

/** An estimate of ‖Aᵏ‖₁^(1/k) for even k. It can be far below ‖A‖₁, which saves squarings. */
function rootOfPowerNorm(square: MatrixView, k: number): number {
  const y = scratchVector(square.precision, square.rows);
  const norm = estimateOneNorm(square.precision, square.rows, (x, isAdjoint) => {
    for (let power = 0; power < k; power += 2) {
      multiplyVector(1, isAdjoint ? square.adjoint() : square, x, 0, y);
      copy(y, x);
    }
  });
  return norm ** (1 / k);
}

/** The halvings that bring the first term of the error, c·‖|A|^(2m+1)‖₁ / ‖A‖₁, below the roundoff. */
function halvingsForRounding(moduli: MatrixView, degree: number): number {
  // c = (m! / (2m)!)² / (2m + 1)
  let logError = -Math.log2(2 * degree + 1) - Math.log2(D.roundoff);
  for (let k = 1; k <= degree; k++) logError -= 2 * Math.log2(degree + k);
  const [sums, next] = [scratchVector(D, moduli.rows), scratchVector(D, moduli.rows)];
  sums.values().fill(1);
  for (let power = 0; power <= 2 * degree; power++) {
    multiplyVector(1, moduli.transpose(), sums, 0, next);
    const growth = maxAbs(next);
    if (growth < D.tiny) return -Infinity;
    if (power > 0) logError += Math.log2(growth);
    copy(next, sums);
    scale(1 / growth, sums);
  }
  return Math.ceil(logError / (2 * degree));
}

function chooseApproximant(
  a: MatrixView,
  square: MatrixView,
): { degree: number; halvings: number } {
  const moduli = uninitializedMatrix(D, a.rows, a.rows);
  for (let j = 0; j < a.cols; j++)
    for (let i = 0; i < a.rows; i++) moduli.set(i, j, abs(a.get(i, j)));
  const [d4, d6, d8, d10] = [4, 6, 8, 10].map((k) => rootOfPowerNorm(square, k));
  for (const [degree, reach] of REACH) {
    const size = Math.max(d6, degree <= 5 ? d4 : d8);
    if (size <= reach && halvingsForRounding(moduli, degree) <= 0) return { degree, halvings: 0 };
  }
  const forTruncation = Math.ceil(Math.log2(Math.max(d8, Math.min(d6, d10)) / HIGHEST_REACH));
  return {
    degree: HIGHEST_DEGREE,
    halvings: Math.max(0, forTruncation, halvingsForRounding(moduli, HIGHEST_DEGREE)),
  };
}

/** Σ cₖ·A²ᵏ from `powers` = A², A⁴, …; terms beyond the last of them take one more product. */
function evenPolynomial(coefficients: number[], powers: MatrixView[]): MatrixView {
  const last = powers[powers.length - 1];
  const addTerms = (sum: MatrixView, first: number): MatrixView => {
    for (const [k, power] of powers.entries()) addScaled(coefficients[first + k], power, sum);
    return sum;
  };
  const zeros = scratchMatrix(last.precision, last.rows, last.rows);
  const high =
    coefficients.length > powers.length + 1
      ? times(last, addTerms(zeros, powers.length + 1))
      : zeros;
  const sum = addTerms(high, 1);
  for (let i = 0; i < sum.rows; i++) sum.set(i, i, add(sum.get(i, i), coefficients[0]));
  return sum;
}

/** p(−A)⁻¹·p(A), where p has the coefficients (2m − k)!·m! / ((2m)!·k!·(m − k)!). */
function padeApproximant(a: MatrixView, square: MatrixView, degree: number): MatrixView {
  const coefficients = [1];
  for (let k = 0; k < degree; k++)
    coefficients.push((coefficients[k] * (degree - k)) / ((2 * degree - k) * (k + 1)));
  const powers = [square];
  while (powers.length < (degree === HIGHEST_DEGREE ? 3 : (degree - 1) / 2))
    powers.push(times(powers[powers.length - 1], square));
  const [even, odd] = [0, 1].map((parity) =>
    evenPolynomial(
      coefficients.filter((_, k) => k % 2 === parity),
      powers,
    ),
  );
  const oddPart = times(a, odd);
  const numerator = scratchCopy(even);
  addScaled(1, oddPart, numerator);
  addScaled(-1, oddPart, even);
  const pivots = new Int32Array(a.rows);
  factorLU(even, pivots);
  solveLU('N', even, pivots, numerator);
  return numerator;
}

function exp(x: Scalar): Scalar {
  return typeof x === 'number'
    ? Math.exp(x)
    : mul(Math.exp(x.re), complex(Math.cos(x.im), Math.sin(x.im)));
}

/** (eˣ − 1) / x, without cancellation. */
function expm1Ratio(x: Scalar): Scalar {
  if (abs(x) === 0) return 1;
  if (typeof x === 'number') return Math.expm1(x) / x;
  const real = Math.expm1(x.re) * Math.cos(x.im) - 2 * Math.sin(x.im / 2) ** 2;
  return div(complex(real, Math.exp(x.re) * Math.sin(x.im)), x);
}

/** Writes the diagonal and superdiagonal of exp(factor·T), which have closed forms for triangular T. */
function restoreDiagonals(t: MatrixView, factor: number, x: MatrixView): void {
  const eigenvalue = (i: number): Scalar => mul(factor, t.get(i, i));
  for (let i = 0; i < t.rows; i++) x.set(i, i, exp(eigenvalue(i)));
  for (let i = 0; i + 1 < t.rows; i++) {
    const [low, high] = [eigenvalue(i), eigenvalue(i + 1)].sort((p, q) => re(p) - re(q));
    const half = exp(mul(0.5, high));
    const weight = mul(mul(factor, t.get(i, i + 1)), expm1Ratio(sub(low, high)));
    x.set(i, i + 1, mul(mul(weight, half), half));
  }
}

/** In scratch memory, in double precision. */
function exponential(given: MatrixView, isUpper: boolean): MatrixView {
  const a = workingCopy(given, commonPrecision(given.precision, D));
  const forRange = Math.max(0, exponentOf(Math.min(maxAbs(a), D.huge)) - LARGEST_EXPONENT);
  scale(2 ** -forRange, a);
  const square = times(a, a);
  const { degree, halvings } = chooseApproximant(a, square);
  scale(2 ** -halvings, a);
  scale(4 ** -halvings, square);

  let [x, spare] = [padeApproximant(a, square, degree), square];
  for (let left = forRange + halvings; ; left--) {
    if (isUpper) restoreDiagonals(given, 2 ** -left, x);
    const largest = maxAbs(x);
    if (left === 0 || !(largest < Infinity) || (largest === 0 && !isUpper)) return x;
    if (!isUpper && forRange + halvings - left === MOST_SQUARINGS)
      throw new LinAlgError(
        'expm',
        'the norm of a is so large that no digit of the result is sure',
      );
    multiply(1, x, x, 0, spare);
    [x, spare] = [spare, x];
  }
}

/** The matrix exponential. Its relative error can be as large as the machine epsilon times ‖A‖, or more. */
export function expm<A extends MatrixLike>(a: A): Matrix<ElementOf<A>> {
  const matrix = readSquare('expm', 'a', a);
  const { precision, rows } = matrix;
  if (rows === 0) return toMatrix(ownCopy(matrix));
  const isLower = maxAbs(matrix, upperOf(matrix, true)) === 0;
  const isUpper = maxAbs(matrix, lowerOf(matrix, true)) === 0;
  return withWorkspace(commonPrecision(precision, D), rows, 12 * rows, () => {
    const x = isLower
      ? exponential(matrix.transpose(), true).transpose()
      : exponential(matrix, isUpper);
    return toMatrix(checkResult('expm', ownCopy(x, precision)));
  });
}
