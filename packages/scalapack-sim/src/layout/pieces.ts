/** A band of a distributed matrix is a staircase in local storage. This cuts it into rectangles. */
import { type Band, bandFrom } from '@mathkern/blas/internal';
import type { Matrix } from '@mathkern/core/internal';
import type { Axis } from './axis.js';
import type { Distributed } from './matrix.js';

export interface Piece {
  readonly block: Matrix;
  /** The part of the block that belongs to the band, unless all does. */
  readonly band: Band | undefined;
  /** The block's corner in local storage. */
  readonly top: number;
  readonly left: number;
}

/** A local position near the middle of [from, to) where a run begins, or `from` if there is one run. */
function runBoundary(axis: Axis, from: number, to: number): number {
  for (const local of [(from + to) >> 1, from]) {
    const end = axis.before(axis.runEnd(axis.global(local)));
    if (end < to) return end;
  }
  return from;
}

/** Few, large blocks of local storage that together hold this rank's part of the band. */
export function piecesOf({ rowAxis, colAxis, local }: Distributed, band?: Band): Piece[] {
  if (local.size === 0) return [];
  if (!band) return [{ block: local, band, top: 0, left: 0 }];
  const pieces: Piece[] = [];

  const cut = (rowFrom: number, rowTo: number, left: number, right: number): void => {
    if (rowFrom >= rowTo) return;
    const [firstCol, lastCol] = [colAxis.global(left), colAxis.global(right - 1)];
    const localRow = (row: number): number =>
      Math.min(
        rowTo,
        Math.max(rowFrom, rowAxis.before(Math.min(Math.max(row, 0), rowAxis.length))),
      );
    const [top, bottom] = [localRow(firstCol - band.above), localRow(lastCol + band.below + 1)];
    if (top >= bottom) return;
    const add = (from: number, to: number, inside?: Band): void => {
      pieces.push({
        block: local.block(from, left, to - from, right - left),
        band: inside,
        top: from,
        left,
      });
    };

    const [fullTop, fullBottom] = [
      localRow(lastCol - band.above),
      localRow(firstCol + band.below + 1),
    ];
    const [middleCol, middleRow] = [
      runBoundary(colAxis, left, right),
      runBoundary(rowAxis, top, bottom),
    ];
    if (middleCol === left && middleRow === top && (top < fullTop || fullBottom < bottom)) {
      const { below, above } = bandFrom(band, rowAxis.global(top), firstCol);
      add(top, bottom, {
        below: Math.min(below, bottom - top),
        above: Math.min(above, right - left),
      });
    } else if (fullTop < fullBottom) {
      add(fullTop, fullBottom);
      cut(top, fullTop, left, right);
      cut(fullBottom, bottom, left, right);
    } else if (middleCol > left) {
      cut(top, bottom, left, middleCol);
      cut(top, bottom, middleCol, right);
    } else {
      cut(top, middleRow, left, right);
      cut(middleRow, bottom, left, right);
    }
  };
  cut(0, local.rows, 0, local.cols);
  return pieces;
}

/** This rank's elements (i, i + k): `index` counts along the diagonal, `top` and `left` are local. */
export function diagonalRuns({ rowAxis, colAxis, local }: Distributed, k = 0) {
  const runs = [];
  for (const run of rowAxis.runs()) {
    const end = Math.min(run.global + run.length, colAxis.length - k);
    for (let i = Math.max(run.global, -k); i < end; ) {
      const length = Math.min(end, colAxis.runEnd(i + k) - k) - i;
      if (colAxis.owns(i + k)) {
        const [top, left] = [rowAxis.before(i), colAxis.before(i + k)];
        runs.push({
          index: Math.min(i, i + k),
          top,
          left,
          elements: local.block(top, left, length, length).diagonal(),
        });
      }
      i += length;
    }
  }
  return runs;
}
