/**
 * Rejection under a triangle, two parallelograms and two exponential tails: Kachitvichyanukul and
 * Schmeiser's BTPE (1988) and PTPE (1981). The triangle lies below the law, and needs no test.
 */
import { REJECTED, type RejectionMethod } from '../rejection.js';
import { binomialLaw, heightOf, type Law, poissonLaw } from './laws.js';

/** Heights are relative to the mode's. Value k owns the interval [k, k + 1). */
export interface TriangleHat {
  readonly law: Law;
  /** Half the triangle's base, which is centred on the mode's interval. */
  readonly radius: number;
  /** The height of the parallelograms and of the right tail. */
  readonly margin: number;
  readonly leftHeight: number;
  readonly leftRate: number;
  readonly rightRate: number;
}

/** Two terms of −ln(1 − x). */
const rate = (x: number): number => x * (1 + x / 2);

/** For p ≤ ½. */
export function binomialHat(trials: number, p: number): TriangleHat {
  const law = binomialLaw(trials, p);
  const radius = Math.floor(2.195 * law.deviation - 4.6 * (1 - p)) + 0.5;
  const [left, right, peak] = [law.mode + 0.5 - radius, law.mode + 0.5 + radius, (trials + 1) * p];
  const margin = 0.134 + 20.5 / (15.3 + law.mode);
  return {
    law,
    radius,
    margin,
    leftHeight: margin,
    leftRate: rate((peak - left) / (peak - left * p)),
    rightRate: rate((right - peak) / (right * (1 - p))),
  };
}

export function poissonHat(mean: number): TriangleHat {
  const law = poissonLaw(mean);
  const radius = Math.floor(2.195 * Math.sqrt(law.mode) - 2.2) + 0.5;
  const [left, right] = [law.mode + 0.5 - radius, law.mode + 0.5 + radius];
  return {
    law,
    radius,
    margin: 0.133 + 8.56 / (6.83 + mean),
    leftHeight: 0.109 + 8.25 / (10.86 + mean),
    leftRate: rate((mean - left) / mean),
    rightRate: rate((right - mean) / right),
  };
}

export function underTriangle(hat: TriangleHat, values: number): RejectionMethod {
  const { law, radius, margin, leftHeight, leftRate, rightRate } = hat;
  const height = heightOf(law, values);
  const centre = law.mode + 0.5;
  // The areas of the regions, summed in turn. That of the triangle is its radius.
  const body = radius * (1 + 2 * margin);
  const withLeft = body + leftHeight / leftRate;
  const total = withLeft + margin / rightRate;
  return {
    width: 2,
    trial(u, at) {
      const area = u[at] * total;
      const v = u[at + 1];
      if (area <= radius) return Math.floor(centre - radius * v + area);
      let x: number;
      let y: number;
      if (area <= body) {
        x = centre - radius + (area - radius) / margin;
        y = v * margin + 1 - Math.abs(centre - x) / radius;
      } else if (area <= withLeft) {
        x = centre - radius + Math.log(v) / leftRate;
        y = v * (area - body) * leftRate;
      } else {
        x = centre + radius - Math.log(v) / rightRate;
        y = v * (area - withLeft) * rightRate;
      }
      const k = Math.floor(x);
      return y < height(k) ? k : REJECTED;
    },
  };
}
