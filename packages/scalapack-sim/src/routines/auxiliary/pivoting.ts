import {
  C,
  D,
  type FloatArray,
  INT32,
  type Option,
  type Precision,
  S,
  Z,
} from '@mathkern/core/internal';
import { Distributed } from '../../layout/matrix.js';
import { replicate } from '../../layout/redistribute.js';
import { exchangeRows } from '../../linear/interchanges.js';
import type { Descriptor } from '../checker.js';
import { collective } from '../collective.js';
import { Pivots } from '../linear/arguments.js';

type Direction = Option<'F' | 'B'>;
type RowsOrCols = Option<'R' | 'C'>;

/**
 * Exchanges the rows (`rowcol` `'R'`) or columns of an m×n submatrix, forwards or backwards. The pivots
 * begin at (ip, jp) of their own array, down a column (`pivroc` `'C'`) or along a row, and the value ip
 * or jp names the submatrix's first row or column.
 */
function lapiv<A extends FloatArray>(precision: Precision<A>) {
  return (
    direc: Direction,
    rowcol: RowsOrCols,
    pivroc: RowsOrCols,
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    ipiv: Int32Array,
    ip: number,
    jp: number,
    descip: Descriptor,
  ): Promise<void> =>
    collective(precision, 'lapiv', desca, (check) => {
      const isBackward = check.option('direc', direc, 'FB') === 'B';
      const byRows = check.option('rowcol', rowcol, 'RC') === 'R';
      const isColumn = check.option('pivroc', pivroc, 'RC') === 'C';
      check.size('m', m);
      check.size('n', n);
      const given = check.distributed('a', a, m, n, ia, ja, desca);
      const matrix = byRows ? given : given.transpose();
      const { grid, rowAxis, colAxis } = check.layout('descip', descip);
      const count = matrix.rows;
      const top = check.start('ip', ip, isColumn ? count : Math.min(count, 1), rowAxis);
      const left = check.start('jp', jp, isColumn ? Math.min(count, 1) : count, colAxis);
      const [along, first, across, line] = isColumn
        ? [rowAxis, top, colAxis, left]
        : [colAxis, left, rowAxis, top];
      const stored = check.tied('ipiv', ipiv, INT32, grid, along, first, first + count);
      return async () => {
        const entries = await replicate(stored);
        await across.team.broadcast(across.owner(line), entries);
        const pivots = await new Pivots(
          check,
          Distributed.replicated(grid, entries),
          first,
          count,
        ).read();
        await exchangeRows(matrix, pivots, 0, isBackward);
      };
    });
}
export const pslapiv = /* @__PURE__ */ lapiv(S);
export const pdlapiv = /* @__PURE__ */ lapiv(D);
export const pclapiv = /* @__PURE__ */ lapiv(C);
export const pzlapiv = /* @__PURE__ */ lapiv(Z);

/**
 * Exchanges rows k1 to k2 of the whole array with those that `ipiv` names, in the n columns from ja on;
 * or (`rowcol` `'C'`) columns, in the n rows from ia on. `ipiv` is tied to what is exchanged.
 */
function laswp<A extends FloatArray>(precision: Precision<A>) {
  return (
    direc: Direction,
    rowcol: RowsOrCols,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    k1: number,
    k2: number,
    ipiv: Int32Array,
  ): Promise<void> =>
    collective(precision, 'laswp', desca, (check) => {
      const isBackward = check.option('direc', direc, 'FB') === 'B';
      const byRows = check.option('rowcol', rowcol, 'RC') === 'R';
      check.size('n', n);
      const { grid, rowAxis, colAxis } = check.layout('desca', desca);
      const matrix = byRows
        ? check.distributed('a', a, rowAxis.length, n, 1, ja, desca)
        : check.distributed('a', a, n, colAxis.length, ia, 1, desca).transpose();
      check.integer('k1', k1, 1);
      check.integer('k2', k2, 0, matrix.rows);
      const pivots = new Pivots(
        check,
        check.tied('ipiv', ipiv, INT32, grid, matrix.rowAxis, k1 - 1, k2),
        0,
        matrix.rows,
      );
      return async () => exchangeRows(matrix, await pivots.read(), k1 - 1, isBackward);
    });
}
export const pslaswp = /* @__PURE__ */ laswp(S);
export const pdlaswp = /* @__PURE__ */ laswp(D);
export const pclaswp = /* @__PURE__ */ laswp(C);
export const pzlaswp = /* @__PURE__ */ laswp(Z);
