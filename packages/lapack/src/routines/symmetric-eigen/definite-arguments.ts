/** What the routines for generalized problems share. */
import {
  type Checker,
  type FloatArray,
  type Matrix,
  type Precision,
  staged,
  type Uplo,
} from '@mathkern/core/internal';
import type { DefiniteProblem, reduceDefinite } from '../../symmetric-eigen/definite.js';
import type { Info } from '../results.js';
import { asLower, checkHermitianBand, hermitianChecker } from './arguments.js';

export const checkProblem = (check: Checker, itype: number): void =>
  check.integer('itype', itype, 1, 3);

/** The arguments n, ka, kb, ab, ldab, bb and ldbb. */
type BandPair = readonly [
  n: number,
  ka: number,
  kb: number,
  ab: unknown,
  ldab: number,
  bb: unknown,
  ldbb: number,
];

/** Gives the lower bands of A and B. */
export function checkBandPair(
  check: Checker,
  uplo: Uplo,
  [n, ka, kb, ab, ldab, bb, ldbb]: BandPair,
): Matrix[] {
  const triangle = check.option('uplo', uplo, 'UL');
  check.size('n', n);
  check.size('ka', ka);
  check.integer('kb', kb, 0, ka);
  return [
    checkHermitianBand(check, 'ab', ab, triangle, n, ka, ldab),
    checkHermitianBand(check, 'bb', bb, triangle, n, kb, ldbb),
  ];
}

export function fullStandardForm<A extends FloatArray>(
  precision: Precision<A>,
  suffix: string,
  reduce: typeof reduceDefinite,
) {
  const check = hermitianChecker(precision, 'sy', suffix);
  return (
    itype: DefiniteProblem,
    uplo: Uplo,
    n: number,
    a: A,
    lda: number,
    b: A,
    ldb: number,
  ): Info => {
    checkProblem(check, itype);
    const triangle = check.option('uplo', uplo, 'UL');
    check.size('n', n);
    const matrix = check.matrix('a', a, n, n, lda);
    staged([check.matrix('b', b, n, n, ldb)], [matrix], (factor, c) =>
      reduce(itype, asLower(triangle, c), asLower(triangle, factor)),
    );
    return { info: 0 };
  };
}
