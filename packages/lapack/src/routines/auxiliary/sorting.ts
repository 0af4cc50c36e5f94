import {
  checker,
  D,
  type FloatArray,
  type Option,
  type Precision,
  S,
} from '@mathkern/core/internal';
import { identityOrder, mergeOrders, sortWithColumns } from '../../sorting.js';
import type { Info } from '../results.js';

/** Sorts `d` in increasing (`id` = 'I') or decreasing ('D') order. NaN comes last. */
function lasrt<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasrt');
  return (id: Option<'I' | 'D'>, n: number, d: A): Info => {
    const direction = check.option('id', id, 'ID') === 'I' ? 'ascending' : 'descending';
    check.size('n', n);
    sortWithColumns(check.vector('d', d, n), direction);
    return { info: 0 };
  };
}
export const slasrt = /* @__PURE__ */ lasrt(S);
export const dlasrt = /* @__PURE__ */ lasrt(D);

/**
 * Writes to `index` the positions, from 1, of the elements of `a` in ascending order. Its first `n1`
 * and next `n2` elements each ascend (stride 1) or descend (stride −1).
 */
function lamrg<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lamrg');
  const positions = (name: string, first: number, count: number, stride: number): Int32Array => {
    if (stride !== 1 && stride !== -1) check.fail(name, '1 or -1', stride);
    return identityOrder(count).map((k) => first + (stride > 0 ? k : count - 1 - k));
  };
  return (n1: number, n2: number, a: A, strd1: number, strd2: number, index: Int32Array): void => {
    check.size('n1', n1);
    check.size('n2', n2);
    const values = check.vector('a', a, n1 + n2).values();
    const merged = mergeOrders(
      values,
      positions('strd1', 0, n1, strd1),
      positions('strd2', n1, n2, strd2),
    );
    check.integers('index', index, n1 + n2).set(merged.map((j) => j + 1));
  };
}
export const slamrg = /* @__PURE__ */ lamrg(S);
export const dlamrg = /* @__PURE__ */ lamrg(D);
