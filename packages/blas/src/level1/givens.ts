/** The rotations of the BLAS, with their conventions for signs and storage. */
import { abs, conj, div, hypot, im, isZero, mul, re, type Scalar } from '@mathkern/core/internal';

/** A power of two that keeps moduli of this size clear of overflow and of the subnormal numbers. */
function guard(...values: Scalar[]): number {
  const size = Math.max(...values.flatMap((x) => [Math.abs(re(x)), Math.abs(im(x))]));
  return size > 2 ** 1021 ? 0.25 : size < 2 ** -960 ? 2 ** 110 : 1;
}

/** (c·a + s·b, c·b − s·a) = (r, 0), where r has the sign of the larger of a and b. */
export function realGivens(a: number, b: number): { c: number; s: number; r: number } {
  if (b === 0) return { c: 1, s: 0, r: a };
  if (a === 0) return { c: 0, s: Math.sign(Math.abs(b)), r: b };
  const scale = guard(Math.max(Math.abs(a), Math.abs(b)));
  const r = Math.sign(Math.abs(a) > Math.abs(b) ? a : b) * hypot(a * scale, b * scale);
  return { c: (a * scale) / r, s: (b * scale) / r, r: r / scale };
}

/** (c·a + s·b, c·b − conj(s)·a) = (r, 0), where c ≥ 0 and r has the phase of a. */
export function complexGivens(a: Scalar, b: Scalar): { c: number; s: Scalar; r: Scalar } {
  if (isZero(b)) return { c: 1, s: 0, r: a };
  const [own, common] = [guard(a), guard(a, b)];
  const modulus = abs(mul(a, own));
  const phase = isZero(a) ? 1 : div(mul(a, own), modulus);
  const norm = hypot(abs(mul(a, common)), abs(mul(b, common)));
  return {
    c: (modulus / norm) * (common / own),
    s: mul(phase, div(conj(mul(b, common)), norm)),
    r: div(mul(phase, norm), common),
  };
}

/** The matrix H of a modified rotation, by columns. */
export type Transform = [h11: number, h21: number, h12: number, h22: number];

/** For each form of H, the entries that it implies. The others are stored. */
const IMPLIED_ENTRIES: Record<number, (number | null)[]> = {
  '-2': [1, 0, 0, 1],
  '-1': [null, null, null, null],
  0: [1, null, null, 1],
  1: [null, -1, 1, null],
};

export const impliedEntries = (flag: number): (number | null)[] | undefined =>
  IMPLIED_ENTRIES[flag];

export interface ModifiedGivens {
  flag: number;
  h: Transform;
  d1: number;
  d2: number;
  x1: number;
}

/** The weights are kept between the reciprocal of this number's square, and its square. */
const RANGE = 4096;

/** The power of `RANGE` whose square divides a weight into range. */
function excessOf(weight: number): number {
  let factor = 1;
  let size = Math.abs(weight);
  if (size === 0 || size === Infinity) return 1;
  for (; size >= RANGE * RANGE; size /= RANGE * RANGE) factor *= RANGE;
  for (; size <= 1 / (RANGE * RANGE); size *= RANGE * RANGE) factor /= RANGE;
  return factor;
}

function withWeightsInRange(rotation: ModifiedGivens): ModifiedGivens {
  const { h, d1, d2, x1 } = rotation;
  const [top, bottom] = [excessOf(d1), excessOf(d2)];
  if (top === 1 && bottom === 1) return rotation;
  return {
    flag: -1,
    h: [h[0] * top, h[1] * bottom, h[2] * top, h[3] * bottom],
    d1: d1 / top / top,
    d2: d2 / bottom / bottom,
    x1: x1 * top,
  };
}

/**
 * The rotation without square roots (Gentleman) that zeros the second element of (√d1·x, √d2·y).
 * Of its two forms, that with the smaller growth is taken. If there is none, everything is zero.
 */
export function modifiedGivens(d1: number, d2: number, x: number, y: number): ModifiedGivens {
  const none: ModifiedGivens = { flag: -1, h: [0, 0, 0, 0], d1: 0, d2: 0, x1: 0 };
  if (d1 < 0) return none;
  if (d2 === 0 || y === 0) return { flag: -2, h: [1, 0, 0, 1], d1, d2, x1: x };
  const slope = y / x;
  if (Math.sqrt(d1) > Math.sqrt(Math.abs(d2)) * Math.abs(slope)) {
    const weighted = (d2 * slope) / d1;
    const growth = 1 + weighted * slope;
    if (growth <= 0) return none;
    return withWeightsInRange({
      flag: 0,
      h: [1, -slope, weighted, 1],
      d1: d1 / growth,
      d2: d2 / growth,
      x1: x * growth,
    });
  }
  if (d2 < 0) return none;
  const inverse = x / y;
  const weighted = (d1 * inverse) / d2;
  const growth = 1 + weighted * inverse;
  return withWeightsInRange({
    flag: 1,
    h: [weighted, -1, 1, inverse],
    d1: d2 / growth,
    d2: d1 / growth,
    x1: y * growth,
  });
}
