/** Arguments that the routines for pencils have in common. */
import {
  type Checker,
  type FloatArray,
  im,
  type Option,
  type Precision,
  re,
  type Scalar,
  staged,
} from '@mathkern/core/internal';
import type { EigenvalueRatio, MatrixPair, Pencil } from '../../pencils/pencil.js';
import type { SylvesterSides } from '../../pencils/sylvester.js';

/** `alphar` and `alphai` of a real routine, or `alpha` of a complex one. */
export type AlphaArrays = readonly unknown[];

type AlphaParameters<A, T> = [T] extends [number] ? [alphar: A, alphai: A] : [alpha: A];

/**
 * Makes the real or the complex signature from one definition, which takes the arguments before the
 * numerators of the eigenvalues, and then those numerators as one argument with the rest.
 */
export function withAlpha<
  A extends FloatArray,
  T extends Scalar,
  Before extends unknown[],
  After extends unknown[],
  Result,
>(
  precision: Precision<A, T>,
  routine: (...before: Before) => (alpha: AlphaArrays, ...after: After) => Result,
): (...args: [...Before, ...AlphaParameters<A, T>, ...After]) => Result {
  const from = routine.length;
  const to = from + (precision.isComplex ? 1 : 2);
  return (...args) =>
    routine(...(args.slice(0, from) as Before))(args.slice(from, to), ...(args.slice(to) as After));
}

/** Checks the arrays for n eigenvalues, and gives the function that fills them. */
export function eigenvalueWriter(
  check: Checker,
  n: number,
  alpha: AlphaArrays,
  beta: unknown,
): (eigenvalues: readonly EigenvalueRatio[]) => void {
  const whole = check.precision.isComplex ? check.vector('alpha', alpha[0], n) : null;
  const realParts = whole?.part(0) ?? check.vector('alphar', alpha[0], n);
  const imaginaryParts = whole?.part(1) ?? check.vector('alphai', alpha[1], n);
  const denominators = check.vector('beta', beta, n);
  return (eigenvalues) => {
    for (const [i, value] of eigenvalues.entries()) {
      realParts.set(i, re(value.alpha));
      imaginaryParts.set(i, im(value.alpha));
      denominators.set(i, value.beta);
    }
  };
}

/** The n×n matrices `a` and `b`, or two of other names. */
export function checkPair(
  check: Checker,
  n: number,
  a: unknown,
  lda: number,
  b: unknown,
  ldb: number,
  names = 'ab',
): MatrixPair {
  return { a: check.matrix(names[0], a, n, n, lda), b: check.matrix(names[1], b, n, n, ldb) };
}

/** `ilo` and `ihi` of a matrix of order n. They may enclose nothing. */
export function checkPencilRange(check: Checker, n: number, ilo: number, ihi: number): void {
  check.integer('ilo', ilo, 1, n + 1);
  check.integer('ihi', ihi, ilo - 1, n);
}

/** The leading arguments of the routines that exchange blocks. */
export function checkSchurPencil(
  check: Checker,
  wantq: boolean,
  wantz: boolean,
  n: number,
  a: unknown,
  lda: number,
  b: unknown,
  ldb: number,
  q: unknown,
  ldq: number,
  z: unknown,
  ldz: number,
): Pencil {
  check.boolean('wantq', wantq);
  check.boolean('wantz', wantz);
  check.size('n', n);
  return {
    ...checkPair(check, n, a, lda, b, ldb),
    q: check.optionalMatrix(wantq, 'q', q, n, n, ldq),
    z: check.optionalMatrix(wantz, 'z', z, n, n, ldz),
  };
}

/** The arguments that state a generalized Sylvester equation. */
export type SylvesterArguments<A> = [
  m: number,
  n: number,
  a: A,
  lda: number,
  b: A,
  ldb: number,
  c: A,
  ldc: number,
  d: A,
  ldd: number,
  e: A,
  lde: number,
  f: A,
  ldf: number,
];

/** Checks them, and gives the function that runs an algorithm on the staged equation. */
export function checkSylvester(
  check: Checker,
  [m, n, a, lda, b, ldb, c, ldc, d, ldd, e, lde, f, ldf]: readonly [
    ...SylvesterArguments<unknown>,
    ...unknown[],
  ],
): <R>(body: (first: MatrixPair, second: MatrixPair, sides: SylvesterSides) => R) => R {
  check.integer('m', m, 1);
  check.integer('n', n, 1);
  const views = {
    a: check.matrix('a', a, m, m, lda),
    b: check.matrix('b', b, n, n, ldb),
    c: check.matrix('c', c, m, n, ldc),
    d: check.matrix('d', d, m, m, ldd),
    e: check.matrix('e', e, n, n, lde),
    f: check.matrix('f', f, m, n, ldf),
  };
  return (body) =>
    staged([views.a, views.d, views.b, views.e], [views.c, views.f], (s1, t1, s2, t2, r, l) =>
      body({ a: s1, b: t1 }, { a: s2, b: t2 }, { c: r, f: l }),
    );
}

/** `'T'` for a real routine, `'C'` for a complex one, or `'N'`. */
export type AdjointOption<T> = Option<'N' | ([T] extends [number] ? 'T' : 'C')>;

export const checkIsAdjoint = (check: Checker, trans: unknown): boolean =>
  check.option('trans', trans, check.precision.isComplex ? 'NC' : 'NT') !== 'N';
