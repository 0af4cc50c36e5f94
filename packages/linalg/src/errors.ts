/** What the mathematics refuses. A value of the wrong type, or a bad option, is an `ArgumentError`. */
import { isNamed } from '@mathkern/core/internal';

const KINDS = [
  'ConvergenceError',
  'LinAlgError',
  'NonFiniteError',
  'NotHermitianError',
  'NotPositiveDefiniteError',
  'OverflowError',
  'ShapeError',
  'SingularMatrixError',
];

/** The base of the errors about a problem's shape or numbers. */
export class LinAlgError extends Error {
  override readonly name: string = 'LinAlgError';

  /** @param routine the function that was called, such as `solve` */
  constructor(
    readonly routine: string,
    problem: string,
  ) {
    super(`${routine}: ${problem}`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return KINDS.some((kind) => isNamed(value, kind)) && 'routine' in (value as Error);
  }
}

/** Rows are ragged, or shapes do not fit. */
export class ShapeError extends LinAlgError {
  override readonly name = 'ShapeError';

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'ShapeError');
  }
}

/** An input holds NaN or an infinity. */
export class NonFiniteError extends LinAlgError {
  override readonly name = 'NonFiniteError';

  /** @param index the first such element: [row, column], or [position] in a vector */
  constructor(
    routine: string,
    readonly argument: string,
    readonly index: readonly number[],
    value: string,
  ) {
    super(routine, `${argument}[${index.join('][')}] is ${value}, but must be finite`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'NonFiniteError');
  }
}

/** The result of finite input is too large for its precision. */
export class OverflowError extends LinAlgError {
  override readonly name = 'OverflowError';

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'OverflowError');
  }
}

/** A matrix is singular, or so nearly that no digit of the result could be trusted. */
export class SingularMatrixError extends LinAlgError {
  override readonly name = 'SingularMatrixError';

  /**
   * @param rcond the estimated reciprocal of the condition number
   * @param pivot the index of a pivot that is exactly zero, if there is one
   */
  constructor(
    routine: string,
    problem: string,
    readonly rcond = 0,
    readonly pivot: number | null = null,
  ) {
    super(routine, problem);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'SingularMatrixError');
  }
}

/** A matrix differs from its conjugate transpose by more than rounding explains. */
export class NotHermitianError extends LinAlgError {
  override readonly name = 'NotHermitianError';

  /** @param index the [row, column] of an element that does not match its mirror image */
  constructor(
    routine: string,
    readonly argument: string,
    readonly index: readonly number[],
    problem: string,
  ) {
    super(routine, `${argument} ${problem}`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'NotHermitianError');
  }
}

/** A matrix that must be positive definite is not. */
export class NotPositiveDefiniteError extends LinAlgError {
  override readonly name = 'NotPositiveDefiniteError';

  /** @param order that of the first leading block that is not positive definite; n after pivoting */
  constructor(
    routine: string,
    readonly argument: string,
    readonly order: number,
    problem = `is not positive definite: its leading ${order}×${order} block is not`,
  ) {
    super(routine, `${argument} ${problem}`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'NotPositiveDefiniteError');
  }
}

/** An iteration reached its bound. */
export class ConvergenceError extends LinAlgError {
  override readonly name = 'ConvergenceError';

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'ConvergenceError');
  }
}
