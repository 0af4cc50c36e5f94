/**
 * Rejection for log-concave laws under a rectangle and two exponential tails (H2PE), or with a
 * trapezoid before each tail (NBAR). A geometric sequence through two neighbouring masses lies
 * above all the others; a tail is such a curve, and a trapezoid is a chord of one.
 */
import { REJECTED, type RejectionMethod } from '../rejection.js';
import { heightOf, type Law } from './laws.js';

/** A part of the hat that runs from `edge` in a direction. Value k owns the interval [k, k + 1). */
interface Region {
  readonly edge: number;
  readonly direction: number;
  readonly area: number;
  /** Infinite for a tail. */
  readonly length: number;
  readonly near: number;
  readonly far: number;
}

/** The regions on one side of the rectangle, which covers `flat` values beside the mode. */
function flank(law: Law, direction: number, flat: number, sloped: number): Region[] {
  const { mode, ratio } = law;
  const height = heightOf(law, 0);
  const edgeAfter = (steps: number): number => mode + 0.5 + direction * (steps + 0.5);
  const curveAt = (steps: number): [height: number, rate: number] => {
    const k = mode + direction * steps;
    return [height(k), direction > 0 ? -Math.log(ratio(k)) : Math.log(ratio(k - 1))];
  };
  const [start, rate] = curveAt(flat + sloped);
  const tail = {
    edge: edgeAfter(flat + sloped),
    direction,
    area: start / rate,
    length: Infinity,
    near: start,
    far: 0,
  };
  if (sloped === 0) return [tail];
  const half = Math.floor(sloped / 2);
  const [middle, slope] = curveAt(flat + half);
  const [near, far] = [middle * Math.exp(slope * half), middle * Math.exp(slope * (half - sloped))];
  return [
    {
      edge: edgeAfter(flat),
      direction,
      area: (sloped * (near + far)) / 2,
      length: sloped,
      near,
      far,
    },
    tail,
  ];
}

/** The widths of the rectangle's halves and of the trapezoids are in standard deviations. */
export function underFlatHat(
  law: Law,
  flatWidth: number,
  slopedWidth: number,
  values: number,
): RejectionMethod {
  const { mode, deviation } = law;
  const height = heightOf(law, values);
  const [flat, sloped] = [Math.floor(flatWidth * deviation), Math.floor(slopedWidth * deviation)];
  // Where the left tail would start below zero, the rectangle runs down to it.
  const hasLeft = mode > flat + sloped;
  const edge = hasLeft ? mode - flat : 0;
  const rectangle = mode + flat + 1 - edge;
  const regions = [
    ...(hasLeft ? flank(law, -1, flat, sloped) : []),
    ...flank(law, 1, flat, sloped),
  ];
  const total = regions.reduce((sum, { area }) => sum + area, rectangle);
  const accepted = (x: number, y: number): number =>
    y < height(Math.floor(x)) ? Math.floor(x) : REJECTED;
  return {
    width: 2,
    trial(u, at) {
      const v = u[at + 1];
      let rest = u[at] * total;
      if (rest < rectangle) return accepted(edge + rest, v);
      rest -= rectangle;
      let i = 0;
      while (i < regions.length - 1 && rest >= regions[i].area) rest -= regions[i++].area;
      const { edge: start, direction, area, length, near, far } = regions[i];
      if (length === Infinity)
        return accepted(start - (direction * Math.log(v) * area) / near, (v * near * rest) / area);
      // The height of the trapezoid where its area has come to `rest`.
      const top = Math.sqrt(near * near + (rest / area) * (far * far - near * near));
      return accepted(start + (direction * 2 * rest) / (near + top), v * top);
    },
  };
}
