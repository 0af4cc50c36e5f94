/**
 * Prints a program as JavaScript loops over core's views. A vector is one variable per lane, a
 * pointer is an array and a position, and single precision is rounded only when it is stored.
 */
import {
  type Action,
  type Definition,
  type Instruction,
  isFloat,
  type Node,
  type Program,
} from '../ir.js';
import { type Folding, foldingOf } from './folding.js';

const INFIX: Partial<Record<Definition['op'], string>> = {
  ...{ add: '+', sub: '-', mul: '*', div: '/', rem: '%', advance: '+', and: '&', or: '|' },
  ...{ xor: '^', shl: '<<', sar: '>>', shr: '>>>', lt: '<', le: '<=', eq: '===', ne: '!==' },
};

const COMPARISONS = new Set(['lt', 'le', 'eq', 'ne']);
const ARRAYS: Record<string, string> = { f32: 'Float32', f64: 'Float64', i32: 'Int32' };

const show = (x: number): string => (Object.is(x, -0) ? '(-0)' : x < 0 ? `(${x})` : `${x}`);

class Printer {
  /** Declarations of the scratch arrays, which are made at first use. */
  readonly scratch: string[] = [];
  private readonly folding: Folding;
  /** Nodes that are printed in place: literals and short-lived values, and the arrays that pointers share. */
  private readonly literals = new Map<number, string[]>();
  private readonly arrays = new Map<number, string>();

  constructor(program: Program) {
    this.folding = foldingOf(program);
  }

  block(instructions: Instruction[]): string {
    return instructions.map((i) => (i.result ? this.definition(i) : this.action(i))).join('');
  }

  /** The variables that hold a node. */
  names(node: Node): string[] {
    if (node.type.pointer) return [this.array(node), this.lane(node)];
    return Array.from({ length: node.type.lanes }, (_, lane) => this.lane(node, lane));
  }

  private lane({ id, type }: Node, lane = 0): string {
    const own = type.lanes > 1 ? lane : 0;
    return this.literals.get(id)?.[own] ?? `$${id}${type.lanes > 1 ? `_${own}` : ''}`;
  }

  private array({ id }: Node): string {
    return this.arrays.get(id) ?? `$${id}a`;
  }

  private element(pointer: Node, offset: number): string {
    return `${this.array(pointer)}[${this.lane(pointer)}${offset ? ` + ${offset}` : ''}]`;
  }

  private definition(definition: Definition): string {
    const { result, args } = definition;
    if (this.folding.unused.has(result.id)) return '';
    if (definition.op === 'constant') {
      const fit = (x: number): number => (result.type.scalar === 'i32' ? x | 0 : x);
      this.literals.set(result.id, definition.values.map(Number).map(fit).map(show));
      return '';
    }
    if (this.folding.inlined.has(result.id)) {
      const lanes = Array.from(
        { length: result.type.lanes },
        (_, lane) => `(${this.expression(definition, lane)})`,
      );
      this.literals.set(result.id, lanes);
      if (result.type.pointer) this.arrays.set(result.id, this.array(args[0]));
      return '';
    }
    const names = this.names(result);
    if (!result.type.pointer) {
      return `let ${names.map((name, lane) => `${name} = ${this.expression(definition, lane)}`)};\n`;
    }
    if (definition.op === 'array')
      return `let ${names[0]} = ${definition.source}, ${names[1]} = 0;\n`;
    if (definition.op === 'scratch') {
      const store = `scratch${this.scratch.length}`;
      this.scratch.push(store);
      const content = definition.values
        ? `[${definition.values.map(Number).map(show)}]`
        : definition.count;
      const made = `new ${ARRAYS[result.type.scalar]}Array(${content})`;
      return `let ${names[0]} = ${store} ??= ${made}, ${names[1]} = 0;\n`;
    }
    const position = `${names[1]} = ${this.expression(definition, 0)}`;
    if (definition.op === 'copy') return `let ${names[0]} = ${this.array(args[0])}, ${position};\n`;
    this.arrays.set(result.id, this.array(args[0]));
    return `let ${position};\n`;
  }

  private expression(definition: Definition, lane: number): string {
    const { op, args, result } = definition;
    const [a, b, c] = args.map((arg) => this.lane(arg, lane));
    const { scalar, lanes, pointer } = result.type;
    const infix = `${a} ${INFIX[op]} ${b}`;
    if (COMPARISONS.has(op)) return lanes > 1 ? `${infix} ? -1 : 0` : infix;
    if (INFIX[op] && !pointer && !isFloat(scalar)) return this.integer(op, scalar, infix, a, b);
    if (INFIX[op]) return infix;
    switch (definition.op) {
      case 'copy':
      case 'splat':
        return a;
      case 'neg':
        return `-${a}`;
      case 'abs':
      case 'sqrt':
      case 'floor':
      case 'trunc':
        return `Math.${op}(${a})`;
      case 'round':
        // Math.round takes ties upwards.
        return `Math.abs(${a} % 1) === 0.5 ? 2 * Math.round(${a} / 2) : Math.round(${a})`;
      case 'min':
        return `${b} < ${a} ? ${b} : ${a}`;
      case 'max':
        return `${b} > ${a} ? ${b} : ${a}`;
      case 'select':
        return `${a} ? ${b} : ${c}`;
      case 'any':
        return `(${this.names(args[0]).join(' | ')}) !== 0`;
      case 'convert':
        return scalar === 'f32' ? `Math.fround(${a})` : scalar === 'f64' ? `+${a}` : `${a} | 0`;
      case 'fromLanes':
        return this.lane(args[lane]);
      case 'lane':
        return this.lane(args[0], definition.lane);
      case 'shuffle':
        return args.flatMap((arg) => this.names(arg))[definition.indices[lane]];
      case 'task':
        return '0';
      case 'argument':
        return scalar === 'f32' ? `Math.fround(${definition.source})` : definition.source;
      case 'load':
        return this.element(args[0], definition.offset + lane);
      case 'broadcast':
        return this.element(args[0], definition.offset);
      case 'loadPartial':
        return lane > 0 ? '0' : `${b} > 0 ? ${this.element(args[0], definition.offset)} : 0`;
      default:
        throw new Error(`${op} has no plain form: give the kernel "plainBelow: false"`);
    }
  }

  private integer(op: string, scalar: string, infix: string, a: string, b: string): string {
    if (scalar === 'bool')
      return op === 'xor' ? `!${a} !== !${b}` : `${a} ${op === 'and' ? '&&' : '||'} ${b}`;
    if (scalar === 'i64' && !['and', 'or', 'xor'].includes(op)) {
      throw new Error('64-bit integers have no plain form: give the kernel "plainBelow: false"');
    }
    // An index can pass 2^31 in a long array. Adding 0 turns the product 0 · −1 from −0 into 0.
    if (scalar === 'index' && op === 'mul') return `${infix} + 0`;
    if (scalar === 'index' && (op === 'add' || op === 'sub')) return infix;
    return op === 'mul' ? `Math.imul(${a}, ${b})` : `(${infix}) | 0`;
  }

  private action(action: Action): string {
    const [first, second, third] = action.args;
    switch (action.op) {
      case 'assign': {
        const [targets, sources] = [this.names(first), this.names(second)];
        return targets
          .map((to, i) => (to === sources[i] ? '' : `${to} = ${sources[i]};\n`))
          .join('');
      }
      case 'breakUnless':
        return `if (!${this.lane(first)}) break;\n`;
      case 'require':
        return `if (!${this.lane(first)}) return 1;\n`;
      case 'store':
        return this.names(second)
          .map((value, lane) => `${this.element(first, action.offset + lane)} = ${value};\n`)
          .join('');
      case 'storePartial':
        return `if (${this.lane(third)} > 0) ${this.element(first, action.offset)} = ${this.lane(second)};\n`;
      case 'prefetch':
        return '';
      case 'result':
        return `results[${action.slot}] = ${this.lane(first)};\n`;
      case 'loop':
        return `for (;;) {\n${this.block(action.body)}}\n`;
      case 'if':
        return `if (${this.lane(first)}) {\n${this.block(action.body)}} else {\n${this.block(action.otherwise)}}\n`;
      case 'call':
        return `procedure${action.callee}(${action.args.flatMap((arg) => this.names(arg))});\n`;
    }
  }
}

/** An expression for `(results) => (...parameters) => status`, which does all tasks' work as one. */
export function emitPlain(program: Program, parameters: string[]): string {
  const printer = new Printer(program);
  const helpers = program.procedures.map(({ parameters: nodes, body }, i) => {
    const names = nodes.flatMap((node) => printer.names(node));
    return `function procedure${i}(${names}) {\n${printer.block(body)}}\n`;
  });
  const main = `(${parameters}) => {\n${printer.block(program.main)}return 0;\n}`;
  const stores = printer.scratch.length > 0 ? `let ${printer.scratch};\n` : '';
  return `(results) => {\n${stores}${helpers.join('')}return ${main};\n}`;
}
