/** Roots of secular functions with two or three poles: the models by which larger ones are solved. */
import { hypot } from '@mathkern/core/internal';

const MOST_STEPS = 60;

/**
 * A root of c − w/x + a/(pole − x) for positive w and a: the one between the poles or, if
 * `isOuter`, the one on the other side of 0, which exists only if c·pole < 0.
 */
export function twoPoleRoot(
  c: number,
  w: number,
  pole: number,
  a: number,
  isOuter = false,
): number {
  return rootGivenBalance(c * pole + a, c, w, pole, a, isOuter);
}

/** The same, for a caller that has c·pole + a without its cancellation. */
function rootGivenBalance(
  balance: number,
  c: number,
  w: number,
  pole: number,
  a: number,
  isOuter: boolean,
): number {
  // t = x/pole solves c·pole·t² − middle·t + w = 0.
  const middle = balance + w;
  const root = hypot(balance - w, 2 * Math.sqrt(a) * Math.sqrt(w));
  const sum = middle > 0 ? middle + root : middle - root;
  return middle > 0 === isOuter ? sum / (2 * c) : ((2 * w) / sum) * pole;
}

/**
 * The root between 0 and `near` of c − w/x + a/(near − x) + b/(far − x), where `far` is on the other
 * side of 0. Gragg's iteration shares the far term between the other poles so that two derivatives
 * agree, and converges monotonically and cubically from any `start` in the interval.
 *
 * @returns NaN if it does not converge
 */
export function threePoleRoot(
  c: number,
  w: number,
  near: number,
  a: number,
  far: number,
  b: number,
  start: number,
): number {
  let x = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const inverse = 1 / (far - x);
    const toZero = -x * inverse;
    const toNear = (near - x) * inverse;
    const farShare = far * inverse;
    // If `far` is much the closer pole, its shares in the constant and in `near` nearly cancel.
    const shared = near * inverse * (farShare + 3 * toZero) + toZero * toZero * (3 - x / near);
    const next = rootGivenBalance(
      c * near + a + b * farShare * shared,
      c + b * inverse * farShare * (1 - toNear),
      w + b * toZero * toZero * (x / near) * (1 - toNear),
      near,
      a + b * toNear * toNear * ((near - x) / near) * farShare,
      false,
    );
    // The error after a step is about the cube of the step, relative to the nearer pole.
    const room = Math.min(Math.abs(next), Math.abs(near - next));
    if (!(Math.abs(next - x) > 1e-6 * room + 4 * Number.EPSILON * Math.abs(next))) return next;
    x = next;
  }
  return Number.NaN;
}

/**
 * The root of c + Σ weightₖ/(poleₖ − x) for three ascending poles, above or below the middle one.
 * A root near 0 gets its full relative accuracy from `atZero`, the function's value there.
 */
export function threePoleRootNearZero(
  c: number,
  poles: ArrayLike<number>,
  weights: ArrayLike<number>,
  isAbove: boolean,
  atZero: number,
): number {
  const [near, far] = isAbove ? [2, 0] : [0, 2];
  const [toNear, toFar] = [poles[near] - poles[1], poles[far] - poles[1]];
  let x =
    poles[1] + threePoleRoot(c, weights[1], toNear, weights[near], toFar, weights[far], toNear / 2);
  if (!(Math.abs(x) < Math.min(Math.abs(poles[1]), Math.abs(poles[near])) / 2)) return x;
  // Newton's method on f(x) = f(0) + x·Σ weightₖ/(poleₖ·(poleₖ − x)).
  for (let step = 0; step < 3; step++) {
    let [value, slope] = [atZero, 0];
    for (let k = 0; k < 3; k++) {
      const term = weights[k] / (poles[k] - x);
      value += (x / poles[k]) * term;
      slope += term / (poles[k] - x);
    }
    if (Number.isFinite(value / slope)) x -= value / slope;
  }
  return x;
}
