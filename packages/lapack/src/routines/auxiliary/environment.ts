import { backend } from '@mathkern/core';
import { ArgumentError, Checker, D } from '@mathkern/core/internal';
import { LEAF_ORDER } from '../../svd/divide/tree.js';

function checkText(check: Checker, name: string, text: string): void {
  if (typeof text !== 'string') check.fail(name, 'a string', text);
}

/**
 * Tuning values for blocked algorithms that are ported from Fortran; −1 for an unknown `ispec`.
 * 1 block size, 2 least block size, 3 order from which blocks pay, 4 shifts of a QR sweep, 5 least
 * columns of a block, 6 longer side from which an SVD starts with QR, 7 threads, 8 order from which
 * multishift QR pays, 9 leaf size of the divide and conquer SVD, 10 and 11 whether NaN and infinities work.
 */
export function ilaenv(
  ispec: number,
  name: string,
  opts: string,
  n1: number,
  n2: number,
  n3: number,
  n4: number,
): number {
  const check = new Checker('ilaenv', D);
  check.integer('ispec', ispec);
  checkText(check, 'name', name);
  checkText(check, 'opts', opts);
  for (const [i, size] of [n1, n2, n3, n4].entries()) check.integer(`n${i + 1}`, size);
  const answers: Record<number, number> = {
    1: 48,
    2: 2,
    3: 96,
    4: 12,
    5: 2,
    6: Math.floor(1.5 * Math.max(0, Math.min(n1, n2))),
    7: backend().threads,
    8: 100,
    9: LEAF_ORDER,
    10: 1,
    11: 1,
  };
  return answers[ispec] ?? -1;
}

function startAlike(check: Checker, n: number, ca: string, cb: string): boolean {
  checkText(check, 'ca', ca);
  checkText(check, 'cb', cb);
  return (
    ca.length >= n &&
    cb.length >= n &&
    ca.slice(0, n).toUpperCase() === cb.slice(0, n).toUpperCase()
  );
}

/** Whether two strings start with the same letter, in either case. */
export function lsame(ca: string, cb: string): boolean {
  return startAlike(new Checker('lsame', D), 1, ca, cb);
}

/** Whether two strings start with the same n letters, in either case. A shorter string never does. */
export function lsamen(n: number, ca: string, cb: string): boolean {
  const check = new Checker('lsamen', D);
  check.size('n', n);
  return startAlike(check, n, ca, cb);
}

/** The seconds of user time that the process has had, on all threads. In a browser, the seconds since the page began. */
export function dsecnd(): number {
  const usage = globalThis.process?.cpuUsage?.();
  return usage ? usage.user / 1e6 : performance.now() / 1e3;
}

/** `dsecnd`, rounded to single precision. */
export function second(): number {
  return Math.fround(dsecnd());
}

/** Throws the `ArgumentError` for an illegal argument at position `info` of the routine `srname`. */
export function xerbla(srname: string, info: number): never {
  const check = new Checker('xerbla', D);
  checkText(check, 'srname', srname);
  check.integer('info', info);
  throw new ArgumentError(srname.trim().toLowerCase(), `argument ${info}`, 'has an illegal value');
}
