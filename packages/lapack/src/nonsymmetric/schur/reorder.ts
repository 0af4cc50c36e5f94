/** Changing the order of the eigenvalues in a Schur form. Z, if given, gets the same similarity. */
import type { Matrix } from '@mathkern/core/internal';
import { rangeForSums, scaleIntoRange } from '../../scaling.js';
import { wholeRange, withSimilarityOperands } from '../operands.js';
import { schurBand, schurBlocks } from './blocks.js';
import { SchurEditor } from './editor.js';
import type { BlockMove } from './mover.js';

export const editSchurForm = <R>(
  t: Matrix,
  z: Matrix | null,
  body: (editor: SchurEditor) => R,
): R => withSimilarityOperands(t, z, (form, vectors) => body(new SchurEditor(form, vectors)));

/** Moves the block that holds row `from` past all blocks up to the one that holds row `to`. */
export function moveSchurBlock(t: Matrix, z: Matrix | null, from: number, to: number): BlockMove {
  return editSchurForm(t, z, (editor) => editor.move(from, to));
}

/**
 * Moves the blocks with a selected row to the top, in their order.
 *
 * @returns false if it stopped at two blocks that are too close to swap
 */
export function reorderSchurForm(
  t: Matrix,
  z: Matrix | null,
  selection: ArrayLike<number>,
): boolean {
  return editSchurForm(t, z, (editor) => {
    const scaling = scaleIntoRange(editor.t, rangeForSums(t.precision), schurBand(t));
    const isComplete = editor.gather(schurBlocks(editor.t, selection));
    scaling.undo(editor.t, schurBand(t));
    if (scaling.factor > 1) editor.restandardize(wholeRange(t));
    return isComplete;
  });
}
