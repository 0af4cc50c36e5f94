import {
  ArgumentError,
  C,
  D,
  INT32,
  type NumericArray,
  type Precision,
  S,
  Z,
} from '@mathkern/core/internal';
import { gridOf, NO_CONTEXT } from '../../grid/contexts.js';
import { copyBetweenGrids } from '../../layout/between-grids.js';
import { type Descriptor, DistributedChecker } from '../checker.js';
import { collective } from '../collective.js';

/**
 * Copies the m×n submatrix A to B, which may have another layout on another grid. All ranks of the grid
 * `ictxt`, which must hold both grids, call it. A rank outside A's or B's grid has −1 as that `ctxt`.
 */
function gemr2d<A extends NumericArray>(precision: Precision<A>) {
  return (
    m: number,
    n: number,
    a: A | null,
    ia: number,
    ja: number,
    desca: Descriptor,
    b: A | null,
    ib: number,
    jb: number,
    descb: Descriptor,
    ictxt: number,
  ): Promise<void> =>
    collective(precision, 'gemr2d', ictxt, (check) => {
      check.size('m', m);
      check.size('n', n);
      const onItsGrid = (
        name: string,
        data: unknown,
        i: number,
        j: number,
        descriptor: Descriptor,
      ) => {
        if (descriptor?.[1] === NO_CONTEXT) return null;
        const own = new DistributedChecker(check.routine, precision, gridOf(descriptor?.[1]));
        return own.distributed(name, data, m, n, i, j, descriptor);
      };
      const [from, to] = [onItsGrid('a', a, ia, ja, desca), onItsGrid('b', b, ib, jb, descb)];
      const common = check.context('ictxt', ictxt);
      return async () => {
        const faulty = await copyBetweenGrids(common, m, n, from, to);
        if (!faulty) return;
        const problem =
          'must describe one layout on all ranks of its grid, and ictxt must hold them all';
        throw new ArgumentError(check.routine, faulty === 'from' ? 'desca' : 'descb', problem);
      };
    });
}
export const psgemr2d = /* @__PURE__ */ gemr2d(S);
export const pdgemr2d = /* @__PURE__ */ gemr2d(D);
export const pcgemr2d = /* @__PURE__ */ gemr2d(C);
export const pzgemr2d = /* @__PURE__ */ gemr2d(Z);
export const pigemr2d = /* @__PURE__ */ gemr2d(INT32);
