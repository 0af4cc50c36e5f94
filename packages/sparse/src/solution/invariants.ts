/** The inertia and the determinant, read from the pivots. */
import { abs1, div, mul, re, type Scalar } from '@mathkern/core/internal';
import type { Factors } from '../numeric/factors.js';
import { PivotKind } from '../numeric/rules.js';
import type { Decomposition } from './decomposition.js';
import { pairAt } from './substitution.js';

/** How many eigenvalues have each sign. */
export interface Inertia {
  positive: number;
  negative: number;
  zero: number;
}

/** mantissa·10^exponent, where 1 ≤ |re| + |im| < 10 for the mantissa unless it is 0. */
export interface Determinant {
  mantissa: Scalar;
  exponent: number;
}

/** By Sylvester's law, D has the inertia of a Hermitian A. Perturbed pivots count as zeros. */
export function inertiaOf(factors: Factors): Inertia {
  const inertia = { positive: 0, negative: 0, zero: 0 };
  for (let k = 0; k < factors.order; k++) {
    const sign = factors.diagonal.real(k) > 0 ? 'positive' : 'negative';
    if (factors.kinds[k] !== PivotKind.pair) {
      inertia[factors.kinds[k] === PivotKind.perturbed ? 'zero' : sign]++;
    } else if (re(pairAt(factors, k++).determinant) > 0) {
      inertia[sign] += 2;
    } else {
      inertia.positive++;
      inertia.negative++;
    }
  }
  return inertia;
}

/** A cycle of length m is m − 1 exchanges. */
function signOf(permutation: Int32Array): number {
  const isSeen = new Uint8Array(permutation.length);
  let sign = 1;
  for (let first = 0; first < permutation.length; first++) {
    if (isSeen[first]) continue;
    for (let i = permutation[first]; i !== first; i = permutation[i]) {
      isSeen[i] = 1;
      sign = -sign;
    }
  }
  return sign;
}

/** x·2^twos in decimal. */
function toDecimal(x: Scalar, twos: number): Determinant {
  const isInRange = Math.abs(twos) < 900;
  const logarithm = twos * Math.log10(2);
  const tens = isInRange ? 0 : Math.floor(logarithm);
  const value = mul(x, isInRange ? 2 ** twos : 10 ** (logarithm - tens));
  let shift = Math.floor(Math.log10(abs1(value)));
  if (abs1(div(value, 10 ** shift)) < 1) shift--;
  else if (abs1(div(value, 10 ** shift)) >= 10) shift++;
  return { mantissa: div(value, 10 ** shift), exponent: tens + shift };
}

/** It is 0 if a pivot had to be perturbed. */
export function determinantOf({
  factors,
  scaling,
  rowOrder,
  colOrder,
}: Decomposition): Determinant {
  if (factors.perturbed > 0) return { mantissa: 0, exponent: 0 };
  let product: Scalar = signOf(rowOrder) * signOf(colOrder);
  let twos = 0;
  const include = (factor: Scalar): void => {
    product = mul(product, factor);
    const exponent = Math.round(Math.log2(abs1(product)));
    product = div(product, 2 ** exponent);
    twos += exponent;
  };
  for (let k = 0; k < factors.order; k++) {
    if (factors.rules.method === 'cholesky') include(factors.diagonal.get(k));
    include(
      factors.kinds[k] === PivotKind.pair
        ? pairAt(factors, k++).determinant
        : factors.diagonal.get(k),
    );
  }
  for (const scale of [scaling.rows, scaling.cols])
    for (const factor of scale) twos -= Math.round(Math.log2(factor));
  return toDecimal(product, twos);
}
