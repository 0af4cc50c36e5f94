import type { Matrix } from '@mathkern/core/internal';

/** The elements (i, j) of a matrix with −above ≤ i − j ≤ below. */
export interface Band {
  readonly below: number;
  readonly above: number;
}

export const wholeOf = ({ rows, cols }: Matrix): Band => ({ below: rows, above: cols });

/** The lower triangle, with the diagonal or `strictly` without it. */
export const lowerOf = ({ rows }: Matrix, strictly = false): Band => ({
  below: rows,
  above: strictly ? -1 : 0,
});

/** The upper triangle, with the diagonal or `strictly` without it. */
export const upperOf = ({ cols }: Matrix, strictly = false): Band => ({
  below: strictly ? -1 : 0,
  above: cols,
});

export const transposeBand = ({ below, above }: Band): Band => ({ below: above, above: below });

/** The same elements in `matrix.reverse()`. */
export function reverseBand({ below, above }: Band, { rows, cols }: Matrix): Band {
  return { below: above + rows - cols, above: below + cols - rows };
}

/** The same elements in a block with its corner at (i, j). */
export function bandFrom({ below, above }: Band, i: number, j: number): Band {
  return { below: below - i + j, above: above + i - j };
}
