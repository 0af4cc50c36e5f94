/** Scalars and vectors. Every operation is evaluated where it is written, in order. */
import {
  type ArithmeticOp,
  bytesOf,
  type DataType,
  isFloat,
  type Literal,
  type Node,
  type ScalarType,
  type Type,
} from './ir.js';
import { define, perform, recording } from './recorder.js';
import { lanesOn } from './targets.js';

/** A literal takes the type of the value beside it, and a scalar is spread over a vector's lanes. */
export type Operand = Value | Literal;

export const lanesOf = (scalar: ScalarType): number => lanesOn(recording().target, scalar);
export const scalarType = (scalar: ScalarType): Type => ({ scalar, lanes: 1 });
export const vectorType = (scalar: ScalarType): Type => ({ scalar, lanes: lanesOf(scalar) });

function maskType({ scalar, lanes }: Type): Type {
  if (lanes === 1) return scalarType('bool');
  return { scalar: bytesOf(scalar) === 8 ? 'i64' : 'i32', lanes };
}

export function coerce(operand: Operand, type: Type): Value {
  if (!(operand instanceof Value)) {
    return new Value(define(type, { op: 'constant', values: Array(type.lanes).fill(operand) }));
  }
  if (operand.type.scalar !== type.scalar || operand.type.lanes > type.lanes) {
    const show = ({ scalar, lanes }: Type): string => `${scalar}x${lanes}`;
    throw new TypeError(`expected ${show(type)}, got ${show(operand.type)}`);
  }
  return operand.type.lanes < type.lanes ? operand.splat() : operand;
}

function commonType(operands: Operand[]): Type {
  const types = operands.filter((operand) => operand instanceof Value).map(({ type }) => type);
  return types.find(({ lanes }) => lanes > 1) ?? types[0] ?? scalarType('index');
}

function apply(op: ArithmeticOp, operands: Operand[], resultOf = (type: Type) => type): Value {
  const type = commonType(operands);
  const args = operands.map((operand) => coerce(operand, type).node);
  return new Value(define(resultOf(type), { op }, ...args));
}

export class Value {
  constructor(readonly node: Node) {}

  get type(): Type {
    return this.node.type;
  }

  add(other: Operand): Value {
    return apply('add', [this, other]);
  }
  sub(other: Operand): Value {
    return apply('sub', [this, other]);
  }
  mul(other: Operand): Value {
    return apply('mul', [this, other]);
  }
  /** Integers (scalars only) round towards zero; the divisor must not be zero. */
  div(other: Operand): Value {
    return apply('div', [this, other]);
  }
  rem(other: Operand): Value {
    return apply('rem', [this, other]);
  }
  /** `other < this ? other : this`, so a NaN in `this` stays and one in `other` is passed over. */
  min(other: Operand): Value {
    return isFloat(this.type.scalar)
      ? apply('min', [this, other])
      : select(this.gt(other), other, this);
  }
  /** `other > this ? other : this`. */
  max(other: Operand): Value {
    return isFloat(this.type.scalar)
      ? apply('max', [this, other])
      : select(this.lt(other), other, this);
  }
  neg(): Value {
    return isFloat(this.type.scalar) ? apply('neg', [this]) : apply('sub', [0, this]);
  }
  abs(): Value {
    return isFloat(this.type.scalar) ? apply('abs', [this]) : this.max(this.neg());
  }
  sqrt(): Value {
    return apply('sqrt', [this]);
  }
  /** To the nearest integer, ties to even. */
  round(): Value {
    return apply('round', [this]);
  }
  floor(): Value {
    return apply('floor', [this]);
  }
  trunc(): Value {
    return apply('trunc', [this]);
  }

  /** Comparisons give a `bool`, or for vectors an integer vector with all bits set where true. */
  lt(other: Operand): Value {
    return apply('lt', [this, other], maskType);
  }
  le(other: Operand): Value {
    return apply('le', [this, other], maskType);
  }
  gt(other: Operand): Value {
    return apply('lt', [other, this], maskType);
  }
  ge(other: Operand): Value {
    return apply('le', [other, this], maskType);
  }
  eq(other: Operand): Value {
    return apply('eq', [this, other], maskType);
  }
  ne(other: Operand): Value {
    return apply('ne', [this, other], maskType);
  }
  /** Whether a vector mask holds in any lane. */
  any(): Value {
    return apply('any', [this], () => scalarType('bool'));
  }

  and(other: Operand): Value {
    return apply('and', [this, other]);
  }
  or(other: Operand): Value {
    return apply('or', [this, other]);
  }
  xor(other: Operand): Value {
    return apply('xor', [this, other]);
  }
  not(): Value {
    return this.xor(this.type.scalar === 'bool' ? 1 : -1);
  }
  /** All lanes shift by one `index` count, which is less than their width. */
  shl(count: Operand): Value {
    return this.shift('shl', count);
  }
  /** Shifts zeros in. */
  shr(count: Operand): Value {
    return this.shift('shr', count);
  }
  /** Shifts the sign in. */
  sar(count: Operand): Value {
    return this.shift('sar', count);
  }
  /** For i64 vectors: the full product of the unsigned low 32 bits of each lane. */
  mulWide(other: Operand): Value {
    return apply('mulWide', [this, other]);
  }

  /**
   * The same number in another type. Vectors keep their lane width. Floats are
   * truncated to integers, and must be in range.
   */
  to(scalar: ScalarType): Value {
    if (scalar === this.type.scalar) return this;
    return new Value(define({ scalar, lanes: this.type.lanes }, { op: 'convert' }, this.node));
  }
  /** The same bits in another type. Not on the plain target. */
  as(scalar: DataType): Value {
    const type = this.type.lanes > 1 ? vectorType(scalar) : scalarType(scalar);
    return new Value(define(type, { op: 'bitcast' }, this.node));
  }
  /** Half the lanes of an f32 or i32 vector, as f64. Not on the plain target. */
  widen(half: 0 | 1): Value {
    return new Value(define(vectorType('f64'), { op: 'widen', half }, this.node));
  }

  splat(): Value {
    return new Value(define(vectorType(this.type.scalar), { op: 'splat' }, this.node));
  }
  lane(lane: number): Value {
    return new Value(define(scalarType(this.type.scalar), { op: 'lane', lane }, this.node));
  }
  /** Lane i of the result is lane `source(i)` of this vector followed by `other`. */
  shuffle(source: (lane: number) => number, other: Value = this): Value {
    const indices = range(this.type.lanes).map(source);
    return new Value(define(this.type, { op: 'shuffle', indices }, this.node, other.node));
  }

  private shift(op: ArithmeticOp, count: Operand): Value {
    return new Value(define(this.type, { op }, this.node, index(count).node));
  }
}

/** A value that can be assigned. Used as an operand, it gives what it holds at that point. */
export class Variable extends Value {
  set(value: Operand): void {
    perform({ op: 'assign' }, this.node, coerce(value, this.type).node);
  }
  /** A copy that later assignments leave alone. */
  get(): Value {
    return variable(this);
  }
}

/** A literal makes an `index` variable. */
export function variable(initial: Operand): Variable {
  const { type, node } = initial instanceof Value ? initial : index(initial);
  return new Variable(define(type, { op: 'copy' }, node));
}

export const range = (count: number): number[] => Array.from({ length: count }, (_, i) => i);

export const index = (value: Operand): Value => coerce(value, scalarType('index'));

export const constant = (scalar: ScalarType, value: Literal): Value =>
  coerce(value, scalarType(scalar));

/** The same literal in every lane, or one for each. */
export function vectorConstant(
  scalar: DataType,
  value: Literal | ((lane: number) => Literal),
): Value {
  const values = range(lanesOf(scalar)).map(typeof value === 'function' ? value : () => value);
  return new Value(define(vectorType(scalar), { op: 'constant', values }));
}

/** A vector from one scalar for each lane. */
export function fromLanes(lanes: Value[]): Value {
  const nodes = lanes.map(({ node }) => node);
  return new Value(define(vectorType(lanes[0].type.scalar), { op: 'fromLanes' }, ...nodes));
}

/** Two f64 vectors as one of f32 (rounded) or i32 (truncated). Not on the plain target. */
export function narrow(scalar: 'f32' | 'i32', low: Value, high: Value): Value {
  return new Value(define(vectorType(scalar), { op: 'narrow' }, low.node, high.node));
}

function fused(op: 'fma' | 'fnma', operands: [Operand, Operand, Operand]): Value {
  if (recording().target.fma) return apply(op, operands);
  const [a, b, c] = operands;
  return apply(op === 'fma' ? 'add' : 'sub', [c, coerce(a, commonType(operands)).mul(b)]);
}

/** c + a·b for floats, rounded once where `target.fma` holds. Nothing else is ever fused. */
export const fma = (a: Operand, b: Operand, c: Operand): Value => fused('fma', [a, b, c]);

/** c − a·b, likewise. */
export const fnma = (a: Operand, b: Operand, c: Operand): Value => fused('fnma', [a, b, c]);

/** Chooses by a `bool`, or lane by lane by a mask. Two literals give an `index`. */
export function select(condition: Value, whenTrue: Operand, whenFalse: Operand): Value {
  const common = commonType([whenTrue, whenFalse]);
  const type = condition.type.lanes > 1 ? vectorType(common.scalar) : common;
  const [yes, no] = [whenTrue, whenFalse].map((operand) => coerce(operand, type).node);
  return new Value(define(type, { op: 'select' }, condition.node, yes, no));
}

/** The least multiple of `step` that is not below the non-negative `value`. */
export const roundUp = (value: Value, step: number): Value =>
  value
    .add(step - 1)
    .div(step)
    .mul(step);
