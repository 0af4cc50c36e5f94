/** Messages within a grid. The topology arguments of the BLACS are accepted and have no effect. */

import {
  C,
  Checker,
  checker,
  D,
  INT32,
  type Matrix,
  type NumericArray,
  type Option,
  type Precision,
  S,
  Z,
} from '@mathkern/core/internal';
import { Tag } from '../../grid/endpoint.js';
import { keepExtremes } from '../../grid/extremes.js';
import type { Grid } from '../../grid/grid.js';
import { move, ownCopy } from '../../grid/packing.js';
import { Span, type Team } from '../../grid/team.js';
import { openGrid } from './arguments.js';

/** All ranks of the grid, this rank's process row, or its process column. */
export type Scope = Option<'A' | 'R' | 'C'> | 'All' | 'Row' | 'Column';

function teamOf(check: Checker, grid: Grid, scope: Scope): Team {
  const letter = check.option(
    'scope',
    ['All', 'Row', 'Column'].includes(scope) ? scope[0] : scope,
    'ARC',
  );
  return { A: grid.all, R: grid.across, C: grid.down }[letter];
}

/** Waits until all ranks of the scope have called it. */
export async function blacs_barrier(ictxt: number, scope: Scope): Promise<void> {
  const check = new Checker('blacs_barrier', D);
  const grid = openGrid(check, ictxt);
  const team = teamOf(check, grid, scope);
  await grid.endpoint.during(check.routine, () => team.barrier());
}

/** The member of a team at a place. A coordinate that the team shares is ignored. */
function memberOf(
  check: Checker,
  grid: Grid,
  { span }: Team,
  role: 'src' | 'dest',
  row: number,
  col: number,
): number {
  if (span & Span.rows) check.integer(`r${role}`, row, 0, grid.rows - 1);
  if (span & Span.cols) check.integer(`c${role}`, col, 0, grid.cols - 1);
  return grid.memberAt(span, { row, col });
}

function matrixOf(check: Checker, m: number, n: number, a: NumericArray, lda: number): Matrix {
  check.size('m', m);
  check.size('n', n);
  return check.matrix('a', a, m, n, lda);
}

/** Sends a copy of the local m×n matrix A to a place of the grid, without waiting for the receiver. */
function gesd2d<A extends NumericArray>(precision: Precision<A>) {
  const check = checker(precision, 'gesd2d');
  return (
    ictxt: number,
    m: number,
    n: number,
    a: A,
    lda: number,
    rdest: number,
    cdest: number,
  ): void => {
    const grid = openGrid(check, ictxt);
    const matrix = matrixOf(check, m, n, a, lda);
    grid.all.send(memberOf(check, grid, grid.all, 'dest', rdest, cdest), matrix, Tag.pointToPoint);
  };
}
export const sgesd2d = /* @__PURE__ */ gesd2d(S);
export const dgesd2d = /* @__PURE__ */ gesd2d(D);
export const cgesd2d = /* @__PURE__ */ gesd2d(C);
export const zgesd2d = /* @__PURE__ */ gesd2d(Z);
export const igesd2d = /* @__PURE__ */ gesd2d(INT32);

/** Receives into the local m×n matrix A the next matrix that a place of the grid has sent here. */
function gerv2d<A extends NumericArray>(precision: Precision<A>) {
  const check = checker(precision, 'gerv2d');
  return async (
    ictxt: number,
    m: number,
    n: number,
    a: A,
    lda: number,
    rsrc: number,
    csrc: number,
  ): Promise<void> => {
    const grid = openGrid(check, ictxt);
    const matrix = matrixOf(check, m, n, a, lda);
    const source = memberOf(check, grid, grid.all, 'src', rsrc, csrc);
    await grid.endpoint.during(check.routine, () =>
      grid.all.receive(source, matrix, Tag.pointToPoint),
    );
  };
}
export const sgerv2d = /* @__PURE__ */ gerv2d(S);
export const dgerv2d = /* @__PURE__ */ gerv2d(D);
export const cgerv2d = /* @__PURE__ */ gerv2d(C);
export const zgerv2d = /* @__PURE__ */ gerv2d(Z);
export const igerv2d = /* @__PURE__ */ gerv2d(INT32);

/** Broadcasts the local m×n matrix A to the other ranks of the scope, which call `?gebr2d`. */
function gebs2d<A extends NumericArray>(precision: Precision<A>) {
  const check = checker(precision, 'gebs2d');
  return async (
    ictxt: number,
    scope: Scope,
    _top: string,
    m: number,
    n: number,
    a: A,
    lda: number,
  ): Promise<void> => {
    const grid = openGrid(check, ictxt);
    const team = teamOf(check, grid, scope);
    const matrix = matrixOf(check, m, n, a, lda);
    await grid.endpoint.during(check.routine, () => team.broadcast(team.me, matrix));
  };
}
export const sgebs2d = /* @__PURE__ */ gebs2d(S);
export const dgebs2d = /* @__PURE__ */ gebs2d(D);
export const cgebs2d = /* @__PURE__ */ gebs2d(C);
export const zgebs2d = /* @__PURE__ */ gebs2d(Z);
export const igebs2d = /* @__PURE__ */ gebs2d(INT32);

/** Receives the matrix that the rank at (rsrc, csrc) broadcasts with `?gebs2d`. */
function gebr2d<A extends NumericArray>(precision: Precision<A>) {
  const check = checker(precision, 'gebr2d');
  return async (
    ictxt: number,
    scope: Scope,
    _top: string,
    m: number,
    n: number,
    a: A,
    lda: number,
    rsrc: number,
    csrc: number,
  ): Promise<void> => {
    const grid = openGrid(check, ictxt);
    const team = teamOf(check, grid, scope);
    const matrix = matrixOf(check, m, n, a, lda);
    const root = memberOf(check, grid, team, 'src', rsrc, csrc);
    if (root === team.me) check.fail('rsrc', 'with csrc the place of another rank', rsrc);
    await grid.endpoint.during(check.routine, () => team.broadcast(root, matrix));
  };
}
export const sgebr2d = /* @__PURE__ */ gebr2d(S);
export const dgebr2d = /* @__PURE__ */ gebr2d(D);
export const cgebr2d = /* @__PURE__ */ gebr2d(C);
export const zgebr2d = /* @__PURE__ */ gebr2d(Z);
export const igebr2d = /* @__PURE__ */ gebr2d(INT32);

/** Whether this rank is to get the result of a reduction. */
const isDestination = (check: Checker, grid: Grid, team: Team, row: number, col: number): boolean =>
  row === -1 || memberOf(check, grid, team, 'dest', row, col) === team.me;

/** Sums the local m×n matrices A of the scope into that at (rdest, cdest), or into all if rdest is −1. */
function gsum2d<A extends NumericArray>(precision: Precision<A>) {
  const check = checker(precision, 'gsum2d');
  return async (
    ictxt: number,
    scope: Scope,
    _top: string,
    m: number,
    n: number,
    a: A,
    lda: number,
    rdest: number,
    cdest: number,
  ): Promise<void> => {
    const grid = openGrid(check, ictxt);
    const team = teamOf(check, grid, scope);
    const matrix = matrixOf(check, m, n, a, lda);
    const target = isDestination(check, grid, team, rdest, cdest) ? matrix : ownCopy(matrix);
    await grid.endpoint.during(check.routine, () => team.sum(target));
  };
}
export const sgsum2d = /* @__PURE__ */ gsum2d(S);
export const dgsum2d = /* @__PURE__ */ gsum2d(D);
export const cgsum2d = /* @__PURE__ */ gsum2d(C);
export const zgsum2d = /* @__PURE__ */ gsum2d(Z);
export const igsum2d = /* @__PURE__ */ gsum2d(INT32);

/**
 * Like `?gsum2d`, but keeps of each element the one of largest (`?gamx2d`) or least (`?gamn2d`)
 * |re| + |im|. Unless `ldia` is −1, `ra` and `ca` get the place that it came from.
 */
function extreme<A extends NumericArray>(precision: Precision<A>, family: 'gamx2d' | 'gamn2d') {
  const check = checker(precision, family);
  return async (
    ictxt: number,
    scope: Scope,
    _top: string,
    m: number,
    n: number,
    a: A,
    lda: number,
    ra: Int32Array | null,
    ca: Int32Array | null,
    ldia: number,
    rdest: number,
    cdest: number,
  ): Promise<void> => {
    const grid = openGrid(check, ictxt);
    const team = teamOf(check, grid, scope);
    const matrix = matrixOf(check, m, n, a, lda);
    const integers = new Checker(check.routine, INT32);
    const [rows, cols] =
      ldia === -1
        ? []
        : [
            integers.matrix('ra', ra, m, n, ldia, 'ldia'),
            integers.matrix('ca', ca, m, n, ldia, 'ldia'),
          ];
    const isWanted = isDestination(check, grid, team, rdest, cdest);
    const best = ownCopy(matrix);
    const members = await grid.endpoint.during(check.routine, () =>
      keepExtremes(team, best, family === 'gamx2d'),
    );
    if (!isWanted) return;
    move(best, matrix);
    members.forEach((member, at) => {
      const { row, col } = grid.placeOf(team.span, member);
      rows?.set(at % m, Math.floor(at / m), row);
      cols?.set(at % m, Math.floor(at / m), col);
    });
  };
}
export const sgamx2d = /* @__PURE__ */ extreme(S, 'gamx2d');
export const dgamx2d = /* @__PURE__ */ extreme(D, 'gamx2d');
export const cgamx2d = /* @__PURE__ */ extreme(C, 'gamx2d');
export const zgamx2d = /* @__PURE__ */ extreme(Z, 'gamx2d');
export const igamx2d = /* @__PURE__ */ extreme(INT32, 'gamx2d');
export const sgamn2d = /* @__PURE__ */ extreme(S, 'gamn2d');
export const dgamn2d = /* @__PURE__ */ extreme(D, 'gamn2d');
export const cgamn2d = /* @__PURE__ */ extreme(C, 'gamn2d');
export const zgamn2d = /* @__PURE__ */ extreme(Z, 'gamn2d');
export const igamn2d = /* @__PURE__ */ extreme(INT32, 'gamn2d');
