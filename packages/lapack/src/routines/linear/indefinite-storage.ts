/**
 * A diagonal pivoting factorization as the routines store it. The upper triangle is factored from the
 * last column on, so it is the lower one of the reversed view. Where the algorithms name a partner for
 * each row of a 2×2 block, Bunch-Kaufman's `ipiv` names the second row's twice.
 */

import type { Symmetry } from '@mathkern/blas/internal';
import type { Checker, Matrix } from '@mathkern/core/internal';
import {
  factorIndefinite,
  factorIndefinitePanel,
  type Pivoting,
} from '../../indefinite/diagonal-pivoting.js';
import { indefiniteFactors, invertIndefinite } from '../../indefinite/solve.js';
import type { Factors } from '../../systems/factors.js';
import type { Solution } from '../../systems/refinement.js';
import { derived, type Source, symmetricMatrix, type TriangleOperand } from './operands.js';
import type { System } from './systems.js';

export class IndefiniteStorage {
  constructor(
    private readonly check: Checker,
    private readonly symmetry: Symmetry,
    private readonly pivoting: Pivoting,
    private readonly a: TriangleOperand,
    private readonly ipiv: Int32Array,
  ) {}

  factor(): number {
    const pivots = new Int32Array(this.a.order);
    const failure = this.update((view) =>
      factorIndefinite(this.symmetry, this.pivoting, view, pivots),
    );
    this.writePivots(pivots);
    return this.position(failure);
  }

  factorPanel(width: number): { info: number; kb: number } {
    const pivots = new Int32Array(this.a.order);
    const { done, failure } = this.update((view) =>
      factorIndefinitePanel(this.symmetry, this.pivoting, view, pivots, width),
    );
    this.writePivots(pivots.subarray(0, done));
    return { info: this.position(failure), kb: done };
  }

  invert(): number {
    const pivots = this.readPivots();
    return this.position(this.update((view) => invertIndefinite(this.symmetry, view, pivots)));
  }

  /** Checks the pivots when it is used. */
  get factors(): Source<Factors> {
    const { symmetry, a } = this;
    return derived(a.read, (view) =>
      indefiniteFactors(symmetry, this.turned(view), this.readPivots(), a.uplo === 'U'),
    );
  }

  systemWith(matrix: TriangleOperand, solution: Solution): System {
    return {
      matrix: symmetricMatrix(this.symmetry, matrix),
      factors: this.factors,
      operation: 'N',
      solution,
    };
  }

  private turned(view: Matrix): Matrix {
    return this.a.uplo === 'U' ? view.reverse() : view;
  }

  private update<R>(algorithm: (view: Matrix) => R): R {
    return this.a.update((view) => algorithm(this.turned(view)));
  }

  /** Turns a signed position from 1 in the view into one in the matrix, or back. 0 stays. */
  private position(signed: number): number {
    return this.a.uplo === 'L' ? signed : Math.sign(signed) * (this.a.order + 1) - signed;
  }

  private writePivots(pivots: Int32Array): void {
    for (let k = 0; k < pivots.length; k += pivots[k] < 0 ? 2 : 1) {
      if (pivots[k] < 0 && this.pivoting === 'bunch-kaufman') pivots[k] = pivots[k + 1];
    }
    for (let k = 0; k < pivots.length; k++)
      this.ipiv[this.position(k + 1) - 1] = this.position(pivots[k]);
  }

  private readPivots(): Int32Array {
    const { check, ipiv } = this;
    const n = ipiv.length;
    check.entries('ipiv', ipiv, -n, n);
    const pivots = ipiv.map((_, k) => this.position(ipiv[this.position(k + 1) - 1]));
    const isRook = this.pivoting === 'rook';
    for (let k = 0; k < n; k += pivots[k] < 0 ? 2 : 1) {
      const isPair =
        -pivots[k] > k && -pivots[k + 1] > k + 1 && (isRook || pivots[k] === pivots[k + 1]);
      if (!(pivots[k] > k || isPair)) {
        check.fail(
          'ipiv',
          'the pivots that the matching factorization gave for this uplo',
          this.position(pivots[k]),
        );
      }
      if (isPair && !isRook) pivots[k] = -k - 1;
    }
    return pivots;
  }
}

/** The checks of `ipiv` that can be made in argument order. */
export function checkIndefinite(
  check: Checker,
  symmetry: Symmetry,
  a: TriangleOperand,
  ipiv: unknown,
  pivoting: Pivoting = 'bunch-kaufman',
): IndefiniteStorage {
  return new IndefiniteStorage(check, symmetry, pivoting, a, check.integers('ipiv', ipiv, a.order));
}
