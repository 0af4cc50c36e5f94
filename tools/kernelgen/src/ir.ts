/** The program that the builder records and the emitters print. */

/** What memory holds. Integers wrap around. */
export type DataType = 'f32' | 'f64' | 'i32' | 'i64';

/** `index` is as wide as an address; `bool` is the result of comparing scalars. */
export type ScalarType = DataType | 'index' | 'bool';

export interface Type {
  readonly scalar: ScalarType;
  /** 1 for a scalar; a vector always fills the target's register. */
  readonly lanes: number;
  /** An address of `scalar` values. */
  readonly pointer?: boolean;
}

export interface Node {
  readonly id: number;
  readonly type: Type;
}

export type Literal = number | bigint;

export type ArithmeticOp =
  | ('add' | 'sub' | 'mul' | 'div' | 'rem' | 'min' | 'max' | 'mulWide')
  | ('neg' | 'abs' | 'sqrt' | 'round' | 'floor' | 'trunc' | 'fma' | 'fnma')
  | ('and' | 'or' | 'xor' | 'not' | 'shl' | 'shr' | 'sar')
  | ('lt' | 'le' | 'eq' | 'ne' | 'select' | 'any');

/** Instructions that give a value. */
export type Expression =
  | { op: ArithmeticOp | 'copy' | 'convert' | 'bitcast' | 'splat' | 'fromLanes' | 'narrow' }
  | { op: 'constant'; values: readonly Literal[] }
  | { op: 'lane'; lane: number }
  | { op: 'widen'; half: 0 | 1 }
  | { op: 'shuffle'; indices: readonly number[] }
  | { op: 'task' | 'advance' }
  /** A number of the call: `slot` of the frame, or `source` in JavaScript. */
  | { op: 'argument'; slot: number; source: string }
  | { op: 'array'; position: number; source: string }
  /** With `values`, a table that is only read. */
  | { op: 'scratch'; byteOffset: number; count: number; values?: readonly Literal[] }
  | { op: 'load' | 'broadcast' | 'loadPartial'; offset: number };

export type Statement =
  | { op: 'assign' | 'breakUnless' | 'require' }
  | { op: 'store' | 'storePartial' | 'prefetch'; offset: number }
  | { op: 'result'; slot: number }
  | { op: 'loop'; body: Instruction[] }
  | { op: 'if'; body: Instruction[]; otherwise: Instruction[] }
  | { op: 'call'; callee: number };

export type Definition = Expression & { result: Node; args: readonly Node[] };
export type Action = Statement & { result?: undefined; args: readonly Node[] };
export type Instruction = Definition | Action;

export interface Procedure {
  readonly parameters: Node[];
  readonly body: Instruction[];
}

/** A kernel at one precision on one target. `call` indexes `procedures`. */
export interface Program {
  readonly main: Instruction[];
  readonly procedures: Procedure[];
}

export const isFloat = (scalar: ScalarType): boolean => scalar === 'f32' || scalar === 'f64';

export const bytesOf = (scalar: ScalarType): number =>
  scalar === 'f64' || scalar === 'i64' ? 8 : 4;

/** Every instruction of a block, those of nested blocks included. */
export function* walk(block: readonly Instruction[]): Generator<Instruction> {
  for (const instruction of block) {
    yield instruction;
    if ('body' in instruction) yield* walk(instruction.body);
    if ('otherwise' in instruction) yield* walk(instruction.otherwise);
  }
}
