import { C, D, type FloatArray, type Precision, S, Z } from '@mathkern/core/internal';
import { assign } from '../../layout/redistribute.js';
import { factorQR, multiplyByQ, viewAsQR } from '../../orthogonal/qr.js';
import type { Descriptor, DistributedChecker, Operand } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkTau } from './arguments.js';

/** Checks the two τ. The work factors A, takes its Q out of B, and factors B the other way. */
function preparePair(
  check: DistributedChecker,
  kind: 'QR' | 'RQ',
  a: Operand,
  taua: unknown,
  b: Operand,
  taub: unknown,
): () => Promise<Info> {
  const other = kind === 'QR' ? 'RQ' : 'QR';
  const [ofA, ofB] = [
    checkTau(check, 'taua', taua, kind, a),
    checkTau(check, 'taub', taub, other, b),
  ];
  return async () => {
    const tau = await factorQR(viewAsQR(kind, a));
    assign(tau, ofA);
    await multiplyByQ(kind, a, tau, kind === 'QR' ? b : b.adjoint(), kind === 'QR');
    assign(await factorQR(viewAsQR(other, b)), ofB);
    return { info: 0 };
  };
}

/** A = Q·R and B = Q·T·Z, for an n×m A and an n×p B, stored as by `p?geqrf` and `p?gerqf`. */
function ggqrf<A extends FloatArray>(precision: Precision<A>) {
  return (
    n: number,
    m: number,
    p: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    taua: A,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    taub: A,
  ): Promise<Info> =>
    collective(precision, 'ggqrf', desca, (check) => {
      check.size('n', n);
      check.size('m', m);
      check.size('p', p);
      return preparePair(
        check,
        'QR',
        check.distributed('a', a, n, m, ia, ja, desca),
        taua,
        check.distributed('b', b, n, p, ib, jb, descb),
        taub,
      );
    });
}
export const psggqrf = /* @__PURE__ */ ggqrf(S);
export const pdggqrf = /* @__PURE__ */ ggqrf(D);
export const pcggqrf = /* @__PURE__ */ ggqrf(C);
export const pzggqrf = /* @__PURE__ */ ggqrf(Z);

/** A = R·Q and B = Z·T·Q, for an m×n A and a p×n B, stored as by `p?gerqf` and `p?geqrf`. */
function ggrqf<A extends FloatArray>(precision: Precision<A>) {
  return (
    m: number,
    p: number,
    n: number,
    a: A,
    ia: number,
    ja: number,
    desca: Descriptor,
    taua: A,
    b: A,
    ib: number,
    jb: number,
    descb: Descriptor,
    taub: A,
  ): Promise<Info> =>
    collective(precision, 'ggrqf', desca, (check) => {
      check.size('m', m);
      check.size('p', p);
      check.size('n', n);
      return preparePair(
        check,
        'RQ',
        check.distributed('a', a, m, n, ia, ja, desca),
        taua,
        check.distributed('b', b, p, n, ib, jb, descb),
        taub,
      );
    });
}
export const psggrqf = /* @__PURE__ */ ggrqf(S);
export const pdggrqf = /* @__PURE__ */ ggrqf(D);
export const pcggrqf = /* @__PURE__ */ ggrqf(C);
export const pzggrqf = /* @__PURE__ */ ggrqf(Z);
