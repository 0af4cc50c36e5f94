/** The arrays in which the routines keep singular vectors in compact form. Their indices count from 1. */
import { Checker, type FloatArray, INT32, type Matrix, type Vector } from '@mathkern/core/internal';
import { floats } from '../../svd/bidiagonal.js';
import { ArrowVectors, type SolvedArrow } from '../../svd/divide/arrow.js';
import type { CompactSvd, LeafVectors, MergeFactors } from '../../svd/divide/compact.js';
import { type Deflation, nullRotationOf } from '../../svd/divide/deflation.js';
import { type Join, LEAF_ORDER, rowsOf, type Tree, type TreeNode } from '../../svd/divide/tree.js';

/** One column for a merge, or two for `givcol` and `givnum`. */
export interface DeflationArrays {
  perm: Matrix;
  givcol: Matrix;
  givnum: Matrix;
}

/** One column for a merge, or two for `poles` and `difr`. */
export interface MergeArrays extends DeflationArrays {
  poles: Matrix;
  difl: Matrix;
  difr: Matrix;
  z: Matrix;
}

export interface MergeScalars {
  /** The order of the secular equation. */
  k: number;
  /** The number of rotations that deflation made. */
  givptr: number;
  /** With `sqre` = 1, the rotation that gave the right null vector. */
  c: number;
  s: number;
}

/** The merges' columns level by level, each at its own rows, and their scalars. */
export interface TreeArrays extends MergeArrays, LeafVectors, Record<keyof MergeScalars, Vector> {}

export const integerChecker = (check: Checker): Checker => new Checker(check.routine, INT32);

export function scalarsOf({ rotations, nullRotation }: Deflation, k: number): MergeScalars {
  return { k, givptr: rotations.length, c: nullRotation?.cos ?? 1, s: nullRotation?.sin ?? 0 };
}

export function storeDeflation(
  { rotations, source }: Deflation,
  { perm, givcol, givnum }: DeflationArrays,
): void {
  for (const [j, position] of source.entries()) perm.set(j, 0, position + 1);
  for (const [i, { from, into, cos, sin }] of rotations.entries()) {
    givcol.set(i, 0, into + 1);
    givcol.set(i, 1, from + 1);
    givnum.set(i, 0, sin);
    givnum.set(i, 1, cos);
  }
}

/** A second column of `difr` gets the lengths of the right vectors' directions. */
export function storeArrow(arrow: SolvedArrow, z: Matrix, difl: Matrix, difr: Matrix): void {
  z.column(0).values().set(arrow.z);
  difl.column(0).values().set(arrow.fromOwnPole);
  difr.column(0).values().set(arrow.fromNextPole);
  if (difr.cols < 2) return;
  const vectors = new ArrowVectors(arrow, 'right');
  for (let j = 0; j < arrow.poles.length; j++) difr.set(j, 1, vectors.compute(j));
}

export function storeMerge({ deflation, arrow }: MergeFactors, arrays: MergeArrays): void {
  storeDeflation(deflation, arrays);
  storeArrow(arrow, arrays.z, arrays.difl, arrays.difr);
  arrays.poles.column(0).values().set(arrow.values);
  arrays.poles.column(1).values().set(arrow.poles);
}

/** Checks the indices that it reads. */
export function loadMerge(
  check: Checker,
  join: Join,
  arrays: MergeArrays,
  { k, givptr, c, s }: MergeScalars,
): MergeFactors {
  const n = rowsOf(join);
  const positions = (name: string, stored: Vector): Int32Array => {
    const entries = stored.values() as Int32Array;
    check.entries(name, entries, 1, n);
    return entries.map((entry) => entry - 1);
  };
  const source = new Int32Array(n).fill(join.upper);
  source.set(positions('perm', arrays.perm.column(0, 1, n)), 1);
  check.integer('givptr', givptr, 0, arrays.givcol.rows);
  const [into, from] = [0, 1].map((j) => positions('givcol', arrays.givcol.column(j, 0, givptr)));
  const rotations = Array.from(from, (_, i) => ({
    from: from[i],
    into: into[i],
    cos: arrays.givnum.real(i, 1),
    sin: arrays.givnum.real(i, 0),
  }));
  check.integer('k', k, 1, n);
  const leading = (stored: Matrix, j: number): FloatArray => floats(stored.column(j, 0, k));
  return {
    deflation: { rotations, source, nullRotation: nullRotationOf(join, c, s) },
    arrow: {
      values: leading(arrays.poles, 0),
      poles: leading(arrays.poles, 1),
      z: leading(arrays.z, 0),
      fromOwnPole: leading(arrays.difl, 0),
      fromNextPole: leading(arrays.difr, 0),
    },
  };
}

function arraysAt(node: TreeNode, arrays: TreeArrays): MergeArrays {
  const part = (all: Matrix, width: number): Matrix =>
    all.block(node.start, width * node.level, rowsOf(node), width);
  const { perm, givcol, givnum, poles, difl, difr, z } = arrays;
  return {
    perm: part(perm, 1),
    givcol: part(givcol, 2),
    givnum: part(givnum, 2),
    poles: part(poles, 2),
    difl: part(difl, 1),
    difr: part(difr, 2),
    z: part(z, 1),
  };
}

const SCALARS = ['k', 'givptr', 'c', 's'] as const;

/** The scalars go level by level, but within a level from the last node to the first. */
const slotOf = (index: number, { level }: TreeNode): number => 3 * (2 ** level - 1) - index;

export function storeTree({ tree, merges }: CompactSvd, arrays: TreeArrays): void {
  for (const [index, node] of tree.nodes.entries()) {
    const factors = merges.get(node) as MergeFactors;
    storeMerge(factors, arraysAt(node, arrays));
    const scalars = scalarsOf(factors.deflation, factors.arrow.poles.length);
    for (const name of SCALARS) arrays[name].set(slotOf(index, node), scalars[name]);
  }
}

export function loadTree(check: Checker, tree: Tree, arrays: TreeArrays): CompactSvd {
  const merges = new Map<TreeNode, MergeFactors>();
  for (const [index, node] of tree.nodes.entries()) {
    const [k, givptr, c, s] = SCALARS.map((name) => arrays[name].real(slotOf(index, node)));
    merges.set(node, loadMerge(check, node, arraysAt(node, arrays), { k, givptr, c, s }));
  }
  return { tree, merges, u: arrays.u, vt: arrays.vt };
}

/** The arguments of `?lasda` and `?lalsa`, for a matrix of n rows and n + `extra` columns. */
export function checkTree(
  check: Checker,
  n: number,
  extra: number,
  leafOrder: number,
  levels: number,
  given: Record<keyof TreeArrays, unknown>,
  ldu: number,
  ldgcol: number,
): TreeArrays {
  const integers = integerChecker(check);
  const nodes = 2 ** levels - 1;
  const width = Math.min(n, leafOrder);
  const reals = (name: keyof TreeArrays, cols: number, rows = n): Matrix =>
    check.matrix(name, given[name], rows, cols, ldu, 'ldu', n + extra);
  const indices = (name: keyof TreeArrays, cols: number): Matrix =>
    integers.matrix(name, given[name], n, cols, ldgcol, 'ldgcol');
  return {
    u: reals('u', width),
    vt: reals('vt', levels > 0 ? width + 1 : n + extra, n + extra),
    k: integers.vector('k', given.k, nodes),
    difl: reals('difl', levels),
    difr: reals('difr', 2 * levels),
    z: reals('z', levels),
    poles: reals('poles', 2 * levels),
    givptr: integers.vector('givptr', given.givptr, nodes),
    givcol: indices('givcol', 2 * levels),
    perm: indices('perm', levels),
    givnum: reals('givnum', 2 * levels),
    c: check.vector('c', given.c, nodes),
    s: check.vector('s', given.s, nodes),
  };
}

/** Hands out the columns of a matrix from left to right. */
function columnsOf(all: Matrix): (count: number) => Matrix {
  let used = 0;
  return (count) => {
    used += count;
    return all.colRange(used - count, used);
  };
}

/** The same arrays as `?bdsdc` packs them, side by side with n rows, and the order of the values. */
export function checkPackedTree(
  check: Checker,
  n: number,
  levels: number,
  q: unknown,
  iq: unknown,
): { arrays: TreeArrays; order: Int32Array } {
  const [realCols, indexCols] = [2 * LEAF_ORDER + 3 + 8 * levels, 3 + 3 * levels];
  const reals = columnsOf(check.vector('q', q, n * realCols).reshape(n, realCols));
  const indices = columnsOf(
    integerChecker(check)
      .vector('iq', iq, n * indexCols)
      .reshape(n, indexCols),
  );
  return {
    order: indices(1).column(0).values() as Int32Array,
    arrays: {
      u: reals(LEAF_ORDER),
      vt: reals(LEAF_ORDER + 1),
      difl: reals(levels),
      difr: reals(2 * levels),
      z: reals(levels),
      c: reals(1).column(0),
      s: reals(1).column(0),
      poles: reals(2 * levels),
      givnum: reals(2 * levels),
      k: indices(1).column(0),
      givptr: indices(1).column(0),
      perm: indices(levels),
      givcol: indices(2 * levels),
    },
  };
}
