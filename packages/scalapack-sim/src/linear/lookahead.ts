/** The schedule of a right-looking factorization. */
import type { Matrix } from '@mathkern/core/internal';
import { matrixIn } from '../grid/packing.js';
import type { Range } from '../layout/axis.js';
import { Distributed, wholeAxis } from '../layout/matrix.js';

export interface Elimination<Panel> {
  /** Factors a panel on the ranks that hold it, and gives it to the others. */
  factor(range: Range): Promise<Panel>;
  /**
   * Gathers what else the update needs.
   *
   * @returns the update of some later columns, which is local; or null to stop
   */
  prepare(panel: Panel, range: Range): Promise<((columns: Range) => void) | null>;
}

/**
 * Factors panel after panel. The holders of the next panel update, factor and send it before they
 * update their other columns, so that nobody waits while it is factored.
 */
export async function eliminate<Panel>(
  a: Distributed,
  ranges: Range[],
  steps: Elimination<Panel>,
): Promise<void> {
  if (ranges.length === 0) return;
  let panel = await steps.factor(ranges[0]);
  for (const [k, range] of ranges.entries()) {
    const update = await steps.prepare(panel, range);
    const next = ranges[k + 1];
    if (!update) return;
    if (next && a.colAxis.owns(next.from)) {
      update(next);
      panel = await steps.factor(next);
      update({ from: next.to, to: a.cols });
    } else {
      update({ from: range.to, to: a.cols });
      if (next) panel = await steps.factor(next);
    }
  }
}

/** A panel as its holders see it, so that work on it involves nobody else. */
export const amongHolders = ({ grid, rowAxis, cols, local }: Distributed): Distributed =>
  new Distributed(grid, rowAxis, wholeAxis(grid, cols), local);

/** Broadcasts the panels of one factorization, of which two are in use at a time. */
export class PanelBroadcast {
  private readonly inUse: Uint8Array[] = [];

  /** The holders' local rows of a panel, on all ranks that have those rows. They must not be changed. */
  async share({ grid, rowAxis, colAxis, cols, local, precision }: Distributed): Promise<Matrix> {
    const { team } = colAxis;
    if (team.size === 1) return local;
    for (const spent of this.inUse.splice(0, this.inUse.length - 1)) grid.endpoint.recycle(spent);
    const length = rowAxis.count * cols * precision.bytes;
    const bytes = await team.broadcastBytes(
      colAxis.owner(0),
      colAxis.owns(0) ? team.pack(local) : null,
      length,
    );
    this.inUse.push(bytes);
    return matrixIn(bytes, precision, rowAxis.count, cols);
  }
}
