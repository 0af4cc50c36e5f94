import { addScaled, copy } from '@mathkern/blas/internal';
import {
  abs,
  type Complex,
  complex,
  complexOf,
  div,
  im,
  isZero,
  toComplex,
  Vector,
} from '@mathkern/core/internal';
import {
  generalEigensystem,
  generalizedEigen,
  maxAbs,
  normalizeEuclidean,
} from '@mathkern/lapack/internal';
import { SingularMatrixError } from '../errors.js';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { checkResult, readSquare } from '../operands.js';
import { checkOptions, readFlag } from '../options.js';
import type { MatrixLike } from '../types.js';
import { commonPrecision, type MatrixView, ownCopy, zeroView } from '../views.js';
import { checkConverged, spectrumIn } from './schur.js';

export interface EigOptions {
  /** Solves A·x = λ·B·x. Where B is singular, an eigenvalue is `{ re: Infinity, im: 0 }`, or huge. */
  b?: MatrixLike;
  /** Whether to compute the right eigenvectors; by default true. */
  vectors?: boolean;
  /** Whether to compute the left ones; by default false. */
  leftVectors?: boolean;
}

export interface Eigen {
  /** Ascending by real part, then by imaginary part. */
  values: Complex[];
  /** Column j belongs to `values[j]`. It has length 1, and its largest element is real. */
  vectors: Matrix<Complex>;
}

interface LeftVectors {
  /** The y with yᴴ·A = λ·yᴴ, or yᴴ·A = λ·yᴴ·B, ordered and scaled like `vectors`. */
  leftVectors: Matrix<Complex>;
}

interface Found {
  values: Complex[];
  /** For real input, + and − mark the first and second members of a conjugate pair. */
  pairSigns: number[];
}

type Places = { left: MatrixView | null; right: MatrixView | null };

function standardEigen(a: MatrixView, places: Places): Found {
  const spectrum = Vector.zeros(complexOf(a.precision), a.rows);
  checkConverged('eig', generalEigensystem(a, spectrumIn(spectrum), places).unconverged, a.rows);
  checkResult('eig', spectrum.asColumn());
  const values = toList<Complex>(spectrum);
  return { values, pairSigns: values.map(im) };
}

function pencilEigen(a: MatrixView, b: MatrixView, places: Places): Found {
  const [noiseOfA, noiseOfB] = [a, b].map((view) => view.rows * view.precision.ulp * maxAbs(view));
  const { eigenvalues, unconverged } = generalizedEigen({ a, b }, places);
  checkConverged('eig', unconverged, a.rows);
  if (eigenvalues.some(({ alpha, beta }) => abs(alpha) <= noiseOfA && abs(beta) <= noiseOfB)) {
    throw new SingularMatrixError(
      'eig',
      'a - λ·b is singular for every λ, or nearly so. For its Schur form, use qz.',
    );
  }
  const values = eigenvalues.map(({ alpha, beta }) =>
    isZero(beta) ? complex(Infinity, 0) : toComplex(div(alpha, beta)),
  );
  const pairSigns = eigenvalues.map(({ alpha }) => im(alpha));
  // The two ratios of a pair may differ by rounding, which would decide their order.
  for (let j = 0; j < values.length && !a.precision.isComplex; j++)
    if (pairSigns[j] > 0) values[j + 1] = complex(values[j].re, -values[j].im);
  return { values, pairSigns };
}

/** Complex columns in the given order. Real storage has the two parts of a pair's first vector. */
function gatherVectors(stored: MatrixView, pairSigns: number[], order: number[]): MatrixView {
  const vectors = zeroView(complexOf(stored.precision), stored.rows, stored.cols);
  for (const [to, from] of order.entries()) {
    const column = vectors.column(to);
    if (stored.precision.isComplex) {
      copy(stored.column(from), column);
      continue;
    }
    const sign = Math.sign(pairSigns[from]);
    const first = sign < 0 ? from - 1 : from;
    copy(stored.column(first), column.part(0));
    if (sign !== 0) addScaled(sign, stored.column(first + 1), column.part(1));
  }
  return vectors;
}

/**
 * The eigenvalues and eigenvectors of a square matrix. They are always complex; for a symmetric or
 * Hermitian matrix, `eigh` is faster and gives real eigenvalues.
 */
export function eig(
  a: MatrixLike,
  options?: EigOptions & { vectors?: true; leftVectors?: false },
): Eigen;
export function eig(
  a: MatrixLike,
  options: EigOptions & { vectors?: true; leftVectors: true },
): Eigen & LeftVectors;
export function eig(
  a: MatrixLike,
  options: EigOptions & { leftVectors: true },
): Pick<Eigen, 'values'> & LeftVectors;
export function eig(a: MatrixLike, options: EigOptions): Pick<Eigen, 'values'>;
export function eig(a: unknown, options: EigOptions = {}): unknown {
  const matrix = readSquare('eig', 'a', a);
  const n = matrix.rows;
  checkOptions('eig', options, ['b', 'leftVectors', 'vectors']);
  const second = options.b === undefined ? null : readSquare('eig', 'b', options.b, n);
  const precision = commonPrecision(matrix.precision, (second ?? matrix).precision);
  const place = (name: 'vectors' | 'leftVectors', usual: boolean): MatrixView | null =>
    readFlag('eig', name, options[name], usual) ? zeroView(precision, n, n) : null;
  const places = { left: place('leftVectors', false), right: place('vectors', true) };
  const work = ownCopy(matrix, precision);
  const { values, pairSigns } = second
    ? pencilEigen(work, ownCopy(second, precision), places)
    : standardEigen(work, places);

  const order = [...values.keys()].sort(
    (i, j) => values[i].re - values[j].re || values[i].im - values[j].im,
  );
  const finish = (stored: MatrixView): Matrix<Complex> => {
    const vectors = gatherVectors(stored, pairSigns, order);
    if (second) for (let j = 0; j < n; j++) normalizeEuclidean(vectors.colRange(j, j + 1));
    return toMatrix(vectors);
  };
  return {
    values: order.map((j) => values[j]),
    ...(places.right && { vectors: finish(places.right) }),
    ...(places.left && { leftVectors: finish(places.left) }),
  };
}
