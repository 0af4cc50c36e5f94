/** Counts by inversion, from one uniform each. */
import type { Vector } from '@mathkern/core/internal';
import { normalQuantile } from '../normal-quantile.js';
import { openUniforms, type Source } from '../stream.js';
import { inWindows } from '../windows.js';
import type { Law } from './laws.js';

/** The count for a uniform in (0, 1) and a position in the result. */
export type Quantile = (u: number, position: number) => number;

export function fillByQuantile(source: Source, r: Vector, quantile: Quantile): void {
  inWindows(r, (window, from) => {
    const u = openUniforms(source, window.length).values();
    const counts = window.values();
    for (let i = 0; i < counts.length; i++) counts[i] = quantile(u[i], from + i);
  });
}

/** Looks up the distribution function, from a guide to where each stretch of u starts. */
export function tableLookup({ mode, last, ratio }: Law): Quantile {
  const sums = [1];
  for (let k = 0, mass = 1; k < last && (k < mode || mass > sums[k] * 2 ** -64); k++) {
    mass *= ratio(k);
    sums.push(sums[k] + mass);
  }
  const total = sums[sums.length - 1];
  const stretches = 2 ** Math.ceil(Math.log2(sums.length));
  const guide: number[] = [];
  for (let k = 0; guide.length < stretches; guide.push(k)) {
    while (sums[k] < (guide.length / stretches) * total) k++;
  }
  return (u) => {
    let k = guide[Math.floor(u * stretches)];
    while (sums[k] < u * total) k++;
    return k;
  };
}

/** The Poisson quantile by summing, for a small mean that is used once. */
export function poissonBySearch(mean: number, u: number): number {
  let k = 0;
  for (
    let mass = Math.exp(-mean), sum = mass;
    sum < u && (k < mean || mass > 2 ** -64);
    sum += mass
  )
    mass *= mean / ++k;
  return k;
}

/** The r, on the side of 1 that the sign of s gives, with 1 − r + r ln r = s²/2. By Newton's method. */
function relativeCount(s: number): number {
  const offset = (s * s) / 2 - 1;
  let r = s > 0 ? 1 + s + (s * s) / 6 : -offset / 2;
  for (let step = 0, previous = 0; step < 30 && Math.abs(r - previous) > 1e-7 * r; step++) {
    previous = r;
    r = (r + offset) / Math.log(r);
  }
  return r;
}

/**
 * The Poisson quantile, approximated from the normal one (Giles, 2016): a
 * Cornish–Fisher series near the mean, and Temme's uniform expansion further out.
 */
function approximateCount(mean: number, u: number): number {
  const w = normalQuantile(u);
  const root = Math.sqrt(mean);
  const s = w / root;
  if (Math.abs(s) < 0.5) {
    const square = w * w;
    const fourth = (-8 / 405 + square * (7 / 810 + square / 270)) / mean;
    return Math.floor(mean + root * w + (2 + square) * (1 / 6 - s / 72) + fourth);
  }
  if (s < 0 && s * s >= 2) return 0;
  const r = relativeCount(s);
  const x = mean * r + Math.log((s * Math.sqrt(r)) / (r - 1)) / Math.log(r);
  return Math.floor(x - 0.0218 / (x + 0.065 * mean));
}

/** The expansions are poor for counts below 10, which are found by summing instead. */
export function poissonFromNormal(mean: number, u: number): number {
  const count = mean < 1 ? 0 : approximateCount(mean, u);
  return count >= 10 ? count : poissonBySearch(mean, u);
}
