import { factorize, fromTriplets } from '@mathkern/sparse';

/** Parts of the square (−1, 1)². */
const DOMAINS = {
  'L-shape': (x: number, y: number) => x < 0 || y < 0,
  square: () => true,
  ring: (x: number, y: number) => Math.hypot(x, y) < 1 && Math.hypot(x - 0.2, y) > 0.3,
};
export type Domain = keyof typeof DOMAINS;

/** −Δu = 1 with u = 0 outside the domain. `grid` has (cells + 1)² nodes by rows, and NaN outside. */
export function solvePoisson(domain: Domain, cells: number) {
  const side = cells + 1;
  const position = (index: number): number => (2 * index - cells) / cells;
  const unknownAt = new Int32Array(side * side).fill(-1);
  let unknowns = 0;
  for (let j = 1; j < cells; j++) {
    for (let i = 1; i < cells; i++)
      if (DOMAINS[domain](position(i), position(j))) unknownAt[i + j * side] = unknowns++;
  }

  const [rows, cols, values]: number[][] = [[], [], []];
  for (const [node, row] of unknownAt.entries()) {
    if (row < 0) continue;
    for (const step of [-side, -1, 0, 1, side]) {
      if (unknownAt[node + step] < 0) continue;
      rows.push(row);
      cols.push(unknownAt[node + step]);
      values.push(step === 0 ? 4 : -1);
    }
  }

  const start = performance.now();
  const factors = factorize(fromTriplets(unknowns, unknowns, rows, cols, values));
  const u = factors.solve(new Float64Array(unknowns).fill((2 / cells) ** 2));
  return {
    milliseconds: performance.now() - start,
    grid: Float64Array.from(unknownAt, (unknown) => (unknown < 0 ? Number.NaN : u[unknown])),
    side,
    unknowns,
    peak: u.reduce((most, value) => Math.max(most, value)),
    backwardError: factors.backwardError,
  };
}
