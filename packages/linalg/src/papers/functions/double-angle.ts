/** cos A and sin A by scaling, Padé approximation and doubling (Hargreaves and Higham, 2005). */
import { scale } from '@mathkern/blas/internal';
import { matrixNorm } from '@mathkern/lapack/internal';
import { LinAlgError } from '../../errors.js';
import { checkResult } from '../../operands.js';
import { type MatrixView, ownCopy } from '../../views.js';
import { divideInPlace, product, shiftDiagonal } from '../blocks.js';
import { padeApproximant } from './pade.js';
import { evaluatePolynomials, polynomialPlan } from './polynomial.js';

/** Each degree, and the size of A up to which its approximant is off by less than 2⁻⁵³. */
const REACH = [
  [2, 0.006134],
  [4, 0.1111],
  [6, 0.4332],
  [8, 0.9836],
  [12, 2.613],
  [14, 3.615],
  [16, 4.702],
  [20, 7.061],
] as const;

/**
 * The degree and number of doublings that take the fewest `operations`, products and solves, for so
 * many functions. Ties go to fewer doublings.
 */
export function choosePlan(routine: string, size: number, functions: number) {
  // Each doubling can quadruple the error.
  if (!(size * size * Number.EPSILON < 1))
    throw new LinAlgError(routine, 'a is so large that no digit of the result could be trusted');
  let best = { degree: 0, doublings: Infinity, operations: Infinity };
  for (const [degree, reach] of REACH) {
    const doublings = Math.max(0, Math.ceil(Math.log2(size / reach)));
    const { products } = polynomialPlan(degree / 2, 2 * functions);
    const operations = products + functions * (2 + doublings);
    if (
      operations < best.operations ||
      (operations === best.operations && doublings < best.doublings)
    )
      best = { degree, doublings, operations };
  }
  return best;
}

const doubledCosine = (c: MatrixView): MatrixView => shiftDiagonal(product(c, c, 2), -1);

/** The cosine is even, so only the size of A² counts, which may be far below ‖A‖². */
export function cosine(routine: string, a: MatrixView): MatrixView[] {
  const square = checkResult(routine, product(a, a));
  const size = Math.sqrt(matrixNorm('infinity', square));
  const { degree, doublings } = choosePlan(routine, size, 1);
  scale(4 ** -doublings, square);
  const [top, bottom] = evaluatePolynomials(padeApproximant('cosine', degree), square);
  let c = divideInPlace(top, bottom);
  for (let step = 0; step < doublings; step++) c = doubledCosine(c);
  return [c];
}

export function cosineAndSine(routine: string, a: MatrixView): MatrixView[] {
  const { degree, doublings } = choosePlan(routine, matrixNorm('infinity', a), 2);
  const small = ownCopy(a);
  scale(2 ** -doublings, small);
  const polynomials = [...padeApproximant('cosine', degree), ...padeApproximant('sine', degree)];
  const [cosTop, cosBottom, sinTop, sinBottom] = evaluatePolynomials(
    polynomials,
    product(small, small),
  );
  let [c, s] = [divideInPlace(cosTop, cosBottom), divideInPlace(product(small, sinTop), sinBottom)];
  for (let step = 0; step < doublings; step++) [c, s] = [doubledCosine(c), product(c, s, 2)];
  return [c, s];
}

/** cos(A − π/2·I), unless A is small: the shift would then cost the sine its relative accuracy. */
export function sine(routine: string, a: MatrixView): MatrixView[] {
  if (matrixNorm('infinity', a) > 1)
    return cosine(routine, shiftDiagonal(ownCopy(a), -Math.PI / 2));
  return cosineAndSine(routine, a).slice(1);
}
