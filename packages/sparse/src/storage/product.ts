import { entriesOf, type SparseMatrix } from './formats.js';
import { type Columns, operandOf } from './operand.js';

/** A·x for a vector, or A·X for the columns of a dense matrix, in a new array. */
export function multiply(a: SparseMatrix, x: Columns): Float64Array {
  const { rows, cols, field, rowIndices, colIndices, values } = entriesOf('multiply', a);
  const parts = field === 'complex' ? 2 : 1;
  const operand = operandOf('multiply', 'x', x, cols, parts === 2);
  const product = new Float64Array(rows * parts * operand.count);
  for (let column = 0; column < operand.count; column++) {
    const from = operand.values.subarray(column * cols * parts);
    const to = product.subarray(column * rows * parts);
    for (let k = 0; k < rowIndices.length; k++) {
      const i = rowIndices[k] * parts;
      const j = colIndices[k] * parts;
      to[i] += values[k * parts] * from[j];
      if (parts === 1) continue;
      to[i] -= values[2 * k + 1] * from[j + 1];
      to[i + 1] += values[2 * k] * from[j + 1] + values[2 * k + 1] * from[j];
    }
  }
  return operand.restore(product);
}
