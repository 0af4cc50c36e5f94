/**
 * How many eigenvalues of a tridiagonal T are at most σ: the pivots of σ·I − T that are not negative.
 * A zero pivot makes the next one −∞, which IEEE arithmetic carries through.
 *
 * @param interleaved the diagonal elements, with the squares of the off-diagonal ones between them
 */
export function countAtMost(sigma: number, interleaved: ArrayLike<number>): number {
  let [count, pivot] = [0, 1];
  for (let i = 0; i < interleaved.length; i += 2) {
    const square = i > 0 ? interleaved[i - 1] : 0;
    // Adding 0 turns −0 into +0.
    pivot = sigma - interleaved[i] - (square === 0 ? 0 : square / pivot) + 0;
    if (pivot >= 0) count++;
  }
  return count;
}
