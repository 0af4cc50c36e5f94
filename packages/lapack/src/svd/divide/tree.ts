/** How divide and conquer cuts an upper bidiagonal matrix of n rows and n or n + 1 columns. */

/** Blocks up to this order go to QR iteration. */
export const LEAF_ORDER = 25;

/** Two blocks and the row between them. The upper block has one more column than rows. */
export interface Join {
  /** The rows of the upper and the lower block. */
  readonly upper: number;
  readonly lower: number;
  /** The columns of the lower block less its rows: 0 or 1. */
  readonly extra: number;
}

export interface TreeNode extends Join {
  /** The first row and column. */
  readonly start: number;
  /** 0 at the root. */
  readonly level: number;
}

export interface Leaf {
  readonly start: number;
  readonly rows: number;
  readonly cols: number;
}

export interface Tree {
  /** Level by level from the root, and from the top within a level. */
  readonly nodes: TreeNode[];
  readonly leaves: Leaf[];
}

export const rowsOf = ({ upper, lower }: Join): number => upper + 1 + lower;
export const colsOf = (join: Join): number => rowsOf(join) + join.extra;

/** The levels of halving after which no block has more than `leafOrder` rows. */
export function levelCount(n: number, leafOrder: number): number {
  let levels = 0;
  while ((leafOrder + 1) * 2 ** levels <= n) levels++;
  return levels;
}

export function subproblemTree(n: number, extra: number, levels: number): Tree {
  const nodes: TreeNode[] = [];
  let leaves: Leaf[] = [{ start: 0, rows: n, cols: n + extra }];
  for (let level = 0; level < levels; level++) {
    leaves = leaves.flatMap(({ start, rows, cols }) => {
      const upper = Math.floor(rows / 2);
      const lower = rows - upper - 1;
      nodes.push({ start, upper, lower, extra: cols - rows, level });
      return [
        { start, rows: upper, cols: upper + 1 },
        { start: start + upper + 1, rows: lower, cols: cols - upper - 1 },
      ];
    });
  }
  return { nodes, leaves };
}
