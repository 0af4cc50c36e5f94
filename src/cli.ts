#!/usr/bin/env node
/** Solves A·x = b for a generated matrix, or for the one in a Matrix Market file, and reports. */
import { readFileSync } from 'node:fs';
import { backend } from '@mathkern/core';
import { type ArrayMatrix, readMatrixMarket, toDense } from '@mathkern/core/io';
import { randomMatrix, solveDense } from './cli/dense-solve.js';

const GENERATED_ORDER = 2000;
const USAGE = 'usage: mathkern [FILE.mtx]';

function load(path: string | undefined): ArrayMatrix {
  if (path === undefined) return randomMatrix(GENERATED_ORDER);
  try {
    return toDense(readMatrixMarket(readFileSync(path)));
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`);
  }
}

function main([path, ...others]: string[]): void {
  if (others.length > 0 || path?.startsWith('-')) throw new Error(USAGE);
  const { name, instructionSet, threads } = backend();
  const matrix = load(path);
  const { routine, seconds, flops, backwardError } = solveDense(matrix);
  console.log(`matrix          ${path ?? 'generated'}, ${matrix.rows} x ${matrix.cols}, ${matrix.field}
back end        ${name} (${instructionSet})
threads         ${threads}
time            ${(1000 * seconds).toFixed(1)} ms (${routine})
speed           ${(flops / seconds / 1e9).toFixed(1)} GFLOP/s
backward error  ${backwardError.toExponential(1)}`);
}

try {
  main(process.argv.slice(2));
} catch (error) {
  console.error(`mathkern: ${(error as Error).message}`);
  process.exitCode = 1;
}
