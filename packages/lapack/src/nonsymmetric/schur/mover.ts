import type { Matrix } from '@mathkern/core/internal';
import type { DiagonalRange } from '../operands.js';
import { blockOrderAt, blockOrderBefore, blockStart, isPairAt, packedBlocks } from './blocks.js';

/** Where a moved block came to rest, and whether that is where it was sent. */
export interface BlockMove {
  start: number;
  isComplete: boolean;
}

/** Reorders a Schur form, ordinary or generalized, by swaps of neighbouring blocks. */
export abstract class BlockMover {
  /** The matrix whose subdiagonal marks the blocks. */
  abstract readonly t: Matrix;

  /** False, with nothing changed, if the swap would not be stable. */
  abstract swap(start: number, upper: number, lower: number): boolean;

  /** Moves the block that holds row `from` past all blocks up to the one that holds row `to`. */
  move(from: number, to: number): BlockMove {
    const [start, target] = [blockStart(this.t, from), blockStart(this.t, to)];
    if (target <= start) return this.moveUp(start, target);
    return this.moveDown(start, target + blockOrderAt(this.t, target));
  }

  /** Moves blocks to the top, in their order. False if it had to stop. */
  gather(blocks: DiagonalRange[]): boolean {
    return packedBlocks(blocks).every(
      (place, k) => this.moveUp(blocks[k].from, place.from).isComplete,
    );
  }

  /** Moves the block at `from` up, until it starts at the block boundary `target`. */
  moveUp(from: number, target: number): BlockMove {
    const order = blockOrderAt(this.t, from);
    let start = from;
    while (start > target) {
      if (order === 2 && !isPairAt(this.t, start)) {
        // The pair has become real, and its eigenvalues go on one by one.
        const first = this.moveUp(start, target);
        const second = this.moveUp(start + 1, first.start + 1);
        return { start: first.start, isComplete: first.isComplete && second.isComplete };
      }
      const passed = blockOrderBefore(this.t, start);
      if (!this.swap(start - passed, passed, order)) return { start, isComplete: false };
      start -= passed;
    }
    return { start, isComplete: true };
  }

  /** Moves the block at `from` down, until it ends at the block boundary `limit`. */
  moveDown(from: number, limit: number): BlockMove {
    const order = blockOrderAt(this.t, from);
    let start = from;
    while (start + order < limit) {
      if (order === 2 && !isPairAt(this.t, start)) {
        const second = this.moveDown(start + 1, limit);
        const first = this.moveDown(start, second.start);
        return { start: first.start, isComplete: first.isComplete && second.isComplete };
      }
      const passed = blockOrderAt(this.t, start + order);
      if (!this.swap(start, order, passed)) return { start, isComplete: false };
      start += passed;
    }
    return { start, isComplete: true };
  }
}
