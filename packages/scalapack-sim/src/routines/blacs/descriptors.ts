/** Descriptors, and the maps between global and local indices. Indices count from 1, ranks from 0. */
import { Checker, D } from '@mathkern/core/internal';
import { NO_CONTEXT } from '../../grid/contexts.js';
import { dealt, modulo } from '../../layout/axis.js';
import { DENSE } from '../checker.js';
import type { Info } from '../collective.js';
import { openGrid } from './arguments.js';

/** Fills the 9 entries of `desc` for an m×n matrix in mb×nb blocks, the first at (irsrc, icsrc). */
export function descinit(
  desc: Int32Array,
  m: number,
  n: number,
  mb: number,
  nb: number,
  irsrc: number,
  icsrc: number,
  ictxt: number,
  lld: number,
): Info {
  const check = new Checker('descinit', D);
  const entries = check.integers('desc', desc, 9);
  check.size('m', m);
  check.size('n', n);
  check.integer('mb', mb, 1);
  check.integer('nb', nb, 1);
  const grid = ictxt === NO_CONTEXT ? undefined : openGrid(check, ictxt);
  check.integer('irsrc', irsrc, 0, grid && grid.rows - 1);
  check.integer('icsrc', icsrc, 0, grid && grid.cols - 1);
  check.integer('lld', lld, Math.max(1, grid ? numroc(m, mb, grid.row, irsrc, grid.rows) : 0));
  entries.set([DENSE, ictxt, m, n, mb, nb, irsrc, icsrc, lld]);
  return { info: 0 };
}

function checkMap(
  routine: string,
  name: string,
  value: number,
  least: number,
  nb: number,
  nprocs: number,
  ranks: Record<string, number>,
): void {
  const check = new Checker(routine, D);
  check.integer(name, value, least);
  check.integer('nb', nb, 1);
  check.integer('nprocs', nprocs, 1);
  for (const [rankName, rank] of Object.entries(ranks))
    check.integer(rankName, rank, 0, nprocs - 1);
}

/** How many of n rows or columns, dealt in blocks of nb from `isrcproc` on, go to `iproc`. */
export function numroc(
  n: number,
  nb: number,
  iproc: number,
  isrcproc: number,
  nprocs: number,
): number {
  checkMap('numroc', 'n', n, 0, nb, nprocs, { iproc, isrcproc });
  return dealt(n, nb, modulo(iproc - isrcproc, nprocs), nprocs);
}

/** The process row or column that owns a global index. */
export function indxg2p(
  indxglob: number,
  nb: number,
  _iproc: number,
  isrcproc: number,
  nprocs: number,
): number {
  checkMap('indxg2p', 'indxglob', indxglob, 1, nb, nprocs, { isrcproc });
  return (isrcproc + Math.floor((indxglob - 1) / nb)) % nprocs;
}

/** The local index of a global one, on its owner. */
export function indxg2l(
  indxglob: number,
  nb: number,
  _iproc: number,
  _isrcproc: number,
  nprocs: number,
): number {
  checkMap('indxg2l', 'indxglob', indxglob, 1, nb, nprocs, {});
  return Math.floor((indxglob - 1) / (nb * nprocs)) * nb + ((indxglob - 1) % nb) + 1;
}

/** The global index of a local one of `iproc`. */
export function indxl2g(
  indxloc: number,
  nb: number,
  iproc: number,
  isrcproc: number,
  nprocs: number,
): number {
  checkMap('indxl2g', 'indxloc', indxloc, 1, nb, nprocs, { iproc, isrcproc });
  const block = Math.floor((indxloc - 1) / nb) * nprocs + modulo(iproc - isrcproc, nprocs);
  return block * nb + ((indxloc - 1) % nb) + 1;
}

/** ⌈inum / idenom⌉. */
export function iceil(inum: number, idenom: number): number {
  const check = new Checker('iceil', D);
  check.size('inum', inum);
  check.integer('idenom', idenom, 1);
  return Math.ceil(inum / idenom);
}

/** The least common multiple. */
export function ilcm(m: number, n: number): number {
  const check = new Checker('ilcm', D);
  check.integer('m', m, 1);
  check.integer('n', n, 1);
  let [divisor, rest] = [m, n];
  while (rest > 0) [divisor, rest] = [rest, divisor % rest];
  return (m / divisor) * n;
}
