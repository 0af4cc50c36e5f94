/** The parts of a double-shift QR sweep, for programs that build their own. */
import {
  type Checker,
  checker,
  D,
  type FloatArray,
  type Matrix,
  type Option,
  type Precision,
  rounded,
  S,
  staged,
} from '@mathkern/core/internal';
import type { Distributed } from '../../layout/matrix.js';
import {
  bulgeAt,
  countPassingBulges,
  type DoubleShift,
  lowestSplit,
  lowestStart,
  pairEigenvalues,
  reflectThreeRows,
} from '../../spectral/double-shift.js';
import { tridiagonalPart } from '../../spectral/schur.js';
import type { Descriptor, DistributedChecker } from '../checker.js';
import { collective, type Info } from '../collective.js';
import { checkLeading } from './arguments.js';

function checkShift(check: Checker, h44: number, h33: number, h43h34: number): DoubleShift {
  check.real('h44', h44);
  check.real('h33', h33);
  check.real('h43h34', h43h34);
  return { first: h33, second: h44, product: h43h34 };
}

/** Rows and columns l to i of A, which are `least` or more. */
function checkBlock(
  check: DistributedChecker,
  a: unknown,
  desca: Descriptor,
  i: number,
  l: number,
  least: number,
): Distributed {
  check.integer('i', i, least);
  check.integer('l', l, 1, i - least + 1);
  return checkLeading(check, 'a', a, i, desca).block(l - 1, l - 1);
}

/**
 * The lowest row m from l to i − 2 of a Hessenberg A where two small subdiagonal elements let a sweep
 * start. The shifts are the eigenvalues of a 2×2 block with diagonal `h33`, `h44` and off-diagonal product `h43h34`.
 */
function laconsb<A extends FloatArray>(precision: Precision<A>) {
  return (
    a: A,
    desca: Descriptor,
    i: number,
    l: number,
    h44: number,
    h33: number,
    h43h34: number,
  ): Promise<{ m: number }> =>
    collective(precision, 'laconsb', desca, (check) => {
      const block = checkBlock(check, a, desca, i, l, 3);
      const shift = checkShift(check, h44, h33, h43h34);
      return async () => ({ m: l + lowestStart(await tridiagonalPart(block), shift) });
    });
}
export const pslaconsb = /* @__PURE__ */ laconsb(S);
export const pdlaconsb = /* @__PURE__ */ laconsb(D);

/** The lowest row k from l + 1 to i whose subdiagonal element is negligible or at most `smlnum`; or else l. */
function lasmsub<A extends FloatArray>(precision: Precision<A>) {
  return (a: A, desca: Descriptor, i: number, l: number, smlnum: number): Promise<{ k: number }> =>
    collective(precision, 'lasmsub', desca, (check) => {
      const block = checkBlock(check, a, desca, i, l, 1);
      check.real('smlnum', smlnum);
      return async () => ({ k: l + lowestSplit(await tridiagonalPart(block), smlnum) });
    });
}
export const pslasmsub = /* @__PURE__ */ lasmsub(S);
export const pdlasmsub = /* @__PURE__ */ lasmsub(D);

/**
 * Gives the rank at (`ii`, `jj`) the three elements v that start a sweep at row m, with shifts as in
 * `p?laconsb`. All ranks call it.
 */
function lawil<A extends FloatArray>(precision: Precision<A>) {
  return (
    ii: number,
    jj: number,
    m: number,
    a: A,
    desca: Descriptor,
    h44: number,
    h33: number,
    h43h34: number,
    v: A | null,
  ): Promise<void> =>
    collective(precision, 'lawil', desca, (check) => {
      const { grid } = check.layout('desca', desca);
      check.integer('ii', ii, 0, grid.rows - 1);
      check.integer('jj', jj, 0, grid.cols - 1);
      check.integer('m', m, 1);
      const block = checkBlock(check, a, desca, m + 2, m, 3);
      const shift = checkShift(check, h44, h33, h43h34);
      const bulge = grid.row === ii && grid.col === jj ? check.vector('v', v, 3) : null;
      return async () => {
        const band = await tridiagonalPart(block);
        bulge?.values().set(bulgeAt(band, 0, shift));
      };
    });
}
export const pslawil = /* @__PURE__ */ lawil(S);
export const pdlawil = /* @__PURE__ */ lawil(D);

/**
 * Finds how many of `nbulge` sweeps can start at row 2 of the local n×n Hessenberg H, which is
 * destroyed. The shifts are the `jblk` 2×2 diagonal blocks of S; they are reordered, to be used from the last up.
 */
function lamsh<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lamsh');
  return (
    s: A,
    lds: number,
    nbulge: number,
    jblk: number,
    h: A,
    ldh: number,
    n: number,
    ulp: number,
  ): { nbulge: number } => {
    check.integer('nbulge', nbulge, 1);
    check.integer('jblk', jblk, nbulge);
    const shifts = check.matrix('s', s, 2 * jblk, 2 * jblk, lds);
    check.integer('n', n, 4);
    const matrix = check.matrix('h', h, n, n, ldh);
    check.real('ulp', ulp);
    return {
      nbulge: staged([], [matrix, shifts], (x, y) => countPassingBulges(x, y, nbulge, ulp)),
    };
  };
}
export const slamsh = /* @__PURE__ */ lamsh(S);
export const dlamsh = /* @__PURE__ */ lamsh(D);

/** The last reflector that `?laref` applied: I − t·vᵀ with v = (1, v2, v3) and t = (t1, t2, t3). */
export interface SmallReflector {
  v2: number;
  v3: number;
  t1: number;
  t2: number;
  t3: number;
}

/**
 * Reflects three rows of the local A from `irow1` (`type` = 'R') or three columns from `icol1` ('C'), between
 * `itmp1` and `itmp2`; with `wantz`, columns of Z too. With `block`, the reflectors are numbers `istart` to
 * `istop` of `vecs`, which holds v2, v3 and t1 of each, and each acts one place further on.
 */
function laref<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'laref');
  return (
    type: Option<'R' | 'C'>,
    a: A,
    lda: number,
    wantz: boolean,
    z: A | null,
    ldz: number,
    block: boolean,
    irow1: number,
    icol1: number,
    istart: number,
    istop: number,
    itmp1: number,
    itmp2: number,
    liloz: number,
    lihiz: number,
    vecs: A | null,
    v2: number,
    v3: number,
    t1: number,
    t2: number,
    t3: number,
  ): SmallReflector => {
    const isOnRows = check.option('type', type, 'RC') === 'R';
    check.boolean('wantz', wantz);
    check.boolean('block', block);
    const first = isOnRows ? irow1 : icol1;
    check.integer(isOnRows ? 'irow1' : 'icol1', first, 1);
    let reflectors: SmallReflector[] = [{ v2, v3, t1, t2, t3 }];
    if (block) {
      check.integer('istart', istart, 1);
      check.integer('istop', istop, istart - 1);
      const stored = check
        .vector('vecs', vecs, 3 * istop)
        .reshape(3, istop)
        .colRange(istart - 1);
      reflectors = Array.from({ length: stored.cols }, (_, k) => {
        const [x, y, tau] = stored.column(k).values();
        return {
          v2: x,
          v3: y,
          t1: tau,
          t2: rounded(precision, tau * x),
          t3: rounded(precision, tau * y),
        };
      });
    } else {
      for (const [name, value] of Object.entries(reflectors[0])) check.real(name, value);
    }

    const reach = reflectors.length > 0 ? first + reflectors.length + 1 : 0;
    const lines = (
      name: string,
      data: unknown,
      ld: number,
      limits: Record<string, number>,
    ): Matrix => {
      const [[fromName, from], [toName, to]] = Object.entries(limits);
      check.integer(fromName, from, 1);
      check.integer(toName, to, 0);
      const whole = isOnRows
        ? check.matrix(name, data, reach, to, ld)
        : check.matrix(name, data, to, reach, ld).transpose();
      return whole.colRange(Math.min(from - 1, to));
    };
    const targets = [lines('a', a, lda, { itmp1, itmp2 })];
    if (wantz && !isOnRows) targets.push(lines('z', z, ldz, { liloz, lihiz }));
    for (const [k, h] of reflectors.entries()) {
      for (const target of targets)
        reflectThreeRows([1, h.v2, h.v3], [h.t1, h.t2, h.t3], target.rowRange(first - 1 + k));
    }
    return reflectors.at(-1) ?? { v2, v3, t1, t2, t3 };
  };
}
export const slaref = /* @__PURE__ */ laref(S);
export const dlaref = /* @__PURE__ */ laref(D);

/**
 * Rewrites the diagonal blocks of a local Schur form of order j as 2×2 shifts: pairs of real eigenvalues,
 * then the complex ones. `info` > 0: that row holds an unpaired real eigenvalue, or begins a larger block.
 */
function lasorte<A extends FloatArray>(precision: Precision<A>) {
  const check = checker(precision, 'lasorte');
  return (s: A, lds: number, j: number): Info => {
    check.size('j', j);
    return { info: pairEigenvalues(check.matrix('s', s, j, j, lds)) };
  };
}
export const slasorte = /* @__PURE__ */ lasorte(S);
export const dlasorte = /* @__PURE__ */ lasorte(D);
