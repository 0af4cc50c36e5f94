/** Whether an error has this name. `instanceof` goes by it, so that it spans copies of this package. */
export const isNamed = (value: unknown, name: string): boolean =>
  value instanceof Error && value.name === name;

/** A routine was given an illegal argument. Nothing has been written. */
export class ArgumentError extends Error {
  override readonly name = 'ArgumentError';

  /**
   * @param routine the routine's name, such as `dgemm`
   * @param argument the name of its first illegal argument, such as `lda`
   * @param problem what is allowed and what was given
   */
  constructor(
    readonly routine: string,
    readonly argument: string,
    problem: string,
  ) {
    super(`${routine}: ${argument} ${problem}`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'ArgumentError');
  }
}

/** A problem does not fit in memory. The library stays usable. */
export class MemoryLimitError extends Error {
  override readonly name = 'MemoryLimitError';

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'MemoryLimitError');
  }
}

/** A file is not what its format demands. */
export class FormatError extends Error {
  override readonly name = 'FormatError';

  /** @param line where the fault is, counted from 1 */
  constructor(
    readonly line: number,
    problem: string,
  ) {
    super(`line ${line}: ${problem}`);
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    return isNamed(value, 'FormatError');
  }
}

/** A value as an error message shows it. */
export function describe(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.slice(0, 40));
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  const kind = Object.prototype.toString.call(value).slice(8, -1);
  return `${/^[AEIO]/.test(kind) ? 'an' : 'a'} ${kind}`;
}
