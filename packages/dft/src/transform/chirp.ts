import {
  type Matrix,
  type Precision,
  resident,
  staged,
  uninitializedVector,
  Vector,
  withScratch,
  Z,
} from '@mathkern/core/internal';
import { multiplyElements } from '../generated/pointwise.js';
import { storeRoot } from './roots.js';
import { type ColumnTransform, fastLength, SmoothTransform } from './smooth.js';

/**
 * Any length, by Bluestein's identity jk = (j² + k² − (k − j)²)/2: with the chirp cⱼ = exp(−πi·j²/n),
 * the transform is c times the convolution of c·x with conj c, which is done at a smooth length.
 */
export class ChirpTransform implements ColumnTransform {
  private readonly chirp: Vector;
  /** The transform of conj c, laid out cyclically. */
  private readonly filter: Vector;
  private readonly inner: SmoothTransform;

  constructor(precision: Precision, n: number) {
    const m = fastLength(2 * n - 1);
    const filter = Vector.zeros(Z, m);
    this.chirp = Vector.zeros(precision, n);
    for (let j = 0, square = 0; j < n; square = (square + 2 * j + 1) % (2 * n), j++) {
      storeRoot(this.chirp.data, 2 * j, 2 * j + 1, square, 2 * n);
      storeRoot(filter.data, 2 * j, 2 * j + 1, 2 * n - square, 2 * n);
      if (j > 0) filter.data.copyWithin(2 * (m - j), 2 * j, 2 * j + 2);
    }
    // In double precision, so that a single-precision filter has just one rounding.
    const exact = new SmoothTransform(Z, m);
    staged([], [filter.asColumn()], (column) => exact.apply(column, column, 1 / m));
    this.inner = precision.letter === 'z' ? exact : new SmoothTransform(precision, m);
    this.filter = Vector.zeros(precision, m);
    this.filter.data.set(filter.data);
  }

  apply(source: Matrix, target: Matrix, scale: number): void {
    withScratch(() => {
      const [chirp, filter] = [resident(this.chirp), resident(this.filter)];
      const work = uninitializedVector(source.precision, filter.length);
      const [head, column] = [work.slice(0, chirp.length), work.asColumn()];
      for (let j = 0; j < source.cols; j++) {
        multiplyElements(1, source.column(j), chirp, head);
        work.slice(chirp.length).values().fill(0);
        withScratch(() => {
          this.inner.apply(column, column, 1);
          multiplyElements(1, work, filter, work);
          this.inner.apply(column.conjugate(), column.conjugate(), 1);
        });
        multiplyElements(scale, head, chirp, target.column(j));
      }
    });
  }
}
