/** Why a system was not solved. */
export type SolveFailure = 'singular' | 'not-positive-definite' | 'inaccurate';

/** The matrix does not allow a solution that can be trusted. */
export class SolveError extends Error {
  override readonly name = 'SolveError';

  constructor(
    readonly reason: SolveFailure,
    message: string,
  ) {
    super(message);
  }

  /** Goes by the name, so that it spans copies of this package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof Error && value.name === 'SolveError';
  }
}
