/** Ordering eigenvalues and singular values, with their vectors. */
import { swap } from '@mathkern/blas/internal';
import type { Matrix, Vector } from '@mathkern/core/internal';

export type SortDirection = 'ascending' | 'descending';

/** 0, 1, …, n − 1. */
export function identityOrder(n: number): Int32Array {
  const order = new Int32Array(n);
  for (let i = 0; i < n; i++) order[i] = i;
  return order;
}

/** The positions of the values in sorted order. Ties keep their order, and NaN comes last. */
export function sortingOrder(values: ArrayLike<number>, direction: SortDirection): Int32Array {
  const sign = direction === 'ascending' ? 1 : -1;
  return identityOrder(values.length).sort(
    (i, j) => sign * (values[i] - values[j]) || +Number.isNaN(values[i]) - +Number.isNaN(values[j]),
  );
}

/** Merges two lists of positions, each ascending by value, into one. Ties favour the first list. */
export function mergeOrders(
  values: ArrayLike<number>,
  first: ArrayLike<number>,
  second: ArrayLike<number>,
): Int32Array {
  const merged = new Int32Array(first.length + second.length);
  for (let i = 0, j = 0; i + j < merged.length; ) {
    const takesFirst =
      j === second.length || (i < first.length && values[first[i]] <= values[second[j]]);
    merged[i + j] = takesFirst ? first[i] : second[j];
    if (takesFirst) i++;
    else j++;
  }
  return merged;
}

/** Calls `exchange` until each position j holds what was at order[j]. */
export function permuteByExchanges(
  order: ArrayLike<number>,
  exchange: (i: number, j: number) => void,
): void {
  const isPlaced = new Uint8Array(order.length);
  for (let start = 0; start < order.length; start++) {
    for (let j = start; !isPlaced[j]; j = order[j]) {
      isPlaced[j] = 1;
      if (order[j] !== start) exchange(j, order[j]);
    }
  }
}

/** Sorts contiguous real values, and moves the leading columns of each matrix with them. */
export function sortWithColumns(
  values: Vector,
  direction: SortDirection,
  ...matrices: (Matrix | null)[]
): void {
  const keys = values.values();
  permuteByExchanges(sortingOrder(keys, direction), (i, j) => {
    const held = keys[i];
    keys[i] = keys[j];
    keys[j] = held;
    for (const matrix of matrices) if (matrix) swap(matrix.column(i), matrix.column(j));
  });
}
