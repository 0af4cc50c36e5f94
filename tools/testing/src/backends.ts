import { type BackendName, type InstructionSet, setBackend, setThreads } from '@mathkern/core';
import {
  C,
  D,
  type FloatArray,
  instructionSets,
  type Precision,
  S,
  Z,
} from '@mathkern/core/internal';
import { beforeEach, describe, expect } from 'vitest';

export const PRECISIONS: Precision<FloatArray>[] = [S, D, C, Z];

const NAMES: BackendName[] = ['native', 'wasm'];

function describeOn(name: BackendName, instructionSet: InstructionSet, body: () => void): void {
  describe(`${name} ${instructionSet}`, () => {
    beforeEach(() => {
      setBackend(name, { instructionSet });
      setThreads(2);
    });
    body();
  });
}

/** Declares the tests of `body` for each instruction set that runs here. For tests of kernels. */
export function onEveryTarget(body: () => void): void {
  for (const name of NAMES) for (const set of instructionSets(name)) describeOn(name, set, body);
}

/** Declares them for each back end, at its best instruction set. For tests of algorithms. */
export function onEveryBackend(body: () => void): void {
  for (const name of NAMES)
    for (const set of instructionSets(name).slice(-1)) describeOn(name, set, body);
}

export function inEveryPrecision(body: (precision: Precision<FloatArray>) => void): void {
  for (const precision of PRECISIONS) describe(precision.letter, () => body(precision));
}

/** Asserts that `compute` gives the same bits on 1, 2 and 3 threads. */
export function expectSameOnAnyThreads(compute: () => ArrayBufferView): void {
  const [first, ...others] = [1, 2, 3].map((threads) => {
    setThreads(threads);
    const { buffer, byteOffset, byteLength } = compute();
    return Buffer.from(Buffer.from(buffer, byteOffset, byteLength));
  });
  expect(others.map((bytes) => bytes.equals(first))).toEqual([true, true]);
}
