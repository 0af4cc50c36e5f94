/**
 * Weighted minimax polynomials. The residual is taken in high precision, so each correction to the
 * coefficients can be found in doubles, by Lawson's reweighted least squares.
 */
import { type Real, real, withReals } from './real.js';

const NODES = 64;
const REWEIGHTINGS = 25;

/** A function on a grid. An error at a node counts `weight` times. */
export type Samples = { x: number; value: Real; weight: number }[];

/** One stored coefficient. Two terms of the same power are a head and its tail. */
export interface Term {
  readonly power: number;
  readonly round: (coefficient: number) => number;
}

export function sample(
  from: number,
  to: number,
  f: (x: Real) => Real,
  weight: (x: number, value: number) => number,
): Samples {
  return Array.from({ length: NODES }, (_, i) => {
    const x = from + ((to - from) * (1 - Math.cos((Math.PI * (i + 0.5)) / NODES))) / 2;
    const value = f(real(x));
    return { x, value, weight: Math.abs(weight(x, value.toNumber())) };
  });
}

const dot = (a: number[], b: number[]): number => a.reduce((sum, x, i) => sum + x * b[i], 0);
const largest = (errors: number[]): number => Math.max(...errors.map(Math.abs));

/** Modified Gram–Schmidt on the columns and the right side together. Overwrites both. */
function leastSquares(columns: number[][], rightSide: number[]): number[] {
  const all = [...columns, rightSide];
  const triangle = columns.map((column, j) => {
    const square = dot(column, column);
    return all.map((other, k) => {
      if (k <= j) return 0;
      const factor = dot(column, other) / square;
      for (let i = 0; i < other.length; i++) other[i] -= factor * column[i];
      return factor;
    });
  });
  const solution = columns.map(() => 0);
  for (let j = columns.length - 1; j >= 0; j--) {
    solution[j] = triangle[j][columns.length] - dot(solution, triangle[j]);
  }
  return solution;
}

/** The combination of the columns that comes closest to `target` in the largest entry. */
function lawson(columns: number[][], target: number[]): { solution: number[]; error: number } {
  let emphasis = target.map(() => 1);
  let best = { solution: columns.map(() => 0), error: largest(target) };
  for (let round = 0; round < REWEIGHTINGS; round++) {
    const stress = (values: number[]) => values.map((x, i) => x * Math.sqrt(emphasis[i]));
    const solution = leastSquares(columns.map(stress), stress(target));
    const errors = target.map((x, i) =>
      solution.reduce((rest, c, j) => rest - c * columns[j][i], x),
    );
    const error = largest(errors);
    if (error < best.error) best = { solution, error };
    emphasis = emphasis.map((old, i) => old * (Math.abs(errors[i]) / error) + 1e-12);
  }
  return best;
}

/** Improves the `free` coefficients, by power, beside the `fixed` ones. Gives the error left. */
function refine(samples: Samples, free: Map<number, number>, fixed: [number, number][]): number {
  const terms = [...fixed, ...free].sort(([p], [q]) => q - p);
  const residual = samples.map(({ x, value, weight }) =>
    withReals(() => {
      let [sum, reached] = [real(0), terms[0][0]];
      for (const [power, coefficient] of [...terms, [0, 0]]) {
        for (; reached > power; reached--) sum = sum.mul(x);
        sum = sum.add(coefficient);
      }
      return value.sub(sum).toNumber() * weight;
    }),
  );
  const columns = [...free.keys()].map((power) =>
    samples.map(({ x, weight }) => weight * x ** power),
  );
  const { solution, error } = lawson(columns, residual);
  for (const [j, [power, old]] of [...free].entries()) free.set(power, old + solution[j]);
  return error;
}

function unrounded(samples: Samples, powers: number[]) {
  const free = new Map(powers.map((power) => [power, 0]));
  refine(samples, free, []);
  return { free, error: refine(samples, free, []) };
}

/** The least error of a polynomial in these powers, whose coefficients may be any reals. */
export const leastError = (samples: Samples, powers: number[]): number =>
  unrounded(samples, powers).error;

/** Rounds the terms in order, each time fitting the later ones again to make up for it. */
export function fitTerms(samples: Samples, terms: Term[]): number[] {
  const { free } = unrounded(
    samples,
    terms.map(({ power }) => power),
  );
  const fixed: [number, number][] = [];
  for (const [i, { power, round }] of terms.entries()) {
    const exact = free.get(power) as number;
    fixed.push([power, round(exact)]);
    if (terms[i + 1]?.power === power) free.set(power, exact - round(exact));
    else free.delete(power);
    if (free.size > 0) refine(samples, free, fixed);
  }
  return fixed.map(([, coefficient]) => coefficient);
}
