/** Prints a program as C with vector extensions, on top of the addon's `vector.h`. */
import {
  type Action,
  type Definition,
  type Instruction,
  isFloat,
  type Literal,
  type Node,
  type Program,
  type ScalarType,
  type Type,
} from '../ir.js';

const INFIX: Partial<Record<Definition['op'], string>> = {
  ...{ add: '+', sub: '-', mul: '*', div: '/', rem: '%', advance: '+' },
  ...{ and: '&', or: '|', xor: '^', lt: '<', le: '<=', eq: '==', ne: '!=' },
};

function typeName({ scalar, lanes, pointer }: Type): string {
  const base = scalar === 'index' ? 'i64' : scalar === 'bool' ? 'i32' : scalar;
  return `${base}${lanes > 1 ? 'v' : ''}${pointer ? ' *' : ''}`;
}

const name = ({ id }: Node): string => `v${id}`;

function literal(value: Literal, scalar: ScalarType): string {
  const type = typeName({ scalar, lanes: 1 });
  if (!isFloat(scalar)) return `(${type})${BigInt.asUintN(64, BigInt(value))}ull`;
  const x = scalar === 'f32' ? Math.fround(Number(value)) : Number(value);
  if (Number.isNaN(x)) return `(${type})__builtin_nan("")`;
  const size = Number.isFinite(x) ? Math.abs(x).toExponential() : '__builtin_inf()';
  return `(${type})${x < 0 || Object.is(x, -0) ? '-' : ''}${size}`;
}

function expression(definition: Definition): string {
  const { type } = definition.result;
  const args = definition.args.map(name);
  const [a, b, c] = args;
  const own = typeName(type);
  const operand = definition.args[0]?.type;
  const lanes = (from: number): number[] => Array.from({ length: type.lanes }, (_, i) => from + i);
  if (INFIX[definition.op]) return `(${own})(${a} ${INFIX[definition.op]} ${b})`;
  switch (definition.op) {
    case 'constant':
      return `{${definition.values.map((value) => literal(value, type.scalar))}}`;
    case 'copy':
      return a;
    case 'neg':
      return `-${a}`;
    case 'shl':
      return `${a} << (int)${b}`;
    case 'sar':
      return `${a} >> (int)${b}`;
    case 'shr':
      return `(${own})((u${own.slice(1)})${a} >> (int)${b})`;
    case 'select':
      return operand.lanes > 1 ? `select_${own}(${args})` : `${a} ? ${b} : ${c}`;
    case 'any':
      return `any_lane((i32v)${a})`;
    case 'convert':
      return type.lanes > 1 ? `__builtin_convertvector(${a}, ${own})` : `(${own})${a}`;
    case 'bitcast':
      return `((union { ${typeName(operand)} from; ${own} to; }){${a}}).to`;
    case 'splat':
      return `{${lanes(0).map(() => a)}}`;
    case 'fromLanes':
      return `{${args}}`;
    case 'lane':
      return `${a}[${definition.lane}]`;
    case 'shuffle':
      return `__builtin_shufflevector(${args}, ${definition.indices})`;
    case 'widen': {
      const half = `__builtin_shufflevector(${a}, ${a}, ${lanes(definition.half * type.lanes)})`;
      return `widen_${typeName(operand)}(${half})`;
    }
    case 'narrow': {
      const halves = args.map((half) => `__builtin_convertvector(${half}, ${type.scalar}h)`);
      return `__builtin_shufflevector(${halves}, ${lanes(0)})`;
    }
    case 'task':
      return 'task';
    case 'argument':
      return `(${own})frame[${definition.slot}]`;
    case 'array':
      return `arrays[${definition.position}]`;
    case 'scratch': {
      if (!definition.values) return `(${own})(scratch + ${definition.byteOffset})`;
      const values = definition.values.map((value) => literal(value, type.scalar));
      return `({ static const _Alignas(64) ${type.scalar} table[] = {${values}}; (${own})table; })`;
    }
    case 'load':
      return `*(const ${own}${type.lanes > 1 ? 'u' : ''} *)(${a} + ${definition.offset})`;
    case 'broadcast':
      return `broadcast_${own}(${a} + ${definition.offset})`;
    case 'loadPartial':
      return `load_partial_${own}(${a} + ${definition.offset}, ${b})`;
    default:
      return `${definition.op}_${own}(${args})`;
  }
}

function statement(action: Action, symbol: string): string {
  const args = action.args.map(name);
  const [a, b, c] = args;
  const stored = action.args[1]?.type;
  switch (action.op) {
    case 'assign':
      return `${a} = ${b};`;
    case 'breakUnless':
      return `if (!${a}) break;`;
    case 'require':
      return `if (!${a}) return 1;`;
    case 'store':
      return `*(${typeName(stored)}${stored.lanes > 1 ? 'u' : ''} *)(${a} + ${action.offset}) = ${b};`;
    case 'storePartial':
      return `store_partial_${typeName(stored)}(${a} + ${action.offset}, ${b}, ${c});`;
    case 'prefetch':
      return `__builtin_prefetch(${a} + ${action.offset});`;
    case 'result':
      return `frame[${action.slot}] = ${a};`;
    case 'loop':
      return `for (;;) {\n${print(action.body, symbol)}}`;
    case 'if':
      return `if (${a}) {\n${print(action.body, symbol)}} else {\n${print(action.otherwise, symbol)}}`;
    case 'call':
      return `${symbol}_${action.callee}(${args});`;
  }
}

const declare = (node: Node): string => `${typeName(node.type)} ${name(node)}`;

function print(block: Instruction[], symbol: string): string {
  return block
    .map((i) => (i.result ? `${declare(i.result)} = ${expression(i)};` : statement(i, symbol)))
    .map((line) => `${line}\n`)
    .join('');
}

export function emitC({ main, procedures }: Program, symbol: string): string {
  const helpers = procedures.map(
    ({ parameters, body }, i) =>
      `PROCEDURE ${symbol}_${i}(${parameters.map(declare)}) {\n${print(body, symbol)}}\n`,
  );
  return `${helpers.join('')}KERNEL(${symbol}) {\n${print(main, symbol)}return 0;\n}\n`;
}
