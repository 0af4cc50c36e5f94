/** The four argument lists of the mathematical routines. */
import {
  ArgumentError,
  Checker,
  type FloatArray,
  type Precision,
  type Vector,
} from '@mathkern/core/internal';
import { apply } from '../apply.js';
import { checked } from '../errors.js';
import { constantVector, type Kernels, type Operands } from '../evaluate.js';
import { overlap } from '../overlap.js';

/** `vmlChecker(D, 'Exp')` speaks for `vdExp`. */
export const vmlChecker = (precision: Precision, family: string): Checker =>
  new Checker(`v${precision.letter}${family}`, precision);

/** The second of two results, which must not share memory with the first. */
export function secondResult(check: Checker, name: string, data: unknown, first: Vector): Vector {
  const second = check.vector(name, data, first.length);
  if (overlap(first.data, first.length, second.data, second.length)) {
    throw new ArgumentError(check.routine, name, 'must not overlap the first result, but does');
  }
  return second;
}

function call(
  check: Checker,
  kernels: Kernels,
  parameters: string[],
  n: number,
  wrap: () => [args: Operands, results: Operands],
): void {
  const [args, results] = checked(check.routine, parameters, n, () => {
    check.size('n', n);
    return wrap();
  });
  apply(check.routine, kernels, args, results);
}

export function unary<A extends FloatArray>(
  precision: Precision<A>,
  family: string,
  kernels: Kernels,
) {
  const check = vmlChecker(precision, family);
  return (n: number, a: A, y: A): void =>
    call(check, kernels, ['n', 'a', 'y'], n, () => [
      [check.vector('a', a, n)],
      [check.vector('y', y, n)],
    ]);
}

export function binary<A extends FloatArray>(
  precision: Precision<A>,
  family: string,
  kernels: Kernels,
) {
  const check = vmlChecker(precision, family);
  return (n: number, a: A, b: A, y: A): void =>
    call(check, kernels, ['n', 'a', 'b', 'y'], n, () => [
      [check.vector('a', a, n), check.vector('b', b, n)],
      [check.vector('y', y, n)],
    ]);
}

export function withScalar<A extends FloatArray>(
  precision: Precision<A>,
  family: string,
  kernels: Kernels,
) {
  const check = vmlChecker(precision, family);
  return (n: number, a: A, b: number, y: A): void =>
    call(check, kernels, ['n', 'a', 'b', 'y'], n, () => {
      const first = check.vector('a', a, n);
      check.real('b', b);
      return [[first, constantVector(first, b)], [check.vector('y', y, n)]];
    });
}

export function withTwoResults<A extends FloatArray>(
  precision: Precision<A>,
  family: string,
  kernels: Kernels,
) {
  const check = vmlChecker(precision, family);
  return (n: number, a: A, y: A, z: A): void =>
    call(check, kernels, ['n', 'a', 'y', 'z'], n, () => {
      const [argument, first] = [check.vector('a', a, n), check.vector('y', y, n)];
      return [[argument], [first, secondResult(check, 'z', z, first)]];
    });
}
