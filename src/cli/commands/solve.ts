import { type ArrayMatrix, type FileMatrix, toDense } from '@mathkern/core/io';
import { concerning } from '../file-errors.js';
import { checkSquare, type Input, readInput } from '../input.js';
import type { Command } from '../job.js';
import { randomMatrix, rowsOf } from '../matrices.js';
import {
  backendRows,
  duration,
  inputFields,
  inputText,
  resultRows,
  speed,
  table,
} from '../report.js';
import { backwardError, solveSystem, timesOnes } from '../systems.js';

const GENERATED_ORDER = 2000;

/** A square matrix with values. Its order is bounded by its entries, and so by its file. */
function coefficientsOf(a: FileMatrix): FileMatrix {
  checkSquare(a);
  if (a.format === 'coordinate' && a.rowIndices.length < a.rows)
    throw new Error(`the matrix is singular: it has fewer entries than its ${a.rows} rows`);
  return a.field === 'pattern' ? { ...a, field: 'real' } : a;
}

/** A single row stands for a column. */
function sidesOf(b: FileMatrix, order: number): ArrayMatrix {
  if (b.rows === order) return toDense(b);
  if (b.rows === 1 && b.cols === order)
    return { ...toDense(b), rows: order, cols: 1, symmetry: 'general' };
  throw new Error(`B must have ${order} rows, as A has, but is ${b.rows} x ${b.cols}`);
}

function defaultSide(a: FileMatrix): ArrayMatrix {
  const b = timesOnes(a);
  if (b.values.every(Number.isFinite)) return b;
  throw new Error('the sum of a row overflows; give a right-hand side');
}

export const solve: Command = ({ inputs: [pathOfA, pathOfB], options }, announce) => {
  const left: Input =
    pathOfA === undefined
      ? { path: null, matrix: randomMatrix(options.size ?? GENERATED_ORDER) }
      : readInput(pathOfA, options, announce);
  const name = pathOfA ?? 'generated';
  const a = concerning(name, () => coefficientsOf(left.matrix));
  const mayBeOneColumn = left.csv?.delimiter !== 'comma' || left.csv.decimal === 'comma';
  const right =
    pathOfB === undefined ? null : readInput(pathOfB, { ...options, mayBeOneColumn }, announce);
  const b = concerning(pathOfB ?? name, () =>
    right ? sidesOf(right.matrix, a.rows) : defaultSide(a),
  );

  announce('solving');
  // A generated system is there to show the speed, which the first call spends on compiling.
  if (pathOfA === undefined && a.rows <= GENERATED_ORDER) solveSystem(a, b);
  const { x, method, seconds, operations } = concerning(name, () => solveSystem(a, b, announce));
  announce('checking the solution');
  const error = backwardError(a, x, b);
  const gflops = operations / seconds / 1e9;
  return {
    text: table([
      ['matrix', inputText(left)],
      ['right side', right ? inputText(right) : 'A times a vector of ones'],
      ...backendRows(),
      ['time', `${duration(seconds)} (${method})`],
      ['speed', speed(gflops)],
      ['backward error', error.toExponential(1)],
      ...(right ? resultRows('solution', x) : []),
    ]),
    report: () => ({
      a: inputFields(left),
      b: right && inputFields(right),
      method,
      seconds,
      gflops,
      backwardError: error,
      solution: rowsOf(x),
    }),
    matrices: { output: x },
  };
};
