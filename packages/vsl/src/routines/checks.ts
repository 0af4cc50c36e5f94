/** Checks of the arguments that the routines share. */
import { ArgumentError, Checker, D, type Precision, type Vector } from '@mathkern/core/internal';
import { SOURCE, type Source, VslStream } from '../stream.js';

export class StreamChecker extends Checker {
  stream(name: string, stream: VslStream): Source {
    if (!(stream instanceof VslStream)) this.fail(name, 'a stream', stream);
    const source = stream[SOURCE];
    if (!source) throw new ArgumentError(this.routine, name, 'has been deleted');
    return source;
  }

  /** The first three arguments of a distribution that has so many methods. */
  request(method: number, methods: number, stream: VslStream, n: number): Source {
    this.integer('method', method, 0, methods - 1);
    const source = this.stream('stream', stream);
    this.size('n', n);
    return source;
  }

  /** The first four, for one method and one number to a value. */
  output(method: number, stream: VslStream, n: number, r: unknown): [Source, Vector] {
    return [this.request(method, 1, stream, n), this.vector('r', r, n)];
  }

  /** The value as the routine's precision holds it, like those below. */
  finite(name: string, value: number): number {
    this.real(name, value);
    const held = this.precision.letter === 's' ? Math.fround(value) : value;
    return Number.isFinite(held) ? held : this.fail(name, 'finite in this precision', value);
  }

  positive(name: string, value: number): number {
    const held = this.finite(name, value);
    return held > 0 ? held : this.fail(name, 'positive in this precision', value);
  }

  within(name: string, value: number, least: number, most: number): number {
    const held = this.finite(name, value);
    return value >= least && value <= most
      ? held
      : this.fail(name, `from ${least} to ${most}`, value);
  }

  /** Successive quasi-random numbers are not independent, so rejection would give another law. */
  pseudorandom({ generator }: Source): void {
    if (generator.dimension)
      throw new ArgumentError(
        this.routine,
        'stream',
        'must not be quasi-random, as these parameters need a rejection method',
      );
  }
}

export const service = (routine: string): StreamChecker => new StreamChecker(routine, D);

/** `distribution(D, 'Gaussian')` speaks for `vdRngGaussian`. */
export const distribution = (precision: Precision, name: string): StreamChecker =>
  new StreamChecker(`v${precision.letter}Rng${name}`, precision);
