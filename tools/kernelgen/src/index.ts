export {
  demand,
  holdingConstants,
  loop,
  loopWhile,
  loopWhole,
  procedure,
  strips,
  when,
} from './control.js';
export { type Element, type Factor, Field } from './field.js';
export { bytesOf, type DataType } from './ir.js';
export { type Context, type Kernel, kernel, partition } from './kernel.js';
export { inout, input, output } from './parameters.js';
export { type Cursor, cursor, type Offset, type Pointer, scratch, table } from './pointer.js';
export { type Step, sweep, sweepAdjacent } from './sweep.js';
export type { Target } from './targets.js';
export {
  constant,
  fma,
  fnma,
  fromLanes,
  index,
  lanesOf,
  narrow,
  type Operand,
  range,
  roundUp,
  select,
  Value,
  type Variable,
  variable,
  vectorConstant,
} from './value.js';
export { MatrixView, VectorView } from './views.js';
