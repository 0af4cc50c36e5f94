/**
 * The 1-norm condition number of a diagonal-plus-semiseparable matrix in O(n) (Hargreaves, 2005,
 * section 3.3). Rotations that fold q upwards leave a Hessenberg matrix, and a second sweep leaves R.
 * The first sweep is kept as cosines and sines, so that zeros in q need no special case.
 */
import { ArgumentError, describe } from '@mathkern/core/internal';
import { makeRealRotation } from '@mathkern/lapack/internal';
import { OverflowError } from '../../errors.js';
import { checkOptions } from '../../options.js';
import { readReals } from '../checks.js';
import { conditionFromSums } from './tridiagonal.js';

/** A = diag(z) + tril(q·pᵀ) + triu(x·yᵀ, 1). */
export type Semiseparable = Readonly<Record<'z' | 'p' | 'q' | 'x' | 'y', ArrayLike<number>>>;

/** aᵢⱼ is qᵢ·pⱼ below the diagonal, and xᵢ·yⱼ above it. */
type Generators = Readonly<Record<'diagonal' | 'p' | 'q' | 'x' | 'y', Float64Array>>;

/**
 * Row i of A's rows from i on, combined along q, is gᵢ = (`corners[i]`, cᵢ·xᵢ·y + sᵢ·gᵢ₊₁) from
 * column i on. The rotation also leaves `subdiagonal[i]` in the Hessenberg matrix.
 */
function foldUpwards({ diagonal, p, q }: Generators) {
  const n = q.length;
  const [cosines, sines, corners, subdiagonal] = zeros(n);
  for (let i = n - 1, tail = 0; i >= 0; i--) {
    const { c, s, r } = makeRealRotation(q[i], tail);
    cosines[i] = c;
    sines[i] = s;
    corners[i] = c * diagonal[i] + s * (tail * p[i]);
    subdiagonal[i] = c * (tail * p[i]) - s * diagonal[i];
    tail = r;
  }
  return { cosines, sines, corners, subdiagonal };
}

function* zeros(n: number): Generator<Float64Array, never> {
  for (;;) yield new Float64Array(n);
}

/** The diagonal of A⁻¹, and the column sums of |A⁻¹| below it. */
function lowerInverse(a: Generators): { diagonal: Float64Array; sums: Float64Array } {
  const { x, y } = a;
  const n = x.length;
  const { cosines, sines, corners, subdiagonal } = foldUpwards(a);

  // Row i of R is (pivots[i], alongG[i]·gᵢ₊₁ + alongY[i]·y). Column i of Qᵀ has onDiagonal[i],
  // and below it carried[i] times products of the second sweep's sines and one cosine.
  const [phi, psi, pivots, alongG, alongY, onDiagonal, carried] = zeros(n);
  for (let i = 0, ofG = 1, ofY = 0; i < n; i++) {
    const [c, s] = [cosines[i], sines[i]];
    const rotation = makeRealRotation(ofG * corners[i] + ofY * y[i], subdiagonal[i]);
    const restOfY = ofG * c * x[i] + ofY;
    phi[i] = rotation.c;
    psi[i] = rotation.s;
    pivots[i] = rotation.r;
    alongG[i] = phi[i] * ofG * s + psi[i] * c;
    alongY[i] = phi[i] * restOfY - psi[i] * s * x[i];
    onDiagonal[i] = phi[i] * ofG * c - psi[i] * s;
    carried[i] = -psi[i] * ofG * c - phi[i] * s;
    ofG = phi[i] * c - psi[i] * ofG * s;
    ofY = -psi[i] * restOfY - phi[i] * s * x[i];
  }

  // Below the diagonal, (A⁻¹)ᵢⱼ = carried[j]·wᵢ·∏ (−ψₖ) over j < k < i. Back substitution for w
  // keeps the sums of gᵢ·w, y·w and |w| with those products nested in them.
  const [diagonal, sums] = zeros(n);
  for (let i = n - 1, sumG = 0, sumY = 0, sumW = 0; i >= 0; i--) {
    const known = alongG[i] * sumG + alongY[i] * sumY;
    const w = (phi[i] + psi[i] * known) / pivots[i];
    diagonal[i] = (onDiagonal[i] - carried[i] * known) / pivots[i];
    sums[i] = Math.abs(carried[i]) * sumW;
    sumG = corners[i] * w - psi[i] * (cosines[i] * x[i] * sumY + sines[i] * sumG);
    sumY = y[i] * w - psi[i] * sumY;
    sumW = Math.abs(w) + Math.abs(psi[i]) * sumW;
  }
  return { diagonal, sums };
}

/** The same matrix with its rows and columns in reverse order. */
function reversed({ diagonal, p, q, x, y }: Generators): Generators {
  const back = (values: Float64Array): Float64Array => values.slice().reverse();
  return { diagonal: back(diagonal), p: back(y), q: back(x), x: back(q), y: back(p) };
}

function oneNorm({ diagonal, p, q, x, y }: Generators): number {
  const sums = diagonal.map(Math.abs);
  for (let j = 0, above = 0, below = 0; j < sums.length; j++) {
    const mirror = sums.length - 1 - j;
    sums[j] += Math.abs(y[j]) * above;
    sums[mirror] += Math.abs(p[mirror]) * below;
    above += Math.abs(x[j]);
    below += Math.abs(q[mirror]);
  }
  return sums.reduce((most, sum) => Math.max(most, sum), 0);
}

/** ‖A‖₁·‖A⁻¹‖₁ for a real A given by its five vectors, computed and not estimated. */
export function condSemiseparable(vectors: Semiseparable): number {
  const routine = 'condSemiseparable';
  const names = ['z', 'p', 'q', 'x', 'y'] as const;
  if (typeof vectors !== 'object' || vectors === null || 'length' in vectors)
    throw new ArgumentError(routine, 'vectors', `must be an object, but is ${describe(vectors)}`);
  checkOptions(routine, vectors, names);
  const n = readReals(routine, 'z', vectors.z).length;
  const [z, p, q, x, y] = names.map((name) => readReals(routine, name, vectors[name], n));
  if (n === 0) return 1;

  const diagonal = z.map((value, i) => value + p[i] * q[i]);
  const norm = oneNorm({ diagonal, p, q, x, y });
  if (!(norm < Infinity)) throw new OverflowError(routine, 'the matrix is too large for float64');
  // Half of the scaling for each factor of an element keeps both in range.
  const root = Math.sqrt(norm);
  const [byRoot, byNorm] = [(value: number) => value / root, (value: number) => value / norm];
  const a = {
    diagonal: diagonal.map(byNorm),
    p: p.map(byRoot),
    q: q.map(byRoot),
    x: x.map(byRoot),
    y: y.map(byRoot),
  };
  const lower = lowerInverse(a);
  const above = lowerInverse(reversed(a)).sums.reverse();
  return conditionFromSums(
    1,
    lower.sums.map((sum, j) => sum + Math.abs(lower.diagonal[j]) + above[j]),
  );
}
