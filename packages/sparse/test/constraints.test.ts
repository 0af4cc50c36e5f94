import { factorize } from '@mathkern/sparse';
import { onEveryBackend, Random } from '@mathkern/testing';
import { expect, test } from 'vitest';
import { postponeConstraints } from '../src/ordering/constraints.js';
import { graphOf } from '../src/ordering/graph.js';
import { backwardError, type Entry, matrixOf } from './support.js';

/** [I Bᵀ; B 0], with B the incidence matrix of a connected random graph, less the row of one node. */
function network(random: Random, nodes: number, edges: number) {
  const n = nodes + edges;
  const entries: Entry[] = [];
  for (let edge = 0; edge < edges; edge++) {
    const from = edge < nodes ? edge : random.integer(1, nodes - 1);
    const ends = from === 0 ? [0] : [from, random.integer(0, from - 1)];
    const flow = nodes + edge;
    entries.push([flow, flow, 1]);
    for (const [k, node] of ends.entries())
      entries.push([node, flow, 1 - 2 * k], [flow, node, 1 - 2 * k]);
  }
  return { n, entries, isZero: Uint8Array.from({ length: n }, (_, v) => Number(v < nodes)) };
}

/** The least pivot of Gaussian elimination in this order, without exchanges. */
function leastPivot(n: number, entries: Entry[], order: Int32Array): number {
  const a = Array.from({ length: n }, () => new Float64Array(n));
  for (const [i, j, value] of entries) a[order.indexOf(i)][order.indexOf(j)] = value;
  let least = Infinity;
  for (let k = 0; k < n && least > 0; k++) {
    least = Math.min(least, Math.abs(a[k][k]));
    for (let i = k + 1; i < n; i++) a[i] = a[i].map((x, j) => x - (a[i][k] / a[k][k]) * a[k][j]);
  }
  return least;
}

test('with its constraints postponed, a network in any order needs no pivoting', () => {
  const random = new Random(3);
  for (let trial = 0; trial < 30; trial++) {
    const { n, entries, isZero } = network(random, 12, 12 + trial);
    const graph = graphOf(n, ...[0, 1].map((k) => Int32Array.from(entries, (entry) => entry[k])));
    const keys = Array.from({ length: n }, () => random.integer(0, 1e6));
    const given = Int32Array.from(keys.keys()).sort((i, j) => keys[i] - keys[j]);
    const order = postponeConstraints(graph, given, isZero);
    expect(order.toSorted()).toEqual(given.toSorted());
    expect(order.filter((v) => !isZero[v])).toEqual(given.filter((v) => !isZero[v]));
    expect(leastPivot(n, entries, order)).toBeGreaterThan(1e-3);
  }
});

onEveryBackend(() => {
  test('a large network is solved, with an eigenvalue below zero for each constraint', () => {
    const { n, entries } = network(new Random(4), 400, 700);
    const a = matrixOf(n, entries);
    const [factors, b] = [factorize(a), new Float64Array(n).fill(1)];
    expect(backwardError(n, entries, 1, factors.solve(b), b)).toBeLessThan(1e-14);
    expect(factors.inertia()).toEqual({ positive: 700, negative: 400, zero: 0 });
  });

  test('a constraint that is given twice makes the matrix singular', () => {
    const entries: Entry[] = [[0, 0, 1]];
    for (const twin of [1, 2]) entries.push([0, twin, 1], [twin, 0, 1]);
    expect(() => factorize(matrixOf(3, entries))).toThrow(/singular/);
  });
});
