/** `schur` and `qz`. */
import { fill } from '@mathkern/blas/internal';
import {
  ArgumentError,
  type Complex,
  complexOf,
  describe,
  type Precision,
  re,
  type Scalar,
  toComplex,
  Vector,
} from '@mathkern/core/internal';
import {
  generalizedSchur,
  type Spectrum,
  schurDecomposition,
  sortSchurForm,
  stagedPencil,
} from '@mathkern/lapack/internal';
import { ConvergenceError, LinAlgError } from '../errors.js';
import { type Matrix, toList, toMatrix } from '../matrix/matrix.js';
import { checkResult, readSquare } from '../operands.js';
import { checkOptions, readFlag } from '../options.js';
import type { ElementOf, MatrixLike, Promoted } from '../types.js';
import { commonPrecision, type MatrixView, ownCopy, zeroView } from '../views.js';

/** A = Z·T·Zᴴ with unitary Z. */
export interface Schur<T extends Scalar = number> {
  /** Upper triangular; if real, with a 2×2 block for each pair of complex eigenvalues. */
  t: Matrix<T>;
  z: Matrix<T>;
  /** The eigenvalues, in the order of the diagonal. */
  values: Complex[];
  /** How many of them `select` moved to the front. */
  selected: number;
}

/** A = Q·S·Zᴴ and B = Q·T·Zᴴ with unitary Q and Z. */
export interface QZ<T extends Scalar = number> {
  /** Upper triangular; if real, with a 2×2 block for each pair of complex eigenvalues. */
  s: Matrix<T>;
  /** Upper triangular. */
  t: Matrix<T>;
  q: Matrix<T>;
  z: Matrix<T>;
  /** The eigenvalues are `alpha[j] / beta[j]`, in the order of the diagonal. */
  alpha: Complex[];
  /** Zero for an infinite eigenvalue. */
  beta: number[];
  /** How many eigenvalues `select` moved to the front. */
  selected: number;
}

interface FormOptions<Select, Flag> {
  /** Gives the complex, truly triangular form of real input. */
  complex?: Flag;
  /** Chooses the eigenvalues that come first. In a real form, a conjugate pair moves together. */
  select?: Select;
}

type FormElement<Flag, T extends Scalar> = Flag extends true ? Complex : T;

export const spectrumIn = (values: Vector): Spectrum => ({
  re: values.part(0),
  im: values.part(1),
});

export function checkConverged(routine: string, unconverged: number, order: number): void {
  if (unconverged > 0)
    throw new ConvergenceError(routine, `${unconverged} of ${order} eigenvalues did not converge`);
}

/** Checks the options, and gives the precision of the form. */
function readForm(
  routine: string,
  options: FormOptions<unknown, unknown> | undefined,
  given: Precision,
): Precision {
  checkOptions(routine, options, ['complex', 'select']);
  if (options?.select !== undefined && typeof options.select !== 'function')
    throw new ArgumentError(
      routine,
      'select',
      `must be a function, but is ${describe(options.select)}`,
    );
  return readFlag(routine, 'complex', options?.complex, false) ? complexOf(given) : given;
}

function clearBelow(a: MatrixView, subdiagonals: number): MatrixView {
  fill(a, 0, { below: a.rows, above: -1 - subdiagonals });
  return a;
}

const asSchurForm = (a: MatrixView): MatrixView => clearBelow(a, a.precision.isComplex ? 0 : 1);

const inseparable = (routine: string): LinAlgError =>
  new LinAlgError(routine, 'the selected eigenvalues are too close to the others to be set apart');

/** Overwrites finite A with its Schur form. */
export function schurFormOf(routine: string, a: MatrixView): { z: MatrixView; values: Vector } {
  const z = zeroView(a.precision, a.rows, a.rows);
  const values = Vector.zeros(complexOf(a.precision), a.rows);
  checkConverged(routine, schurDecomposition(a, spectrumIn(values), z), a.rows);
  checkResult(routine, asSchurForm(a));
  return { z, values };
}

/** The Schur decomposition. The leading `selected` columns of Z span an invariant subspace. */
export function schur<A extends MatrixLike, Flag extends boolean = false>(
  a: A,
  options?: FormOptions<(value: Complex) => boolean, Flag>,
): Schur<FormElement<Flag, ElementOf<A>>> {
  const given = readSquare('schur', 'a', a);
  const t = ownCopy(given, readForm('schur', options, given.precision));
  const { z, values } = schurFormOf('schur', t);
  const select = options?.select;
  let selected = 0;
  if (select) {
    const selection = toList<Complex>(values).map((value) => (select(value) ? 1 : 0));
    const { isComplete, order } = sortSchurForm(t, spectrumIn(values), z, selection);
    if (!isComplete) throw inseparable('schur');
    selected = order;
  }
  return { t: toMatrix(t), z: toMatrix(z), values: toList(values), selected };
}

/** The generalized Schur decomposition of the pencil A − λ·B, where B may be singular. */
export function qz<A extends MatrixLike, B extends MatrixLike, Flag extends boolean = false>(
  a: A,
  b: B,
  options?: FormOptions<(alpha: Complex, beta: number) => boolean, Flag>,
): QZ<FormElement<Flag, Promoted<ElementOf<A>, ElementOf<B>>>> {
  const first = readSquare('qz', 'a', a);
  const n = first.rows;
  const second = readSquare('qz', 'b', b, n);
  const precision = readForm('qz', options, commonPrecision(first.precision, second.precision));
  const [s, t] = [ownCopy(first, precision), ownCopy(second, precision)];
  const [q, z] = [zeroView(precision, n, n), zeroView(precision, n, n)];
  const select = options?.select;
  const { eigenvalues, unconverged, gathered, ordering } = stagedPencil(
    { a: s, b: t, q, z },
    (pencil) =>
      generalizedSchur(pencil, select && (({ alpha, beta }) => select(toComplex(alpha), re(beta)))),
  );
  checkConverged('qz', unconverged, n);
  if (ordering === 'refused') throw inseparable('qz');
  return {
    s: toMatrix(checkResult('qz', asSchurForm(s))),
    t: toMatrix(checkResult('qz', clearBelow(t, 0))),
    q: toMatrix(q),
    z: toMatrix(z),
    alpha: eigenvalues.map(({ alpha }) => toComplex(alpha)),
    beta: eigenvalues.map(({ beta }) => re(beta)),
    selected: gathered,
  };
}
