/** How levels 1 and 2 share their work among threads. */

/** Elements that make a pass over them worth another thread. */
export const ELEMENTS_PER_TASK = 24_000;

const MOST_PARTS = 8;

/** The number of partial sums, and so the most threads, for a sum. It depends on the size alone. */
export function partCount(elements: number): number {
  let parts = 1;
  while (parts < MOST_PARTS && elements >= 2 * parts * ELEMENTS_PER_TASK) parts *= 2;
  return parts;
}
