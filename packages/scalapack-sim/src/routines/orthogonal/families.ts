/** What the routines for QR, LQ, QL and RQ share, blocked or not. */
import type { FloatArray, Precision, Side } from '@mathkern/core/internal';
import { type Adjoint, type Factorization, isByRows } from '@mathkern/lapack/internal';
import { assign, replicateVector } from '../../layout/redistribute.js';
import { factorQR, generateQ, multiplyByQ, viewAsQR } from '../../orthogonal/qr.js';
import type { Blocking } from '../../orthogonal/reflectors.js';
import type { Descriptor } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkProduct, checkTau, unitaryName } from './arguments.js';

export function factorization<A extends FloatArray>(
  precision: Precision<A>,
  name: string,
  kind: Factorization,
  blocking: Blocking,
) {
  return (
    m: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
  ): Promise<Info> =>
    collective(precision, name, desca, (check) => {
      check.size('m', m);
      check.size('n', n);
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const scalars = checkTau(check, 'tau', tau, kind, matrix);
      return async () => {
        assign(await factorQR(viewAsQR(kind, matrix), blocking), scalars);
        return { info: 0 };
      };
    });
}

export function generator<A extends FloatArray>(
  precision: Precision<A>,
  ending: string,
  kind: Factorization,
  blocking: Blocking,
) {
  return (
    m: number,
    n: number,
    k: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
  ): Promise<Info> =>
    collective(precision, unitaryName(precision, ending), desca, (check) => {
      check.size('m', m);
      if (isByRows(kind)) check.integer('n', n, m);
      else check.integer('n', n, 0, m);
      check.integer('k', k, 0, Math.min(m, n));
      const matrix = check.distributed('a', a, m, n, ia, ja, desca);
      const scalars = checkTau(check, 'tau', tau, kind, matrix, k);
      return async () => {
        await generateQ(viewAsQR(kind, matrix), await replicateVector(scalars), blocking);
        return { info: 0 };
      };
    });
}

export function multiplier<A extends FloatArray>(
  precision: Precision<A>,
  ending: string,
  kind: Factorization,
  blocking: Blocking,
) {
  return (
    side: Side,
    trans: Adjoint,
    m: number,
    n: number,
    k: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    tau: A,
    c: A,
    ic: number,
    jc: number,
    descc: Descriptor,
  ): Promise<Info> =>
    collective(precision, unitaryName(precision, ending), desca, (check) => {
      const { order, isAdjoint, facing } = checkProduct(check, side, trans, m, n);
      check.integer('k', k, 0, order);
      const [rows, cols] = isByRows(kind) ? [k, order] : [order, k];
      const factors = check.distributed('a', a, rows, cols, ia, ja, desca);
      const scalars = checkTau(check, 'tau', tau, kind, factors);
      const target = facing(check.distributed('c', c, m, n, ic, jc, descc));
      return async () => {
        await multiplyByQ(
          kind,
          factors,
          await replicateVector(scalars),
          target,
          isAdjoint,
          blocking,
        );
        return { info: 0 };
      };
    });
}
