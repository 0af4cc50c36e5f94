import { D } from '@mathkern/core/internal';
import { dgeqrf } from '@mathkern/lapack';
import { Matrix, type UpdatableQR, updatableQR } from '@mathkern/linalg';
import { type Case, type Contender, checkBelow } from '../case.js';
import { randomArray, times } from '../data.js';

const [M, N, P] = [5000, 1500, 100];

const columnsOf = (a: Float64Array): Matrix =>
  Matrix.fromFlat(a, M, a.length / M, { layout: 'column-major' });

/** A without `removed` columns from `at` on, and with `added` random ones in their place. */
function changed(at: number, removed: number, added: number): Float64Array {
  const a = randomArray(D, M * N, 1);
  const result = new Float64Array(M * (N - removed + added));
  result.set(a.subarray(0, M * at));
  result.set(randomArray(D, M * added, 2), M * at);
  result.set(a.subarray(M * (at + removed)), M * (at + added));
  return result;
}

/** Throws unless R is triangular and yᵀ·Rᵀ·R·x = yᵀ·Aᵀ·A·x for random x and y. */
function checkFactor(a: Float64Array, element: (i: number, j: number) => number): void {
  const n = a.length / M;
  const r = new Float64Array(n * n).map((_, at) => element(at % n, Math.floor(at / n)));
  checkBelow(
    r.findIndex((value, at) => at % n > at / n && value !== 0),
    -1,
  );
  const [x, y] = [randomArray(D, n, 3), randomArray(D, n, 4)];
  const form = (matrix: Float64Array, rows: number): number => {
    const image = times(D, matrix, rows, y);
    return times(D, matrix, rows, x).reduce((sum, value, i) => sum + value * image[i], 0);
  };
  checkBelow(Math.abs(form(r, n) - form(a, M)), M * N * D.roundoff);
}

function factoringAgain(a: Float64Array): Contender {
  const [n, work] = [a.length / M, a.slice()];
  const tau = new Float64Array(n);
  return {
    reset: () => work.set(a),
    run: () => dgeqrf(M, n, work, M, tau),
    check: () => checkFactor(a, (i, j) => (i <= j ? work[i + j * M] : 0)),
  };
}

/** Forming the 5000×5000 Q takes longer than all that is timed, so the cases share it. */
let withQ: UpdatableQR | undefined;

/** As in the paper, the result has R but no Q. */
function updateCase(isInsertion: boolean, at: number, target: number): Case {
  const result = (): Float64Array => changed(at, isInsertion ? 0 : P, isInsertion ? P : 0);
  return {
    name: `${isInsertion ? 'insertColumns' : 'deleteColumns'} ${M}x${N}, ${P} at ${at}`,
    ours() {
      const a = columnsOf(changed(0, 0, 0));
      if (isInsertion) withQ ??= updatableQR(a);
      const start = withQ ?? updatableQR(a, { q: false });
      const columns = columnsOf(randomArray(D, M * P, 2));
      let updated = start;
      return {
        run() {
          updated = isInsertion
            ? start.insertColumns(at, columns, { q: false })
            : start.deleteColumns(at, P, { q: false });
        },
        check() {
          const { r } = updated;
          checkFactor(result(), (i, j) => r.get(i, j));
        },
      };
    },
    peers: (['native', 'wasm'] as const).map((backend) => ({
      name: 'our dgeqrf afresh',
      backend,
      target,
      create: () => factoringAgain(result()),
    })),
  };
}

export const cases: Case[] = [updateCase(false, 0, 10), updateCase(true, 0, 2)];
